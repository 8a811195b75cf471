package org.baton.map.tcap;

import java.io.IOException;
import org.baton.base.DecodeException;
import org.baton.base.Octets;
import org.mobicents.protocols.asn.AsnException;
import org.mobicents.protocols.asn.AsnInputStream;

/**
 * The stream from which jSS7's decoders read. They do not look at a tag's form, and so would descend into a primitive
 * element, whose inside the guard has not seen. They also print a stack trace for a bad operation or error code. This
 * stream raises those faults first, unchecked, so that they pass jSS7's handlers.
 */
final class CheckedInput extends AsnInputStream {
    /** Where this stream starts in the message. */
    private final int origin;

    CheckedInput(Octets element, int origin) {
        super(element.toByteArray());
        this.origin = origin;
    }

    private CheckedInput(CheckedInput parent, int length) throws IOException {
        super(parent, parent.position(), length);
        this.origin = parent.origin + parent.position();
    }

    @Override
    public int readLength() throws IOException {
        int length = super.readLength();
        if (length < 0 || length > available()) {
            throw fault("a length runs past the end");
        }
        return length;
    }

    @Override
    public AsnInputStream readSequenceStream() throws IOException {
        if (isTagPrimitive()) {
            throw fault("a primitive element stands for a constructed one");
        }
        int length = readLength();
        CheckedInput contents = new CheckedInput(this, length);
        advance(length);
        return contents;
    }

    @Override
    public long readInteger() throws AsnException, IOException {
        int length = readLength();
        if (!isTagPrimitive() || length < 1 || length > Integer.BYTES) {
            throw fault("not an integer of 1 to 4 octets");
        }
        return readIntegerData(length);
    }

    @Override
    public long[] readObjectIdentifier() throws AsnException, IOException {
        Octets oid = isTagPrimitive() ? Octets.wrap(readOctetString()) : Octets.EMPTY;
        if (!ObjectIds.isValid(oid)) {
            throw fault("not an object identifier");
        }
        return ObjectIds.arcs(oid);
    }

    private DecodeException fault(String reason) {
        return new DecodeException(TcapCodec.LAYER, origin + position(), reason);
    }
}
