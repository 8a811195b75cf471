package org.baton.interop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * The checks that need kernel SCTP and well-known ports. They run in one JVM in a private network, which on a host
 * without SCTP is a guest that takes a while to boot, and are reported from here.
 */
class SctpIT {
    private static final List<String> CHECKS = List.of(
            "org.baton.sigtran.link.SctpLinksTest",
            FromUmtsCheck.class.getName(),
            OsmoMscCheck.class.getName(),
            LoadShareCheck.class.getName());

    @TestFactory
    Stream<DynamicTest> overKernelSctp() throws Exception {
        Path folder = Lab.emptyFolder("sctp");
        List<String> command = new ArrayList<>(List.of(
                Lab.OSMOCOM.resolve("private-network").toString(),
                "--sctp",
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-Djava.io.tmpdir=" + folder,
                "-Dbaton.root=" + Lab.ROOT,
                "-cp",
                System.getProperty("java.class.path"),
                Verdicts.class.getName()));
        command.addAll(CHECKS);
        Lab.Ended ended = Lab.run(folder, command);
        assertThat(ended.status()).as(ended.output()).isZero();

        Map<String, String> verdicts = Verdicts.read(folder);
        assertThat(CHECKS).allMatch(check -> verdicts.keySet().stream().anyMatch(test -> test.startsWith(check)));
        return verdicts.entrySet().stream()
                .map(verdict -> dynamicTest(
                        verdict.getKey(),
                        () -> assertThat(verdict.getValue())
                                .as("%s; its logs are in %s", verdict.getKey(), folder)
                                .isEqualTo(Verdicts.PASSED)));
    }
}
