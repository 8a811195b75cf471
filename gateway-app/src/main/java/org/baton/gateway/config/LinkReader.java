package org.baton.gateway.config;

import static org.baton.gateway.config.Syntax.DURATION;
import static org.baton.gateway.config.Syntax.FLAG;
import static org.baton.gateway.config.Syntax.HOST;
import static org.baton.gateway.config.Syntax.POINT_CODE;
import static org.baton.gateway.config.Syntax.UNSIGNED;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.baton.gateway.node.NodeSettings;
import org.baton.sigtran.link.ApplicationServer;
import org.baton.sigtran.link.LinkLimits;
import org.baton.sigtran.link.LinkSettings;
import org.baton.sigtran.link.LinkTimers;
import org.baton.sigtran.link.Protocol;
import org.baton.sigtran.link.TrafficMode;
import org.baton.sigtran.link.Transport;
import org.baton.sigtran.sccp.SccpSettings;

/** Reads the links. Wherever a link names a remote point code, it may name a peer instead. */
final class LinkReader {
    private static final int M3UA_PORT = 2905;
    private static final int IPA_PORT = 5000;

    private final NodeSettings node;
    private final Map<String, Integer> peers = new LinkedHashMap<>();
    private final Syntax<Integer> remote = Syntax.of("peer name or point code", this::remote);
    private final Claims claims = new Claims();

    LinkReader(NodeSettings node) {
        this.node = node;
        node.peers().forEach(peer -> peers.put(peer.name().toLowerCase(Locale.ROOT), peer.pointCode()));
    }

    List<LinkSettings> read(Section root) {
        List<LinkSettings> links =
                root.sections("links", "How peers are reached. A link either listens or connects.", this::link);
        root.check(!links.isEmpty(), "links", "add at least one link, or no peer can be reached");
        return links;
    }

    private LinkSettings link(Section s) {
        String name = s.required("name", Syntax.NAME, "For logs, metrics and captures.");
        claims.claim(s, "name", "the name '" + name + "'", "another link");
        Protocol protocol = s.get(
                "protocol", Syntax.choice(Protocol.class), Protocol.M3UA, "`ipa` is SCCPlite, for the A interface.");
        boolean ipa = protocol == Protocol.IPA;
        Transport transport =
                s.optional("transport", Syntax.choice(Transport.class), "`sctp`; for IPA, `tcp`", "What carries it.");
        List<String> listen = s.list("listen", HOST, "loopback", "The local addresses; several only for SCTP.");
        List<String> connect = s.list("connect", HOST, "none", "The peer's addresses. With them, the link connects.");
        s.check(listen.isEmpty() || connect.isEmpty(), "connect", "a link listens or connects; remove one of the two");
        Integer givenPort = s.optional(
                "port",
                Syntax.PORT,
                "2905; for IPA, 5000",
                "The port to listen on (0 takes a free one) or connect to.");
        int port = givenPort != null ? givenPort : ipa ? IPA_PORT : M3UA_PORT;
        LinkSettings.Builder link = connect.isEmpty()
                ? LinkSettings.listen(name, port).localAddresses(listen)
                : LinkSettings.connect(name, connect, port);
        link.protocol(protocol);
        if (transport != null) {
            link.transport(transport);
        }
        label(s, link, ipa);
        connecting(s, link, !connect.isEmpty());
        s.sections("servers", "The peers of a listening link: its application servers.", this::server)
                .forEach(link::server);
        return link.timers(s.section("timers", "The link's waits.", LinkReader::timers))
                .limits(s.section("limits", "The link's bounds.", LinkReader::limits))
                .build();
    }

    private void label(Section s, LinkSettings.Builder link, boolean ipa) {
        List<Integer> local = s.list(
                "local-point-codes",
                POINT_CODE,
                "the gateway's, then its aliases; for IPA, only the gateway's",
                "Those of the gateway's point codes that this link carries.");
        for (int pointCode : local) {
            s.check(
                    node.localPointCodes().contains(pointCode),
                    "local-point-codes",
                    pointCode + " is neither the gateway's point code nor an alias; those are "
                            + node.localPointCodes());
        }
        List<Integer> usual = ipa ? List.of(node.pointCode()) : node.localPointCodes();
        link.localPointCodes(local.isEmpty() ? usual : local)
                .networkIndicator(s.get("network-indicator", Syntax.number(0, 3), 2, "0 is international, 2 national."))
                .networkAppearance(s.optional("network-appearance", UNSIGNED, "none", "RFC 4666 3.3.1."))
                .trafficMode(s.optional(
                        "traffic-mode",
                        Syntax.choice(TrafficMode.class),
                        "the peer's choice",
                        "Whether one ASP or link carries all traffic, or each a share."));
    }

