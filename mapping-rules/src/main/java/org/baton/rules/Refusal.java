package org.baton.rules;

/** A message cannot be built. The event says how the peer is to be told. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final Event event;

    public Refusal(Event event, String reason) {
        super(reason, null, false, false);
        this.event = event;
    }

    public Event event() {
        return event;
    }
}
