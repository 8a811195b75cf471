package org.baton.bssmap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.baton.base.DecodeException;
import org.baton.base.Octets;

class CodecPropertiesTest {
    @Property(seed = "48008", tries = 500)
    void messagesSurviveARoundTrip(@ForAll("messages") Bssap message) {
        Octets octets = BssapCodec.encode(message);

        assertThat(BssapCodec.decode(octets)).isEqualTo(message);
        assertThat(BssapCodec.encodedLength(message)).isEqualTo(octets.length());
        assertThat(BssapCodec.decodeAll(octets.concat(octets))).containsExactly(message, message);
    }

    @Property(seed = "48008", tries = 50)
    void truncationsAreRefused(@ForAll("messages") Bssap message) {
        Octets octets = BssapCodec.encode(message);
        for (int length = 0; length < octets.length(); length++) {
            Octets cut = octets.slice(0, length);
            assertThatThrownBy(() -> BssapCodec.decode(cut)).isInstanceOf(DecodeException.class);
        }
    }

    @Property(seed = "48008", tries = 300)
    void aMutationIsRefusedOrEncodesBackUnchanged(@ForAll("messages") Bssap message, @ForAll byte replacement) {
        Octets octets = BssapCodec.encode(message);
        for (int i = 0; i < octets.length(); i++) {
            byte[] mutated = octets.toByteArray();
            mutated[i] = replacement;
            Bssap decoded;
            try {
                decoded = BssapCodec.decode(Octets.copyOf(mutated));
            } catch (DecodeException refused) {
                assertThat(refused.offset()).isBetween(0, mutated.length);
                continue;
            }
            assertThat(BssapCodec.encode(decoded)).isEqualTo(Octets.wrap(mutated));
        }
    }

    @Example
    void anyValueIsRefusedOrSurvivesARoundTrip() {
        Random random = new Random(48008);
        for (Ie<?> ie : Ie.all()) {
            int accepted = 0;
            for (int i = 0; i < 1000; i++) {
                byte[] value = new byte[random.nextInt(24)];
                random.nextBytes(value);
                accepted += survives(ie, Octets.wrap(value)) ? 1 : 0;
            }
            assertThat(accepted).as("values of %s accepted", ie).isPositive();
        }
    }

    @Provide
    Arbitrary<Bssap> messages() {
        Arbitrary<Integer> octet = Arbitraries.integers().between(0, 255);
        Arbitrary<Integer> type =
                Arbitraries.oneOf(octet, Arbitraries.of(MessageType.class).map(MessageType::code));
        Arbitrary<List<Element>> elements =
                octet.flatMap(CodecPropertiesTest::element).list().ofMaxSize(10);
        Arbitrary<Bssap> bssmap = Combinators.combine(type, elements).as((t, list) -> Bssmap.of(t, Elements.of(list)));
        Arbitrary<Bssap> dtap = Combinators.combine(octet, octets(0, 255)).as(Dtap::new);
        return Arbitraries.oneOf(bssmap, bssmap, dtap);
    }

    private static Arbitrary<Element> element(int id) {
        Ie<?> ie = Ie.byId(id);
        int fixed = ie == null ? -1 : ie.fixedLength();
        return (fixed < 0 ? octets(0, 20) : octets(fixed, fixed)).map(value -> new Element(id, value));
    }

    private static Arbitrary<Octets> octets(int min, int max) {
        return Arbitraries.bytes()
                .array(byte[].class)
                .ofMinSize(min)
                .ofMaxSize(max)
                .map(Octets::copyOf);
    }

    private static <T> boolean survives(Ie<T> ie, Octets octets) {
        T value;
        try {
            value = ie.decode(octets);
        } catch (DecodeException refused) {
            assertThat(refused.layer()).isEqualTo("BSSMAP " + ie.name());
            return false;
        }
        assertThat(ie.decode(ie.encode(value))).isEqualTo(value);
        return true;
    }
}
