/**
 * SCCP classes 0 to 2 at an end node (Q.711 to Q.714), without I/O. Everything here belongs to one thread, and no user
 * is ever called back from inside its own call.
 */
@NullMarked
package org.baton.sigtran.sccp;

import org.jspecify.annotations.NullMarked;
