package org.baton.map;

import java.util.Random;
import org.baton.base.Octets;

/** BER for tests, written without the codec's own reader and writer. */
public final class Tlv {
    private Tlv() {}

    /** An element in hex, from its identifier octets and the parts of its contents. */
    public static String tlv(String tag, String... parts) {
        String contents = String.join("", parts);
        int length = contents.length() / 2;
        String form = length < 0x80 ? "%02x" : length < 0x100 ? "81%02x" : "82%04x";
        return tag + form.formatted(length) + contents;
    }

    public static Octets hex(String hex) {
        return Octets.fromHex(hex);
    }

    /** The same run of definite elements, with each constructed one made indefinite by the toss of a coin. */
    public static String mixLengths(Octets elements, Random random) {
        StringBuilder out = new StringBuilder();
        int at = 0;
        while (at < elements.length()) {
            int start = at;
            if ((elements.get(at++) & 0x1F) == 0x1F) {
                while (elements.get(at) >= 0x80) {
                    at++;
                }
                at++;
            }
            String tag = elements.slice(start, at).hex();
            int length = elements.get(at++);
            if (length > 0x80) {
                int end = at + length - 0x80;
                length = Integer.parseInt(elements.slice(at, end).hex(), 16);
                at = end;
            }
            Octets contents = elements.slice(at, at + length);
            at += length;
            if ((elements.get(start) & 0x20) == 0) {
                out.append(tlv(tag, contents.hex()));
            } else {
                String inner = mixLengths(contents, random);
                out.append(random.nextBoolean() ? tag + "80" + inner + "0000" : tlv(tag, inner));
            }
        }
        return out.toString();
    }

    /** One to three faults: a changed octet, a flipped form bit, a lost octet or a cut. */
    public static Octets mutate(Octets original, Random random) {
        Octets octets = original;
        for (int faults = 1 + random.nextInt(3); faults > 0 && !octets.isEmpty(); faults--) {
            int at = random.nextInt(octets.length());
            Octets head = octets.slice(0, at);
            Octets tail = octets.slice(at + 1);
            octets = switch (random.nextInt(12)) {
                case 0 -> head;
                case 1 -> head.concat(tail);
                case 2, 3, 4 -> head.concat(Octets.of(octets.get(at) ^ 0x20)).concat(tail);
                case 5, 6, 7 -> head.concat(Octets.of(random.nextInt(8))).concat(tail);
                default -> head.concat(Octets.of(random.nextInt(256))).concat(tail);
            };
        }
        return octets;
    }

    public static Octets random(Random random, int min, int max) {
        byte[] bytes = new byte[random.nextInt(min, max + 1)];
        random.nextBytes(bytes);
        return Octets.wrap(bytes);
    }
}
