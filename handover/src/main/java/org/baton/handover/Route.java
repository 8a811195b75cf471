package org.baton.handover;

import org.baton.rules.Target;

/** A target cell or RNC, and the peer that serves it. */
record Route(Target target, Peer peer) {}
