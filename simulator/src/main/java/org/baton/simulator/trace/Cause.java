package org.baton.simulator.trace;

import java.util.Map;

/**
 * Why a message was sent, in the terms of its own layer.
 *
 * @param layer TCAP for a MAP error, an abort or a reject
 * @param value the code on the wire, or {@link #NO_VALUE} for a reason that is not one number
 */
public record Cause(Layer layer, int value, String name) {
    public static final int NO_VALUE = -1;

    private static final Map<Integer, String> Q850 = Map.ofEntries(
            Map.entry(1, "unallocated number"),
            Map.entry(3, "no route to destination"),
            Map.entry(16, "normal call clearing"),
            Map.entry(17, "user busy"),
            Map.entry(18, "no user responding"),
            Map.entry(19, "no answer"),
            Map.entry(21, "call rejected"),
            Map.entry(27, "destination out of order"),
            Map.entry(28, "invalid number format"),
            Map.entry(31, "normal, unspecified"),
            Map.entry(34, "no circuit available"),
            Map.entry(38, "network out of order"),
            Map.entry(41, "temporary failure"),
            Map.entry(42, "switching equipment congestion"),
            Map.entry(44, "requested circuit not available"),
            Map.entry(47, "resource unavailable"),
            Map.entry(65, "bearer capability not implemented"),
            Map.entry(102, "recovery on timer expiry"),
            Map.entry(111, "protocol error"),
            Map.entry(127, "interworking"));

    static Cause of(org.baton.bssmap.Cause cause) {
        return new Cause(Layer.BSSAP, cause.value(), cause.name().startsWith("0x") ? "unnamed" : cause.name());
    }

    static Cause of(org.baton.ranap.Cause cause) {
        return new Cause(Layer.RANAP, cause.value(), cause.name().startsWith("cause-") ? "unnamed" : cause.name());
    }

    static Cause ofQ850(int value) {
        return new Cause(Layer.ISUP, value, Q850.getOrDefault(value, "unnamed"));
    }

    /** Such as "Better cell (0x0c)": each protocol's value as its specification writes it. */
    @Override
    public String toString() {
        return value == NO_VALUE ? name : name + " (" + (layer == Layer.BSSAP ? Values.hex(value) : value) + ")";
    }
}
