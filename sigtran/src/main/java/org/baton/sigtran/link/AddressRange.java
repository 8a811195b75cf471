package org.baton.sigtran.link;

import io.netty.util.NetUtil;
import java.math.BigInteger;
import java.net.InetAddress;

/** One IP address, or a range of them. Names are not taken: who may connect must not depend on a look-up. */
record AddressRange(int octets, int hostBits, BigInteger network) {
    static AddressRange parse(String text) {
        String[] parts = text.strip().split("/", 2);
        byte[] address = NetUtil.createByteArrayFromIpAddressString(parts[0]);
        if (address != null && (parts.length == 1 || parts[1].matches("[0-9]{1,3}"))) {
            int hostBits = parts.length == 1 ? 0 : 8 * address.length - Integer.parseInt(parts[1]);
            if (hostBits >= 0) {
                return new AddressRange(address.length, hostBits, new BigInteger(1, address).shiftRight(hostBits));
            }
        }
        throw new IllegalArgumentException("'" + text + "' is not an IP address or a range such as 10.1.0.0/16");
    }

    boolean contains(InetAddress candidate) {
        byte[] address = candidate.getAddress();
        return address.length == octets
                && new BigInteger(1, address).shiftRight(hostBits).equals(network);
    }
}
