package org.baton.sigtran.isup;

/** Hears what happens to a call, until its release or until the user releases it. */
public interface CircuitListener {
    /** Of an outgoing call. It always comes before {@link #onAnswer}, even if the peer sent no ACM. */
    default void onAddressComplete(Circuit circuit) {}

    /** Of an outgoing call. */
    default void onAnswer(Circuit circuit) {}

    /**
     * The last call, made once.
     *
     * @param cause a value of Q.850: the peer's, or ours after a timer or a reset
     */
    void onReleased(Circuit circuit, int cause);
}
