package org.baton.rules;

import org.baton.ranap.Shape;
import org.baton.ranap.Shape.Arc;
import org.baton.ranap.Shape.Circle;
import org.baton.ranap.Shape.Ellipse;
import org.baton.ranap.Shape.Ellipsoid;
import org.baton.ranap.Shape.PointWithAltitude;
import org.jspecify.annotations.Nullable;

/** What an RNC does with a location estimate before it reports it (TS 25.413 8.20.2), and a BSS leaves undone. */
final class Estimates {
    private static final int MAX_CONFIDENCE = 100;
    private static final int MAX_CODE = 127;
    private static final int METRES_PER_RADIUS_STEP = 5;

    private Estimates() {}

    /** An uncertainty that has no confidence is not reported. */
    static Shape confident(Shape shape) {
        if (shape instanceof Ellipse ellipse && isUnknown(ellipse.confidence())) {
            return ellipse.centre();
        }
        if (shape instanceof Ellipsoid ellipsoid && isUnknown(ellipsoid.confidence())) {
            return ellipsoid.centre();
        }
        return shape instanceof Arc arc && isUnknown(arc.confidence()) ? arc.origin() : shape;
    }

    /** TS 23.032 6.5. */
    private static boolean isUnknown(int confidence) {
        return confidence == 0 || confidence > MAX_CONFIDENCE;
    }

    /** A point, a circle or a polygon, which are all that a core may get if it names no client type. */
    static Shape basic(Shape shape) {
        if (shape instanceof Ellipse ellipse) {
            return new Circle(ellipse.centre(), ellipse.axes().semiMajor());
        }
        if (shape instanceof Ellipsoid ellipsoid) {
            return new Circle(ellipsoid.centre().point(), ellipsoid.axes().semiMajor());
        }
        if (shape instanceof Arc arc) {
            double outer = METRES_PER_RADIUS_STEP * arc.innerRadius() + metres(arc.uncertaintyRadius());
            int code = arc.uncertaintyRadius();
            while (code < MAX_CODE && metres(code) < outer) {
                code++;
            }
            return new Circle(arc.origin(), code);
        }
        return shape instanceof PointWithAltitude point ? point.point() : shape;
    }

    /** TS 23.032 6.2. */
    private static double metres(int uncertaintyCode) {
        return 10 * (Math.pow(1.1, uncertaintyCode) - 1);
    }

    /** A shape that states no uncertainty is never taken to fulfil an accuracy. */
    static boolean fulfils(Shape shape, int horizontalCode, @Nullable Integer verticalCode) {
        boolean vertical = verticalCode == null
                || (shape instanceof Ellipsoid ellipsoid && ellipsoid.uncertaintyAltitude() <= verticalCode);
        return vertical && basic(shape) instanceof Circle circle && circle.uncertainty() <= horizontalCode;
    }
}
