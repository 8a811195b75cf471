package org.baton.sigtran.link;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One link. Begin with {@link #listen} or {@link #connect}; the default is M3UA over SCTP, in the national network.
 * Settings that cannot work are refused with an {@link IllegalArgumentException} that names the link and the fix.
 *
 * @param localAddresses several only for SCTP; if empty, loopback when listening and the host's choice when connecting
 * @param localPort 0 for any free one
 * @param remoteAddresses addresses or host names, tried in turn; empty on a listening link
 * @param trafficMode null to accept the peer's when listening, and to name none when connecting
 * @param localPointCodes ours: they are registered, confirmed to an audit (any is, if empty), and IPA's DPC
 * @param servers the peers of a listening link
 * @param pointCodes those reached through a connecting link, which are also the only ones accepted from it
 * @param routingContexts of a connecting link: none, one, or one for each local point code in the same order
 * @param register whether a connecting link registers a routing key for each local point code
 * @param audit whether a connecting link asks after its destinations once active; for an STP, and implied by register
 */
public record LinkSettings(
        String name,
        Protocol protocol,
        Transport transport,
        List<String> localAddresses,
        int localPort,
        List<String> remoteAddresses,
        int remotePort,
        int networkIndicator,
        @Nullable Integer networkAppearance,
        @Nullable TrafficMode trafficMode,
        List<Integer> localPointCodes,
        List<ApplicationServer> servers,
        List<Integer> pointCodes,
        List<Integer> routingContexts,
        @Nullable Integer aspId,
        boolean register,
        boolean audit,
        LinkTimers timers,
        LinkLimits limits) {

    public LinkSettings {
        localAddresses = List.copyOf(localAddresses);
        remoteAddresses = List.copyOf(remoteAddresses);
        localPointCodes = List.copyOf(localPointCodes);
        servers = List.copyOf(servers);
        pointCodes = List.copyOf(pointCodes);
        routingContexts = List.copyOf(routingContexts);
        SettingsCheck check = new SettingsCheck(name);
        check.socket(protocol, transport, localAddresses, localPort);
        check.label(protocol, networkIndicator, localPointCodes);
        if (remoteAddresses.isEmpty()) {
            check.that(
                    pointCodes.isEmpty() && routingContexts.isEmpty() && aspId == null && !register && !audit,
                    "it listens, so its peers' point codes, routing contexts and ASP ids belong to its servers");
            check.servers(protocol, servers);
        } else {
            check.that(servers.isEmpty(), "it connects, so give it point codes in place of application servers");
            check.that(remotePort > 0 && remotePort <= 0xFFFF, "the remote port must be from 1 to 65535");
            check.peer(protocol, pointCodes);
            check.contexts(routingContexts, localPointCodes, register);
        }
    }

    /** A link that takes associations on a port. */
    public static Builder listen(String name, int port) {
        return new Builder(name, List.of(), 0).localPort(port);
    }

    /** A link that connects to a peer. */
    public static Builder connect(String name, String host, int port) {
        return connect(name, List.of(host), port);
    }

    /** A link that connects to a peer with several addresses; to loopback if there are none. */
    public static Builder connect(String name, List<String> hosts, int port) {
        return new Builder(name, hosts.isEmpty() ? List.of("127.0.0.1") : hosts, port);
    }

    public boolean listens() {
        return remoteAddresses.isEmpty();
    }

    /** Each method sets the component of the same name. */
    public static final class Builder {
        private final String name;
        private final List<String> remoteAddresses;
        private final int remotePort;
        private final List<ApplicationServer> servers = new ArrayList<>();
        private Protocol protocol = Protocol.M3UA;
        private @Nullable Transport transport;
        private List<String> localAddresses = List.of();
        private int localPort;
        private int networkIndicator = 2;
        private @Nullable Integer networkAppearance;
        private @Nullable TrafficMode trafficMode;
        private List<Integer> localPointCodes = List.of();
        private List<Integer> pointCodes = List.of();
        private List<Integer> routingContexts = List.of();
        private @Nullable Integer aspId;
        private boolean register;
        private boolean audit;
        private LinkTimers timers = LinkTimers.DEFAULT;
        private LinkLimits limits = LinkLimits.DEFAULT;

        private Builder(String name, List<String> remoteAddresses, int remotePort) {
            this.name = name;
            this.remoteAddresses = remoteAddresses;
            this.remotePort = remotePort;
        }

        public Builder protocol(Protocol value) {
            protocol = value;
            return this;
        }

        public Builder transport(Transport value) {
            transport = value;
            return this;
        }

        public Builder localAddresses(List<String> value) {
            localAddresses = value;
            return this;
        }

        public Builder localPort(int value) {
            localPort = value;
            return this;
        }

        public Builder networkIndicator(int value) {
            networkIndicator = value;
            return this;
        }

        public Builder networkAppearance(@Nullable Integer value) {
            networkAppearance = value;
            return this;
        }

        public Builder trafficMode(@Nullable TrafficMode value) {
            trafficMode = value;
            return this;
        }

        public Builder localPointCodes(List<Integer> value) {
            localPointCodes = value;
            return this;
        }

        public Builder pointCodes(List<Integer> value) {
            pointCodes = value;
            return this;
        }

        public Builder routingContexts(List<Integer> value) {
            routingContexts = value;
            return this;
        }

        public Builder aspId(@Nullable Integer value) {
            aspId = value;
            return this;
        }

        public Builder register(boolean value) {
            register = value;
            return this;
        }

        public Builder audit(boolean value) {
            audit = value;
            return this;
        }

        public Builder timers(LinkTimers value) {
            timers = value;
            return this;
        }

        public Builder limits(LinkLimits value) {
            limits = value;
            return this;
        }

        /** Adds a peer to a listening link. */
        public Builder server(ApplicationServer server) {
            servers.add(server);
            return this;
        }

        public LinkSettings build() {
            Transport usual = protocol == Protocol.IPA ? Transport.TCP : Transport.SCTP;
            return new LinkSettings(
                    name,
                    protocol,
                    transport == null ? usual : transport,
                    localAddresses,
                    localPort,
                    remoteAddresses,
                    remotePort,
                    networkIndicator,
                    networkAppearance,
                    trafficMode,
                    localPointCodes,
                    servers,
                    pointCodes,
                    routingContexts,
                    aspId,
                    register,
                    audit,
                    timers,
                    limits);
        }
    }
}
