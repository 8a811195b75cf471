package org.baton.ranap;

import org.baton.base.Octets;

/**
 * An element as it travels: a ProtocolIE-Field or a ProtocolExtensionField (TS 25.413 9.3.7).
 *
 * @param value the content of the open type, still PER-encoded
 */
public record ProtocolIe(int id, Criticality criticality, Octets value) {
    static final int MAX_COUNT = 65_535;

    /** Two octets of id, one of criticality and one of length. */
    private static final int SMALLEST = 4;

    /** Reads a ProtocolIE-Container (at least 0 fields) or a ProtocolExtensionContainer (at least 1). */
    static ProtocolIe[] readAll(PerReader in, int atLeast) {
        int count = in.integer(atLeast, MAX_COUNT);
        if (count > in.remaining() / SMALLEST) {
            throw in.fault(count + " elements cannot fit in " + in.remaining() + " octets");
        }
        ProtocolIe[] fields = new ProtocolIe[count];
        for (int i = 0; i < count; i++) {
            fields[i] = new ProtocolIe(in.aligned(16), Criticality.read(in), in.octetString());
        }
        return fields;
    }

    void write(PerWriter out) {
        out.aligned(id, 16);
        criticality.write(out);
        out.octetString(value);
    }

    int encodedSize() {
        return 3 + PerWriter.sizeWithLength(value.length());
    }

    /** Shows the value only where it is known to hold no key. */
    @Override
    public String toString() {
        RanapIe<?> ie = RanapIe.byId(id);
        String name = ie == null ? "id " + id : ie.name();
        return name + "=" + (ie == null || ie.isSecret() ? "(" + value.length() + " octets)" : value.hex());
    }
}
