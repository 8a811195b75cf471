package org.baton.gateway.decode;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** The lines of a stream as they come, in UTF-8 or UTF-16 and with any line ending. Memory is bounded. */
final class Lines {
    /** Room for the largest PDU written as "0x00, ". */
    static final int MAX_LENGTH = 1 << 19;

    /** @param text null if the line is longer than {@link #MAX_LENGTH} */
    record Line(long number, @Nullable String text) {}

    private final BufferedReader in;
    private long number;
    private boolean afterCarriageReturn;

    Lines(InputStream stream) throws IOException {
        BufferedInputStream buffered = new BufferedInputStream(stream);
        buffered.mark(2);
        Charset charset = charset(buffered.read(), buffered.read());
        buffered.reset();
        in = new BufferedReader(new InputStreamReader(buffered, charset));
    }

    /** Null at the end. */
    @Nullable
    Line next() throws IOException {
        int c = in.read();
        if (c == '\n' && afterCarriageReturn) {
            c = in.read();
        }
        if (c < 0) {
            return null;
        }
        StringBuilder text = new StringBuilder();
        for (; c >= 0 && c != '\n' && c != '\r'; c = in.read()) {
            if (text.length() <= MAX_LENGTH && c != '\uFEFF') {
                text.append((char) c);
            }
        }
        afterCarriageReturn = c == '\r';
        return new Line(++number, text.length() > MAX_LENGTH ? null : text.toString());
    }

    /** Without a byte order mark, UTF-16 shows in the zero half of the first character. */
    private static Charset charset(int first, int second) {
        if ((first == 0xFF && second == 0xFE) || second == 0) {
            return UTF_16LE;
        }
        return (first == 0xFE && second == 0xFF) || first == 0 ? UTF_16BE : UTF_8;
    }
}
