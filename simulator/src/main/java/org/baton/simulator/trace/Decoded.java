package org.baton.simulator.trace;

import java.util.List;
import org.baton.base.DecodeException;
import org.baton.base.Octets;

/**
 * One PDU, opened to its last field and through every layer in it.
 *
 * @param message the name of the outermost message, such as "HANDOVER REQUEST" or "Begin"; "malformed" if there is none
 * @param faults what could not be read, with offsets from the PDU's first octet. The tree shows each where it lies.
 */
public record Decoded(String message, Field tree, List<DecodeException> faults) {
    public Decoded {
        faults = List.copyOf(faults);
    }

    /** Never throws for bad octets: see {@link #faults}. */
    public static Decoded of(Layer layer, Octets pdu, Keys keys) {
        return of(layer, pdu, keys, 0);
    }

    /** @param mapVersion that of the dialogue, or 0 to tell it from the message */
    static Decoded of(Layer layer, Octets pdu, Keys keys, int mapVersion) {
        Walk walk = new Walk(keys, mapVersion);
        Field tree = walk.open(layer, new Span(pdu, 0));
        return new Decoded(tree.value(), tree, walk.faults());
    }

    public boolean ok() {
        return faults.isEmpty();
    }
}
