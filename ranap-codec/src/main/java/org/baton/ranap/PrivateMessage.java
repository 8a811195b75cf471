package org.baton.ranap;

import org.baton.base.Octets;

/**
 * A vendor's own message (TS 25.413 9.3.1).
 *
 * @param value the encoded PrivateMessage
 */
public record PrivateMessage(Criticality criticality, Octets value) implements RanapMessage {
    @Override
    public MessageType type() {
        return MessageType.PRIVATE_MESSAGE;
    }

    @Override
    public Elements elements() {
        return Elements.EMPTY;
    }

    @Override
    public String toString() {
        return "PrivateMessage[" + value.length() + " octets]";
    }
}
