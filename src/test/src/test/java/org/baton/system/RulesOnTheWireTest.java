package org.baton.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.baton.ranap.RanapIe;
import org.baton.rules.RuleSet;
import org.baton.rules.Rulebook;
import org.baton.simulator.Signal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A changed row changes what a gateway sends, with no change to its code. */
class RulesOnTheWireTest {
    @TempDir
    Path folder;

    private final Triangle net = new Triangle();

    private RuleSet rules(String text) throws IOException {
        return RuleSet.load("default", List.of(Files.writeString(Files.createTempFile(folder, "rules", ""), text)));
    }

    private Signal.Iu relocationRequestFrom(Site anchor) {
        net.finish(net.move(net.call(anchor.gsm()), Site.B.umts()));
        return (Signal.Iu) net.last("B-rns0", "RELOCATION REQUEST").signals().get(0);
    }

    @Test
    void aCauseRowForOneNeighbourOnly() throws IOException {
        RuleSet vendor = rules("table,from,to\nhandover-request-to-relocation-request,better cell,43\n");
        net.gateways.get(Site.B).control().setRulebook(new Rulebook(rules("format: 1"), Map.of("C", vendor)));

        assertThat(relocationRequestFrom(Site.A).cause()).isEqualTo(17);
        assertThat(relocationRequestFrom(Site.C).cause()).isEqualTo(43);
    }

    @Test
    void aMessageRow() throws IOException {
        relocationRequestFrom(Site.A);
        assertThat(net.received("B-rns0", "LOCATION REPORTING CONTROL")).hasSize(1);
        net.seen.clear();

        net.gateways.get(Site.B).control().setRulebook(new Rulebook(rules("""
                messages:
                  location-control:
                    - {from: new-leg-below-bssap, in: RANAP, to: none}
                """), Map.of()));

        relocationRequestFrom(Site.A);
        assertThat(net.received("B-rns0", "LOCATION REPORTING CONTROL")).isEmpty();
    }

    @Test
    void anElementRow() throws IOException {
        assertThat(relocationRequestFrom(Site.A).get(RanapIe.SELECTED_PLMN_ID)).isNull();

        net.gateways.get(Site.B).control().setRulebook(new Rulebook(rules("""
                elements:
                  RELOCATION REQUEST:
                    - {to: ranap.SelectedPLMN-ID, value: "00f110"}
                """), Map.of()));

        assertThat(relocationRequestFrom(Site.A).get(RanapIe.SELECTED_PLMN_ID)).isEqualTo(Site.PLMN);
    }
}
