package org.baton.ranap;

import java.util.List;
import org.baton.base.Octets;

/**
 * The permitted ciphering algorithms and CK (TS 25.413 9.2.1.12).
 *
 * @param permittedAlgorithms the most preferred first
 * @param key 16 octets
 */
public record EncryptionInformation(List<Integer> permittedAlgorithms, Octets key, Extensions extensions) {
    public static final int NO_ENCRYPTION = 0;
    public static final int UEA1 = 1;
    public static final int UEA2 = 2;

    public EncryptionInformation {
        permittedAlgorithms = List.copyOf(permittedAlgorithms);
    }

    public EncryptionInformation(List<Integer> permittedAlgorithms, Octets key) {
        this(permittedAlgorithms, key, Extensions.NONE);
    }

    @Override
    public String toString() {
        return "EncryptionInformation[permittedAlgorithms=" + permittedAlgorithms + ", key hidden]";
    }

    static EncryptionInformation read(PerReader in) {
        boolean hasExtensions = in.bit();
        return new EncryptionInformation(
                Fields.readAlgorithms(in), Fields.readKey(in), Extensions.read(in, hasExtensions, false));
    }

    void write(PerWriter out) {
        out.bit(extensions.hasElements());
        Fields.writeAlgorithms(permittedAlgorithms, out);
        Fields.writeKey(key, out);
        extensions.writeElements(out);
    }
}
