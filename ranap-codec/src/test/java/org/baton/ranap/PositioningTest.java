package org.baton.ranap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.baton.base.DecodeException;
import org.baton.base.Octets;
import org.baton.ranap.Shape.Axes;
import org.baton.ranap.Shape.Point;
import org.baton.ranap.Shape.PointWithAltitude;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The values of a location report. The system tests have Wireshark judge the same codings. */
class PositioningTest {
    private static final Point LEAST = new Point(false, 0, -8_388_608);
    private static final Point MOST = new Point(true, 8_388_607, 8_388_607);

    private static Shape read(String hex) {
        return Shape.of(new AreaIdentity.GeographicalArea(Octets.fromHex(hex)));
    }

    static Stream<Shape> shapes() {
        return Stream.of(
                LEAST,
                new Shape.Circle(MOST, 127),
                new Shape.Polygon(List.of(LEAST, MOST, new Point(false, 256, 0))),
                new Shape.Ellipse(LEAST, new Axes(127, 0, 179), 100),
                new PointWithAltitude(MOST, true, 32_767),
                new Shape.Ellipsoid(new PointWithAltitude(LEAST, false, 0), new Axes(1, 2, 3), 4, 5),
                new Shape.Arc(MOST, 65_535, 127, 0, 179, 1));
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void aShapeComesBackWholeOrNotAtAll(Shape shape) {
        Octets encoded = RanapIe.AREA_IDENTITY.encode(shape.toAreaIdentity());

        assertThat(read(encoded.hex())).isEqualTo(shape);
        for (int length = 0; length < encoded.length(); length++) {
            String prefix = encoded.slice(0, length).hex();
            assertThatThrownBy(() -> read(prefix)).isInstanceOf(DecodeException.class);
        }
    }

    @Test
    void anExtensionInTheMiddleOfACircleIsPassedOver() {
        String upToTheCentre = "4c00" + "10" + "80800001";
        String extension = "0000" + "03e7" + "40" + "01ff";

        assertThat(read(upToTheCentre + extension + "0a")).isEqualTo(new Shape.Circle(new Point(false, 16, 1), 5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"58", "61000100", "0000f11000010001"})
    void whatIsNoKnownShapeIsRefused(String hex) {
        assertThatThrownBy(() -> read(hex)).isInstanceOf(DecodeException.class);
    }

    static Stream<Velocity> velocities() {
        return Stream.of(
                new Velocity(359, 2047, null, null),
                new Velocity(0, 0, 255, null),
                new Velocity(1, 2, null, new Velocity.Vertical(true, 255, null)),
                new Velocity(1, 2, 3, new Velocity.Vertical(false, 4, 5)));
    }

    @ParameterizedTest
    @MethodSource("velocities")
    void aVelocityComesBack(Velocity velocity) {
        assertThat(Velocity.decode(velocity.encode())).isEqualTo(velocity);
    }

    @Test
    void positionDataWithoutItsSetHasNoMethods() {
        assertThat(PositionData.decode(Octets.fromHex("22" + "0000" + "00b8" + "40" + "020430"))
                        .methods())
                .isEmpty();
    }
}
