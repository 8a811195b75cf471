package org.baton.gateway.cluster;

import static java.time.Duration.ofMillis;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.baton.gateway.LabNodes.AREA;
import static org.baton.gateway.LabNodes.CELL;
import static org.baton.gateway.LabNodes.EAST_CELL;
import static org.baton.gateway.LabNodes.GATEWAY;
import static org.baton.gateway.LabNodes.WEST_AREA;
import static org.baton.gateway.LabNodes.WEST_CELL;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.baton.base.Octets;
import org.baton.base.TextFile;
import org.baton.bssmap.Bssmap;
import org.baton.bssmap.Cause;
import org.baton.bssmap.Ie;
import org.baton.bssmap.MessageType;
import org.baton.gateway.Checkout;
import org.baton.gateway.cluster.VirtualCluster.Member;
import org.baton.gateway.config.Configuration;
import org.baton.gateway.node.Slicing;
import org.baton.handover.PoolUse;
import org.baton.sigtran.isup.IsupCodec;
import org.baton.sigtran.isup.IsupMessage;
import org.baton.sigtran.mtp.Transfer;
import org.baton.simulator.Cell;
import org.baton.simulator.Mobile;
import org.baton.simulator.Msc;
import org.baton.simulator.Observation;
import org.baton.simulator.Plan;
import org.baton.simulator.Profile;
import org.baton.simulator.RadioNode;
import org.baton.simulator.Result;
import org.baton.simulator.Result.Outcome;
import org.baton.simulator.Signal;
import org.baton.simulator.Simulation;
import org.baton.simulator.Timing;
import org.baton.simulator.VirtualStage;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClusterNodeTest {
    private static final int SLICES = 12;
    private static final Configuration NODE =
            Configuration.parse(TextFile.read(Checkout.file("examples/cluster/node-1.yaml"))
                    .replace("trunks: 1-1000", "trunks: 1-1000\n    circuit: true"));

    private final VirtualStage stage = new VirtualStage(Timing.DEFAULT.withTransit(ofMillis(300)));
    private final Simulation simulation = stage.simulation();
    private final VirtualCluster cluster = new VirtualCluster(stage, NODE);
    private final List<Observation> seen = new ArrayList<>();
    private final List<Transfer> transfers = new ArrayList<>();
    private RadioNode bss;

    @BeforeEach
    void startThreeNodes() {
        bss = simulation.bss("bss", 201, GATEWAY, CELL);
        simulation.rns("rns", 202, GATEWAY, AREA);
        simulation.core("core", 210, List.of(211, 212));
        simulation
                .neighbour("west", new Msc(100, "99970000100"), List.of(GATEWAY), WEST_CELL, WEST_AREA)
                .withCircuits(true);
        simulation.neighbour("east", new Msc(300, "99970000300"), List.of(GATEWAY), EAST_CELL);
        simulation.observe(seen::add);
        stage.network().tap(transfers::add);
        IntStream.range(0, 3).forEach(each -> cluster.start());
        awaitShares(4, 4, 4);
        stage.pass(ofSeconds(4));
    }

    @Test
    void aClusterThatStartsResetsEachRelationOnce() {
        assertThat(received("bss", "RESET")).isEqualTo(1);
        assertThat(received("rns", "RESET")).isEqualTo(1);
        assertThat(received("core", "RESET")).isEqualTo(2);
    }

    @Test
    void theCallsOfADeadNodeGoOnAtTheOthers() {
        List<Mobile> mobiles = handedOver(48);
        seen.clear();

        cluster.members.get(0).kill();
        talk(mobiles);
        awaitShares(6, 6);
        cluster.start();
        awaitShares(4, 4, 4);

        assertThat(seen).extracting(Observation::name).noneMatch(name -> name.contains("RESET"));
        assertThat(cluster.calls()).isEqualTo(48);
        all(mobiles, mobile -> mobile.handOver(Plan.to(onward(mobile))));
        finish(mobiles);
        assertThat(cluster.faults).isEmpty();
    }

    /** Each millisecond of the preparation sees a handover of another age, in each role. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void handoversUnderWayCompleteWhenTheirNodeDrains(boolean subsequent) {
        List<Mobile> mobiles = subsequent ? handedOver(240) : calls(240);
        List<CompletableFuture<Result>> results = new ArrayList<>();
        cluster.members.get(0).node.setDraining(true);
        for (Mobile mobile : mobiles) {
            results.add(mobile.handOver(Plan.to(onward(mobile))));
            mobile.downlink().send(0);
            stage.pass(ofMillis(1));
        }
        awaitShares(0, 6, 6);

        assertThat(outcomes(results)).containsOnly(Outcome.COMPLETED);
        finish(mobiles);
    }

    @Test
    void handoversUnderWayCompleteWhenTheirNodeDiesWhileTheMobileMoves() {
        List<Mobile> mobiles = calls(48);
        List<CompletableFuture<Result>> results = mobiles.stream()
                .map(mobile -> mobile.handOver(Plan.to(onward(mobile))))
                .toList();
        stage.pass(ofMillis(200));

        cluster.members.get(1).kill();

        assertThat(outcomes(results)).containsOnly(Outcome.COMPLETED);
        finish(mobiles);
    }

    @Test
    void aNodeThatIsCutOffHasStoppedBeforeTheOthersAdoptItsCalls() {
        List<Mobile> mobiles = handedOver(24);
        Member minority = cluster.members.get(2);
        List<Integer> its = minority.slices();

        // The worst case: the others remove it at once, and it never learns of that.
        minority.cutOff = true;
        minority.removed = true;
        assertThat(stage.await(
                        () -> cluster.members.subList(0, 2).stream()
                                .anyMatch(other -> other.slices().stream().anyMatch(its::contains)),
                        ofSeconds(5)))
                .isTrue();

        assertThat(minority.isServing()).isFalse();
        assertThat(minority.linked).isFalse();
        assertThat(minority.node.isActive()).isFalse();
        awaitShares(6, 6, 0);
        all(mobiles, mobile -> mobile.handOver(Plan.to(onward(mobile))));
        minority.merge();
        awaitShares(4, 4, 4);
        assertThat(cluster.calls()).as("those anchored here").isEqualTo(12);
        finish(mobiles);
    }

    @Test
    void theLastNodeStandsStillAndGoesOnWhenAMajorityIsBack() {
        List<Mobile> mobiles = handedOver(24);
        cluster.members.get(0).kill();
        cluster.members.get(0).kill();
        stage.pass(ofSeconds(30));
        assertThat(cluster.members.get(0).linked).isFalse();
        assertThat(cluster.holders()).isEmpty();

        cluster.start();

        awaitShares(6, 6);
        finish(mobiles);
    }

    @Test
    void aResetAtOneNodeClearsTheCallsOfAllAndIsAnsweredOnce() {
        List<Mobile> mobiles = IntStream.range(0, 24)
                .mapToObj(each -> simulation.mobile(Profile.DEFAULT))
                .toList();
        all(mobiles, mobile -> mobile.call(CELL));
        assertThat(cluster.members).allMatch(member -> member.node.callCount() > 0);

        bss.reset();

        assertNothingLeft();
        assertThat(received("bss", "RESET ACKNOWLEDGE")).isEqualTo(1);
    }

    @Test
    void aResetOfSomeConnectionsIsAnsweredOnceAndKeptFromACoreThatDoesNotKnowThem() {
        List<Mobile> mobiles = IntStream.range(0, 24)
                .mapToObj(each -> simulation.mobile(Profile.DEFAULT))
                .toList();
        all(mobiles, mobile -> mobile.call(WEST_CELL));
        all(mobiles, mobile -> mobile.handOver(Plan.to(CELL)));
        List<Integer> ids = seen.stream()
                .filter(each -> each.node().equals("bss") && each.name().equals("HANDOVER REQUEST"))
                .map(each -> ((Signal.A) each.signals().get(0)).get(Ie.CALL_IDENTIFIER))
                .limit(10)
                .toList();

        bss.sendConnectionless(
                200,
                Signal.of(Bssmap.builder(MessageType.RESET_IP_RESOURCE)
                        .add(Ie.CAUSE, Cause.EQUIPMENT_FAILURE)
                        .add(Ie.CALL_IDENTIFIER_LIST, ids)
                        .build()));
        stage.pass(ofSeconds(1));

        assertThat(cluster.calls()).isEqualTo(14);
        assertThat(received("bss", "RESET IP RESOURCE ACKNOWLEDGE")).isEqualTo(1);
        assertThat(received("core", "RESET IP RESOURCE")).isZero();
    }

    @Test
    void aGroupResetReachesTheCircuitsOfEverySliceAndIsAnsweredOnce() {
        List<Mobile> mobiles = IntStream.range(0, 12)
                .mapToObj(each -> simulation.mobile(Profile.DEFAULT))
                .toList();
        all(mobiles, mobile -> mobile.call(WEST_CELL));
        all(mobiles, mobile -> mobile.handOver(Plan.to(CELL)));
        assertThat(circuits()).isEqualTo(12);

        cluster.onTransfer(new Transfer(100, 200, Transfer.ISUP, 0, IsupCodec.encode(new IsupMessage.Grs(1, 31))));
        stage.pass(ofSeconds(1));

        assertThat(circuits()).isZero();
        assertThat(transfers)
                .filteredOn(each ->
                        each.service() == Transfer.ISUP && IsupCodec.decode(each.data()) instanceof IsupMessage.Gra)
                .hasSize(1);
    }

    @Test
    void theSegmentsOfOneMessageMayArriveAtDifferentNodes() {
        List<Mobile> mobiles = IntStream.range(0, 6)
                .mapToObj(each -> simulation.mobile(Profile.DEFAULT))
                .toList();
        all(mobiles, mobile -> mobile.call(WEST_AREA));
        int[] segments = {0};
        cluster.selector = transfer -> isExtendedUnitdata(transfer) ? segments[0]++ : transfer.sls();

        all(mobiles, mobile -> mobile.handOver(Plan.to(AREA).withContainerOf(900)));

        assertThat(segments[0]).isGreaterThanOrEqualTo(4 * mobiles.size());
        finish(mobiles);
    }

    @Test
    void aNodeWithNoLinksServesItsCallsThroughTheOthers() {
        List<Mobile> mobiles = handedOver(24);
        cluster.members.get(0).kill();
        cluster.start().withoutLinks = true;
        awaitShares(4, 4, 4);
        stage.pass(ofSeconds(10));

        assertThat(cluster.members.get(2).node.callCount()).isPositive();
        all(mobiles, mobile -> mobile.handOver(Plan.to(onward(mobile))));
        finish(mobiles);
    }

    @Test
    void aCopyThatCannotBeReadCostsOnlyItsOwnCall() {
        handedOver(24);
        Member doomed = cluster.members.get(0);
        long id = doomed.node.calls().findFirst().orElseThrow().id();
        int slice = Slicing.ofCall(id);
        cluster.copies.get(slice).put(id, Octets.of(1, 9, 9));

        doomed.kill();
        awaitShares(6, 6);
        stage.pass(ofSeconds(1));

        assertThat(cluster.calls()).isEqualTo(23);
        assertThat(cluster.copies.get(slice)).doesNotContainKey(id);
        assertThat(cluster.faults).singleElement().asString().contains("call " + id + " is lost");
    }

    private static boolean isExtendedUnitdata(Transfer transfer) {
        return transfer.service() == Transfer.SCCP && transfer.data().get(0) == 0x11;
    }

    /** Never two holders for a slice on the way there. */
    private void awaitShares(Integer... shares) {
        boolean reached = stage.await(
                () -> {
                    assertThat(cluster.holders().values()).allMatch(holders -> holders == 1);
                    return cluster.holders().size() == SLICES
                            && cluster.members.stream()
                                    .map(member -> member.slices().size())
                                    .toList()
                                    .equals(List.of(shares));
                },
                ofSeconds(10));
        assertThat(reached).as("shares of %s", List.of(shares)).isTrue();
    }

    /** Half of them anchored here, and half at the neighbour; of each, half in UMTS. */
    private List<Mobile> calls(int count) {
        List<Cell> cells = List.of(CELL, WEST_CELL, AREA, WEST_AREA);
        List<Mobile> mobiles = IntStream.range(0, count)
                .mapToObj(each -> simulation.mobile(Profile.DEFAULT))
                .toList();
        all(mobiles, mobile -> mobile.call(cells.get(mobiles.indexOf(mobile) % cells.size())));
        return mobiles;
    }

    private List<Mobile> handedOver(int count) {
        List<Mobile> mobiles = calls(count);
        all(mobiles, mobile -> mobile.handOver(Plan.to(onward(mobile))));
        return mobiles;
    }

    /** Across the E-interface, and for every other mobile to the other system. */
    private static Cell onward(Mobile mobile) {
        boolean umts = mobile.imsi().hashCode() / 4 % 2 == 0;
        if (mobile.cell().equals(CELL) || mobile.cell().equals(AREA)) {
            return umts ? WEST_AREA : WEST_CELL;
        }
        return umts ? AREA : CELL;
    }

    private void all(List<Mobile> mobiles, Function<Mobile, CompletableFuture<Result>> procedure) {
        assertThat(outcomes(mobiles.stream().map(procedure).toList())).containsOnly(Outcome.COMPLETED);
        stage.pass(ofMillis(200));
    }

    private List<Outcome> outcomes(List<CompletableFuture<Result>> results) {
        CompletableFuture<Void> over = CompletableFuture.allOf(results.toArray(new CompletableFuture<?>[0]));
        assertThat(stage.await(over::isDone, ofSeconds(100))).isTrue();
        return results.stream().map(result -> result.join().outcome()).toList();
    }

    private static void talk(List<Mobile> mobiles) {
        for (Mobile mobile : mobiles) {
            mobile.uplink().send(0);
            mobile.downlink().send(0);
        }
    }

    private void finish(List<Mobile> mobiles) {
        stage.pass(ofMillis(200));
        talk(mobiles);
        stage.pass(ofSeconds(1));
        assertThat(mobiles)
                .allMatch(mobile ->
                        mobile.uplink().isIntact() && mobile.downlink().isIntact());
        all(mobiles, Mobile::hangUp);
        assertNothingLeft();
    }

    private void assertNothingLeft() {
        stage.pass(ofSeconds(1));
        assertThat(simulation.held()).isEmpty();
        assertThat(simulation.complaints()).isEmpty();
        assertThat(simulation.expiries()).isZero();
        assertThat(cluster.calls()).isZero();
        assertThat(circuits()).isZero();
        for (Member member : cluster.members) {
            assertThat(member.node.pools()).extracting(PoolUse::inUse).containsOnly(0);
            assertThat(member.node.nodes()).allMatch(node -> node.connections() + node.dialogues() == 0);
        }
        assertThat(cluster.copies.values()).as("only the ledgers").allMatch(images -> images.size() == 1);
    }

    private int circuits() {
        return cluster.members.stream()
                .flatMap(member -> member.node.nodes().stream())
                .mapToInt(node -> node.circuits())
                .sum();
    }

    private long received(String node, String name) {
        return seen.stream()
                .filter(each ->
                        !each.sent() && each.node().equals(node) && each.name().equals(name))
                .count();
    }
}
