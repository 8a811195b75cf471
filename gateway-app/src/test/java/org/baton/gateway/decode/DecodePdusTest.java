package org.baton.gateway.decode;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.baton.base.Octets;
import org.baton.map.tcap.TcapCodec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class DecodePdusTest {
    private static final String FAILURE = "00041604010a";
    private static final String TREE = """
            BSSAP: HANDOVER FAILURE
              Cause: Radio interface failure, reversion to old channel (0x0a)
            """;

    @ParameterizedTest
    @ValueSource(
            strings = {
                FAILURE,
                "  00 04 16 04 01 0A\t",
                "00:04:16:04:01:0a",
                "00-04-16-04-01-0A",
                "0x00041604010a",
                "{0x0, 0x4, 0X16, 0x04, 0x01, 0xa},",
                "0x000x040x160x040x010x0a",
                "\"\\x00\\x04\\x16\\x04\\x01\\x0a\"",
                "0004 1604\u00a0010a # from the BSC",
                "\n# a title\n\n00041604010a\n\n"
            })
    void takesHexAsItIsPasted(String pasted) {
        assertThat(Invocation.fed(pasted, "decode", "BSSAP")).isEqualTo(new Invocation(0, TREE, ""));
    }

    @Test
    void takesOnePduAsArguments() {
        assertThat(Invocation.of("decode", "bssap", "00", "04", "1604010a").out())
                .isEqualTo(TREE);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "UTF-16BE,false"})
    void readsInputHoweverItWasSaved(Charset charset, boolean marked) {
        for (String end : List.of("\n", "\r\n", "\r")) {
            String text = (marked ? "\uFEFF" : "") + FAILURE + end + end + FAILURE + end;
            assertThat(Invocation.fed(text.getBytes(charset), "decode", "bssap", "--json")
                            .objects())
                    .map(object ->
                            object.get("line") + " " + object.get("reencoded").asString())
                    .containsExactly("1 " + FAILURE, "3 " + FAILURE);
        }
    }

    @Test
    void aBadLineIsNamedAndDoesNotStopTheRest() {
        Invocation run =
                Invocation.fed("00041604050a\n0004zz\n000\n0003160400\n" + FAILURE, "decode", "bssap", "--json");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.objects()).map(o -> o.get("ok").asBoolean()).containsExactly(false, false, false, false, true);
        assertThat(run.objects().subList(0, 4))
                .map(o -> o.get("offset").asInt())
                .containsExactly(5, 2, 1, 5);
        assertThat(run.err().lines())
                .hasSize(4)
                .startsWith(
                        "baton: line 1: BSSAP at offset 5: Cause needs 5 octets, but 1 are left",
                        "baton: line 2: hex at offset 2: 'z' in column 5 is not a hex digit",
                        "baton: line 3: hex at offset 1: the group in column 1 has 3 digits; an octet has two");
    }

    @Test
    void refusesWhatIsPastALimitAndGoesOn() {
        String input = "00".repeat(PduPrinter.MAX_OCTETS + 1) + "\n" + " ".repeat(Lines.MAX_LENGTH) + "00\n"
                + " ".repeat(Lines.MAX_LENGTH - FAILURE.length()) + FAILURE;

        Invocation run = Invocation.fed(input, "decode", "bssap");

        assertThat(run.err()).contains("limit of 65535 octets", "limit of 524288 characters");
        assertThat(run.out()).endsWith(TREE);
    }

    @Test
    void reencodesFromTheValuesAndNotFromTheInput() {
        // The Speech Version's spare bit is set, and its value has no place for that.
        assertThat(reencoded("bssap", "00030240a1")).isEqualTo("0003024021");
        // An indefinite length.
        assertThat(reencoded("tcap", "64804901070000")).isEqualTo("6403490107");
    }

    @Test
    void hidesKeysOnRequest() {
        String cipherModeCommand = "000c530a0902" + "e1".repeat(8);

        assertThat(Invocation.of("decode", "bssap", cipherModeCommand).out()).contains("key: e1e1e1e1e1e1e1e1");
        assertThat(Invocation.of("decode", "bssap", "--json", "--hide-keys", cipherModeCommand)
                        .out())
                .contains("CIPHER MODE COMMAND")
                .doesNotContain("e1e1");
    }

    @Test
    void aWrongCallSaysWhatIsPossible() {
        Invocation run = Invocation.of("decode", "bssmap");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("neither a layer (bssap, ranap, tcap, sccp or m3ua) nor a file");
        assertThat(Invocation.of("decode", "bssap", "--node", "A=1").status()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({"bssap,bssap", "ranap,ranap", "ranap,ranap-benchmark", "sccp,sccp", "tcap,tcap"})
    @EnabledIfSystemProperty(named = "baton.shared", matches = ".+")
    void decodesAndReencodesEveryPublicPdu(String layer, String file) throws IOException {
        List<String[]> rows =
                Files.readAllLines(Path.of(System.getProperty("baton.shared"), "pdus", file + ".tsv")).stream()
                        .skip(1)
                        .map(line -> line.split("\t"))
                        .toList();

        Invocation run = Invocation.fed(
                rows.stream().map(row -> row[0]).collect(Collectors.joining("\n")), "decode", layer, "--json");

        assertThat(run.err()).isEmpty();
        List<JsonNode> objects = run.objects();
        assertThat(objects).hasSameSizeAs(rows);
        for (int i = 0; i < rows.size(); i++) {
            Octets pdu = Octets.fromHex(rows.get(i)[0]);
            Octets again = Octets.fromHex(objects.get(i).get("reencoded").asString());
            if (layer.equals("tcap")) {
                assertThat(TcapCodec.decode(again)).isEqualTo(TcapCodec.decode(pdu));
            } else {
                assertThat(again).isEqualTo(pdu);
            }
            if (!layer.equals("sccp") && !file.contains("benchmark")) {
                assertThat(letters(rows.get(i)[1]))
                        .startsWith(letters(objects.get(i).get("message").asString()));
            }
        }
    }

    private static String reencoded(String layer, String hex) {
        return Invocation.of("decode", layer, "--json", hex)
                .objects()
                .get(0)
                .get("reencoded")
                .asString();
    }

    private static String letters(String name) {
        return name.toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9]", "");
    }
}
