package org.baton.rules;

import org.baton.base.Octets;
import org.jspecify.annotations.Nullable;

/**
 * An IMSI, IMEI or IMEISV in its three codings: the Mobile Identity of TS 24.008 10.5.1.4, RANAP's UE-ID, and the bare
 * digits of MAP. Each function gives null for an identity of another kind, or one that it cannot read.
 */
final class Identities {
    private static final int IMSI = 1;
    private static final int IMEI = 2;
    private static final int IMEISV = 3;
    private static final int ODD = 0x08;
    private static final int FILLER = 0x0F;
    private static final int MIN_OCTETS = 3;
    private static final int MAX_OCTETS = 8;

    // How each alternative of UE-ID starts in aligned PER. The IMEISV is an extension, and so has a length.
    private static final Octets UE_ID_IMEI = Octets.of(0x40);
    private static final Octets UE_ID_IMEISV = Octets.of(0x80, MAX_OCTETS);

    /** @param digits in TBCD */
    private record Identity(int type, Octets digits) {
        static @Nullable Identity of(int type, Octets digits) {
            int length = digits.length();
            boolean fits = length <= MAX_OCTETS && length >= (type == IMSI ? MIN_OCTETS : MAX_OCTETS);
            boolean filled = fits && nibble(digits, 2 * length - 1) == FILLER;
            for (int i = 0; fits && i < 2 * length - (filled ? 1 : 0); i++) {
                fits = nibble(digits, i) <= 9;
            }
            return fits && (type == IMSI || filled == (type == IMEI)) ? new Identity(type, digits) : null;
        }

        Octets toMobileIdentity() {
            boolean odd = nibble(digits, 2 * digits.length() - 1) == FILLER;
            byte[] octets = new byte[digits.length() + (odd ? 0 : 1)];
            for (int i = 0; i < octets.length; i++) {
                int low = i == 0 ? type | (odd ? ODD : 0) : nibble(digits, 2 * i - 1);
                octets[i] = (byte) (nibble(digits, 2 * i) << 4 | low);
            }
            return Octets.wrap(octets);
        }

        Octets toUeId() {
            return type == IMSI ? imsiToUeId(digits) : (type == IMEI ? UE_ID_IMEI : UE_ID_IMEISV).concat(digits);
        }
    }

    private Identities() {}

    /** The first alternative is two bits of choice and three of length, from 3. */
    static Octets imsiToUeId(Octets imsi) {
        return Octets.of((imsi.length() - MIN_OCTETS) << 3).concat(imsi);
    }

    static @Nullable Octets toUeId(Octets mobileIdentity) {
        Identity identity = ofMobileIdentity(mobileIdentity);
        return identity == null ? null : identity.toUeId();
    }

    static @Nullable Octets toMobileIdentity(Octets ueId) {
        Identity identity = ofUeId(ueId);
        return identity == null ? null : identity.toMobileIdentity();
    }

    static @Nullable Octets imeisvInMobileIdentity(Octets mobileIdentity) {
        return imeisv(ofMobileIdentity(mobileIdentity));
    }

    static @Nullable Octets imeisvInUeId(Octets ueId) {
        return imeisv(ofUeId(ueId));
    }

    static @Nullable Octets validImeisv(Octets digits) {
        return imeisv(Identity.of(IMEISV, digits));
    }

    static @Nullable Octets imeisvToMobileIdentity(Octets imeisv) {
        Identity identity = Identity.of(IMEISV, imeisv);
        return identity == null ? null : identity.toMobileIdentity();
    }

    /** MAP's type also holds an IMEI, whose version is not known. */
    static @Nullable Octets imeisvToUeId(Octets imeisv) {
        Identity identity = Identity.of(nibble(imeisv, 2 * MAX_OCTETS - 1) == FILLER ? IMEI : IMEISV, imeisv);
        return identity == null ? null : identity.toUeId();
    }

    private static @Nullable Octets imeisv(@Nullable Identity identity) {
        return identity == null || identity.type() != IMEISV ? null : identity.digits();
    }

    private static @Nullable Identity ofMobileIdentity(Octets value) {
        int type = value.isEmpty() ? 0 : value.get(0) & 0x07;
        if (type < IMSI || type > IMEISV) {
            return null;
        }
        byte[] digits = new byte[value.length() - ((value.get(0) & ODD) == 0 ? 1 : 0)];
        for (int i = 0; i < digits.length; i++) {
            digits[i] = (byte) (nibble(value, 2 * i + 2) << 4 | nibble(value, 2 * i + 1));
        }
        return Identity.of(type, Octets.wrap(digits));
    }

    private static @Nullable Identity ofUeId(Octets value) {
        if (value.length() <= MIN_OCTETS) {
            return null;
        }
        if (value.slice(0, UE_ID_IMEISV.length()).equals(UE_ID_IMEISV)) {
            return Identity.of(IMEISV, value.slice(UE_ID_IMEISV.length()));
        }
        int choice = value.get(0) >> 6;
        return choice > 1 ? null : Identity.of(choice == 0 ? IMSI : IMEI, value.slice(1));
    }

    /** The low half of an octet comes first, and fillers follow the end. */
    private static int nibble(Octets octets, int index) {
        return index / 2 < octets.length() ? octets.get(index / 2) >> (index % 2 * 4) & 0x0F : FILLER;
    }
}
