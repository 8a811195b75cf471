package org.baton.map.tcap;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.baton.base.Octets;
import org.baton.map.ber.BerGuard;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Messages from other projects' tests and captures, each with the name that tshark gives it. */
@EnabledIfSystemProperty(named = "baton.shared", matches = ".+")
class PublicPdusTest {
    private static final String PROTOCOL_VERSION = "80020780";

    static List<Arguments> rows() throws IOException {
        return Files.readAllLines(Path.of(System.getProperty("baton.shared"), "pdus", "tcap.tsv")).stream()
                .skip(1)
                .map(line -> line.split("\t"))
                .map(row -> Arguments.of(row[1], Octets.fromHex(row[0])))
                .toList();
    }

    @ParameterizedTest(name = "{index} {0}")
    @MethodSource("rows")
    void decodesAndEncodesToTheSameValue(String name, Octets pdu) {
        TcapMessage message = TcapCodec.decode(pdu);
        Octets again = TcapCodec.encode(message);

        assertThat(name).startsWithIgnoringCase(message.type().name());
        assertThat(TcapCodec.decode(again)).isEqualTo(message);
        if (message.dialogue() == null || pdu.hex().contains(PROTOCOL_VERSION)) {
            assertThat(again).isEqualTo(BerGuard.DEFAULT.check("TCAP", pdu));
        } else {
            assertThat(again.hex()).contains(PROTOCOL_VERSION).hasSize(pdu.hex().length() + PROTOCOL_VERSION.length());
        }
    }
}
