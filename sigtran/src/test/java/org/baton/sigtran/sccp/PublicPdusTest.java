package org.baton.sigtran.sccp;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.baton.base.Octets;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Messages from other projects' tests and captures, each with the name that tshark gives it. */
@EnabledIfSystemProperty(named = "baton.shared", matches = ".+")
class PublicPdusTest {
    static List<Arguments> rows() throws IOException {
        return Files.readAllLines(Path.of(System.getProperty("baton.shared"), "pdus", "sccp.tsv")).stream()
                .skip(1)
                .map(line -> line.split("\t"))
                .map(row -> Arguments.of(row[1], Octets.fromHex(row[0])))
                .toList();
    }

    @ParameterizedTest(name = "{index} {0}")
    @MethodSource("rows")
    void decodesAndEncodesToTheSameOctets(String name, Octets pdu) {
        assertThat(SccpCodec.encode(SccpCodec.decode(pdu))).as(name).isEqualTo(pdu);
    }
}
