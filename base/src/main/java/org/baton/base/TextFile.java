package org.baton.base;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/**
 * Reads text as people save it: UTF-8 or UTF-16 of either order, with or without a byte order mark, or else Latin-1.
 * Every line of the result ends in a plain line feed.
 */
public final class TextFile {
    /** The size limit, in octets, of {@link #read(Path)}. */
    public static final int DEFAULT_LIMIT = 3 << 20;

    private static final int SAMPLE = 512;
    private static final Charset WINDOWS_LATIN_1 =
            Charset.isSupported("windows-1252") ? Charset.forName("windows-1252") : ISO_8859_1;

    /** A file that cannot be read as text. The message names the file and the reason. */
    public static final class UnreadableException extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private UnreadableException(String name, String reason) {
            super(name + ": " + reason, null, false, false);
        }
    }

    private TextFile() {}

    public static String read(Path file) {
        return read(file, DEFAULT_LIMIT);
    }

    public static String read(Path file, int limit) {
        String name = file.toString();
        if (Files.isDirectory(file)) {
            throw new UnreadableException(name, "this is a folder; name a file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return read(in, name, limit);
        } catch (NoSuchFileException e) {
            throw new UnreadableException(name, "no such file");
        } catch (AccessDeniedException e) {
            throw new UnreadableException(name, "no permission to read it");
        } catch (IOException e) {
            throw new UnreadableException(name, "cannot be read: " + e.getMessage());
        }
    }

    /** Reads a stream to its end, or to just past the limit. The name is for messages. */
    public static String read(InputStream in, String name, int limit) {
        byte[] octets;
        try {
            octets = in.readNBytes(limit);
            if (octets.length == limit && in.read() >= 0) {
                throw new UnreadableException(name, "larger than the limit of " + limit + " bytes");
            }
        } catch (IOException e) {
            throw new UnreadableException(name, "cannot be read: " + e.getMessage());
        }
        String text = decode(octets);
        if (text.indexOf(0) >= 0) {
            throw new UnreadableException(name, "not a text file; save it as UTF-8");
        }
        int start = 0;
        while (text.startsWith("\uFEFF", start)) {
            start++;
        }
        return text.substring(start).replace("\r\n", "\n").replace('\r', '\n');
    }

    private static String decode(byte[] octets) {
        Charset charset = charsetOf(octets);
        try {
            return charset.newDecoder().decode(ByteBuffer.wrap(octets)).toString();
        } catch (CharacterCodingException e) {
            if (!charset.equals(UTF_8)) {
                return new String(octets, charset);
            }
            int mark = startsWith(octets, 0xEF, 0xBB) ? Math.min(3, octets.length) : 0;
            return new String(octets, mark, octets.length - mark, WINDOWS_LATIN_1);
        }
    }

    /** Without a mark, UTF-16 shows in the zero half of each ASCII character. */
    private static Charset charsetOf(byte[] octets) {
        if (startsWith(octets, 0xFF, 0xFE)) {
            return UTF_16LE;
        }
        if (startsWith(octets, 0xFE, 0xFF)) {
            return UTF_16BE;
        }
        int sample = Math.min(SAMPLE, octets.length);
        int[] zeros = new int[2];
        for (int i = 0; i < sample; i++) {
            zeros[i % 2] += octets[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) * 8 <= sample) {
            return UTF_8;
        }
        return zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE;
    }

    private static boolean startsWith(byte[] octets, int first, int second) {
        return octets.length >= 2 && octets[0] == (byte) first && octets[1] == (byte) second;
    }
}
