package org.baton.ranap;

import java.util.function.Function;
import org.baton.base.Octets;
import org.baton.ranap.Shape.Arc;
import org.baton.ranap.Shape.Axes;
import org.baton.ranap.Shape.Circle;
import org.baton.ranap.Shape.Ellipse;
import org.baton.ranap.Shape.Ellipsoid;
import org.baton.ranap.Shape.Point;
import org.baton.ranap.Shape.PointWithAltitude;
import org.baton.ranap.Shape.Polygon;

/** An AreaIdentity that holds a GeographicalArea, in aligned PER (TS 25.413 9.3.4). */
final class ShapeCoding {
    private static final int GEOGRAPHICAL_AREA = 0b01;
    private static final int MAX_POINTS = 15;
    private static final int MAX_DEGREES = (1 << 23) - 1;
    private static final int MAX_ALTITUDE = 32_767;
    private static final int MAX_RADIUS = 65_535;
    private static final int MAX_ANGLE = 179;
    private static final int CODE_BITS = 7;

    private ShapeCoding() {}

    static Shape decode(Octets areaIdentity) {
        PerReader in = new PerReader("RANAP GeographicalArea", areaIdentity);
        if (in.bits(2) != GEOGRAPHICAL_AREA) {
            throw in.fault("another kind of area");
        }
        return in.finish(in.bit() ? readAdded(in) : readRoot(in));
    }

    private static Shape readRoot(PerReader in) {
        return switch (in.integer(0, 2)) {
            case 0 -> Extensions.passingOver(in, ShapeCoding::readPoint);
            case 1 -> readCircle(in);
            default -> new Polygon(in.list(MAX_POINTS, item -> Extensions.passingOver(item, ShapeCoding::readPoint)));
        };
    }

    private static Shape readAdded(PerReader outer) {
        Function<PerReader, Shape> fields =
                switch (outer.small()) {
                    case 0 -> in -> new Ellipse(readPoint(in), readAxes(in), in.bits(CODE_BITS));
                    case 1 -> ShapeCoding::readAltitude;
                    case 2 ->
                        in -> new Ellipsoid(readAltitude(in), readAxes(in), in.bits(CODE_BITS), in.bits(CODE_BITS));
                    case 3 -> ShapeCoding::readArc;
                    default -> throw outer.fault("a shape of a later release");
                };
        PerReader content = outer.open();
        return content.finish(Extensions.passingOver(content, fields));
    }

    private static Point readPoint(PerReader outer) {
        return Extensions.passingOver(
                outer,
                in -> new Point(in.bit(), in.integer(0, MAX_DEGREES), in.integer(-MAX_DEGREES - 1, MAX_DEGREES)));
    }

    /** Alone among the shapes, this has no extension marker, and its iE-Extensions stand in the middle. */
    private static Circle readCircle(PerReader in) {
        boolean hasExtensions = in.bit();
        Point centre = readPoint(in);
        Extensions.read(in, hasExtensions, false);
        return new Circle(centre, in.bits(CODE_BITS));
    }

    private static PointWithAltitude readAltitude(PerReader in) {
        Point point = readPoint(in);
        boolean extended = in.bit();
        PointWithAltitude result = new PointWithAltitude(point, in.bit(), in.integer(0, MAX_ALTITUDE));
        Extensions.read(in, false, extended);
        return result;
    }

    private static Axes readAxes(PerReader in) {
        boolean extended = in.bit();
        Axes axes = new Axes(in.bits(CODE_BITS), in.bits(CODE_BITS), in.integer(0, MAX_ANGLE));
        Extensions.read(in, false, extended);
        return axes;
    }

    private static Arc readArc(PerReader in) {
        return new Arc(
                readPoint(in),
                in.integer(0, MAX_RADIUS),
                in.bits(CODE_BITS),
                in.integer(0, MAX_ANGLE),
                in.integer(0, MAX_ANGLE),
                in.bits(CODE_BITS));
    }

    static Octets encode(Shape shape) {
        PerWriter out = new PerWriter(32);
        out.bits(GEOGRAPHICAL_AREA, 2);
        if (shape instanceof Point point) {
            out.bits(0, 3);
            writeAlone(point, out);
        } else if (shape instanceof Circle circle) {
            out.bits(1, 3);
            out.bit(false);
            writePoint(circle.centre(), out);
            out.bits(circle.uncertainty(), CODE_BITS);
        } else if (shape instanceof Polygon polygon) {
            out.bits(2, 3);
            out.list(polygon.points(), MAX_POINTS, ShapeCoding::writeAlone);
        } else {
            writeAdded(shape, out);
        }
        return out.finish();
    }

    private static void writeAdded(Shape shape, PerWriter out) {
        int content;
        if (shape instanceof Ellipse ellipse) {
            content = openAdded(0, out);
            writePoint(ellipse.centre(), out);
            writeAxes(ellipse.axes(), out);
            out.bits(ellipse.confidence(), CODE_BITS);
        } else if (shape instanceof PointWithAltitude point) {
            content = openAdded(1, out);
            writeAltitude(point, out);
        } else if (shape instanceof Ellipsoid ellipsoid) {
            content = openAdded(2, out);
            writeAltitude(ellipsoid.centre(), out);
            writeAxes(ellipsoid.axes(), out);
            out.bits(ellipsoid.uncertaintyAltitude(), CODE_BITS);
            out.bits(ellipsoid.confidence(), CODE_BITS);
        } else {
            content = openAdded(3, out);
            writeArc((Arc) shape, out);
        }
        out.close(content);
    }

    private static int openAdded(int index, PerWriter out) {
        out.bit(true);
        out.small(index);
        int content = out.open();
        Extensions.writeNone(out);
        return content;
    }

    private static void writeAlone(Point point, PerWriter out) {
        Extensions.writeNone(out);
        writePoint(point, out);
    }

    private static void writePoint(Point point, PerWriter out) {
        Extensions.writeNone(out);
        out.bit(point.south());
        out.integer(point.latitude(), 0, MAX_DEGREES);
        out.integer(point.longitude(), -MAX_DEGREES - 1, MAX_DEGREES);
    }

    private static void writeAltitude(PointWithAltitude point, PerWriter out) {
        writePoint(point.point(), out);
        out.bit(false);
        out.bit(point.depth());
        out.integer(point.altitude(), 0, MAX_ALTITUDE);
    }

    private static void writeAxes(Axes axes, PerWriter out) {
        out.bit(false);
        out.bits(axes.semiMajor(), CODE_BITS);
        out.bits(axes.semiMinor(), CODE_BITS);
        out.integer(axes.orientation(), 0, MAX_ANGLE);
    }

    private static void writeArc(Arc arc, PerWriter out) {
        writePoint(arc.origin(), out);
        out.integer(arc.innerRadius(), 0, MAX_RADIUS);
        out.bits(arc.uncertaintyRadius(), CODE_BITS);
        out.integer(arc.offsetAngle(), 0, MAX_ANGLE);
        out.integer(arc.includedAngle(), 0, MAX_ANGLE);
        out.bits(arc.confidence(), CODE_BITS);
    }
}
