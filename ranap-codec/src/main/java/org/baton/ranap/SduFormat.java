package org.baton.ranap;

import org.jspecify.annotations.Nullable;

/**
 * A subflow's part in one combination of subflows, such as one AMR mode (TS 25.413 9.2.1.3).
 *
 * @param subflowSduSize in bits
 * @param combinationBitRate in bits a second
 */
public record SduFormat(
        @Nullable Integer subflowSduSize, @Nullable Integer combinationBitRate, Extensions extensions) {

    public SduFormat(@Nullable Integer subflowSduSize) {
        this(subflowSduSize, null, Extensions.NONE);
    }

    static SduFormat read(PerReader in) {
        boolean extended = in.bit();
        boolean hasSubflowSduSize = in.bit();
        boolean hasCombinationBitRate = in.bit();
        boolean hasExtensions = in.bit();
        return new SduFormat(
                hasSubflowSduSize ? in.integer(0, 4095) : null,
                hasCombinationBitRate ? in.integer(0, Fields.MAX_BITRATE) : null,
                Extensions.read(in, hasExtensions, extended));
    }

    void write(PerWriter out) {
        out.bit(extensions.hasAdditions());
        out.bit(subflowSduSize != null);
        out.bit(combinationBitRate != null);
        out.bit(extensions.hasElements());
        Fields.writeOptional(subflowSduSize, 4095, out);
        Fields.writeOptional(combinationBitRate, Fields.MAX_BITRATE, out);
        extensions.write(out);
    }
}
