package org.baton.ranap;

/** Ties a RAB to its transport bearer (TS 25.413 9.2.2.2). */
public sealed interface IuTransportAssociation
        permits IuTransportAssociation.GtpTei, IuTransportAssociation.BindingId, ExtensionAlternative {
    /** The tunnel endpoint of a packet-switched RAB. */
    record GtpTei(int value) implements IuTransportAssociation {}

    /** The four octets of a circuit-switched RAB's binding id, the first one highest. */
    record BindingId(int value) implements IuTransportAssociation {
        /** Over IP, the first two octets are the UDP port (TS 25.413 9.2.2.2). */
        public static BindingId ofPort(int port) {
            if (port >>> 16 != 0) {
                throw new IllegalArgumentException(port + " is not a UDP port");
            }
            return new BindingId(port << 16);
        }

        public int port() {
            return value >>> 16;
        }
    }
}
