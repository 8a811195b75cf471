package org.baton.ranap;

/** The ratio mantissa * 10^-exponent: an SDU error ratio or a residual bit error ratio (TS 25.413 9.2.1.3). */
public record ErrorRatio(int mantissa, int exponent, Extensions extensions) {

    public ErrorRatio(int mantissa, int exponent) {
        this(mantissa, exponent, Extensions.NONE);
    }

    static ErrorRatio read(PerReader in, int maxExponent) {
        boolean hasExtensions = in.bit();
        return new ErrorRatio(in.integer(1, 9), in.integer(1, maxExponent), Extensions.read(in, hasExtensions, false));
    }

    void write(PerWriter out, int maxExponent) {
        out.bit(extensions.hasElements());
        out.integer(mantissa, 1, 9);
        out.integer(exponent, 1, maxExponent);
        extensions.writeElements(out);
    }
}
