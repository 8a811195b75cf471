package org.baton.ranap;

import org.baton.base.Octets;
import org.jspecify.annotations.Nullable;

/** Builds a message. Whatever the order of the calls, the elements come out in the order of TS 25.413 9.3.3. */
public final class MessageBuilder {
    private final PduKind kind;
    private final int procedureCode;
    private final Criticality criticality;
    private final Draft draft;

    MessageBuilder(PduKind kind, int procedureCode, Criticality criticality, Elements start) {
        if (kind == PduKind.INITIATING && procedureCode == MessageType.PRIVATE_MESSAGE.procedureCode()) {
            throw new IllegalArgumentException("a private message has no elements: use PrivateMessage");
        }
        this.kind = kind;
        this.procedureCode = procedureCode;
        this.criticality = criticality;
        draft = new Draft(MessageType.of(kind, procedureCode), start);
    }

    /**
     * Sets an element, replacing any earlier value.
     *
     * @throws IllegalArgumentException if the message has no place for it, or the value is outside its type
     */
    public <T> MessageBuilder add(RanapIe<T> ie, T value) {
        return addRaw(ie.id(), ie.encode(value));
    }

    /** Like {@link #add(RanapIe, Object)}, but does nothing for null. */
    public <T> MessageBuilder addIfPresent(RanapIe<T> ie, @Nullable T value) {
        return value == null ? this : add(ie, value);
    }

    /** Like {@link #add(RanapIe, Object)}, with a value that is already encoded. */
    public MessageBuilder addRaw(int id, Octets value) {
        draft.put(id, value);
        return this;
    }

    /** Adds any element to the protocolIEs, with its own criticality. It replaces nothing. */
    public MessageBuilder add(ProtocolIe element) {
        draft.insert(element, false);
        return this;
    }

    /** Adds any element to the protocolExtensions, with its own criticality. It replaces nothing. */
    public MessageBuilder addExtension(ProtocolIe element) {
        draft.insert(element, true);
        return this;
    }

    public MessageBuilder remove(RanapIe<?> ie) {
        return remove(ie.id());
    }

    public MessageBuilder remove(int id) {
        draft.remove(id);
        return this;
    }

    /** The typed record, where the message has one. {@link RanapMessage#missingElement} tells if it is complete. */
    public RanapMessage build() {
        return Messages.create(kind, procedureCode, criticality, draft.toElements());
    }
}
