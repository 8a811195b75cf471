package org.baton.map.tcap;

import org.baton.base.Octets;
import org.baton.map.ber.BerReader;
import org.baton.map.ber.BerWriter;
import org.baton.map.ber.Tags;
import org.jspecify.annotations.Nullable;

/** An abstract syntax whose values travel in an EXTERNAL, by direct reference and as a single ASN.1 type. */
record External(Octets syntax) {
    static final External STRUCTURED_DIALOGUE = new External(Octets.fromHex("00118605010101"));
    static final External UNSTRUCTURED_DIALOGUE = new External(Octets.fromHex("00118605010201"));
    static final External MAP_DIALOGUE = new External(Octets.fromHex("04000001010101"));

    private static final int DESCRIPTOR = 0x07;
    private static final int SINGLE_TYPE = Tags.constructed(0);

    Octets wrap(Octets value) {
        BerWriter out = new BerWriter(syntax.length() + value.length());
        int mark = out.open(Tags.EXTERNAL);
        return out.element(Tags.OBJECT_IDENTIFIER, syntax)
                .element(SINGLE_TYPE, value)
                .close(mark)
                .toOctets();
    }

    /** Passes the next EXTERNAL, and returns a reader at its value, or null if it is of another syntax. */
    @Nullable
    BerReader unwrap(BerReader reader) {
        BerReader external = reader.enter(Tags.EXTERNAL);
        if (!syntax.equals(external.optional(Tags.OBJECT_IDENTIFIER))) {
            return null;
        }
        while (external.peek() == Tags.INTEGER || external.peek() == DESCRIPTOR) {
            external.skip();
        }
        return external.enter(SINGLE_TYPE);
    }
}
