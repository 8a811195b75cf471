package org.baton.rules;

import java.util.ArrayList;
import java.util.List;
import org.baton.base.OctetReader;
import org.baton.base.OctetWriter;
import org.baton.base.Octets;
import org.baton.ranap.Shape;
import org.baton.ranap.Shape.Arc;
import org.baton.ranap.Shape.Axes;
import org.baton.ranap.Shape.Circle;
import org.baton.ranap.Shape.Ellipse;
import org.baton.ranap.Shape.Ellipsoid;
import org.baton.ranap.Shape.Point;
import org.baton.ranap.Shape.PointWithAltitude;
import org.baton.ranap.Shape.Polygon;
import org.baton.ranap.Velocity;
import org.jspecify.annotations.Nullable;

/**
 * Shapes and velocities in the octets of TS 23.032 7 and 8, which BSSMAP carries. The codes are RANAP's, but for the
 * orientation of an ellipse: it counts single degrees here, and steps of two there.
 */
final class Gad {
    private static final int POINT = 0;
    private static final int CIRCLE = 1;
    private static final int ELLIPSE = 3;
    private static final int POLYGON = 5;
    private static final int POINT_WITH_ALTITUDE = 8;
    private static final int ELLIPSOID = 9;
    private static final int ARC = 10;
    private static final int MIN_POINTS = 3;
    private static final int HALF_TURN = 180;
    private static final int WITH_VERTICAL = 0x10;
    private static final int WITH_UNCERTAINTY = 0x20;
    private static final int DOWNWARD = 0x02;

    private Gad() {}

    static Shape readShape(Octets estimate) {
        OctetReader in = new OctetReader("Location Estimate", estimate);
        int first = in.u8();
        return switch (first >> 4) {
            case POINT -> readPoint(in);
            case CIRCLE -> new Circle(readPoint(in), readCode(in));
            case ELLIPSE -> new Ellipse(readPoint(in), readAxes(in), readCode(in));
            case POLYGON -> readPolygon(first & 0x0F, in);
            case POINT_WITH_ALTITUDE -> readAltitude(in);
            case ELLIPSOID -> new Ellipsoid(readAltitude(in), readAxes(in), readCode(in), readCode(in));
            case ARC -> new Arc(readPoint(in), in.u16(), readCode(in), readAngle(in), readAngle(in), readCode(in));
            default -> throw in.fault("RANAP has no shape of type " + (first >> 4));
        };
    }

    private static Point readPoint(OctetReader in) {
        int latitude = in.u8() << 16 | in.u16();
        int longitude = (byte) in.u8() << 16 | in.u16();
        return new Point(latitude >> 23 != 0, latitude & 0x7FFFFF, longitude);
    }

    private static Polygon readPolygon(int count, OctetReader in) {
        if (count < MIN_POINTS) {
            throw in.fault("a polygon of " + count + " points");
        }
        List<Point> points = new ArrayList<>(count);
        while (points.size() < count) {
            points.add(readPoint(in));
        }
        return new Polygon(points);
    }

    private static PointWithAltitude readAltitude(OctetReader in) {
        Point point = readPoint(in);
        int altitude = in.u16();
        return new PointWithAltitude(point, altitude >> 15 != 0, altitude & 0x7FFF);
    }

    private static Axes readAxes(OctetReader in) {
        return new Axes(readCode(in), readCode(in), in.u8() % HALF_TURN / 2);
    }

    private static int readAngle(OctetReader in) {
        if (in.peek() >= HALF_TURN) {
            throw in.fault("an angle of more than a full turn");
        }
        return in.u8();
    }

    private static int readCode(OctetReader in) {
        return in.u8() & 0x7F;
    }

