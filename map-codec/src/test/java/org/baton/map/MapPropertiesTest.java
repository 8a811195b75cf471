package org.baton.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.baton.map.Tlv.hex;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.baton.base.DecodeException;
import org.baton.base.Octets;

class MapPropertiesTest {
    @Example
    void everyParameterHasASampleAndAPlace() {
        assertThat(new Samples(new Random(1)).all(3)).containsExactlyElementsOf(Parameter.all());
        assertThat(layouts().stream()
                        .flatMap(layout -> layout.fields().stream())
                        .<Parameter<?>>map(Layout.Field::parameter))
                .hasSameElementsAs(Parameter.all());
    }

    @Property(seed = "29002", tries = 100)
    void everyValueComesBackFromItsOctets(@ForAll long seed) {
        Parameters all = new Samples(new Random(seed)).all(3);
        for (Parameter<?> parameter : all) {
            assertThat((Object) parameter.decode(all.raw(parameter)))
                    .as(parameter.name())
                    .isEqualTo(all.get(parameter));
        }
    }

    @Property(seed = "29002", tries = 50)
    void everyArgumentAndResultComesBackInEitherLengthForm(@ForAll long seed) {
        Random random = new Random(seed);
        for (Layout layout : layouts()) {
            Parameters sent = new Samples(random).some(layout);
            Octets element = layout.encode(sent);
            assertThat(layout.decode(element)).isEqualTo(sent).hasSameHashCodeAs(sent);
            if (element != null) {
                assertThat(layout.decode(hex(Tlv.mixLengths(element, random)))).isEqualTo(sent);
            }
        }
    }

    @Example
    void damageGivesADecodeExceptionOrAValueThatCanBeSentOn() {
        Random random = new Random(29002);
        int refused = 0;
        int accepted = 0;
        for (Layout layout : layouts()) {
            Octets element = layout.encode(new Samples(random).all(2));
            for (int i = 0; element != null && i < 1000; i++) {
                Parameters read;
                try {
                    read = layout.decode(Tlv.mutate(element, random));
                } catch (DecodeException expected) {
                    refused++;
                    continue;
                }
                if (read.has(Parameter.AN_APDU)) {
                    assertThat(layout.decode(layout.encode(read))).isEqualTo(read);
                    accepted++;
                }
            }
        }
        assertThat(List.of(refused, accepted)).allMatch(count -> count > 1000);
    }

    private static List<Layout> layouts() {
        List<Layout> layouts = new ArrayList<>();
        for (Operation operation : Operation.values()) {
            for (int version = 2; version <= 3; version++) {
                layouts.add(Layouts.argument(operation, version));
                if (operation.hasResult()) {
                    layouts.add(Layouts.result(operation, version));
                }
            }
        }
        return layouts;
    }
}
