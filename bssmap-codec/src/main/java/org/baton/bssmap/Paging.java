package org.baton.bssmap;

import org.baton.base.Octets;
import org.jspecify.annotations.Nullable;

/** The PAGING message (TS 48.008 3.2.1). */
public record Paging(Elements elements) implements Bssmap {
    @Override
    public int type() {
        return MessageType.PAGING.code();
    }

    public String imsi() {
        return elements.require(Ie.IMSI);
    }

    public @Nullable Octets tmsi() {
        return elements.get(Ie.TMSI);
    }

    public CellIdentifierList cells() {
        return elements.require(Ie.CELL_IDENTIFIER_LIST);
    }
}
