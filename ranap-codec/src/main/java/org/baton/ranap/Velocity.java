package org.baton.ranap;

import org.baton.base.DecodeException;
import org.baton.base.Octets;
import org.jspecify.annotations.Nullable;

/**
 * The value of {@link RanapIe#VELOCITY_ESTIMATE} (TS 25.413 9.2.3.51). Speeds are in km/h.
 *
 * @param bearing in degrees from north
 * @param uncertainty of the horizontal speed
 */
public record Velocity(
        int bearing,
        int speed,
        @Nullable Integer uncertainty,
        @Nullable Vertical vertical) {
    /** It stands for every greater speed too. */
    public static final int MAX_SPEED = 2047;

    private static final int MAX_BEARING = 359;
    private static final int MAX_OCTET = 255;
    private static final int WITH_VERTICAL = 1;
    private static final int WITH_UNCERTAINTY = 2;
    private static final Codec<Velocity> CODEC = Codec.of(Velocity::read, Velocity::write);

    /** @param uncertainty present if, and only if, that of the horizontal speed is */
    public record Vertical(
            boolean downward, int speed, @Nullable Integer uncertainty) {}

    public Velocity {
        if (vertical != null && (uncertainty == null) != (vertical.uncertainty() == null)) {
            throw new IllegalArgumentException("either both speeds have an uncertainty, or neither has");
        }
    }

    /** @throws DecodeException if the octets are anything but one whole value */
    public static Velocity decode(Octets encoded) {
        return CODEC.decode("RANAP VelocityEstimate", encoded);
    }

    /** @throws IllegalArgumentException if a number is outside its type */
    public Octets encode() {
        return CODEC.encode(this);
    }

    private static Velocity read(PerReader outer) {
        if (outer.bit()) {
            throw outer.fault("a velocity of a later release");
        }
        int form = outer.bits(2);
        return Extensions.passingOver(outer, in -> {
            int bearing = in.integer(0, MAX_BEARING);
            int speed = in.integer(0, MAX_SPEED);
            boolean uncertain = (form & WITH_UNCERTAINTY) != 0;
            if ((form & WITH_VERTICAL) == 0) {
                return new Velocity(bearing, speed, Fields.readOptional(in, uncertain, MAX_OCTET), null);
            }
            int verticalSpeed = in.integer(0, MAX_OCTET);
            boolean downward = in.bit();
            return new Velocity(
                    bearing,
                    speed,
                    Fields.readOptional(in, uncertain, MAX_OCTET),
                    new Vertical(downward, verticalSpeed, Fields.readOptional(in, uncertain, MAX_OCTET)));
        });
    }

    private void write(PerWriter out) {
        out.bits((vertical == null ? 0 : WITH_VERTICAL) | (uncertainty == null ? 0 : WITH_UNCERTAINTY), 3);
        Extensions.writeNone(out);
        out.integer(bearing, 0, MAX_BEARING);
        out.integer(speed, 0, MAX_SPEED);
        if (vertical != null) {
            out.integer(vertical.speed(), 0, MAX_OCTET);
            out.bit(vertical.downward());
        }
        Fields.writeOptional(uncertainty, MAX_OCTET, out);
        Fields.writeOptional(vertical == null ? null : vertical.uncertainty(), MAX_OCTET, out);
    }
}
