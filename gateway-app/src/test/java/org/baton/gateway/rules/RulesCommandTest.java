package org.baton.gateway.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.baton.gateway.decode.Invocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RulesCommandTest {
    private static final String REQUEST = "handover-request-to-relocation-request";

    @TempDir
    Path folder;

    @Test
    @EnabledIfSystemProperty(named = "baton.shared", matches = ".+")
    void exportHasExactlyTheRowsOfTheSpecification() throws IOException {
        Path reference = Path.of(System.getProperty("baton.shared"), "spec", "cause-tables.csv");
        List<String> expected = firstColumns(Files.readString(reference));
        Set<String> tables = expected.stream().map(row -> row.split(",")[0]).collect(Collectors.toSet());

        List<String> exported = firstColumns(Invocation.of("rules", "export").out());

        assertThat(expected).hasSize(1 + 69);
        assertThat(exported.get(0)).isEqualTo("table,from,to");
        assertThat(exported)
                .filteredOn(row -> tables.contains(row.split(",")[0]))
                .containsExactlyInAnyOrderElementsOf(expected);
    }

    @Test
    void whatExportWritesLoadsBack() throws IOException {
        String plain = Invocation.of("rules", "export").out();
        String later = Invocation.of("rules", "export", "--base", "later").out();

        assertThat(Invocation.of("rules", "export", "--rules", file("same.csv", plain))
                        .out())
                .isEqualTo(plain);
        assertThat(later).isNotEqualTo(plain);
        assertThat(firstColumns(Invocation.of("rules", "export", "--rules", file("later.csv", later))
                        .out()))
                .containsExactlyInAnyOrderElementsOf(firstColumns(later));
    }

    @Test
    void anEditedRowDoesNotBorrowTheSpecificationsAuthority() throws IOException {
        String edited = Invocation.of("rules", "export").out().replace(REQUEST + ",12,17,", REQUEST + ",12,43,");

        assertThat(Invocation.of("rules", "explain", REQUEST, "12", "--rules", file("edited.csv", edited))
                        .out())
                .contains("(43)", "clause:  none", "edited.csv:");
    }

    @Test
    void anOperatorsTextStaysTextInASpreadsheetAndAPage() throws IOException {
        String rules = file("sly.yaml", """
                causes:
                  %s:
                    - {from: 12, to: 43, clause: "@SUM(1)", note: "=1+1;-2 <b>|\\"x\\"\\ny"}
                """.formatted(REQUEST));

        assertThat(Invocation.of("rules", "export", "--rules", rules).out())
                .contains(",'@SUM(1),no,\"'=1+1;'-2 <b>|\"\"x\"\" y\"\n");
        assertThat(Invocation.of("rules", "export", "--format", "Markdown", "--rules", rules)
                        .out())
                .contains("=1+1;-2 \\<b\\>\\|\"x\" y | @SUM(1) | no |\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"12", "0x0C", "better cell", "BETTER_CELL"})
    void explainGivesTheResultTheRowAndTheClause(String cause) {
        assertThat(Invocation.of("rules", "explain", REQUEST, cause).out())
                .startsWith("BSSMAP Better cell (0x0c) becomes RANAP time-critical-relocation (17)")
                .contains("row:     " + REQUEST + ",12,17", "clause:  TS 29.010 4.7.6, checked");
    }

    @Test
    void explainSaysWhatHappensWithoutARowOrWithoutACounterpart() {
        assertThat(Invocation.of("rules", "explain", REQUEST, "call", "control").out())
                .contains(REQUEST + ",other,17");
        assertThat(Invocation.of("rules", "explain", REQUEST, "50").out()).contains("the procedure is refused");
        assertThat(Invocation.of("rules", "explain", "location-report-to-handover-performed", "38")
                        .out())
                .contains("no message is sent");
        assertThat(Invocation.of("rules", "explain", "handover-failure-to-iu-release-command", "33")
                        .out())
                .containsSubsequence("relocation-cancelled (10)", ",33,none", "the default applies", ",other,10");
    }

    @Test
    void explainNamesTheNearestTableOrCause() {
        Invocation table = Invocation.of("rules", "explain", "handover-reqest-to-relocation-request", "12");
        Invocation cause = Invocation.of("rules", "explain", REQUEST, "beter cell");

        assertThat(List.of(table.status(), cause.status())).containsOnly(2);
        assertThat(table.err()).contains("the nearest is '" + REQUEST + "'");
        assertThat(cause.err()).contains("the nearest is 'Better cell'");
    }

    @Test
    void checkListsFaultsAndFailsButOtherCommandsCallThemAWrongConfiguration() throws IOException {
        String bad = file("bad.csv", "table,from,to\n" + REQUEST + ",beter cell,17\nnone,1,1\n");

        Invocation check = Invocation.of("rules", "check", bad);

        assertThat(check.status()).isEqualTo(1);
        assertThat(check.out()).containsSubsequence("bad.csv:2: ", "bad.csv:3: ", "2 faults");
        assertThat(Invocation.of("rules", "export", "--rules", bad).status()).isEqualTo(2);
        assertThat(Invocation.of("rules", "check", bad + ".gone").status()).isEqualTo(2);
        assertThat(Invocation.of("rules").status()).isEqualTo(2);
    }

    @Test
    void diffShowsOnlyWhatGivesAnotherResult() throws IOException {
        String rules =
                file("vendor.csv", "table,from,to\n%1$s,12,43\n%1$s,DISTANCE,17\n%1$s,9,115\n".formatted(REQUEST));

        assertThat(Invocation.of("rules", "diff", rules).out().lines())
                .containsExactly(
                        REQUEST,
                        "  - Better cell -> time-critical-relocation",
                        "  + Better cell -> relocation-desirable-for-radio-reasons",
                        "  + Call control -> unspecified-failure",
                        "2 changes");
        assertThat(Invocation.of("rules", "check", rules).out()).contains("no faults; 2 changes to the default set");
        assertThat(Invocation.of("rules", "diff", "--exit-code", "default", "later")
                        .status())
                .isEqualTo(1);
        assertThat(Invocation.of("rules", "diff", "--exit-code", rules, rules).status())
                .isZero();
    }

    private static List<String> firstColumns(String csv) {
        return csv.lines()
                .map(line -> String.join(",", List.of(line.split(",")).subList(0, 3)))
                .toList();
    }

    private String file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }
}
