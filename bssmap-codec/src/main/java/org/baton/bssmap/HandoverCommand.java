package org.baton.bssmap;

import org.baton.base.Octets;
import org.jspecify.annotations.Nullable;

/** The HANDOVER COMMAND message (TS 48.008 3.2.1). */
public record HandoverCommand(Elements elements) implements Bssmap {
    @Override
    public int type() {
        return MessageType.HANDOVER_COMMAND.code();
    }

    public Octets layer3() {
        return elements.require(Ie.LAYER_3_INFORMATION);
    }

    public @Nullable CellIdentifier cell() {
        return elements.get(Ie.CELL_IDENTIFIER);
    }
}
