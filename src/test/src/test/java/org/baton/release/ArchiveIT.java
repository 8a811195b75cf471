package org.baton.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The release archive, as someone who has no checkout meets it. */
class ArchiveIT {
    private static final Path ROOT = Path.of(System.getProperty("baton.root"));
    private static final String NAME = "baton-" + System.getProperty("baton.version");

    @TempDir
    static Path elsewhere;

    private static Path home;

    @BeforeAll
    static void unpack() throws Exception {
        assertThat(elsewhere.startsWith(ROOT)).as("outside the checkout").isFalse();
        Path folder = Files.createDirectory(elsewhere.resolve("with a space"));
        run("tar", "-xzf", ROOT.resolve("release/target/" + NAME + ".tar.gz").toString(), "-C", folder.toString());
        home = folder.resolve(NAME);
    }

    @Test
    void itRunsTheDemo() throws Exception {
        assertThat(run(home.resolve("baton").toString(), "demo"))
                .contains("HANDOVER REQUIRED", "RELOCATION COMPLETE")
                .containsPattern("(?m)^([1-9]\\d*) of \\1 scenarios went as they should");
    }

    @Test
    void itHoldsTheChartAndTheExamplesWhole() throws IOException {
        for (String folder : List.of("helm", "examples/rules")) {
            try (Stream<Path> files = Files.walk(ROOT.resolve(folder))) {
                assertThat(files.filter(Files::isRegularFile))
                        .isNotEmpty()
                        .allSatisfy(file ->
                                assertThat(home.resolve(ROOT.relativize(file))).hasSameBinaryContentAs(file));
            }
        }
        assertThat(home.resolve("examples/lab.yaml")).exists();
        assertThat(home.resolve("Dockerfile")).exists();
    }

    @Test
    void itsSbomNamesEveryLibraryInTheJar() throws IOException {
        Path file = home.resolve(NAME + ".cdx.json");
        assumeFalse(
                "offline=true".equals(System.getProperty("baton.maven")) && !Files.exists(file),
                "Maven makes no SBOM while offline");
        JsonNode sbom = JsonMapper.shared().readTree(file);
        assertThat(sbom.path("bomFormat").asString()).isEqualTo("CycloneDX");
        assertThat(sbom.at("/metadata/component").toString()).doesNotContain("spring");
        List<String> named = sbom.path("components")
                .valueStream()
                .map(each -> each.path("name").asString() + "-"
                        + each.path("version").asString())
                .toList();
        assertThat(named).noneMatch(name -> name.startsWith("junit") || name.startsWith("testcontainers"));
        try (ZipFile jar = new ZipFile(home.resolve("lib/baton.jar").toFile())) {
            assertThat(jar.stream().map(ZipEntry::getName).filter(name -> name.endsWith(".jar")))
                    .isNotEmpty()
                    .allMatch(library -> named.stream().anyMatch(name -> library.startsWith("BOOT-INF/lib/" + name)));
        }
    }

    private static String run(String... command) throws Exception {
        Path output = Files.createTempFile(elsewhere, "output", ".txt");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(elsewhere.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        Process process = builder.start();
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES)).isTrue();
            assertThat(process.exitValue()).as(Files.readString(output)).isZero();
            return Files.readString(output);
        } finally {
            process.destroyForcibly();
        }
    }
}
