package org.baton.rules;

import org.baton.base.DecodeException;
import org.baton.base.Octets;
import org.baton.bssmap.Bssmap;
import org.baton.map.AccessProtocol;
import org.jspecify.annotations.Nullable;

/** What can be read of a message that does not decode as a whole. */
final class Salvage {
    private static final int BSSMAP_HEADER = 2;
    private static final int DTAP_HEADER = 3;
    private static final int RANAP_HEADER = 3;

    /** An element's identifier and length take three octets at most, and a fault is found just after them. */
    private static final int ELEMENT_HEADER = 3;

    private Salvage() {}

    /**
     * The message without the octets that follow it. Of a BSSMAP message, the elements before one that cannot be
     * skipped, if the mandatory ones are among them (TS 48.008 3.1.19.3). Null if there is no such part.
     */
    static @Nullable Pdu of(AccessProtocol protocol, Octets octets) {
        int length = protocol == AccessProtocol.BSSAP ? bssapLength(octets) : ranapLength(octets);
        if (length > octets.length()) {
            return null;
        }
        try {
            return Pdu.decode(protocol, octets.slice(0, length));
        } catch (DecodeException e) {
            return protocol == AccessProtocol.BSSAP && octets.get(0) == 0 ? elementsBefore(e.offset(), octets) : null;
        }
    }

    private static @Nullable Pdu elementsBefore(int fault, Octets octets) {
        int end = fault;
        while (--end > BSSMAP_HEADER && end >= fault - ELEMENT_HEADER) {
            Pdu part = attempt(Octets.of(0, end - BSSMAP_HEADER).concat(octets.slice(BSSMAP_HEADER, end)));
            Bssmap message = part == null ? null : part.bssmap();
            if (message != null) {
                return message.missing().isEmpty() ? part : null;
            }
        }
        return null;
    }

    private static @Nullable Pdu attempt(Octets bssmap) {
        try {
            return Pdu.decode(AccessProtocol.BSSAP, bssmap);
        } catch (DecodeException withinAnElement) {
            return null;
        }
    }

    private static int bssapLength(Octets octets) {
        int header = !octets.isEmpty() && octets.get(0) == 0 ? BSSMAP_HEADER : DTAP_HEADER;
        return octets.length() < header ? header : header + octets.get(header - 1);
    }

    /** The length determinant of an open type has one octet up to 127, and then two (X.691 11.9). */
    private static int ranapLength(Octets octets) {
        if (octets.length() < RANAP_HEADER + 2) {
            return RANAP_HEADER + 2;
        }
        int first = octets.get(RANAP_HEADER);
        return RANAP_HEADER + (first < 0x80 ? 1 + first : 2 + ((first & 0x7F) << 8 | octets.get(RANAP_HEADER + 1)));
    }
}
