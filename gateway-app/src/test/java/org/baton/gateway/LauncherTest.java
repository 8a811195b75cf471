package org.baton.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import org.baton.base.TextFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the launcher in a checkout of its own, where mvn counts its calls and java prints its arguments. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    private static final String BUILD = "echo built >> builds; echo noise; mkdir -p gateway-app/target; ";
    private static final String JAR = "gateway-app/target/baton.jar";

    @TempDir
    Path folder;

    private Path home;

    @BeforeEach
    void checkOut() throws IOException {
        home = Files.createDirectories(folder.toRealPath().resolve("with space"));
        script("baton", TextFile.read(Checkout.file("baton")));
        script("jdk/bin/java", "#!/bin/sh\nprintf '%s|' \"$@\"\n");
        script("tools/mvn", "#!/bin/sh\n" + BUILD + ": > " + JAR + "\n");
        for (String name : List.of("pom.xml", "gateway-app/pom.xml", "base/src/main/A.java")) {
            script(name, "");
        }
        Files.createSymbolicLink(folder.resolve("link"), Path.of("with space", "baton"));
    }

    private void script(String name, String text) throws IOException {
        Files.createDirectories(home.resolve(name).getParent());
        assertThat(Files.writeString(home.resolve(name), text).toFile().setExecutable(true))
                .isTrue();
    }

    private Process launch() throws IOException {
        ProcessBuilder builder = new ProcessBuilder("sh", "link", "run", "a b").directory(folder.toFile());
        builder.environment().put("PATH", home.resolve("tools") + ":" + System.getenv("PATH"));
        builder.environment().put("JAVA_HOME", home.resolve("jdk").toString());
        builder.environment().put("JAVA_OPTS", "-Xmx1g *");
        return builder.start();
    }

    private void assertRuns(Process process, String jar) throws Exception {
        assertThat(process.getInputStream()).hasContent("-Xmx1g|*|-jar|" + home.resolve(jar) + "|run|a b|");
        assertThat(process.waitFor()).isZero();
    }

    private int builds() throws IOException {
        return Files.readAllLines(home.resolve("builds")).size();
    }

    @Test
    void itBuildsOnceAndAgainAfterAChange() throws Exception {
        assertRuns(launch(), JAR);
        assertRuns(launch(), JAR);
        assertThat(builds()).isEqualTo(1);
        Files.setLastModifiedTime(
                home.resolve("base/src/main/A.java"),
                FileTime.from(Instant.now().plusSeconds(60)));
        assertRuns(launch(), JAR);
        assertThat(builds()).isEqualTo(2);
    }

    @Test
    void aSecondLauncherWaitsForTheFirstOnesBuild() throws Exception {
        script("tools/mvn", "#!/bin/sh\n" + BUILD + ": > " + JAR + "; until [ -f go ]; do sleep 0.05; done\n");
        Process first = launch();
        Process second;
        try {
            assertThat(first.errorReader().readLine()).startsWith("baton: building");
            second = launch();
            assertThat(second.errorReader().readLine()).startsWith("baton: waiting");
        } finally {
            script("go", "");
        }
        assertRuns(first, JAR);
        assertRuns(second, JAR);
        assertThat(builds()).isEqualTo(1);
    }

    @Test
    void theJarOfABuildThatWasKilledIsNotTrusted() throws Exception {
        Process ended = launch();
        assertRuns(ended, JAR);
        Files.createSymbolicLink(home.resolve("target/launcher.lock"), Path.of(String.valueOf(ended.pid())));
        assertRuns(launch(), JAR);
        assertThat(builds()).isEqualTo(2);
    }

    @Test
    void aFailedBuildLeavesNoJar() throws Exception {
        script("tools/mvn", "#!/bin/sh\n" + BUILD + ": > " + JAR + "; exit 1\n");
        assertThat(launch().waitFor()).isEqualTo(2);
        assertThat(home.resolve(JAR)).doesNotExist();
    }

    @Test
    void aReleaseArchiveIsNeverBuilt() throws Exception {
        Files.delete(home.resolve("gateway-app/pom.xml"));
        script("lib/baton.jar", "");
        assertRuns(launch(), "lib/baton.jar");
        assertThat(home.resolve("builds")).doesNotExist();
    }
}
