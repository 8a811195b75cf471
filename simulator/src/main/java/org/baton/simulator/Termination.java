package org.baton.simulator;

import java.net.InetAddress;

/**
 * One end of a bearer. Nothing is ever sent to it.
 *
 * @param reference tells the node's connections apart
 * @param circuit a circuit identity code, or {@link Demand#NO_CIRCUIT}
 */
record Termination(boolean ip, int reference, int circuit) {
    /** Terrestrial resources are not named on the E-interface (TS 49.008 7). */
    static final Termination NONE = new Termination(false, 0, Demand.NO_CIRCUIT);

    static final InetAddress ADDRESS = InetAddress.getLoopbackAddress();

    int port(int rabId) {
        return 16_384 + 2 * ((reference * 2 + rabId) & 0x3FFF);
    }
}
