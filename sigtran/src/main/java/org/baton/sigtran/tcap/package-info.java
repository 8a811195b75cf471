/**
 * MAP dialogues over TCAP (Q.774, TS 29.002 15), without I/O. Components pass through unopened: invoke ids and their
 * timers are the user's. Everything here belongs to one thread, and no user is called back from inside its own call.
 */
@NullMarked
package org.baton.sigtran.tcap;

import org.jspecify.annotations.NullMarked;
