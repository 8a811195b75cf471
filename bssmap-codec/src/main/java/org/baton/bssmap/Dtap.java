package org.baton.bssmap;

import org.baton.base.Octets;

/**
 * A layer 3 message between the MSC and the mobile, which the BSS does not open (TS 48.006 9.3.2).
 *
 * @param dlci the whole DLCI octet: the control channel in its two high bits, the SAPI in its three low ones
 */
public record Dtap(int dlci, Octets layer3) implements Bssap {
    public Dtap {
        Values.unsigned("DLCI", dlci, 8);
    }

    /** 0 for call control and mobility management, 3 for short messages. */
    public int sapi() {
        return dlci & 0x07;
    }
}
