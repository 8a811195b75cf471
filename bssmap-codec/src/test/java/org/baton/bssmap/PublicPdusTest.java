package org.baton.bssmap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.baton.base.DecodeException;
import org.baton.base.Octets;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Messages from other implementations, each with the name that tshark gives it. None is refused. */
@EnabledIfSystemProperty(named = "baton.shared", matches = ".+")
class PublicPdusTest {
    static Stream<Arguments> rows() throws IOException {
        return Files.readAllLines(Path.of(System.getProperty("baton.shared"), "pdus", "bssap.tsv")).stream()
                .skip(1)
                .map(line -> line.split("\t"))
                .map(row -> Arguments.of(Octets.fromHex(row[0]), row[1]));
    }

    @ParameterizedTest
    @MethodSource("rows")
    void decodesAsNamedAndEncodesToTheSameOctets(Octets pdu, String name) {
        Bssap message = BssapCodec.decode(pdu);

        assertThat(BssapCodec.encode(message)).isEqualTo(pdu);
        if (message instanceof Bssmap bssmap) {
            assertThat(letters(bssmap.name())).isEqualTo(letters(name));
            assertThat(bssmap.missing()).isEmpty();
        } else {
            assertThat(name).startsWith("DTAP");
        }
    }

    @ParameterizedTest
    @MethodSource("rows")
    void rebuildsFromTypedValuesInTheSameOrder(Octets pdu) {
        if (BssapCodec.decode(pdu) instanceof Bssmap message) {
            BssmapBuilder builder = Bssmap.builder(message.messageType());
            message.elements().list().forEach(element -> addTyped(builder, element.ie(), element.value()));

            assertThat(BssapCodec.encode(builder.build())).isEqualTo(pdu);
        }
    }

    @ParameterizedTest
    @MethodSource("rows")
    void everyTruncationIsRefused(Octets pdu) {
        for (int length = 0; length < pdu.length(); length++) {
            Octets cut = pdu.slice(0, length);
            assertThatThrownBy(() -> BssapCodec.decode(cut)).isInstanceOf(DecodeException.class);
        }
    }

    private static <T> void addTyped(BssmapBuilder builder, Ie<T> ie, Octets value) {
        builder.add(ie, ie.decode(value));
    }

    private static String letters(String name) {
        return name.toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9]", "");
    }
}
