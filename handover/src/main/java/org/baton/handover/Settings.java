package org.baton.handover;

import java.net.InetAddress;
import java.time.Duration;
import java.util.List;
import java.util.function.LongSupplier;
import org.baton.base.Plmn;
import org.baton.rules.Algorithms;
import org.baton.rules.Memory;
import org.jspecify.annotations.Nullable;

/**
 * The network as one gateway sees it.
 *
 * @param number the gateway's own MSC number
 * @param core null for a gateway that is only a relay
 * @param handoverNumbers null if the gateway takes no circuits
 * @param maxBearers simultaneous bearers for one mobile; 1 means no Multicall
 * @param maxHeldMessages downlink messages that one call may keep while its mobile is between cells
 */
public record Settings(
        Plmn plmn,
        String number,
        @Nullable Core core,
        List<RadioNode> radioNodes,
        List<Neighbour> neighbours,
        @Nullable Range handoverNumbers,
        Endpoints endpoints,
        Algorithms algorithms,
        int maxBearers,
        int maxCalls,
        int maxHeldMessages,
        Timeouts timeouts,
        Emergencies emergencies,
        Keys keys) {
    public Settings {
        radioNodes = List.copyOf(radioNodes);
        neighbours = List.copyOf(neighbours);
    }

    /** With the defaults for emergency calls and for keys. */
    public Settings(
            Plmn plmn,
            String number,
            @Nullable Core core,
            List<RadioNode> radioNodes,
            List<Neighbour> neighbours,
            @Nullable Range handoverNumbers,
            Endpoints endpoints,
            Algorithms algorithms,
            int maxBearers,
            int maxCalls,
            int maxHeldMessages,
            Timeouts timeouts) {
        this(
                plmn,
                number,
                core,
                radioNodes,
                neighbours,
                handoverNumbers,
                endpoints,
                algorithms,
                maxBearers,
                maxCalls,
                maxHeldMessages,
                timeouts,
                Emergencies.DEFAULTS,
                Keys.DEFAULTS);
    }

    /**
     * @param reserve the emergency calls that are let in beyond {@code maxCalls}
     * @param priority a call whose bearer has this priority level or a higher one is taken for an emergency; 0 for none
     */
    public record Emergencies(int reserve, int priority) {
        public static final Emergencies DEFAULTS = new Emergencies(1_000, 0);
    }

    /** How many pairs of UMTS keys are remembered for later connections, and for how long. */
    public record Keys(int count, Duration lifetime) {
        public static final Keys DEFAULTS = new Keys(100_000, Duration.ofHours(12));

        /** The clock gives milliseconds. */
        public Memory newMemory(LongSupplier clock) {
            return new Memory(count, lifetime, clock);
        }
    }

    /** The bearer endpoints to offer: the even ports of a range, on each of some addresses. */
    public record Endpoints(List<InetAddress> addresses, Range ports) {
        public Endpoints {
            addresses = List.copyOf(addresses);
        }
    }
}
