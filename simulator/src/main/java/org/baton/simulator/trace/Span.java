package org.baton.simulator.trace;

import org.baton.base.Octets;

/** Octets, and where they start in the outermost PDU. */
record Span(Octets octets, int origin) {
    /** A part of these octets. One that a codec has rewritten, and so is not found, counts from this origin. */
    Span locate(Octets part) {
        return new Span(part, origin + Math.max(0, indexOf(octets, part, 0)));
    }

    /** A part that follows its own one-octet length, which tells a short one from a chance match. */
    Span locateAfterLength(Octets part) {
        int at = indexOf(octets, Octets.of(part.length()).concat(part), 0);
        return at < 0 ? locate(part) : new Span(part, origin + at + 1);
    }

    static int indexOf(Octets whole, Octets part, int from) {
        for (int at = from; at + part.length() <= whole.length(); at++) {
            int same = 0;
            while (same < part.length() && whole.get(at + same) == part.get(same)) {
                same++;
            }
            if (same == part.length()) {
                return at;
            }
        }
        return -1;
    }
}
