package org.baton.bssmap;

/** The ASSIGNMENT FAILURE message (TS 48.008 3.2.1). */
public record AssignmentFailure(Elements elements) implements Bssmap {
    @Override
    public int type() {
        return MessageType.ASSIGNMENT_FAILURE.code();
    }

    public Cause cause() {
        return elements.require(Ie.CAUSE);
    }
}
