package org.baton.bssmap;

import java.util.StringJoiner;
import org.baton.base.OctetReader;
import org.baton.base.Octets;

/**
 * The permitted algorithms and the key (TS 48.008 3.2.2.10).
 *
 * @param permitted a bitmap: 0x01 permits no encryption, 0x02 A5/1, and so on to 0x80 for A5/7
 * @param key Kc; it may be empty where only "no encryption" is permitted
 */
public record EncryptionInformation(int permitted, Octets key) {
    public static final EncryptionInformation NONE = new EncryptionInformation(0x01, Octets.EMPTY);

    public EncryptionInformation {
        Values.unsigned("permitted algorithms", permitted, 8);
    }

    /** Whether A5/n is permitted, where A5/0 is no encryption. Chosen Encryption Algorithm codes A5/n as n + 1. */
    public boolean permitsA5(int n) {
        return n >= 0 && n < 8 && (permitted & (1 << n)) != 0;
    }

    /** Never shows the key. */
    @Override
    public String toString() {
        StringJoiner algorithms = new StringJoiner(" ");
        for (int n = 0; n < 8; n++) {
            if (permitsA5(n)) {
                algorithms.add("A5/" + n);
            }
        }
        return "EncryptionInformation[permitted=" + algorithms + ", key=" + (key.isEmpty() ? "none]" : "(hidden)]");
    }

    static EncryptionInformation read(OctetReader reader) {
        return new EncryptionInformation(reader.u8(), reader.rest());
    }

    Octets encode() {
        return Octets.of(permitted).concat(key);
    }
}
