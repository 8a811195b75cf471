package org.baton.ranap;

/**
 * The mode of the Iu user plane protocol, and its versions (TS 25.413 9.2.1.18 and 9.2.1.19).
 *
 * @param versions a bit for each, with version 1 as the lowest
 */
public record UserPlaneInformation(Mode mode, int versions, Extensions extensions) {
    private static final Enumerated<Mode> MODE = Enumerated.extensible(Mode.values(), 2);

    public enum Mode {
        TRANSPARENT,
        SUPPORT
    }

    public UserPlaneInformation(Mode mode, int versions) {
        this(mode, versions, Extensions.NONE);
    }

    static UserPlaneInformation read(PerReader in) {
        boolean extended = in.bit();
        boolean hasExtensions = in.bit();
        return new UserPlaneInformation(MODE.read(in), in.bits(16), Extensions.read(in, hasExtensions, extended));
    }

    void write(PerWriter out) {
        out.bit(extensions.hasAdditions());
        out.bit(extensions.hasElements());
        MODE.write(mode, out);
        out.bits(versions, 16);
        extensions.write(out);
    }
}
