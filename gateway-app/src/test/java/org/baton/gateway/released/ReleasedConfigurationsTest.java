package org.baton.gateway.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.baton.base.TextFile;
import org.baton.gateway.config.Configuration;
import org.baton.gateway.config.TestTarget;
import org.baton.simulator.Site;
import org.baton.simulator.conformance.Topology;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Beside each file lie all the values that the release read from it, its defaults included. */
class ReleasedConfigurationsTest {
    static List<String> files() {
        return Released.names("configurations", ".yaml");
    }

    @ParameterizedTest
    @MethodSource("files")
    void aFileMeansWhatItMeantToTheRelease(String name) {
        assertThat(read(name)).containsAll(Released.lines("configurations/" + name.replace(".yaml", ".values")));
    }

    private static List<String> read(String name) {
        Path file = Released.file("configurations/" + name);
        return switch (name) {
            case "conformance.yaml" -> valuesOf(TestTarget.load(file));
            case "helm-lab.yaml" -> valuesOf(Configuration.parse(asTheChartCompletesIt(TextFile.read(file))));
            default -> valuesOf(Configuration.load(file));
        };
    }

    private static String asTheChartCompletesIt(String yaml) {
        return "version: 1\n" + yaml.replace("    port: 2905", "    listen: 0.0.0.0\n    port: 2905");
    }

    private static List<String> valuesOf(Configuration configuration) {
        return new Values().add("gateway", configuration).lines();
    }

    private static List<String> valuesOf(TestTarget target) {
        Values values = new Values()
                .add("topology", target.topology())
                .add("roles", target.roles())
                .add("release", target.release());
        for (String node : List.of(Topology.BSS, Topology.RNS, Topology.CORE, Topology.NEIGHBOUR)) {
            values.add("links." + node, target.linksOf(new Site(node, 1, List.of(2))));
        }
        return values.lines();
    }
}
