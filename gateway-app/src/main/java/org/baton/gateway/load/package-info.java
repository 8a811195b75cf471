/** {@code baton load}: plays a gateway's peers, and offers it handovers at a set rate. */
@NullMarked
package org.baton.gateway.load;

import org.jspecify.annotations.NullMarked;
