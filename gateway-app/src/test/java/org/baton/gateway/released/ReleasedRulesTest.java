package org.baton.gateway.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.baton.rules.CauseTable;
import org.baton.rules.RuleSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The release's examples, and its built-in files, from which operators are told to copy. Beside each lie the rows that
 * the release read from it.
 */
class ReleasedRulesTest {
    private static final List<String> BUILT_IN =
            List.of("causes.yaml", "messages.yaml", "elements.yaml", "stores.yaml", "e-interface.yaml");

    static Stream<String> files() {
        return Released.names("rules", ".rows").stream().map(name -> name.replace(".rows", ""));
    }

    @ParameterizedTest
    @MethodSource("files")
    void everyRowOfAFileComesIntoForceOverEitherBase(String name) {
        for (String base : List.of("default", "later")) {
            assertThat(rowsOf(load(base, List.of(name)))).containsAll(releasedRows(name));
        }
    }

    @Test
    void theBuiltInFilesComeIntoForceTogether() {
        RuleSet rules = load("default", BUILT_IN);

        for (String name : BUILT_IN) {
            assertThat(rowsOf(rules)).containsAll(releasedRows(name));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"vendor-causes.yaml", "vendor-causes.csv"})
    void theVendorsCausesAreTheOnesThatAreSent(String name) {
        RuleSet rules = load("default", List.of(name));
        CauseTable request = rules.causeTable("handover-request-to-relocation-request");
        CauseTable failure = rules.causeTable("relocation-failure-to-handover-failure");

        assertThat(request.apply(0x0C).to()).isEqualTo(43);
        assertThat(request.apply(0x0F).to()).isEqualTo(41);
        assertThat(failure.apply(9).to()).isEqualTo(0x27);
        assertThat(failure.apply(50).to()).isEqualTo(0x27);
    }

    private static RuleSet load(String base, List<String> names) {
        return RuleSet.load(base, names.stream().map(ReleasedRulesTest::file).toList());
    }

    private static List<String> rowsOf(RuleSet rules) {
        return rules.rows().stream()
                .map(row -> row.table() + " | " + row.text())
                .toList();
    }

    private static List<String> releasedRows(String name) {
        return Released.lines("rules/" + name + ".rows");
    }

    private static Path file(String name) {
        return Released.file("rules/" + name);
    }
}
