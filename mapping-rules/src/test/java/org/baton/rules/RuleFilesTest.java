package org.baton.rules;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Rule files as operators write and save them. In these texts, $R and $F stand for two tables' ids. */
class RuleFilesTest {
    private static final String REQUEST = "handover-request-to-relocation-request";
    private static final String FAILURE = "handover-failure-to-iu-release-command";
    private static final String REVERSION = "radio interface failure, reversion to old channel";
    private static final String CSV = "table,from,to\n$R,better cell,43\n$F,\"" + REVERSION + "\",0x73\n$R,other,41\n";
    private static final String YAML = """
            format: 1
            causes:
              $R:
                better cell: 43
                other: 41
              $F:
                - {from: "%s", to: 0x73}
            """.formatted(REVERSION);

    @TempDir
    Path folder;

    static Stream<String> sameRows() {
        Stream<String> either = Stream.of(CSV, YAML)
                .flatMap(text -> Stream.of(
                        text,
                        text.strip(),
                        text.replace("\n", "\r\n"),
                        text.replace("\n", "\r"),
                        text.replace("\n", "  \n\n"),
                        text.replace(' ', '\u00a0'),
                        text.replace("$R", REQUEST).replace("$F", FAILURE).toUpperCase(Locale.ROOT),
                        "Rules for Zürich, May\n\n" + text,
                        "# table,from,to \"\n" + text));
        Stream<String> csv = Stream.of(
                "sep=;\ntable;from;to\n$R;12;43\n;;\n$F;" + REVERSION + ";115\n$R;other;41,0\n",
                "table\tfrom\tto\n$R\t12\t43\n\t\t\n$F\t10\t115\n$R\tdefault\t41\n",
                "Causes: from, to,,\n\"Table\", \"From\", \"To\",\n$R, '12, 43.0,\n$F, \"10\" ,115,\n$R,Other,41,,\n",
                "note,to,from,table\n\"two\nlines\",43,12,$R\n,115,10,$F\n,41,other,$R\n",
                CSV.replace("$R,other", "table,from,to\n# joined from two files\n$R,other"));
        return Stream.concat(either, csv);
    }

    @ParameterizedTest
    @MethodSource("sameRows")
    void readsTheSameRowsHoweverTheyAreWritten(String text) throws IOException {
        assertHasTheRows(load("rules.txt", text, UTF_8));
    }

    @Test
    void readsTheSameRowsHoweverTheyAreEncoded() throws IOException {
        for (String text : List.of(CSV, YAML)) {
            for (Charset charset : List.of(UTF_8, UTF_16LE, UTF_16BE)) {
                assertHasTheRows(load("rules", "\uFEFF" + text, charset));
                assertHasTheRows(load("rules", text, charset));
            }
            assertHasTheRows(load("rules", "# Zürich\n" + text, Charset.forName("windows-1252")));
        }
    }

    @Test
    void reportsEveryFaultOfACsvFileWithItsLine() {
        assertThat(faults("a.csv", """
                        $R,6,17
                        table,from,to,note
                        $R,beter cell,time critcal relocation,"two
                        lines"

                        handover-reqest-to-relocation-request,1,1
                        $R,13,45
                        $R,Directed Retry,17
                        $R,200,0
                        $R,,17
                        $R,1,17,a,b
                        $F,other,none
                        $R,2,17,"open
                        $R,3,17
                        """))
                .containsExactly(
                        "1: this row stands above the header, which is on line 2",
                        "3: unknown BSSMAP cause 'beter cell'; the nearest is 'Better cell'",
                        "3: unknown RANAP cause 'time critcal relocation'; the nearest is 'time-critical-relocation'",
                        "6: unknown cause table 'handover-reqest-to-relocation-request'; the nearest is '" + REQUEST
                                + "'",
                        "8: duplicate row for 'Directed retry': see line 7",
                        "9: 200 is outside the causes of BSSMAP",
                        "9: 0 is outside the causes of RANAP",
                        "10: the row has nothing under 'from'",
                        "11: the row has more cells than the header; quote a name that holds a separator",
                        "12: the default of " + FAILURE + " must be a cause, not 'none'",
                        "13: a quotation mark is not closed, so the rows below cannot be read");
    }

