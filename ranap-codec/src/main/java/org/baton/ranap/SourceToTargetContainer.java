package org.baton.ranap;

import java.util.List;
import org.baton.base.Octets;
import org.jspecify.annotations.Nullable;

/**
 * The Source RNC to Target RNC Transparent Container (TS 25.413 9.2.1.28).
 *
 * <p>The element holds this encoding directly, without the length of the OCTET STRING that 9.3.4 declares for it.
 *
 * @param targetCellId 12 bits of RNC id, then 16 of cell id
 */
public record SourceToTargetContainer(
        Octets rrcContainer,
        int numberOfIuInstances,
        RelocationType relocationType,
        @Nullable Integer chosenIntegrityAlgorithm,
        @Nullable Octets integrityKey,
        @Nullable Integer chosenEncryptionForSignalling,
        @Nullable Octets cipheringKey,
        @Nullable Integer chosenEncryptionForCs,
        @Nullable Integer chosenEncryptionForPs,
        @Nullable Integer dRnti,
        @Nullable Integer targetCellId,
        List<RabTrChMapping> rabTrChMapping,
        Extensions extensions) {
    private static final int MAX_CELL_ID = 268_435_455;

    public SourceToTargetContainer {
        rabTrChMapping = List.copyOf(rabTrChMapping);
    }

    public SourceToTargetContainer(
            Octets rrcContainer,
            int numberOfIuInstances,
            RelocationType relocationType,
            @Nullable Integer targetCellId) {
        this(
                rrcContainer,
                numberOfIuInstances,
                relocationType,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                targetCellId,
                List.of(),
                Extensions.NONE);
    }

    /** Leaves out the keys, and the RRC container, which may hold more. */
    @Override
    public String toString() {
        return "SourceToTargetContainer[" + relocationType + ", targetCellId=" + targetCellId + ", "
                + rrcContainer.length() + " octets of RRC]";
    }

    static SourceToTargetContainer read(PerReader in) {
        boolean extended = in.bit();
        boolean hasChosenIntegrityAlgorithm = in.bit();
        boolean hasIntegrityKey = in.bit();
        boolean hasChosenEncryptionForSignalling = in.bit();
        boolean hasCipheringKey = in.bit();
        boolean hasChosenEncryptionForCs = in.bit();
        boolean hasChosenEncryptionForPs = in.bit();
        boolean hasDRnti = in.bit();
        boolean hasTargetCellId = in.bit();
        boolean hasRabTrChMapping = in.bit();
        boolean hasExtensions = in.bit();
        return new SourceToTargetContainer(
                in.octetString(),
                in.integer(1, 2),
                RelocationType.CODEC.read(in),
                hasChosenIntegrityAlgorithm ? in.integer(0, Fields.MAX_ALGORITHM) : null,
                hasIntegrityKey ? Fields.readKey(in) : null,
                hasChosenEncryptionForSignalling ? in.integer(0, Fields.MAX_ALGORITHM) : null,
                hasCipheringKey ? Fields.readKey(in) : null,
                hasChosenEncryptionForCs ? in.integer(0, Fields.MAX_ALGORITHM) : null,
                hasChosenEncryptionForPs ? in.integer(0, Fields.MAX_ALGORITHM) : null,
                hasDRnti ? in.integer(0, Fields.MAX_D_RNTI) : null,
                hasTargetCellId ? in.integer(0, MAX_CELL_ID) : null,
                hasRabTrChMapping ? in.list(256, RabTrChMapping::read) : List.of(),
                Extensions.read(in, hasExtensions, extended));
    }

    void write(PerWriter out) {
        out.bit(extensions.hasAdditions());
        out.bit(chosenIntegrityAlgorithm != null);
        out.bit(integrityKey != null);
        out.bit(chosenEncryptionForSignalling != null);
        out.bit(cipheringKey != null);
        out.bit(chosenEncryptionForCs != null);
        out.bit(chosenEncryptionForPs != null);
        out.bit(dRnti != null);
        out.bit(targetCellId != null);
        out.bit(!rabTrChMapping.isEmpty());
        out.bit(extensions.hasElements());
        out.octetString(rrcContainer);
        out.integer(numberOfIuInstances, 1, 2);
        RelocationType.CODEC.write(relocationType, out);
        Fields.writeOptional(chosenIntegrityAlgorithm, Fields.MAX_ALGORITHM, out);
        Fields.writeKey(integrityKey, out);
        Fields.writeOptional(chosenEncryptionForSignalling, Fields.MAX_ALGORITHM, out);
        Fields.writeKey(cipheringKey, out);
        Fields.writeOptional(chosenEncryptionForCs, Fields.MAX_ALGORITHM, out);
        Fields.writeOptional(chosenEncryptionForPs, Fields.MAX_ALGORITHM, out);
        Fields.writeOptional(dRnti, Fields.MAX_D_RNTI, out);
        Fields.writeOptional(targetCellId, MAX_CELL_ID, out);
        if (!rabTrChMapping.isEmpty()) {
            out.list(rabTrChMapping, 256, RabTrChMapping::write);
        }
        extensions.write(out);
    }
}
