package org.baton.sigtran.link;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.baton.sigtran.m3ua.PointCode;

/** The rules that the settings of the named link must keep. */
record SettingsCheck(String link) {
    void that(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalArgumentException("link " + link + ": " + otherwise);
        }
    }

    void socket(Protocol protocol, Transport transport, List<String> localAddresses, int localPort) {
        that(!link.isBlank(), "it needs a name");
        that(protocol == Protocol.M3UA || transport == Transport.TCP, "IPA runs only over TCP");
        that(transport == Transport.SCTP || localAddresses.size() <= 1, "only SCTP takes several local addresses");
        that(localPort >= 0 && localPort <= 0xFFFF, "the local port must be from 0 to 65535");
    }

    void label(Protocol protocol, int networkIndicator, List<Integer> localPointCodes) {
        that(networkIndicator >= 0 && networkIndicator <= 3, "the network indicator must be from 0 to 3");
        pointCodes(localPointCodes);
        that(
                protocol == Protocol.M3UA || localPointCodes.size() == 1,
                "IPA has no routing label, so give the link exactly one local point code");
    }

    void servers(Protocol protocol, List<ApplicationServer> servers) {
        that(!servers.isEmpty(), "it listens, so it needs an application server");
        Set<String> names = new HashSet<>();
        Set<Integer> contexts = new HashSet<>();
        for (ApplicationServer server : servers) {
            peer(protocol, server.pointCodes());
            that(names.add(server.name()), "two application servers are named " + server.name());
            Integer context = server.routingContext();
            that(context == null || contexts.add(context), "two application servers have routing context " + context);
        }
    }

    void peer(Protocol protocol, List<Integer> pointCodes) {
        that(!pointCodes.isEmpty(), "it needs the point codes that are reached through it");
        that(
                protocol == Protocol.M3UA || pointCodes.size() == 1,
                "IPA has no routing label, so give each peer exactly one point code");
        pointCodes(pointCodes);
    }

    void contexts(List<Integer> contexts, List<Integer> localPointCodes, boolean register) {
        that(!register || !localPointCodes.isEmpty(), "it needs local point codes to register");
        that(
                contexts.size() <= (register ? 0 : 1) || contexts.size() == localPointCodes.size(),
                "give one routing context for each local point code, in the same order");
    }

    private void pointCodes(List<Integer> pointCodes) {
        Set<Integer> seen = new HashSet<>();
        for (int pointCode : pointCodes) {
            that(pointCode >= 0 && pointCode <= PointCode.MAX, pointCode + " is not a point code");
            that(seen.add(pointCode), "point code " + pointCode + " is given twice");
        }
    }
}
