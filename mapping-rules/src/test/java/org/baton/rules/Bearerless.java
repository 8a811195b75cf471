package org.baton.rules;

import java.net.InetSocketAddress;

/** A destination for messages that must take no resource from it. */
record Bearerless(Towards towards) implements Destination {
    @Override
    public int maxBearers() {
        return 1;
    }

    @Override
    public Algorithms algorithms() {
        throw new AssertionError("this message needs no algorithms");
    }

    @Override
    public InetSocketAddress endpoint(int rabId) {
        throw new AssertionError("this message needs no bearer");
    }
}
