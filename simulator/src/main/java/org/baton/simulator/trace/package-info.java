/**
 * Signalling as people read it. {@link org.baton.simulator.trace.Decoded} opens one PDU, {@link
 * org.baton.simulator.trace.Dissector} names the messages in a flow of transfers, {@link
 * org.baton.simulator.trace.Ladder} draws them, and {@link org.baton.simulator.trace.KeyBlanker} makes octets safe to
 * keep.
 */
@NullMarked
package org.baton.simulator.trace;

import org.jspecify.annotations.NullMarked;