    /** Null for a polygon of one or two points, which RANAP permits and TS 23.032 does not. */
    static @Nullable Octets write(Shape shape) {
        OctetWriter out = new OctetWriter();
        if (shape instanceof Point point) {
            writePoint(point, out.u8(POINT << 4));
        } else if (shape instanceof Circle circle) {
            writePoint(circle.centre(), out.u8(CIRCLE << 4)).u8(circle.uncertainty());
        } else if (shape instanceof Ellipse ellipse) {
            writePoint(ellipse.centre(), out.u8(ELLIPSE << 4));
            writeAxes(ellipse.axes(), out).u8(ellipse.confidence());
        } else if (shape instanceof Polygon polygon) {
            if (polygon.points().size() < MIN_POINTS) {
                return null;
            }
            out.u8(POLYGON << 4 | polygon.points().size());
            polygon.points().forEach(point -> writePoint(point, out));
        } else if (shape instanceof PointWithAltitude point) {
            writeAltitude(point, out.u8(POINT_WITH_ALTITUDE << 4));
        } else if (shape instanceof Ellipsoid ellipsoid) {
            writeAltitude(ellipsoid.centre(), out.u8(ELLIPSOID << 4));
            writeAxes(ellipsoid.axes(), out).u8(ellipsoid.uncertaintyAltitude()).u8(ellipsoid.confidence());
        } else if (shape instanceof Arc arc) {
            writePoint(arc.origin(), out.u8(ARC << 4)).u16(arc.innerRadius()).u8(arc.uncertaintyRadius());
            out.u8(arc.offsetAngle()).u8(arc.includedAngle()).u8(arc.confidence());
        }
        return out.toOctets();
    }

    private static OctetWriter writePoint(Point point, OctetWriter out) {
        out.u8((point.south() ? 0x80 : 0) | point.latitude() >> 16).u16(point.latitude() & 0xFFFF);
        return out.u8(point.longitude() >> 16 & 0xFF).u16(point.longitude() & 0xFFFF);
    }

    private static void writeAltitude(PointWithAltitude point, OctetWriter out) {
        writePoint(point.point(), out).u16((point.depth() ? 0x8000 : 0) | point.altitude());
    }

    private static OctetWriter writeAxes(Axes axes, OctetWriter out) {
        return out.u8(axes.semiMajor()).u8(axes.semiMinor()).u8(2 * axes.orientation() % HALF_TURN);
    }

    static Velocity readVelocity(Octets estimate) {
        OctetReader in = new OctetReader("Velocity Estimate", estimate);
        int first = in.u8();
        int bearing = (first & 1) << 8 | in.u8();
        if (first >> 6 != 0 || bearing >= 2 * HALF_TURN) {
            throw in.fault("a reserved type or bearing");
        }
        int speed = Math.min(in.u16(), Velocity.MAX_SPEED);
        boolean uncertain = (first & WITH_UNCERTAINTY) != 0;
        if ((first & WITH_VERTICAL) == 0) {
            return new Velocity(bearing, speed, uncertain ? in.u8() : null, null);
        }
        int verticalSpeed = in.u8();
        return new Velocity(
                bearing,
                speed,
                uncertain ? in.u8() : null,
                new Velocity.Vertical((first & DOWNWARD) != 0, verticalSpeed, uncertain ? in.u8() : null));
    }

    static Octets write(Velocity velocity) {
        Velocity.Vertical vertical = velocity.vertical();
        Integer uncertainty = velocity.uncertainty();
        int first = (uncertainty == null ? 0 : WITH_UNCERTAINTY)
                | (vertical == null ? 0 : WITH_VERTICAL)
                | (vertical != null && vertical.downward() ? DOWNWARD : 0);
        OctetWriter out = new OctetWriter().u16(first << 8 | velocity.bearing()).u16(velocity.speed());
        if (vertical != null) {
            out.u8(vertical.speed());
        }
        if (uncertainty != null) {
            out.u8(uncertainty);
        }
        if (vertical != null && vertical.uncertainty() != null) {
            out.u8(vertical.uncertainty());
        }
        return out.toOctets();
    }
}
