package org.baton.sigtran.pcap;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.opentest4j.TestAbortedException;

/** Wireshark's programs. A test that lacks one is skipped, or fails if baton.requireTools is true. */
final class Tools {
    private Tools() {}

    static List<String> run(String... command) throws IOException, InterruptedException {
        Process process;
        try {
            process = new ProcessBuilder(command)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException e) {
            if (Boolean.getBoolean("baton.requireTools")) {
                throw e;
            }
            throw new TestAbortedException(command[0] + " is not installed", e);
        }
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as("the status of %s", command[0]).isZero();
        return output.lines().toList();
    }
}
