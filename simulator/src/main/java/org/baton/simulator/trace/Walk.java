package org.baton.simulator.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.baton.base.DecodeException;
import org.baton.base.Octets;

/** The state of one descent through a PDU: what to hide, and the faults met so far. */
final class Walk {
    static final String MALFORMED = "malformed";

    private final Keys keys;
    private final int mapVersion;
    private final List<DecodeException> faults = new ArrayList<>();

    Walk(Keys keys, int mapVersion) {
        this.keys = keys;
        this.mapVersion = mapVersion;
    }

    int mapVersion() {
        return mapVersion;
    }

    List<DecodeException> faults() {
        return faults;
    }

    boolean hidesKeys() {
        return keys == Keys.HIDDEN;
    }

    Field open(Layer layer, Span pdu) {
        return attempt(layer.name(), pdu, () -> switch (layer) {
            case BSSAP -> BssapTree.of(this, pdu);
            case RANAP -> RanapTree.of(this, pdu);
            case TCAP -> TcapTree.of(this, pdu);
            case SCCP -> SccpTree.of(this, pdu);
            case M3UA -> M3uaTree.of(this, pdu);
            case ISUP -> IsupTree.of(this, pdu);
        });
    }

    /** A fault spoils only the field that it lies in. */
    Field attempt(String name, Span span, Supplier<Field> reader) {
        try {
            return reader.get();
        } catch (DecodeException e) {
            return malformed(name, span, e);
        }
    }

    Field malformed(String name, Span span, DecodeException local) {
        DecodeException fault = new DecodeException(local.layer(), span.origin() + local.offset(), local.reason());
        faults.add(fault);
        Field why = new Field("fault", String.valueOf(fault.getMessage()));
        return new Field(name, MALFORMED, List.of(why, secret("octets", span.octets())));
    }

    /** Octets that are a key, or may hold one. */
    Field secret(String name, Octets octets) {
        boolean hide = hidesKeys() && !octets.isEmpty();
        return new Field(name, hide ? "(hidden, " + octets.length() + " octets)" : octets.hex());
    }
}
