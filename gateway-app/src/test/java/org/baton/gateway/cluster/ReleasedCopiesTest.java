package org.baton.gateway.cluster;

import static java.lang.Integer.parseInt;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.baton.base.Octets;
import org.baton.base.TextFile;
import org.baton.base.Timers;
import org.baton.gateway.config.Configuration;
import org.baton.gateway.released.Released;
import org.baton.handover.PoolUse;
import org.baton.sigtran.mtp.Mtp;
import org.baton.sigtran.mtp.Transfer;
import org.baton.simulator.trace.Dissector;
import org.baton.simulator.trace.Message;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/**
 * Calls that the release copied in the middle of a procedure. A sample has the sealed copies ({@code copy ID OCTETS}),
 * and all that the peers then sent until the call was cleared ({@code then MILLISECONDS OPC DPC SI SLS OCTETS}).
 */
class ReleasedCopiesTest {
    private static final Map<Integer, String> PEERS = Map.of(201, "bss", 202, "rns", 210, "core", 100, "west");

    private final Timers timers = new Timers();
    private final Dissector dissector = new Dissector();
    private final List<Message> sent = new ArrayList<>();
    private final Reborn gateway = new Reborn(labWithCircuits(), timers, new Wire(), false);
    private List<String[]> sample = List.of();

    @Test
    void aHeldMessageFollowsTheMobile() {
        adopt("held-message", "ANCHOR EXECUTING at bss");

        goesOnWith("bss: CLEAR COMMAND", "rns: DIRECT TRANSFER (USER INFORMATION)");
        assertThat(only("rns: DIRECT TRANSFER (USER INFORMATION)").octets().hex())
                .contains("8310050000000000");
        assertThat(handovers()).containsExactly("LOCAL GSM_TO_UMTS to rns: SUCCESS by RELOCATION COMPLETE");
    }

    @Test
    void anInterruptedAssignmentIsRepeatedAfterTheRefusal() {
        adopt("interrupted-assignment", "ANCHOR PREPARING at rns");

        goesOnWith(
                "rns: RELOCATION PREPARATION FAILURE", "rns: RAB ASSIGNMENT REQUEST", "core: RAB ASSIGNMENT RESPONSE");
        assertThat(only("core: RAB ASSIGNMENT RESPONSE").cause()).isNull();
        assertThat(handovers()).containsExactly("BASIC UMTS_TO_UMTS to west: FAILURE by RELOCATION FAILURE");
    }

    @Test
    void aPendingCipherCommandIsAnsweredInTheCoresProtocol() {
        adopt("awaiting-ciphering", "ANCHOR HANDED_OVER at rns");

        goesOnWith("core: CIPHER MODE COMPLETE");
        assertThat(handovers()).isEmpty();
    }

    @Test
    void theCommandIsSentOnceTheCircuitIsThrough() {
        adopt("awaiting-circuit", "ANCHOR PREPARING at bss");

        goesOnWith("bss: HANDOVER COMMAND", "bss: CLEAR COMMAND", "west: ISUP REL");
        assertThat(handovers()).containsExactly("BASIC GSM_TO_GSM to west: SUCCESS by HANDOVER COMPLETE");
    }

    @Test
    void aHandoverNumberThatWasGivenOutTakesItsCall() {
        adopt("awaiting-handover-number", "RELAY EXECUTING at -");

        goesOnWith("west: ISUP ACM", "west: ISUP ANM", "west: sendEndSignal [HANDOVER COMPLETE]");
        assertThat(handovers()).containsExactly("BASIC GSM_TO_GSM to bss: SUCCESS by HANDOVER COMPLETE");
    }

    @Test
    void aRelayPassesOnTheAcknowledgementOfACancellation() {
        adopt("cancelled-at-relay", "RELAY HANDED_OVER at rns");

        goesOnWith("rns: RELOCATION CANCEL ACKNOWLEDGE", "rns: DIRECT TRANSFER (RELEASE)");
    }

