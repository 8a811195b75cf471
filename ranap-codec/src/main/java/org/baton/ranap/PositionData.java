package org.baton.ranap;

import java.util.List;
import org.baton.base.DecodeException;
import org.baton.base.Octets;

/**
 * The Positioning Data Set in {@link RanapIe#POSITION_DATA} (TS 25.413 9.2.3.27). The other sets are passed over.
 *
 * @param methods an octet each: five bits of method, and three of usage
 */
public record PositionData(List<Integer> methods) {
    public static final int MAX_METHODS = 9;

    private static final Codec<PositionData> CODEC = Codec.of(PositionData::read, PositionData::write);

    public PositionData {
        methods = List.copyOf(methods);
    }

    /** @throws DecodeException if the octets are anything but one whole value */
    public static PositionData decode(Octets encoded) {
        return CODEC.decode("RANAP PositionData", encoded);
    }

    /** @throws IllegalArgumentException unless there are 1 to {@link #MAX_METHODS} methods */
    public Octets encode() {
        return CODEC.encode(this);
    }

    private static PositionData read(PerReader in) {
        boolean extended = in.bit();
        boolean hasSet = in.bit();
        boolean hasExtensions = in.bit();
        in.bits(4);
        List<Integer> methods = hasSet ? in.list(MAX_METHODS, item -> item.bits(8)) : List.of();
        Extensions.read(in, hasExtensions, extended);
        return new PositionData(methods);
    }

    private void write(PerWriter out) {
        out.bits(0b010, 3);
        out.bits(0, 4);
        out.list(methods, MAX_METHODS, (method, item) -> item.bits(method, 8));
    }
}
