/**
 * As much of ISUP (Q.763, Q.764) as the circuit between two MSCs needs, without I/O. Everything here belongs to one
 * thread, and no user is ever called back from inside its own call.
 */
@NullMarked
package org.baton.sigtran.isup;

import org.jspecify.annotations.NullMarked;
