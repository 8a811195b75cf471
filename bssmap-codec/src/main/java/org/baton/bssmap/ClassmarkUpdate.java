package org.baton.bssmap;

import org.baton.base.Octets;
import org.jspecify.annotations.Nullable;

/** The CLASSMARK UPDATE message (TS 48.008 3.2.1). */
public record ClassmarkUpdate(Elements elements) implements Bssmap {
    @Override
    public int type() {
        return MessageType.CLASSMARK_UPDATE.code();
    }

    public Octets classmark2() {
        return elements.require(Ie.CLASSMARK_2);
    }

    public @Nullable Octets classmark3() {
        return elements.get(Ie.CLASSMARK_3);
    }
}
