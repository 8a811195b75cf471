package org.baton.ranap;

import org.baton.base.Octets;

/**
 * An alternative that stands after the extension marker of a CHOICE, such as a target eNB, kept encoded.
 *
 * @param index counted from 0 at the marker
 */
public record ExtensionAlternative(int index, Octets value)
        implements SourceId, TargetId, AreaIdentity, IuTransportAssociation {
    /** Reads what follows the extension bit. */
    static ExtensionAlternative read(PerReader in) {
        return new ExtensionAlternative(in.small(), in.octetString());
    }

    void write(PerWriter out) {
        out.bit(true);
        out.small(index);
        out.octetString(value);
    }
}
