package org.baton.gateway.decode;

import java.io.ByteArrayOutputStream;
import java.util.HexFormat;
import org.baton.base.DecodeException;
import org.baton.base.Octets;

/** Reads hex as people paste it from a log, a packet analyser or source code. */
final class PastedHex {
    private static final String PUNCTUATION = ":,;.-|\"'[]{}()\u200B\uFEFF";

    private PastedHex() {}

    /** @throws DecodeException with the number of whole octets before the fault as its offset */
    static Octets parse(String text) {
        ByteArrayOutputStream octets = new ByteArrayOutputStream();
        int at = 0;
        while (at < text.length()) {
            if (isSeparator(text.charAt(at))) {
                at++;
                continue;
            }
            boolean prefixed = hasPrefix(text, at);
            int start = prefixed ? at + 2 : at;
            at = start;
            while (at < text.length() && HexFormat.isHexDigit(text.charAt(at)) && !hasPrefix(text, at)) {
                at++;
            }
            int digits = at - start;
            if (at < text.length() && !isSeparator(text.charAt(at)) && !hasPrefix(text, at)) {
                String reason = describe(text.codePointAt(at)) + " in column " + (at + 1) + " is not a hex digit";
                throw new DecodeException("hex", octets.size() + digits / 2, reason);
            }
            if (prefixed && digits == 1) {
                octets.write(HexFormat.fromHexDigit(text.charAt(start)));
            } else if (digits == 0 || digits % 2 != 0) {
                String reason = "the group in column " + (start + 1) + " has " + digits + " digits; an octet has two";
                throw new DecodeException("hex", octets.size() + digits / 2, reason);
            } else {
                octets.writeBytes(HexFormat.of().parseHex(text, start, at));
            }
        }
        return Octets.wrap(octets.toByteArray());
    }

    private static boolean isSeparator(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || PUNCTUATION.indexOf(c) >= 0;
    }

    private static boolean hasPrefix(String text, int at) {
        return text.regionMatches(true, at, "0x", 0, 2) || text.startsWith("\\x", at);
    }

    /** Never puts a control character on the terminal. */
    private static String describe(int c) {
        return c > ' ' && c < 0x7F ? "'" + (char) c + "'" : String.format("U+%04X", c);
    }
}