    @Test
    void anAnchorAcknowledgesACancellationOnceTheTargetHasLetGo() {
        adopt("cancelled-at-anchor", "ANCHOR HANDED_OVER at west");

        goesOnWith(
                "west: forwardAccessSignalling [RELOCATION CANCEL ACKNOWLEDGE]", "core: DIRECT TRANSFER (DISCONNECT)");
    }

    @Test
    void aMobileWhoseTargetWasLostComesBack() {
        adopt("lost-target", "ANCHOR EXECUTING at bss");

        goesOnWith("core: DTAP (DISCONNECT)", "bss: DTAP (RELEASE)");
        assertThat(handovers()).containsExactly("LOCAL GSM_TO_UMTS to rns: FAILURE by PEER_RESET");
    }

    @AfterEach
    void theCallHasBeenClearedWithNoHelpFromATimer() {
        assertThat(gateway.internalFaults).isEmpty();
        assertThat(gateway.slice.node.callCount()).as("calls").isZero();
        assertThat(gateway.slice.node.connections()).as("connections").isZero();
        assertThat(gateway.slice.node.dialogues()).as("dialogues").isZero();
        assertThat(gateway.slice.node.circuits()).as("circuits").isZero();
        assertThat(gateway.slice.node.pools()).extracting(PoolUse::inUse).containsOnly(0);
    }

    private void adopt(String name, String expected) {
        sample = Released.lines("copies/" + name + ".txt").stream()
                .map(line -> line.split(" "))
                .toList();
        Seal seal = new Seal("the secret of the sample");
        for (String[] line : linesOf("copy")) {
            long id = Long.parseLong(line[1]);
            gateway.copies.put(id, seal.open(id, Octets.fromHex(line[2]).toByteArray()));
        }
        PEERS.keySet().forEach(gateway::onResume);
        gateway.restore();

        assertThat(gateway.slice.node.calls()).singleElement().satisfies(call -> {
            assertThat(call.imsi()).isEqualTo("001010000000001");
            String serving = call.serving() == null ? "-" : call.serving().name();
            assertThat(call.role() + " " + call.state() + " at " + serving).isEqualTo(expected);
        });
        assertThat(sent).as("what the adoption itself sends").isEmpty();
    }

    /** Plays the peers' part. The gateway must send these, once each and in this order; it may send more. */
    private void goesOnWith(String... expected) {
        for (String[] line : linesOf("then")) {
            timers.advanceTo(parseInt(line[1]));
            Transfer transfer = new Transfer(
                    parseInt(line[2]),
                    parseInt(line[3]),
                    parseInt(line[4]),
                    parseInt(line[5]),
                    Octets.fromHex(line[6]));
            dissector.accept(Instant.EPOCH, transfer);
            gateway.onTransfer(transfer);
        }
        assertThat(sent)
                .map(ReleasedCopiesTest::describe)
                .containsSubsequence(expected)
                .containsOnlyOnce(expected);
    }

    private List<String[]> linesOf(String kind) {
        return sample.stream().filter(line -> line[0].equals(kind)).toList();
    }

    private Message only(String description) {
        return sent.stream()
                .filter(message -> describe(message).equals(description))
                .findFirst()
                .orElseThrow();
    }

    private List<String> handovers() {
        return gateway.handovers.stream()
                .map(each -> "%s %s to %s: %s by %s"
                        .formatted(
                                each.variant(),
                                each.kind(),
                                each.to().name(),
                                each.outcome(),
                                each.ending().name()))
                .toList();
    }

    private static String describe(Message message) {
        return PEERS.get(message.to()) + ": " + message.label();
    }

    private static Configuration labWithCircuits() {
        String lab = TextFile.read(Released.file("configurations/lab.yaml"));
        return Configuration.parse(lab.replace("trunks: 1-1000", "trunks: 1-1000\n    circuit: true"));
    }

    private final class Wire implements Mtp {
        @Override
        public boolean transfer(Transfer transfer) {
            Message message = dissector.accept(Instant.EPOCH, transfer);
            if (message != null) {
                sent.add(message);
            }
            return true;
        }

        @Override
        public boolean isAvailable(int pointCode) {
            return true;
        }
    }
}
