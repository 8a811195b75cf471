package org.baton.map;

import org.baton.base.DecodeException;
import org.baton.base.Octets;
import org.baton.map.ber.BerWriter;
import org.jspecify.annotations.Nullable;

/**
 * The arguments and results of the handover operations, to and from a component's parameter. The version is that of
 * the dialogue's application context: 2 or 3.
 *
 * <p>Encoding leaves out the parameters that the operation does not have in that version, and throws {@link
 * IllegalArgumentException} if a mandatory one is absent or the an-APDU does not fit.
 *
 * <p>Decoding checks every parameter that it knows and keeps the others. It throws {@link MapDataException} where MAP
 * answers with an error, and a plain {@link DecodeException} where the component is to be rejected. An an-APDU of an
 * unknown protocol is ignored (TS 29.002 17.7.8), so even a mandatory one may be absent afterwards.
 */
public final class MapCodec {
    private MapCodec() {}

    public static Octets encodeArgument(Operation operation, int version, Parameters parameters) {
        Layout layout = Layouts.argument(operation, version);
        Octets element = layout.encode(parameters);
        return element != null ? element : BerWriter.wrap(layout.tag(), Octets.EMPTY);
    }

    public static Parameters decodeArgument(Operation operation, int version, @Nullable Octets element) {
        Layout layout = Layouts.argument(operation, version);
        if (element == null) {
            throw new MapDataException(MapError.DATA_MISSING, layout.type(), 0, "the argument is missing");
        }
        return layout.decode(element);
    }

    /** Null if there is nothing to send in the result. */
    public static @Nullable Octets encodeResult(Operation operation, int version, Parameters parameters) {
        Layout layout = Layouts.result(operation, version);
        if (layout == null) {
            throw new IllegalArgumentException(operation.asnName() + " has no result");
        }
        return layout.encode(parameters);
    }

    public static Parameters decodeResult(Operation operation, int version, @Nullable Octets element) {
        Layout layout = Layouts.result(operation, version);
        if (layout == null) {
            throw new DecodeException("MAP", 0, operation.asnName() + " has no result");
        }
        return layout.decode(element);
    }

    /** Whether version 2 can carry this: it knows no RNC, no RANAP, and no signal of more than 200 octets. */
    public static boolean fitsVersion2(Parameters parameters) {
        AccessSignal signal = parameters.get(Parameter.AN_APDU);
        return !parameters.has(Parameter.TARGET_RNC_ID) && (signal == null || SignalInfos.fitsVersion2(signal));
    }
}
