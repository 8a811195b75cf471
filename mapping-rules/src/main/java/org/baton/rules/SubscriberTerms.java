package org.baton.rules;

import static org.baton.rules.Conversions.conversion;
import static org.baton.rules.Conversions.plain;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.baton.base.DecodeException;
import org.baton.base.OctetReader;
import org.baton.base.OctetWriter;
import org.baton.base.Octets;
import org.baton.base.Plmn;
import org.baton.bssmap.BssapCodec;
import org.baton.map.ber.BerReader;
import org.baton.map.ber.BerWriter;
import org.baton.map.ber.Tags;
import org.baton.ranap.SnaAccessInformation;
import org.baton.ranap.SnaAccessInformation.AuthorisedPlmn;
import org.baton.ranap.UesbiIu;
import org.jspecify.annotations.Nullable;

/** The conversions that subscriber.yaml names. */
final class SubscriberTerms {
    private static final int PLMN_OCTETS = 3;
    private static final int UESBI_A = Tags.primitive(0);
    private static final int UESBI_B = Tags.primitive(1);

    /** So long a UESBI-IuA is the IMEISV (TS 25.413 9.2.1.59). */
    private static final int IMEISV_BITS = 64;

    private SubscriberTerms() {}

    static void defineConversions() {
        optional("sna-to-ranap", SubscriberTerms::snaToRanap);
        optional("sna-to-bssmap", SubscriberTerms::snaToBssmap);
        optional("uesbi-to-ranap", value -> uesbi(value).encode());
        optional("uesbi-to-map", SubscriberTerms::uesbiToMap);

        plain("imeisv-in-nas", Nas::imeisv);
        plain("imeisv-in-ciphering-mode-complete", Nas::imeisvAfterCiphering);
        plain("imeisv-in-mobile-identity", Identities::imeisvInMobileIdentity);
        plain("imeisv-in-ue-id", Identities::imeisvInUeId);
        optional("imeisv-in-uesbi", SubscriberTerms::imeisvInUesbi);
        plain("imeisv-to-mobile-identity", Identities::imeisvToMobileIdentity);
        plain("imeisv-to-ue-id", Identities::imeisvToUeId);
        conversion("imeisv-if-asked", SubscriberTerms::imeisvIfAsked);
        plain("mobile-identity-to-ue-id", Identities::toUeId);
        plain("ue-id-to-mobile-identity", Identities::toMobileIdentity);

        optional("trace-propagation-to-ranap", TracePropagation::toRanap);
        conversion(
                "trace-propagation-to-map", (value, context) -> orNull(() -> TracePropagation.toMap(value, context)));
        optional("trace-reference-in-list", TracePropagation::reference);
        optional("umts-trace-reference-in-list", TracePropagation::umtsReference);
        optional("trace-type-in-list", TracePropagation::type);
    }

    /** For an element that a call can do without: one that cannot be read is left out, and costs no handover. */
    private static void optional(String name, Function<Octets, @Nullable Octets> conversion) {
        plain(name, value -> orNull(() -> conversion.apply(value)));
    }

    private static @Nullable Octets orNull(Supplier<@Nullable Octets> conversion) {
        try {
            return conversion.get();
        } catch (DecodeException | IllegalArgumentException unreadable) {
            return null;
        }
    }

    /** In BSSMAP each PLMN has an octet of length, its identity, and two octets for each SNAC (TS 48.008 3.2.2.82). */
    private static Octets snaToRanap(Octets value) {
        List<AuthorisedPlmn> plmns = new ArrayList<>();
        for (OctetReader in = new OctetReader("SNA Access Information", value); in.hasRemaining(); ) {
            OctetReader entry = in.window(in.u8());
            Plmn plmn = Plmn.read(entry);
            List<Integer> snacs = new ArrayList<>();
            while (entry.hasRemaining()) {
                snacs.add(entry.u16());
            }
            plmns.add(new AuthorisedPlmn(plmn, snacs));
        }
        return new SnaAccessInformation(plmns).encode();
    }

    private static @Nullable Octets snaToBssmap(Octets value) {
        OctetWriter out = new OctetWriter();
        for (AuthorisedPlmn entry : SnaAccessInformation.decode(value).plmns()) {
            int length = PLMN_OCTETS + 2 * entry.snacs().size();
            if (out.length() + 1 + length > BssapCodec.MAX_BODY_LENGTH) {
                return null;
            }
            out.u8(length).octets(entry.plmn().encode());
            entry.snacs().forEach(out::u16);
        }
        return out.toOctets();
    }

    /** From the contents of MAP's UESBI-Iu. */
    private static UesbiIu uesbi(Octets value) {
        BerReader fields = new BerReader("MAP uesbi-Iu", value);
        return new UesbiIu(bits(fields.optional(UESBI_A)), bits(fields.optional(UESBI_B)));
    }

    private static @Nullable Octets uesbiToMap(Octets value) {
        UesbiIu uesbi = UesbiIu.decode(value);
        Octets contents = new BerWriter(value.length())
                .element(UESBI_A, bitString(uesbi.a()))
                .element(UESBI_B, bitString(uesbi.b()))
                .toOctets();
        return contents.isEmpty() ? null : contents;
    }

    /** In BER the first octet of a BIT STRING counts the unused bits of its last. */
    private static UesbiIu.@Nullable Bits bits(@Nullable Octets bitString) {
        return bitString == null || bitString.isEmpty()
                ? null
                : new UesbiIu.Bits(bitString.slice(1), 8 * (bitString.length() - 1) - bitString.get(0));
    }

    private static @Nullable Octets bitString(UesbiIu.@Nullable Bits bits) {
        return bits == null ? null : Octets.of(-bits.length() & 7).concat(bits.octets());
    }

    private static @Nullable Octets imeisvInUesbi(Octets value) {
        UesbiIu.Bits a = UesbiIu.decode(value).a();
        return a == null || a.length() != IMEISV_BITS ? null : Identities.validImeisv(a.octets());
    }

    /** The Layer 3 Message Contents that a Cipher Response Mode asks for, which no RNC gives. */
    private static @Nullable Octets imeisvIfAsked(Octets responseMode, Context context) {
        Octets imeisv = (responseMode.get(0) & 1) == 0 ? null : context.stored().get(StoredItem.IMEISV);
        Octets identity = imeisv == null ? null : Identities.imeisvToMobileIdentity(imeisv);
        return identity == null ? null : Nas.afterCiphering(identity);
    }
}
