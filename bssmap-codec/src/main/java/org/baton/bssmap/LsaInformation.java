package org.baton.bssmap;

import org.baton.base.Octets;

/** The LSA INFORMATION message (TS 48.008 3.2.1). */
public record LsaInformation(Elements elements) implements Bssmap {
    @Override
    public int type() {
        return MessageType.LSA_INFORMATION.code();
    }

    public Octets lsaInformation() {
        return elements.require(Ie.LSA_INFORMATION);
    }
}
