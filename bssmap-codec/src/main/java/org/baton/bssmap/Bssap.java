package org.baton.bssmap;

/** A message on the A interface (TS 48.006 9.3): for the mobile, or for the BSS itself. */
public sealed interface Bssap permits Dtap, Bssmap {}
