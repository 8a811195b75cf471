package org.baton.map;

import java.util.function.UnaryOperator;
import org.baton.base.DecodeException;
import org.baton.base.OctetReader;
import org.baton.base.Octets;
import org.baton.base.Plmn;
import org.baton.map.ber.BerReader;
import org.baton.map.ber.BerWriter;
import org.mobicents.protocols.asn.AsnInputStream;
import org.mobicents.protocols.asn.AsnOutputStream;
import org.mobicents.protocols.ss7.map.api.MAPException;
import org.mobicents.protocols.ss7.map.api.MAPParsingComponentException;
import org.mobicents.protocols.ss7.map.api.primitives.AddressNature;
import org.mobicents.protocols.ss7.map.api.primitives.NumberingPlan;
import org.mobicents.protocols.ss7.map.primitives.IMSIImpl;
import org.mobicents.protocols.ss7.map.primitives.ISDNAddressStringImpl;
import org.mobicents.protocols.ss7.map.primitives.MAPAsnPrimitive;

/**
 * The syntaxes of the primitive types (TS 29.002 17.7.1, 17.7.8). IMSI and address strings are jSS7's. Its cell id is
 * not used, because it holds the MNC as a number, and so cannot tell 01 from 001.
 */
final class Primitives {
    static final Syntax<Boolean> NULL = new Syntax<>(false, Primitives::decodeNull, Primitives::encodeNull);

    static final Syntax<String> IMSI = new Syntax<>(
            false,
            contents -> imsi(read(new IMSIImpl(), digits(contents, 0, 3, 8)).getData()),
            imsi -> write(new IMSIImpl(imsi(imsi))));

    static final Syntax<IsdnAddress> ISDN_ADDRESS = new Syntax<>(
            false,
            Primitives::decodeAddress,
            address -> write(new ISDNAddressStringImpl(
                    AddressNature.getInstance(address.nature()),
                    NumberingPlan.getInstance(address.plan()),
                    address.digits())));

    /** The type also allows five or six octets, but those name no cell. */
    static final Syntax<GlobalCellId> GLOBAL_CELL_ID = new Syntax<>(
            false,
            contents -> {
                OctetReader fields = location(contents);
                return new GlobalCellId(Plmn.read(fields), fields.u16(), fields.u16());
            },
            cell -> location(cell.plmn(), cell.lac(), cell.ci()));

    static final Syntax<RncId> RNC_ID = new Syntax<>(
            false,
            contents -> {
                OctetReader fields = location(contents);
                return new RncId(Plmn.read(fields), fields.u16(), fields.u16());
            },
            rnc -> location(rnc.plmn(), rnc.lac(), rnc.rncId()));

    static final Syntax<Codec> CODEC = new Syntax<>(
            false,
            contents -> {
                Constraints.size("a codec", contents, 1, 4);
                return new Codec(contents.get(0), contents.slice(1));
            },
            codec -> Octets.of(codec.id()).concat(codec.parameters()));

    static final Syntax<Octets> AOIP_CODEC = octets(1, 3);

    static final Syntax<Integer> RAB_ID = integer(1, 255);

    /** Of the values that are not defined yet, 2 to 31 count as old and those above as new. */
    static final Syntax<KeyStatus> KEY_STATUS = new Syntax<>(
            false,
            contents -> {
                int value = integer(0, Integer.MAX_VALUE).decode(contents);
                return value == 1 || value > 31 ? KeyStatus.NEW : KeyStatus.OLD;
            },
            status -> BerWriter.signed(status.ordinal()));

    private Primitives() {}

    static Syntax<Octets> octets(int min, int max) {
        UnaryOperator<Octets> checked = value -> {
            Constraints.size("the value", value, min, max);
            return value;
        };
        return new Syntax<>(false, checked, checked);
    }

    /** A BIT STRING as its contents octets: the number of unused bits, then the bits. */
    static Syntax<Octets> bits(int min, int max) {
        UnaryOperator<Octets> checked = value -> {
            Constraints.size("the bit string", value, 2, 1 + (max + 7) / 8);
            Constraints.range("the number of unused bits", value.get(0), 0, 7);
            Constraints.range("the number of bits", 8 * (value.length() - 1) - value.get(0), min, max);
            return value;
        };
        return new Syntax<>(false, checked, checked);
    }

    static Syntax<Integer> integer(int min, int max) {
        return new Syntax<>(
                false,
                contents -> {
                    if (contents.isEmpty()) {
                        throw new DecodeException("MAP", 0, "an integer has no contents");
                    }
                    Constraints.size("the integer", contents, 1, Integer.BYTES);
                    int value = BerReader.signed(contents);
                    Constraints.range("the value", value, min, max);
                    return value;
                },
                value -> {
                    Constraints.range("the value", value, min, max);
                    return BerWriter.signed(value);
                });
    }

    private static Boolean decodeNull(Octets contents) {
        if (!contents.isEmpty()) {
            throw new DecodeException("MAP", 0, "a NULL has contents");
        }
        return true;
    }

    private static Octets encodeNull(Boolean present) {
        if (!present) {
            throw new IllegalArgumentException("a NULL says false by its absence");
        }
        return Octets.EMPTY;
    }

    private static String imsi(String digits) {
        Constraints.digits("IMSI", digits, "0123456789", 5, 16);
        return digits;
    }

    private static IsdnAddress decodeAddress(Octets contents) {
        ISDNAddressStringImpl address = read(new ISDNAddressStringImpl(), digits(contents, 1, 1, 9));
        return new IsdnAddress(contents.get(0) >> 4 & 7, contents.get(0) & 0xF, address.getAddress());
    }

    private static OctetReader location(Octets contents) {
        Constraints.size("the identity", contents, 7, 7);
        return new OctetReader("MAP", contents);
    }

    private static Octets location(Plmn plmn, int lac, int id) {
        int packed = plmn.packed();
        return Octets.of(packed >> 16, packed >> 8, packed, lac >> 8, lac, id >> 8, id);
    }

    /** jSS7 passes over a filler wherever it stands, and would so make a valid number of a damaged one. */
    private static Octets digits(Octets contents, int firstDigitOctet, int min, int max) {
        Constraints.size("the value", contents, min, max);
        boolean filled = false;
        for (int i = 2 * firstDigitOctet; i < 2 * contents.length(); i++) {
            boolean filler = (contents.get(i / 2) >> (i % 2 * 4) & 0xF) == 0xF;
            if (filled && !filler) {
                throw new IllegalArgumentException("a digit follows the filler");
            }
            filled = filler;
        }
        return contents;
    }

    private static <T extends MAPAsnPrimitive> T read(T empty, Octets contents) {
        try {
            empty.decodeData(new AsnInputStream(contents.toByteArray()), contents.length());
            return empty;
        } catch (MAPParsingComponentException e) {
            throw new IllegalArgumentException("the digits are not TBCD", e);
        }
    }

    private static Octets write(MAPAsnPrimitive value) {
        AsnOutputStream out = new AsnOutputStream();
        try {
            value.encodeData(out);
        } catch (MAPException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
        return Octets.wrap(out.toByteArray());
    }
}
