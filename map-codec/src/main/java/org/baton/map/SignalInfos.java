package org.baton.map;

import org.baton.base.Octets;
import org.baton.map.ber.BerReader;
import org.baton.map.ber.BerWriter;
import org.baton.map.ber.Tags;
import org.jspecify.annotations.Nullable;

/**
 * AccessNetworkSignalInfo, and version 2's ExternalSignalInfo (TS 29.002 17.7.8). They differ in the protocol ids and
 * in the greatest size. {@link Parameters} always holds the version 3 form.
 */
final class SignalInfos {
    static final Syntax<AccessSignal> SYNTAX = new Syntax<>(true, SignalInfos::decode, SignalInfos::encode);

    private static final String LAYER = "MAP an-APDU";
    private static final int TS_48006 = 1;
    private static final int TS_25413 = 2;
    private static final int GSM_0806 = 2;
    private static final int MAX_VERSION_2_OCTETS = 200;

    private SignalInfos() {}

    static boolean fitsVersion2(AccessSignal signal) {
        return signal.protocol() == AccessProtocol.BSSAP && signal.signalInfo().length() <= MAX_VERSION_2_OCTETS;
    }

    /** The version 3 form of received contents, or null for a protocol that a receiver must ignore. */
    static @Nullable Octets received(Octets contents, int version) {
        BerReader fields = new BerReader(LAYER, contents);
        int protocol = fields.integer(Tags.ENUMERATED);
        if (version > 2) {
            return protocol == TS_48006 || protocol == TS_25413 ? contents : null;
        }
        if (protocol != GSM_0806) {
            return null;
        }
        int start = fields.position();
        int length = fields.contents(Tags.OCTET_STRING).length();
        if (length > MAX_VERSION_2_OCTETS) {
            throw new MapDataException(
                    MapError.UNEXPECTED_DATA_VALUE,
                    LAYER,
                    start,
                    "version 2 carries at most " + MAX_VERSION_2_OCTETS + " octets, not " + length);
        }
        return withProtocol(TS_48006, contents);
    }

    static Octets toVersion2(AccessSignal signal, Octets contents) {
        if (!fitsVersion2(signal)) {
            throw new IllegalArgumentException("version 2 cannot carry an an-APDU of " + signal);
        }
        return withProtocol(GSM_0806, contents);
    }

    private static Octets withProtocol(int protocol, Octets contents) {
        BerReader fields = new BerReader(LAYER, contents);
        fields.skip();
        return new BerWriter(contents.length())
                .integer(Tags.ENUMERATED, protocol)
                .verbatim(contents.slice(fields.position()))
                .toOctets();
    }

    private static AccessSignal decode(Octets contents) {
        BerReader fields = new BerReader(LAYER, contents);
        int protocol = fields.integer(Tags.ENUMERATED);
        Constraints.range("the protocol id", protocol, TS_48006, TS_25413);
        return new AccessSignal(
                protocol == TS_48006 ? AccessProtocol.BSSAP : AccessProtocol.RANAP, fields.contents(Tags.OCTET_STRING));
    }

    private static Octets encode(AccessSignal signal) {
        return new BerWriter(signal.signalInfo().length())
                .integer(Tags.ENUMERATED, signal.protocol() == AccessProtocol.BSSAP ? TS_48006 : TS_25413)
                .element(Tags.OCTET_STRING, signal.signalInfo())
                .toOctets();
    }
}
