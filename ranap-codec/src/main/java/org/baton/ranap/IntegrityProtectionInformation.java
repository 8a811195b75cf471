package org.baton.ranap;

import java.util.List;
import org.baton.base.Octets;

/**
 * The permitted integrity algorithms and IK (TS 25.413 9.2.1.11).
 *
 * @param permittedAlgorithms the most preferred first
 * @param key 16 octets
 */
public record IntegrityProtectionInformation(List<Integer> permittedAlgorithms, Octets key, Extensions extensions) {
    public static final int UIA1 = 0;
    public static final int UIA2 = 1;
    public static final int NO_VALUE = 15;

    public IntegrityProtectionInformation {
        permittedAlgorithms = List.copyOf(permittedAlgorithms);
    }

    public IntegrityProtectionInformation(List<Integer> permittedAlgorithms, Octets key) {
        this(permittedAlgorithms, key, Extensions.NONE);
    }

    @Override
    public String toString() {
        return "IntegrityProtectionInformation[permittedAlgorithms=" + permittedAlgorithms + ", key hidden]";
    }

    static IntegrityProtectionInformation read(PerReader in) {
        boolean hasExtensions = in.bit();
        return new IntegrityProtectionInformation(
                Fields.readAlgorithms(in), Fields.readKey(in), Extensions.read(in, hasExtensions, false));
    }

    void write(PerWriter out) {
        out.bit(extensions.hasElements());
        Fields.writeAlgorithms(permittedAlgorithms, out);
        Fields.writeKey(key, out);
        extensions.writeElements(out);
    }
}
