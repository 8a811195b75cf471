package org.baton.ranap;

import java.util.List;
import org.baton.base.DecodeException;
import org.baton.base.Octets;

/**
 * What an RNC is to record of a traced call (TS 25.413 9.2.1.68). The element itself stays encoded in its message, and
 * this reading of it passes over the extensions of later releases.
 *
 * @param session the Trace Recording Session Reference
 * @param interfaces empty for all of them
 */
public record TracePropagationParameters(int session, Depth depth, List<Interface> interfaces) {
    public enum Depth {
        MINIMUM,
        MEDIUM,
        MAXIMUM
    }

    public enum Interface {
        IU_CS,
        IU_PS,
        IUR,
        IUB,
        UU
    }

    private static final int MAX_SESSION = 0xFFFF;
    private static final int MAX_INTERFACES = 16;
    private static final Enumerated<Depth> DEPTH = Enumerated.extensible(Depth.values(), 3);
    private static final Enumerated<Interface> INTERFACE = Enumerated.extensible(Interface.values(), 5);
    private static final Codec<TracePropagationParameters> CODEC =
            Codec.of(TracePropagationParameters::read, TracePropagationParameters::write);

    public TracePropagationParameters {
        interfaces = List.copyOf(interfaces);
    }

    /** @throws DecodeException if the octets are anything but one whole value */
    public static TracePropagationParameters decode(Octets encoded) {
        return CODEC.decode("RANAP TracePropagationParameters", encoded);
    }

    /** @throws IllegalArgumentException if a number or a size is outside its type */
    public Octets encode() {
        return CODEC.encode(this);
    }

    private static TracePropagationParameters read(PerReader in) {
        boolean hasAdditions = in.bit();
        boolean hasInterfaces = in.bit();
        boolean hasElements = in.bit();
        TracePropagationParameters value = new TracePropagationParameters(
                in.integer(0, MAX_SESSION),
                DEPTH.read(in),
                hasInterfaces ? in.list(MAX_INTERFACES, TracePropagationParameters::readInterface) : List.of());
        Extensions.read(in, hasElements, hasAdditions);
        return value;
    }

    private static Interface readInterface(PerReader in) {
        boolean hasAdditions = in.bit();
        boolean hasElements = in.bit();
        Interface value = INTERFACE.read(in);
        Extensions.read(in, hasElements, hasAdditions);
        return value;
    }

    private void write(PerWriter out) {
        out.bits(interfaces.isEmpty() ? 0 : 0b010, 3);
        out.integer(session, 0, MAX_SESSION);
        DEPTH.write(depth, out);
        if (!interfaces.isEmpty()) {
            out.list(interfaces, MAX_INTERFACES, (each, item) -> {
                item.bits(0, 2);
                INTERFACE.write(each, item);
            });
        }
    }
}
