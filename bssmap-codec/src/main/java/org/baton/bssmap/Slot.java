package org.baton.bssmap;

/** A place for an element in a message's layout. */
public record Slot(Ie<?> ie, boolean mandatory) {}
