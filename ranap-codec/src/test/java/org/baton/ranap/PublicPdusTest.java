package org.baton.ranap;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.baton.base.Octets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** PDUs that other implementations made. */
@EnabledIfSystemProperty(named = "baton.shared", matches = ".+")
class PublicPdusTest {
    private static final Map<String, RanapIe<?>> VALUES = Map.of(
            "integrity-info", RanapIe.INTEGRITY_PROTECTION_INFORMATION,
            "encryption-info", RanapIe.ENCRYPTION_INFORMATION,
            "source-container", RanapIe.SOURCE_TO_TARGET_CONTAINER,
            "source-container-170", RanapIe.SOURCE_TO_TARGET_CONTAINER,
            "source-container-umts", RanapIe.SOURCE_TO_TARGET_CONTAINER,
            "target-container", RanapIe.TARGET_TO_SOURCE_CONTAINER);

    private static Stream<String[]> rows(String file) throws IOException {
        return Files.readAllLines(Path.of(System.getProperty("baton.shared"), file)).stream()
                .skip(1)
                .map(line -> line.split("\t"));
    }

    private static Octets interop(String name) throws IOException {
        return rows("interop/messages.tsv")
                .filter(row -> row[0].equals(name))
                .map(row -> Octets.fromHex(row[2]))
                .findFirst()
                .orElseThrow();
    }

    static Stream<String> pdus() throws IOException {
        return Stream.concat(
                Stream.concat(rows("pdus/ranap.tsv"), rows("pdus/ranap-benchmark.tsv"))
                        .map(row -> row[0]),
                rows("interop/messages.tsv")
                        .filter(row -> row[1].equals("ranap"))
                        .map(row -> row[2]));
    }

    @ParameterizedTest
    @MethodSource("pdus")
    void encodesBackFromElementsAndFromTypedValues(String hex) {
        RanapMessage message = RanapCodec.decode(Octets.fromHex(hex));

        assertThat(message.missingElement()).isNull();
        assertThat(RanapCodec.encode(message).hex()).isEqualTo(hex);
        assertThat(RanapCodec.encode(message.toBuilder().build()).hex()).isEqualTo(hex);
        assertThat(RanapCodec.encode(Rebuild.fromTypedValues(message)).hex()).isEqualTo(hex);
    }

    @Test
    void namesMessagesAsWiresharkDoes() throws IOException {
        assertThat(rows("pdus/ranap.tsv"))
                .isNotEmpty()
                .allSatisfy(row -> assertThat(RanapCodec.decode(Octets.fromHex(row[0]))
                                .type()
                                .specName()
                                .replace(" ", ""))
                        .isEqualToIgnoringCase(row[1].replace("-", "")));
    }

    @Test
    void theBuilderAgreesWithAnotherEncoderOnOrderAndCriticality() throws IOException {
        assertThat(rows("interop/messages.tsv").filter(row -> row[1].equals("ranap")))
                .isNotEmpty()
                .allSatisfy(row -> {
                    RanapMessage theirs = RanapCodec.decode(Octets.fromHex(row[2]));
                    List<ProtocolIe> fields = new ArrayList<>(theirs.elements().protocolIes());
                    fields.addAll(theirs.elements().protocolExtensions());
                    Collections.reverse(fields);
                    MessageBuilder ours = RanapMessage.builder(theirs.type());
                    fields.forEach(field -> ours.addRaw(field.id(), field.value()));
                    assertThat(RanapCodec.encode(ours.build()).hex()).isEqualTo(row[2]);
                });
    }

    @Test
    void bareValuesEncodeBack() throws IOException {
        for (var entry : VALUES.entrySet()) {
            Octets encoded = interop(entry.getKey());
            assertThat(Rebuild.again(entry.getValue(), encoded))
                    .as(entry.getKey())
                    .isEqualTo(encoded);
        }
    }

    @Test
    void theTargetContainerHoldsTheRrcCommand() throws IOException {
        var acknowledge = (RelocationRequestAcknowledge) RanapCodec.decode(interop("relocation-request-ack"));

        assertThat(acknowledge.rawContainer()).isEqualTo(interop("target-container"));
        assertThat(acknowledge.container().rrcContainer()).isEqualTo(interop("handover-to-utran-command"));
    }
}