    @Test
    void reportsEveryFaultOfAYamlFileWithItsLine() {
        assertThat(faults("a.yaml", """
                        cause-tables:
                          - {id: mine, from: BSSAP, to: RANAP}
                        causes:
                          handover-reqest-to-relocation-request:
                            12: 17
                            13: 17
                          $R:
                            - from: 12
                              too: 17
                            - {from: %s, to: 17}
                            - {from: 6, to: 17}
                            - {from: distance, to: 17}
                        mesages: {}
                        elements:
                          HANDOVER REQUEST:
                            - {to: bssmap.Priorty, from: none}
                        """.formatted(REVERSION)))
                .containsExactly(
                        "2: mine has no default: add a row from 'other'",
                        "4: unknown cause table 'handover-reqest-to-relocation-request'; the nearest is '" + REQUEST
                                + "'",
                        "9: unknown key 'too'; the nearest is 'to'",
                        "10: 'reversion to old channel' stands alone: quote a name that holds a comma",
                        "12: duplicate row for 'Distance': see line 11",
                        "13: unknown section 'mesages'; the nearest is 'messages'",
                        "16: unknown element 'bssmap.Priorty'; the nearest is 'bssmap.Priority'");
    }

    @Test
    void namesWhyAWholeFileCannotBeRead() {
        assertThat(faults("a.yaml", "format: 2\nnovelties: []\n"))
                .containsExactly("1: this release reads format 1, not 2");
        assertThat(faults("a.yaml", "causes:\n\t$R: {}\n"))
                .singleElement()
                .asString()
                .startsWith("2: not YAML");
        assertThat(faults("a.yaml", "")).singleElement().asString().contains("empty");
        assertThat(faults("a.csv", "$R,12,17\n")).containsExactly("0: no line has the column names table,from,to");
        assertThat(faults("a.csv", "table,from,to,to\n")).containsExactly("1: two columns are named 'to'");
        assertThat(faults("a.xlsx", "PK\3\4\0\0\0\0"))
                .singleElement()
                .asString()
                .contains("not a text file");
    }

    @Test
    void aFaultNeverCarriesAControlCharacter() {
        assertThat(faults("a.csv", "table,from,to\n$R,x\u001b[2Jy,17\n"))
                .singleElement()
                .asString()
                .contains("'x?[2Jy'");
    }

    @Test
    void refusesWhatIsPastALimit() throws IOException {
        assertHasTheRows(load("a.csv", CSV.replace("$R", REQUEST).replace("$F", FAILURE), 1 << 20));
        assertThat(faults("a.csv", CSV + " ".repeat(1 << 20)))
                .singleElement()
                .asString()
                .contains("limit of 1048576");
        assertThat(faults("a.yaml", "causes: {$R: {12: " + "x".repeat(1001) + "}}"))
                .containsExactly("1: a name or note has at most 1000 characters");
        assertThat(faults("a.csv", "table,from,to\n" + "$R,x,17\n".repeat(2000)))
                .hasSize(501)
                .last()
                .isEqualTo("0: checking stopped after 500 faults");
        String many =
                "causes:\n  $R:\n    - &a {to: 17, from: [" + "1,".repeat(999) + "1]}\n" + "    - *a\n".repeat(40);
        assertThat(faults("a.yaml", many)).anyMatch(fault -> fault.contains("at most 10000 rows"));
    }

    private static void assertHasTheRows(RuleSet rules) {
        assertThat(rules.causeTable(REQUEST).apply(12).to()).isEqualTo(43);
        assertThat(rules.causeTable(REQUEST).apply(9).to()).isEqualTo(41);
        assertThat(rules.causeTable(REQUEST).apply(13).to()).isEqualTo(45);
        assertThat(rules.causeTable(FAILURE).apply(10).to()).isEqualTo(115);
    }

    private List<String> faults(String name, String text) {
        return catchThrowableOfType(RuleException.class, () -> load(name, text, UTF_8)).problems().stream()
                .map(problem -> problem.line() + ": " + problem.message())
                .toList();
    }

    private RuleSet load(String name, String text, int paddedTo) throws IOException {
        return load(name, text + " ".repeat(paddedTo - text.length()), UTF_8);
    }

    private RuleSet load(String name, String text, Charset charset) throws IOException {
        Path file = Files.writeString(
                folder.resolve(name), text.replace("$R", REQUEST).replace("$F", FAILURE), charset);
        return RuleSet.load("default", List.of(file));
    }
}
