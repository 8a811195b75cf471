package org.baton.gateway.config;

import java.util.List;
import java.util.Locale;
import org.baton.sigtran.link.ApplicationServer;
import org.baton.sigtran.link.LinkSettings;
import org.baton.sigtran.link.Protocol;
import org.baton.sigtran.link.Transport;
import org.baton.simulator.Site;
import org.jspecify.annotations.Nullable;

/**
 * The link of one of the conformance tester's nodes.
 *
 * @param hosts the system's addresses; or the tester's own, if it listens
 */
record TestLink(
        Protocol protocol,
        Transport transport,
        boolean listens,
        List<String> hosts,
        int port,
        int localPort,
        int networkIndicator,
        @Nullable Integer networkAppearance,
        @Nullable Integer routingContext,
        @Nullable Integer aspId) {
    static final TestLink DEFAULT =
            new TestLink(Protocol.M3UA, Transport.SCTP, false, List.of("127.0.0.1"), 2905, 0, 2, null, null, null);

    /** This link, with whatever the section changes. */
    TestLink read(Section s) {
        List<String> connect = s.list("connect", Syntax.HOST, "none", "");
        List<String> listen = s.list("listen", Syntax.HOST, "none", "");
        s.check(connect.isEmpty() || listen.isEmpty(), "connect", "a link listens or connects; remove one of the two");
        Protocol spoken = s.get("protocol", Syntax.choice(Protocol.class), protocol, "");
        TestLink link = new TestLink(
                spoken,
                s.get(
                        "transport",
                        Syntax.choice(Transport.class),
                        spoken == Protocol.IPA ? Transport.TCP : transport,
                        ""),
                connect.isEmpty() && (listens || !listen.isEmpty()),
                !connect.isEmpty() ? connect : !listen.isEmpty() ? listen : hosts,
                s.get("port", Syntax.number(1, 0xFFFF), port, ""),
                s.get("local-port", Syntax.PORT, localPort, ""),
                s.get("network-indicator", Syntax.number(0, 3), networkIndicator, ""),
                number(s, "network-appearance", networkAppearance),
                number(s, "routing-context", routingContext),
                number(s, "asp-id", aspId));
        // Settings that cannot work are refused here, where the message can name the line.
        link.settings(new Site("test", 1, List.of(2)));
        return link;
    }

    private static @Nullable Integer number(Section s, String key, @Nullable Integer inherited) {
        Integer own = s.optional(key, Syntax.UNSIGNED, "none", "");
        return own != null ? own : inherited;
    }

    LinkSettings settings(Site site) {
        LinkSettings.Builder link = listens
                ? LinkSettings.listen(site.name(), port)
                        .localAddresses(hosts)
                        .server(new ApplicationServer(
                                "system",
                                site.peers(),
                                routingContext,
                                aspId == null ? List.of() : List.of(aspId),
                                List.of()))
                : LinkSettings.connect(site.name(), hosts, port)
                        .localPort(localPort)
                        .pointCodes(site.peers())
                        .routingContexts(routingContext == null ? List.of() : List.of(routingContext))
                        .aspId(aspId);
        return link.protocol(protocol)
                .transport(transport)
                .localPointCodes(List.of(site.pointCode()))
                .networkIndicator(networkIndicator)
                .networkAppearance(networkAppearance)
                .build();
    }

    @Override
    public String toString() {
        return (protocol + " over " + transport).toUpperCase(Locale.ROOT).replace("OVER", "over")
                + (listens ? ", listening on " : " to ") + String.join(", ", hosts) + " port " + port;
    }
}
