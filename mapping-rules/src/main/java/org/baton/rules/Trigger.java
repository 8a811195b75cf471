package org.baton.rules;

/** What makes the gateway send a message: another message, or an event. */
public sealed interface Trigger permits Signal, Event {
    String name();
}
