package org.baton.bssmap;

import org.baton.base.Octets;
import org.jspecify.annotations.Nullable;

/** The HANDOVER REQUEST message (TS 48.008 3.2.1). */
public record HandoverRequest(Elements elements) implements Bssmap {
    @Override
    public int type() {
        return MessageType.HANDOVER_REQUEST.code();
    }

    public CellIdentifier servingCell() {
        return elements.require(Ie.CELL_IDENTIFIER, 0);
    }

    public CellIdentifier targetCell() {
        return elements.require(Ie.CELL_IDENTIFIER, 1);
    }

    public ChannelType channelType() {
        return elements.require(Ie.CHANNEL_TYPE);
    }

    public EncryptionInformation encryptionInformation() {
        return elements.require(Ie.ENCRYPTION_INFORMATION);
    }

    public @Nullable Cause cause() {
        return elements.get(Ie.CAUSE);
    }

    public @Nullable Priority priority() {
        return elements.get(Ie.PRIORITY);
    }

    public @Nullable String imsi() {
        return elements.get(Ie.IMSI);
    }

    public @Nullable Octets classmark2() {
        return elements.get(Ie.CLASSMARK_2);
    }

    public @Nullable Octets classmark3() {
        return elements.get(Ie.CLASSMARK_3);
    }

    public @Nullable Integer chosenEncryptionAlgorithm() {
        return elements.get(Ie.CHOSEN_ENCRYPTION_ALGORITHM);
    }

    public @Nullable Octets sourceToTargetRnc() {
        return elements.get(Ie.SOURCE_TO_TARGET_RNC_UMTS);
    }
}
