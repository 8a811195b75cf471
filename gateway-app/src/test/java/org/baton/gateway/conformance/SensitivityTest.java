package org.baton.gateway.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.baton.base.Octets;
import org.baton.gateway.decode.Invocation;
import org.baton.sigtran.mtp.Transfer;
import org.baton.sigtran.mtp.VirtualNetwork.Interference;
import org.baton.simulator.conformance.Finding;
import org.baton.simulator.conformance.Finding.Verdict;
import org.baton.simulator.conformance.Release;
import org.baton.simulator.conformance.Role;
import org.baton.simulator.conformance.Topology;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The suite notices what is wrong, and passes nothing that it has not seen. */
class SensitivityTest {
    /** No specification prints these tables, so the tester expects nothing of them. */
    private static final Set<String> BATONS_OWN = Set.of(
            "clear-request-to-iu-release-request",
            "clear-command-to-iu-release-command",
            "iu-release-command-to-clear-command",
            "assignment-failure-to-rab-assignment-response",
            "cipher-mode-reject-to-security-mode-reject");

    /** A cause in both protocols, which no row gives. */
    private static final int WRONG = 36;

    @TempDir
    Path folder;

    /** The gateway's own rows, so that one without a case shows: the printed ones, and all those of later releases. */
    static Stream<Arguments> rows() {
        List<String> printed = export(Release.DEFAULT)
                .filter(row -> row.contains(",4.7.6,yes"))
                .toList();
        assertThat(printed).hasSize(69);
        return Stream.concat(
                printed.stream().map(row -> row(Release.DEFAULT, row)),
                export(Release.LATER)
                        .filter(row -> !printed.contains(row) && !BATONS_OWN.contains(row.split(",")[0]))
                        .map(row -> row(Release.LATER, row)));
    }

    private static Stream<String> export(Release release) {
        return Invocation.of("rules", "export", "--base", release.toString())
                .out()
                .lines()
                .skip(1);
    }

    private static Arguments row(Release release, String csv) {
        String[] fields = csv.split(",");
        return arguments(release, fields[0], fields[1]);
    }

    @ParameterizedTest
    @MethodSource("rows")
    void anAlteredRowFailsItsCases(Release release, String table, String from) throws IOException {
        Path rules = Files.writeString(folder.resolve("row.csv"), "table,from,to\n" + table + "," + from + "," + WRONG);
        String value = from.equals("other")
                ? "other-.*"
                : table.startsWith("handover") ? "0x%02x".formatted(Integer.parseInt(from)) : from;

        List<Finding> findings =
                new VirtualBench(release, List.of(rules)).run(each -> each.id().matches("\\w+/" + table + "/" + value));

        assertThat(findings).isNotEmpty().allSatisfy(finding -> {
            assertThat(finding.verdict()).isEqualTo(Verdict.FAILED);
            assertThat(finding.observed()).containsPattern("cause (36|0x24) ");
        });
    }

    @Test
    void theLaterProfilePassesOnlyAGatewayWithTheLaterRules() throws IOException {
        assertThat(new VirtualBench(Release.LATER, List.of()).run(each -> true))
                .extracting(Finding::verdict)
                .containsOnly(Verdict.PASSED);

        Path older = Files.writeString(
                folder.resolve("older.csv"), "table,from,to\nrab-assignment-response-to-assignment-failure,6,33");
        assertThat(new VirtualBench(Release.LATER, List.of(older))
                        .run(each -> each.id().contains("rab-assignment")))
                .filteredOn(finding -> finding.verdict() != Verdict.PASSED)
                .extracting(finding -> finding.of().id())
                .containsExactly("relay/rab-assignment-response-to-assignment-failure/6");
    }

    @Test
    void aSilentSystemPassesNothing() {
        VirtualBench bench = new VirtualBench(Release.DEFAULT, List.of());
        bench.stage.network().interfere(transfer -> transfer.dpc() == 200 ? Interference.DROP : Interference.DELIVER);

        List<Finding> findings = bench.run(each -> true);

        assertThat(findings).extracting(Finding::verdict).containsOnly(Verdict.INCONCLUSIVE, Verdict.FAILED);
        assertThat(findings)
                .filteredOn(finding -> finding.of().role() == Role.ANCHOR)
                .allSatisfy(finding -> assertThat(finding.observed()).startsWith("The case needs a call in"));
    }

    @Test
    void aSystemThatNeverRejectsFailsEachNegativeResult() {
        VirtualBench bench = new VirtualBench(Release.DEFAULT, List.of());
        bench.stage
                .network()
                .interfere(transfer -> isRequiredReject(transfer) ? Interference.DROP : Interference.DELIVER);

        assertThat(bench.run(each -> each.expected().contains("gets HANDOVER REQUIRED REJECT")))
                .hasSizeGreaterThan(20)
                .allSatisfy(finding -> {
                    assertThat(finding.verdict()).isEqualTo(Verdict.FAILED);
                    assertThat(finding.observed()).contains("The BSS got no HANDOVER REQUIRED REJECT within 5 s");
                });
    }

    private static boolean isRequiredReject(Transfer transfer) {
        Octets data = transfer.data();
        return transfer.dpc() == 201 && data.length() > 9 && data.get(0) == 6 && data.get(9) == 0x1A;
    }

    @Test
    void testsAnAnchorWhoseCallControlItDoesNotPlay() {
        Topology.Subscriber subscriber = new Topology.Subscriber("001019999999999", "99970009001");
        VirtualBench bench = new VirtualBench(
                Release.DEFAULT,
                List.of(),
                old -> new Topology(
                        old.name(),
                        old.system(),
                        old.bss(),
                        old.rns(),
                        null,
                        subscriber,
                        old.neighbour(),
                        old.patience()));
        bench.stage.simulation().core("part of the system", 210, List.of(211, 212));

        assertThat(bench.run(each -> each.role() == Role.ANCHOR))
                .filteredOn(finding -> finding.verdict() != Verdict.PASSED)
                .hasSize(11)
                .allSatisfy(finding -> {
                    assertThat(finding.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
                    assertThat(finding.observed()).contains("needs the tester to play the core");
                });
    }
}
