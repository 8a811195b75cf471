package org.baton.base;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;

/** The field types of Baton's own binary formats, beyond plain numbers. */
public final class Packing {
    private Packing() {}

    public static void flag(OctetWriter out, boolean value) {
        out.u8(value ? 1 : 0);
    }

    public static boolean flag(OctetReader in) {
        return in.u8() != 0;
    }

    public static void u64(OctetWriter out, long value) {
        out.u32((int) (value >> 32)).u32((int) value);
    }

    public static long u64(OctetReader in) {
        return (long) in.u32() << 32 | Integer.toUnsignedLong(in.u32());
    }

    /** One octet of length; from 255 on, that value and four more. */
    public static void sized(OctetWriter out, Octets value) {
        if (value.length() < 0xFF) {
            out.u8(value.length());
        } else {
            out.u8(0xFF).u32(value.length());
        }
        out.octets(value);
    }

    public static Octets sized(OctetReader in) {
        int length = in.u8();
        return in.octets(length < 0xFF ? length : in.u32());
    }

    public static void text(OctetWriter out, String value) {
        sized(out, Octets.wrap(value.getBytes(UTF_8)));
    }

    public static String text(OctetReader in) {
        return new String(sized(in).bytes, UTF_8);
    }

    /** A value's place in a list. The list is part of the format, so a new value goes last. */
    public static <T> void choice(OctetWriter out, List<T> choices, T value) {
        int place = choices.indexOf(value);
        if (place < 0) {
            throw new IllegalArgumentException("the format has no code for " + value);
        }
        out.u8(place);
    }

    public static <T> T choice(OctetReader in, List<T> choices) {
        int place = in.u8();
        if (place >= choices.size()) {
            throw in.fault("code " + place + " is not one of " + choices);
        }
        return choices.get(place);
    }
}
