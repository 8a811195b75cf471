package org.baton.containers;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.baton.helm.Chart;

/** Builds the Dockerfile on stand-ins for its two base images, so that nothing is pulled. */
final class Image {
    static final String NAME = "baton:test";

    private Image() {}

    static void build() throws IOException, InterruptedException {
        assertThat(System.getenv("DOCKER_HOST"))
                .as("these tests use only the engine that `mvn verify -Pcontainers` starts for them")
                .isEqualTo("unix:///run/baton-docker.sock");
        run("src/test/docker/stand-ins", System.getProperty("java.home"));
        run(
                "docker",
                "build",
                "--build-arg=JDK_IMAGE=stand-in-jdk",
                "--build-arg=BASE_IMAGE=stand-in-base",
                "--tag=" + NAME,
                ".");
    }

    static String run(String... command) throws IOException, InterruptedException {
        Path output = Files.createTempFile("baton", ".log");
        Process process = new ProcessBuilder(command)
                .directory(Chart.ROOT.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        try {
            assertThat(process.waitFor(10, TimeUnit.MINUTES))
                    .as("%s ends", command[0])
                    .isTrue();
            assertThat(process.exitValue()).as(Files.readString(output)).isZero();
            return Files.readString(output);
        } finally {
            process.destroyForcibly();
            Files.delete(output);
        }
    }
}
