package org.baton.interop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.baton.base.Octets;
import org.baton.sigtran.Faults;
import org.baton.sigtran.pcap.Captured;
import org.baton.sigtran.pcap.PcapReader;
import org.baton.simulator.trace.Dissector;
import org.baton.simulator.trace.Message;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs examples/osmocom/run as a user would. That checks each step itself; here its capture is read too. */
class OsmoBscIT {
    @ParameterizedTest
    @ValueSource(strings = {"sccplite", "stp"})
    void takesACallFromANeighbourAndHandsItBack(String link) throws Exception {
        Path folder = Lab.emptyFolder("osmo-bsc-" + link);
        String run = Lab.OSMOCOM.resolve("run").toString();
        Lab.Ended ended = Lab.run(folder, List.of(run, "--link", link, "--pcap", "call.pcap", "--logs", "."));
        assertThat(ended.status()).as(ended.output()).isZero();

        assertThat(labels(folder.resolve("call.pcap")))
                .containsSubsequence(
                        "prepareHandover [HANDOVER REQUEST]",
                        "HANDOVER REQUEST ACKNOWLEDGE",
                        "HANDOVER COMPLETE",
                        "sendEndSignal [HANDOVER COMPLETE]",
                        "HANDOVER REQUIRED",
                        "prepareSubsequentHandover [HANDOVER REQUEST]",
                        "HANDOVER COMMAND",
                        "CLEAR COMPLETE");
        assertThat(Octets.wrap(Files.readAllBytes(folder.resolve("call.pcap"))).hex())
                .doesNotContain("0123456789abcdef");
    }

    private static List<String> labels(Path capture) throws IOException {
        List<String> labels = new ArrayList<>();
        Dissector dissector = new Dissector();
        try (PcapReader reader = new PcapReader(Files.newInputStream(capture), Faults.IGNORED)) {
            for (Captured next = reader.next(); next != null; next = reader.next()) {
                Message message = dissector.accept(next.time(), next.transfer());
                if (message != null) {
                    labels.add(message.label());
                }
            }
        }
        return labels;
    }
}
