package org.baton.bssmap;

import java.net.Inet6Address;
import java.net.InetAddress;
import java.net.UnknownHostException;
import org.baton.base.OctetReader;
import org.baton.base.Octets;

/** The RTP endpoint of a call on an A interface over IP (TS 48.008 3.2.2.102). */
public record AoipAddress(InetAddress address, int port) {
    public AoipAddress {
        Values.unsigned("port", port, 16);
    }

    @Override
    public String toString() {
        String host = address.getHostAddress();
        return (address instanceof Inet6Address ? "[" + host + "]" : host) + ":" + port;
    }

    static AoipAddress read(OctetReader reader) {
        int length = reader.remaining();
        if (length != 6 && length != 18) {
            throw reader.fault("takes 6 octets for IPv4 or 18 for IPv6, not " + length);
        }
        byte[] ip = reader.octets(length - 2).toByteArray();
        try {
            // InetAddress would turn an IPv4-mapped address into four octets.
            InetAddress address = length == 6 ? InetAddress.getByAddress(ip) : Inet6Address.getByAddress(null, ip, -1);
            return new AoipAddress(address, reader.u16());
        } catch (UnknownHostException e) {
            throw new AssertionError("the length was checked", e);
        }
    }

    Octets encode() {
        return Octets.wrap(address.getAddress()).concat(Octets.of(port >> 8, port));
    }
}
