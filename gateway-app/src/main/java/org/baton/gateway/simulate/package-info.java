/** The {@code simulate} command: the network around running gateways, as a process of its own. */
@NullMarked
package org.baton.gateway.simulate;

import org.jspecify.annotations.NullMarked;
