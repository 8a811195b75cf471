package org.baton.sigtran.tcap;

/** Takes the dialogues that peers begin. */
@FunctionalInterface
public interface TcapUser {
    /**
     * A Begin arrived in one of the configured contexts. Call {@link Dialogue#accept} before returning, and its
     * components follow. A dialogue that is neither accepted nor ended here is refused with no reason given.
     */
    void onBegin(Dialogue dialogue);

    /** Asked before a Begin is decoded. If true, it is aborted for resource limitation, which costs far less. */
    default boolean isOverloaded() {
        return false;
    }

    /** A point, or its MSC subsystem, went or came back. Dialogues stay: whether they should is the user's choice. */
    default void onAvailability(int pointCode, boolean available) {}
}
