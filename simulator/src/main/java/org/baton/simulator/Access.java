package org.baton.simulator;

/** Call control's way to its mobile. */
interface Access {
    void send(Order order);

    /** Whether a second bearer can be set up where the mobile is known to be. */
    boolean allowsMulticall();

    /** Clears the radio side, and then ends. */
    void clear();

    /** Ends with no clearing before it. */
    void abort(Answer how);
}
