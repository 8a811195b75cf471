package org.baton.ranap;

import java.util.List;
import org.baton.base.DecodeException;

/** A geographical area (TS 25.413 9.2.3.11). Every number is the code that RANAP carries, not degrees or metres. */
public sealed interface Shape {
    /**
     * Reads the shape, and passes over what later releases have added to it.
     *
     * @throws DecodeException if it is malformed, or a shape of a later release
     */
    static Shape of(AreaIdentity.GeographicalArea area) {
        return ShapeCoding.decode(area.encoded());
    }

    /** @throws IllegalArgumentException if a number is outside its type */
    default AreaIdentity.GeographicalArea toAreaIdentity() {
        return new AreaIdentity.GeographicalArea(ShapeCoding.encode(this));
    }

    record Point(boolean south, int latitude, int longitude) implements Shape {}

    record Circle(Point centre, int uncertainty) implements Shape {}

    record Polygon(List<Point> points) implements Shape {
        public Polygon {
            points = List.copyOf(points);
        }
    }

    record Ellipse(Point centre, Axes axes, int confidence) implements Shape {}

    record PointWithAltitude(Point point, boolean depth, int altitude) implements Shape {}

    record Ellipsoid(PointWithAltitude centre, Axes axes, int uncertaintyAltitude, int confidence) implements Shape {}

    record Arc(Point origin, int innerRadius, int uncertaintyRadius, int offsetAngle, int includedAngle, int confidence)
            implements Shape {}

    /**
     * An uncertainty ellipse.
     *
     * @param orientation of the major axis, in steps of two degrees from north
     */
    record Axes(int semiMajor, int semiMinor, int orientation) {}
}
