/** {@code baton decode}: PDUs as trees, and the handovers in a capture as ladders. */
@NullMarked
package org.baton.gateway.decode;

import org.jspecify.annotations.NullMarked;
