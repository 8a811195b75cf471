package org.baton.map;

import org.baton.base.DecodeException;

/**
 * Data that is well typed but missing or wrong, which MAP answers with an error (TS 29.002 7.6.1.4). Any other
 * {@link DecodeException} from {@link MapCodec} is a mistyped parameter, which is answered with a Reject.
 */
public final class MapDataException extends DecodeException {
    private static final long serialVersionUID = 1L;

    private final MapError error;

    public MapDataException(MapError error, String layer, int offset, String reason) {
        super(layer, offset, reason);
        this.error = error;
    }

    /** From the codec, {@link MapError#DATA_MISSING} or {@link MapError#UNEXPECTED_DATA_VALUE}. */
    public MapError error() {
        return error;
    }
}
