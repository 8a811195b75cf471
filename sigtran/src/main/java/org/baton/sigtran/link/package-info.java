/**
 * Signalling links: M3UA over SCTP or TCP, and SCCPlite. {@link org.baton.sigtran.link.Links} is the way in.
 *
 * <p>The state machines ({@code Router}, {@code Link}, {@code Server} and each {@code Association}) know only a
 * {@code Wire} and the timers, so they also run on a virtual clock. Sockets are the business of {@code EventLoop},
 * {@code Listener}, {@code Dialer}, {@code Sockets} and each {@code ChannelWire}.
 */
@NullMarked
package org.baton.sigtran.link;

import org.jspecify.annotations.NullMarked;