    private void connecting(Section s, LinkSettings.Builder link, boolean connects) {
        List<String> from = s.list("local-addresses", HOST, "the host's choice", "Connecting: from which addresses.");
        int fromPort = s.get("local-port", Syntax.PORT, 0, "Connecting: from which port; 0 for any.");
        List<Integer> reaches = s.list(
                "reaches",
                remote,
                "every peer and route",
                "Connecting: who is reached through it, and so who may send on it.");
        if (connects) {
            link.localAddresses(from).localPort(fromPort).pointCodes(reaches.isEmpty() ? everyone() : reaches);
        } else {
            s.check(from.isEmpty(), "local-addresses", "this link listens; write its addresses under 'listen'");
            s.check(fromPort == 0, "local-port", "this link listens; write its port under 'port'");
            s.check(reaches.isEmpty(), "reaches", "this link listens; write its peers under 'servers'");
        }
        link.routingContexts(s.list(
                        "routing-contexts",
                        UNSIGNED,
                        "none",
                        "Connecting: one for all, or one for each local point code in the same order."))
                .aspId(s.optional("asp-id", UNSIGNED, "none", "Connecting: the gateway's ASP Identifier."))
                .register(s.get(
                        "register", FLAG, false, "Connecting: registers a routing key for each local point code."))
                .audit(s.get("audit", FLAG, false, "Connecting: asks an STP after each destination with DAUD."));
    }

    private ApplicationServer server(Section s) {
        String name = s.required("name", Syntax.NAME, "A peer's name, or any other. For IPA, also the unit name.");
        List<Integer> reaches =
                s.list("reaches", remote, "the peer of that name", "Who is reached through it, and so who may send.");
        Integer context = s.optional("routing-context", UNSIGNED, "none", "The one that it activates.");
        List<Integer> aspIds = s.list("asp-ids", UNSIGNED, "any", "The ASP Identifiers that may serve it.");
        List<String> addresses = s.list(
                "remote-addresses",
                Syntax.of("address or range", text -> text),
                "any",
                "The IP addresses, or ranges such as 10.1.0.0/16, that may serve it.");
        if (reaches.isEmpty()) {
            Integer own = peers.get(name.toLowerCase(Locale.ROOT));
            if (own == null) {
                throw s.problem("name", noSuchPeer(name).getMessage() + ". Name a peer, or add 'reaches:'");
            }
            reaches = List.of(own);
        }
        return new ApplicationServer(name, reaches, context, aspIds, addresses);
    }

    private List<Integer> everyone() {
        Set<Integer> all = new HashSet<>(peers.values());
        node.signalling().sccp().routes().stream()
                .map(SccpSettings.Route::pointCode)
                .forEach(all::add);
        return all.stream().sorted().toList();
    }

    private int remote(String text) {
        Integer named = peers.get(text.toLowerCase(Locale.ROOT));
        if (named != null) {
            return named;
        }
        if (!text.matches("[0-9.-]+")) {
            throw noSuchPeer(text);
        }
        int pointCode = POINT_CODE.parser().apply(text);
        if (node.localPointCodes().contains(pointCode)) {
            throw Syntax.wrong(text, "is one of the gateway's own point codes; name the peer's");
        }
        return pointCode;
    }

    private IllegalArgumentException noSuchPeer(String name) {
        String nearest = Spelling.nearest(name, peers.keySet());
        return Syntax.wrong(name, "is not a peer" + (nearest == null ? "" : "; the nearest is '" + nearest + "'"));
    }

    private static LinkTimers timers(Section s) {
        LinkTimers usual = LinkTimers.DEFAULT;
        return new LinkTimers(
                s.get(
                        "heartbeat",
                        Syntax.DURATION_OR_ZERO,
                        usual.heartbeat(),
                        "A peer silent for this long is probed, and dropped after two unanswered probes. 0 is never."),
                s.get("acknowledge", DURATION, usual.acknowledge(), "T(ack): a request is repeated after this long."),
                s.get("recovery", DURATION, usual.recovery(), "T(r): traffic is held for a standby ASP to take over."),
                s.get("audit", DURATION, usual.audit(), "How often an unavailable destination is asked after."),
                s.get("setup", DURATION, usual.setup(), "How long connecting and identifying may take."),
                s.get("reconnect-min", DURATION, usual.reconnectMin(), "The first wait before connecting again."),
                s.get("reconnect-max", DURATION, usual.reconnectMax(), "The wait doubles up to this."));
    }

    private static LinkLimits limits(Section s) {
        LinkLimits usual = LinkLimits.DEFAULT;
        return new LinkLimits(
                s.get(
                        "message-octets",
                        Syntax.number(512, 0xFFFF),
                        usual.messageOctets(),
                        "The longest M3UA message or IPA frame."),
                s.get(
                        "send-queue-octets",
                        Syntax.POSITIVE,
                        usual.sendQueueOctets(),
                        "How much may wait for one association."),
                s.get("associations", Syntax.POSITIVE, usual.associations(), "How many a listening link takes."));
    }
}
