package org.baton.sigtran.link;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A peer that a listening link serves.
 *
 * @param name for reports; on IPA, also the unit name that tells apart peers that share an address
 * @param pointCodes those reached through it, which are also the only ones that it may send from
 * @param routingContext null for none, which is not the same as 0
 * @param aspIds the ASP Identifiers that may serve it; empty for any
 * @param remoteAddresses the IP addresses, or ranges such as 10.1.0.0/16, that may serve it; empty for any
 */
public record ApplicationServer(
        String name,
        List<Integer> pointCodes,
        @Nullable Integer routingContext,
        List<Integer> aspIds,
        List<String> remoteAddresses) {
    public ApplicationServer {
        pointCodes = List.copyOf(pointCodes);
        aspIds = List.copyOf(aspIds);
        remoteAddresses = List.copyOf(remoteAddresses);
        if (pointCodes.isEmpty()) {
            throw new IllegalArgumentException("application server " + name + " needs a point code");
        }
        remoteAddresses.forEach(AddressRange::parse);
    }

    public static ApplicationServer of(String name, Integer... pointCodes) {
        return new ApplicationServer(name, List.of(pointCodes), null, List.of(), List.of());
    }

    public ApplicationServer withRoutingContext(int context) {
        return new ApplicationServer(name, pointCodes, context, aspIds, remoteAddresses);
    }

    public ApplicationServer withAspIds(Integer... ids) {
        return new ApplicationServer(name, pointCodes, routingContext, List.of(ids), remoteAddresses);
    }

    public ApplicationServer withRemoteAddresses(String... addresses) {
        return new ApplicationServer(name, pointCodes, routingContext, aspIds, List.of(addresses));
    }
}
