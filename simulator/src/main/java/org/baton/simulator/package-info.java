/**
 * A simulated network around a gateway: radio nodes, a core MSC, neighbour MSCs and mobiles. Begin with {@link
 * org.baton.simulator.Simulation}. It is written from the specifications, and shares no handover logic or table with
 * the gateway.
 */
@NullMarked
package org.baton.simulator;

import org.jspecify.annotations.NullMarked;
