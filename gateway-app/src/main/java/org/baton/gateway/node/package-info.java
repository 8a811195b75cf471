/** One gateway without I/O: the signalling stack joined to the call state machines. */
@NullMarked
package org.baton.gateway.node;

import org.jspecify.annotations.NullMarked;
