package org.baton.rules;

import java.util.Objects;
import org.baton.base.Octets;
import org.baton.ranap.Shape;

/** Reads the BSSMAP values of positioning, whose parsers are private to this package. What is read must suit RANAP. */
public final class PositionReading {
    private PositionReading() {}

    public static void read(Octets input) {
        LocationTerms.readable(() -> LcsQos.decode(input).encode());
        LocationTerms.readable(() -> Gad.readVelocity(input).encode());
        LocationTerms.readable(() -> Positioning.estimate(input));
        Positioning.methodsToRanap(input);
        Shape shape = LocationTerms.readable(() -> Gad.readShape(input));
        if (shape != null) {
            shape.toAreaIdentity();
            Estimates.basic(shape).toAreaIdentity();
            if (!Gad.readShape(Objects.requireNonNull(Gad.write(shape))).equals(shape)) {
                throw new AssertionError(shape + " did not come back");
            }
        }
    }
}
