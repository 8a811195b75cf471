/** The call state machines of the anchor and the relay (TS 23.009), free of I/O. */
@NullMarked
package org.baton.handover;

import org.jspecify.annotations.NullMarked;
