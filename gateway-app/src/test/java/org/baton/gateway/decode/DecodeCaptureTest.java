package org.baton.gateway.decode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.baton.bssmap.Cause.BETTER_CELL;
import static org.baton.bssmap.Cause.DIRECTED_RETRY;
import static org.baton.bssmap.Cause.EQUIPMENT_FAILURE;
import static org.baton.bssmap.Cause.NO_RADIO_RESOURCE_AVAILABLE;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class DecodeCaptureTest {
    @TempDir
    Path folder;

    private static Capture prepared(int sentToRns) {
        return new Capture().required(1, BETTER_CELL).prepare(1, 3, BETTER_CELL).request(1, sentToRns);
    }

    @Test
    void drawsAHandoverAcrossAllItsLegs() throws IOException {
        Invocation run = decode(prepared(17).complete(1), "--node", "Baton=3", "--node", "Core=0.0.2", "--fields");

        assertThat(run.status()).isZero();
        assertThat(run.out())
                .containsSubsequence(
                        "Handover 1: completed, IMSI 001010000000001, from packet 1",
                        "BSS 1",
                        "Core",
                        "Baton",
                        "RNS 4",
                        "HANDOVER REQUIRED",
                        "prepareHandover",
                        "RELOCATION REQUEST",
                        "ISUP IAM",
                        "sendEndSignal",
                        "key: (hidden, 8 octets)",
                        "1 handover in 7 messages; 1 cause mapping checked, 0 against the rules.")
                .doesNotContain("e1e1");
    }

    @Test
    void marksEachMappingThatDepartsFromTheRules() throws IOException {
        Capture capture = prepared(43).fail(1, 53, EQUIPMENT_FAILURE);

        Invocation run = decode(capture, "--json");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.objects().get(0).get("departures"))
                .map(d ->
                        d.get("table").asString() + " " + d.get("from") + " " + d.get("sent") + " " + d.get("expected"))
                .containsExactly(
                        "handover-request-to-relocation-request 12 43 17",
                        "relocation-failure-to-handover-failure 53 32 33");
        assertThat(decode(capture).out()).contains("! ", "2 against the rules");
    }

    @Test
    void judgesByTheRulesThatItIsGiven() throws IOException {
        Path rules = Files.writeString(
                folder.resolve("vendor.csv"), "table,from,to\nhandover-request-to-relocation-request,12,43\n");

        assertThat(decode(prepared(43), "--rules", rules.toString()).status()).isZero();
        assertThat(decode(prepared(17), "--rules", rules.toString()).status()).isEqualTo(1);
    }

    @Test
    void keepsApartHandoversThatOvertakeEachOther() throws IOException {
        Capture capture = new Capture()
                .prepare(1, 3, BETTER_CELL)
                .prepare(2, 3, DIRECTED_RETRY)
                .request(2, 45)
                .request(1, 17)
                .complete(2)
                .fail(1, 53, NO_RADIO_RESOURCE_AVAILABLE);

        Invocation run = decode(capture, "--json");

        assertThat(run.status()).isZero();
        assertThat(run.objects())
                .map(o -> o.get("imsi").asString() + " " + summary(o))
                .containsExactly(Capture.imsi(1) + " failed 4", Capture.imsi(2) + " completed 5");
    }

    @Test
    void followsAFallbackToVersion2AndANodeWithTwoPointCodes() throws IOException {
        Capture capture = new Capture()
                .relayOnIu(30)
                .required(1, BETTER_CELL)
                .prepare(1, 3, BETTER_CELL)
                .refuseVersion(1)
                .prepare(1, 2, BETTER_CELL)
                .request(1, 43);

        Invocation run = decode(capture, "--json");

        assertThat(run.objects()).map(DecodeCaptureTest::summary).containsExactly("unfinished 5");
        assertThat(run.objects().get(0).get("departures")).hasSize(1);
    }

    @Test
    void aNewAttemptOnTheSameConnectionIsANewHandover() throws IOException {
        Capture capture = prepared(17).fail(1, 53, NO_RADIO_RESOURCE_AVAILABLE);
        capture.required(1, BETTER_CELL)
                .required(1, BETTER_CELL)
                .prepare(2, 3, BETTER_CELL)
                .complete(2);

        assertThat(decode(capture, "--json").objects())
                .map(DecodeCaptureTest::summary)
                .containsExactly("failed 5", "completed 6");
    }

    @Test
    void aRepeatedHandoverRequiredDoesNotClaimAnotherCallsRequest() throws IOException {
        Capture capture = new Capture()
                .required(1, BETTER_CELL)
                .prepare(1, 3, BETTER_CELL)
                .required(1, BETTER_CELL);
        capture.required(2, BETTER_CELL)
                .prepare(2, 3, BETTER_CELL)
                .request(1, 17)
                .request(2, 17);

        assertThat(decode(capture, "--json").objects())
                .map(o -> o.get("imsi").asString() + " " + summary(o))
                .containsExactly(Capture.imsi(1) + " unfinished 4", Capture.imsi(2) + " unfinished 3");
    }

    @Test
    void showsWhatADamagedFileStillHolds() throws IOException {
        byte[] whole = Files.readAllBytes(prepared(17).writeTo(folder.resolve("whole.pcap")));
        Path cut = Files.write(folder.resolve("cut.pcap"), Arrays.copyOf(whole, whole.length - 5));

        Invocation run = Invocation.of("decode", cut.toString());

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.out()).contains("RELOCATION REQUEST");
        assertThat(run.err()).contains("cut.pcap", "offset");
    }

    @Test
    void readsACompressedFileAndRefusesOneThatIsNoCapture() throws IOException {
        Path packed = folder.resolve("site.pcap.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
            Files.copy(prepared(17).writeTo(folder.resolve("site.pcap")), out);
        }
        Invocation text = Invocation.of(
                "decode",
                Files.writeString(folder.resolve("notes.txt"), "00041604010a").toString());

        assertThat(Invocation.of("decode", packed.toString()).out()).contains("1 handover in 4 messages");
        assertThat(text.status()).isEqualTo(1);
        assertThat(text.out()).isEmpty();
        assertThat(text.err()).contains("notes.txt", "pcap");
    }

    private static String summary(JsonNode handover) {
        return handover.get("outcome").asString() + " "
                + handover.get("messages").size();
    }

    private Invocation decode(Capture capture, String... options) throws IOException {
        Stream<String> start =
                Stream.of("decode", capture.writeTo(folder.resolve("test.pcap")).toString());
        return Invocation.of(Stream.concat(start, Stream.of(options)).toArray(String[]::new));
    }
}
