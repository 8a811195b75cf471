/** The {@code demo} command: three gateways and a simulated network, on loopback. */
@NullMarked
package org.baton.gateway.demo;

import org.jspecify.annotations.NullMarked;
