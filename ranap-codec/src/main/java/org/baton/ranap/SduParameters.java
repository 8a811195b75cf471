package org.baton.ranap;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One subflow of a RAB (TS 25.413 9.2.1.3).
 *
 * @param formats one for each combination of subflows; empty where absent
 */
public record SduParameters(
        @Nullable ErrorRatio sduErrorRatio,
        ErrorRatio residualBitErrorRatio,
        DeliveryOfErroneousSdu deliveryOfErroneousSdu,
        List<SduFormat> formats,
        Extensions extensions) {
    private static final int MAX_SDU_EXPONENT = 6;
    private static final int MAX_BIT_EXPONENT = 8;
    private static final int MAX_COMBINATIONS = 64;
    private static final Enumerated<DeliveryOfErroneousSdu> DELIVERY =
            Enumerated.closed(DeliveryOfErroneousSdu.values());

    public enum DeliveryOfErroneousSdu {
        YES,
        NO,
        NO_ERROR_DETECTION_CONSIDERATION
    }

    public SduParameters {
        formats = List.copyOf(formats);
    }

    public SduParameters(
            @Nullable ErrorRatio sduErrorRatio,
            ErrorRatio residualBitErrorRatio,
            DeliveryOfErroneousSdu deliveryOfErroneousSdu,
            List<SduFormat> formats) {
        this(sduErrorRatio, residualBitErrorRatio, deliveryOfErroneousSdu, formats, Extensions.NONE);
    }

    static SduParameters read(PerReader in) {
        boolean extended = in.bit();
        boolean hasSduErrorRatio = in.bit();
        boolean hasFormats = in.bit();
        boolean hasExtensions = in.bit();
        return new SduParameters(
                hasSduErrorRatio ? ErrorRatio.read(in, MAX_SDU_EXPONENT) : null,
                ErrorRatio.read(in, MAX_BIT_EXPONENT),
                DELIVERY.read(in),
                hasFormats ? in.list(MAX_COMBINATIONS, SduFormat::read) : List.of(),
                Extensions.read(in, hasExtensions, extended));
    }

    void write(PerWriter out) {
        out.bit(extensions.hasAdditions());
        out.bit(sduErrorRatio != null);
        out.bit(!formats.isEmpty());
        out.bit(extensions.hasElements());
        if (sduErrorRatio != null) {
            sduErrorRatio.write(out, MAX_SDU_EXPONENT);
        }
        residualBitErrorRatio.write(out, MAX_BIT_EXPONENT);
        DELIVERY.write(deliveryOfErroneousSdu, out);
        if (!formats.isEmpty()) {
            out.list(formats, MAX_COMBINATIONS, SduFormat::write);
        }
        extensions.write(out);
    }
}
