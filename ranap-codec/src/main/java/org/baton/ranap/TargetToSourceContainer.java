package org.baton.ranap;

import org.baton.base.Octets;
import org.jspecify.annotations.Nullable;

/**
 * The Target RNC to Source RNC Transparent Container (TS 25.413 9.2.1.30).
 *
 * <p>The element holds this encoding directly, without the length of the OCTET STRING that 9.3.4 declares for it.
 *
 * @param rrcContainer the RRC message for the UE, such as HANDOVER TO UTRAN COMMAND
 */
public record TargetToSourceContainer(
        Octets rrcContainer, @Nullable Integer dRnti, Extensions extensions) {

    public TargetToSourceContainer(Octets rrcContainer) {
        this(rrcContainer, null, Extensions.NONE);
    }

    static TargetToSourceContainer read(PerReader in) {
        boolean extended = in.bit();
        boolean hasDRnti = in.bit();
        boolean hasExtensions = in.bit();
        return new TargetToSourceContainer(
                in.octetString(),
                hasDRnti ? in.integer(0, Fields.MAX_D_RNTI) : null,
                Extensions.read(in, hasExtensions, extended));
    }

    void write(PerWriter out) {
        out.bit(extensions.hasAdditions());
        out.bit(dRnti != null);
        out.bit(extensions.hasElements());
        out.octetString(rrcContainer);
        Fields.writeOptional(dRnti, Fields.MAX_D_RNTI, out);
        extensions.write(out);
    }
}
