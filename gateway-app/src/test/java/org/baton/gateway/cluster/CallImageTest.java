package org.baton.gateway.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.baton.base.DecodeException;
import org.baton.base.Octets;
import org.baton.base.TextFile;
import org.baton.gateway.Checkout;
import org.baton.gateway.config.Configuration;
import org.baton.gateway.config.TestTarget;
import org.baton.handover.PoolUse;
import org.baton.simulator.Timing;
import org.baton.simulator.VirtualStage;
import org.baton.simulator.conformance.Case;
import org.baton.simulator.conformance.Catalogue;
import org.baton.simulator.conformance.Finding;
import org.baton.simulator.conformance.Tester;
import org.junit.jupiter.api.Test;

class CallImageTest {
    private static final String SAMPLE = "gateway-app/src/test/resources/org/baton/gateway/cluster/version-1.txt";
    private static final String WITH_CIRCUITS =
            Checkout.lab().replace("trunks: 1-1000", "trunks: 1-1000\n    circuit: true");

    /** So whatever state a conformance case passes through is in the image. */
    @Test
    void aGatewayThatIsRebuiltFromItsCopiesBeforeEveryMessageBehavesAsOneThatIsNot() {
        assertThat(conformance(true)).containsExactlyElementsOf(conformance(false));
    }

    private static List<String> conformance(boolean reborn) {
        Configuration configuration = Configuration.parse(WITH_CIRCUITS);
        TestTarget target = TestTarget.of(configuration, link -> 2905);
        VirtualStage stage = new VirtualStage(target.topology().timing());
        Reborn gateway = new Reborn(configuration, stage.simulation().timers(), stage.network(), reborn);
        stage.network().attach(Set.copyOf(configuration.node().localPointCodes()), gateway);
        Tester tester = new Tester(stage, target.topology());
        stage.pass(Duration.ofSeconds(1));
        tester.reset();
        List<String> outcomes = new ArrayList<>();
        for (Case each : Catalogue.of(target.release())) {
            Finding finding = tester.run(each);
            outcomes.add(each.id() + " " + finding.verdict() + "\n" + finding.ladder());
        }
        stage.pass(Duration.ofSeconds(20));
        gateway.copy();
        assertThat(gateway.internalFaults).isEmpty();
        assertThat(gateway.copies).containsOnlyKeys(gateway.slice.ledgerId());
        assertThat(gateway.slice.node.pools()).extracting(PoolUse::inUse).containsOnly(0);
        assertThat(gateway.births).isGreaterThanOrEqualTo(reborn ? 10 * outcomes.size() : 0);
        return outcomes;
    }

    @Test
    void theSampleOfVersion1ComesBackAndIsWrittenAsItWas() {
        Reborn gateway = fromSample();

        assertThat(gateway.slice
                        .node
                        .calls()
                        .map(call -> call.id() + " " + call.role() + " " + call.state() + " " + call.imsi() + " "
                                + (call.serving() == null ? "-" : call.serving().name())))
                .containsExactly(
                        "1 ANCHOR IN_LINE 001010000000001 bss",
                        "2 ANCHOR HANDED_OVER 001010000000002 west",
                        "3 RELAY HANDED_OVER 001010000000003 rns",
                        "4 ANCHOR EXECUTING 001010000000004 rns",
                        "5 RELAY PREPARING 001010000000005 -");
        assertThat(gateway.slice.node.connections()).isEqualTo(7);
        assertThat(gateway.slice.node.dialogues()).isEqualTo(4);
        assertThat(gateway.slice.node.circuits()).isEqualTo(3);
        gateway.slice.touchAll();
        Map<Long, Octets> written = gateway.slice.takeChanges(Integer.MAX_VALUE);
        Map<Long, Octets> calls = new TreeMap<>(gateway.copies);
        calls.remove(gateway.slice.ledgerId());
        // A node of that version reads what it wrote itself, and leaves what follows.
        calls.forEach((id, image) ->
                assertThat(written.get(id).hex()).as("call %d", id).startsWith(image.hex() + "02"));
    }

    @Test
    void anImageThatIsCutShortIsRefusedAndTakesNoConnection() {
        Reborn gateway = fromSample();
        Map<Long, Octets> images = new TreeMap<>(gateway.copies);
        images.remove(gateway.slice.ledgerId());
        gateway.copies.clear();
        images.forEach((id, image) -> {
            for (int length = 0; length < image.length(); length += 7) {
                Octets cut = image.slice(0, length);
                gateway.restore();
                assertThatThrownBy(() -> gateway.slice.restore(id, cut)).isInstanceOf(DecodeException.class);
                assertThat(gateway.slice.node.callCount()).isZero();
                assertThat(gateway.slice.node.connections()).isZero();
                assertThat(gateway.slice.node.dialogues()).isZero();
            }
        });
    }

    @Test
    void aLaterVersionIsRefusedByItsNumber() {
        assertThatThrownBy(() -> fromSample().slice.restore(9, Octets.of(2, 0)))
                .hasMessageContaining("its version is 2");
    }

    private static Reborn fromSample() {
        VirtualStage stage = new VirtualStage(Timing.DEFAULT);
        Reborn gateway = new Reborn(
                Configuration.parse(WITH_CIRCUITS), stage.simulation().timers(), stage.network(), false);
        Seal seal = new Seal("the secret of the sample");
        TextFile.read(Checkout.file(SAMPLE))
                .lines()
                .filter(line -> !line.startsWith("#"))
                .forEach(line -> {
                    long id = Long.parseLong(line.substring(0, line.indexOf(' ')));
                    gateway.copies.put(
                            id,
                            seal.open(
                                    id,
                                    Octets.fromHex(line.substring(line.indexOf(' ') + 1))
                                            .toByteArray()));
                });
        gateway.restore();
        return gateway;
    }
}
