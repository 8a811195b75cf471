/** The {@code conformance} command. The tester itself is in the simulator, which knows nothing of the gateway. */
@NullMarked
package org.baton.gateway.conformance;

import org.jspecify.annotations.NullMarked;
