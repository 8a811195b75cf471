package org.baton.ranap;

import java.net.InetAddress;
import java.net.UnknownHostException;
import org.baton.base.Octets;
import org.jspecify.annotations.Nullable;

/**
 * The address of a bearer's end (TS 25.413 9.2.2.1): a string of bits, in practice an IP address or an NSAP.
 *
 * @param octets the bits, with zeros to fill the last octet
 */
public record TransportLayerAddress(Octets octets, int bitLength) {
    private static final int MAX_ROOT_BITS = 160;
    private static final int IPV4_LENGTH = 4;
    private static final int IPV6_LENGTH = 16;
    private static final int NSAP_LENGTH = 20;
    /** An NSAP that embeds an IP address starts with this, then 0001 for IPv4 or 0000 for IPv6 (RFC 4548). */
    private static final int IANA_ICP = 0x35;

    private static final int NSAP_HEADER = 3;

    /** The ways in which equipment writes an IP address. */
    public enum Form {
        /** The address alone: 4 or 16 octets. */
        RAW,
        /** An NSAP without its padding: 7 octets for IPv4. */
        SHORT_NSAP,
        /** An NSAP of 20 octets, as TS 25.414 asks. */
        NSAP
    }

    public TransportLayerAddress {
        if (bitLength < 0 || octets.length() != (bitLength + 7) / 8) {
            throw new IllegalArgumentException(bitLength + " bits are not " + octets.length() + " octets");
        }
    }

    public TransportLayerAddress(Octets octets) {
        this(octets, 8 * octets.length());
    }

    /** In the 20-octet form. */
    public static TransportLayerAddress of(InetAddress address) {
        return of(address, Form.NSAP);
    }

    public static TransportLayerAddress of(InetAddress address, Form form) {
        byte[] ip = address.getAddress();
        if (form == Form.RAW) {
            return new TransportLayerAddress(Octets.wrap(ip));
        }
        byte[] nsap = new byte[form == Form.NSAP ? NSAP_LENGTH : NSAP_HEADER + ip.length];
        nsap[0] = IANA_ICP;
        nsap[2] = (byte) (ip.length == IPV4_LENGTH ? 1 : 0);
        System.arraycopy(ip, 0, nsap, NSAP_HEADER, ip.length);
        return new TransportLayerAddress(Octets.wrap(nsap));
    }

    /** The IP address, in whichever form it came; null for another kind, such as an ATM address. */
    public @Nullable InetAddress toInetAddress() {
        int length = octets.length();
        if (bitLength % 8 != 0) {
            return null;
        }
        if (length == IPV4_LENGTH || length == IPV6_LENGTH) {
            return ip(0, length);
        }
        if (length < NSAP_HEADER || octets.get(0) != IANA_ICP || octets.get(1) != 0 || octets.get(2) > 1) {
            return null;
        }
        int ipLength = octets.get(2) == 1 ? IPV4_LENGTH : IPV6_LENGTH;
        return length < NSAP_HEADER + ipLength ? null : ip(NSAP_HEADER, ipLength);
    }

    private InetAddress ip(int from, int length) {
        try {
            return InetAddress.getByAddress(octets.slice(from, from + length).toByteArray());
        } catch (UnknownHostException e) {
            throw new IllegalStateException("an IP address has 4 or 16 octets, not " + length, e);
        }
    }

    static TransportLayerAddress read(PerReader in) {
        int bitLength = in.bit() ? in.length() : in.integer(1, MAX_ROOT_BITS);
        if (bitLength >= PerReader.FRAGMENT) {
            throw in.fault("an address of " + bitLength + " bits or more");
        }
        Octets octets = in.octets(bitLength / 8);
        int odd = bitLength % 8;
        return new TransportLayerAddress(
                odd == 0 ? octets : octets.concat(Octets.of(in.bits(odd) << (8 - odd))), bitLength);
    }

    void write(PerWriter out) {
        boolean extended = bitLength == 0 || bitLength > MAX_ROOT_BITS;
        out.bit(extended);
        if (extended) {
            out.length(bitLength);
        } else {
            out.integer(bitLength, 1, MAX_ROOT_BITS);
        }
        out.octets(octets.slice(0, bitLength / 8));
        int odd = bitLength % 8;
        if (odd != 0) {
            out.bits(octets.get(bitLength / 8) >>> (8 - odd), odd);
        }
    }
}
