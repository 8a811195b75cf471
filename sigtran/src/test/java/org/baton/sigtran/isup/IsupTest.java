package org.baton.sigtran.isup;

import static java.time.Duration.ofMinutes;
import static java.time.Duration.ofSeconds;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.baton.base.OctetReader;
import org.baton.base.OctetWriter;
import org.baton.base.Octets;
import org.baton.sigtran.Lab;
import org.baton.sigtran.SignallingPoint.Settings;
import org.baton.sigtran.isup.IsupMessage.Gra;
import org.baton.sigtran.isup.IsupMessage.Grs;
import org.baton.sigtran.isup.IsupMessage.Iam;
import org.baton.sigtran.isup.IsupMessage.Rel;
import org.baton.sigtran.isup.IsupMessage.Signal;
import org.baton.sigtran.isup.IsupSettings.TrunkGroup;
import org.baton.sigtran.mtp.Transfer;
import org.junit.jupiter.api.Test;

/** We have the higher point code, and so control the even circuits. */
class IsupTest implements CircuitListener {
    private final Lab lab = new Lab();
    private final Isup isup = lab.point(
                    200,
                    Settings.DEFAULTS.withIsup(
                            IsupSettings.DEFAULTS.withTrunkGroups(List.of(new TrunkGroup(200, 100, 1, 3)))))
            .isup();
    private final Lab.Puppet peer = lab.puppet(100, 200);
    private final List<String> heard = new ArrayList<>();
    private final List<Circuit> incoming = new ArrayList<>();

    IsupTest() {
        isup.register((circuit, called) -> {
            incoming.add(circuit);
            circuit.accept(this);
        });
    }

    @Override
    public void onAddressComplete(Circuit circuit) {
        heard.add("complete");
    }

    @Override
    public void onAnswer(Circuit circuit) {
        heard.add("answer");
    }

    @Override
    public void onReleased(Circuit circuit, int cause) {
        heard.add("released " + cause);
    }

    private static Iam iam(int cic) {
        return new Iam(cic, 0, 4, "123");
    }

    private Circuit seize() {
        return isup.seize(100, "123", Medium.SPEECH, this);
    }

    private void receive(IsupMessage message) {
        peer.send(Transfer.ISUP, IsupCodec.encode(message));
    }

    private List<IsupMessage> sent() {
        return peer.take().stream().map(IsupCodec::decode).toList();
    }

    @Test
    void anOutgoingCall() {
        Circuit circuit = seize();
        receive(new Signal(2, MessageType.ACM));
        receive(new Signal(2, MessageType.ANM));
        lab.pass(ofMinutes(600));
        circuit.release(16);
        receive(new Signal(2, MessageType.RLC));
        assertThat(sent()).containsExactly(iam(2), new Rel(2, 16));
        assertThat(heard).containsExactly("complete", "answer");
        assertThat(isup.circuits() + lab.timers.running()).isZero();
    }

    @Test
    void anIncomingCall() {
        receive(iam(1));
        incoming.get(0).addressComplete();
        incoming.get(0).answer();
        receive(new Rel(1, 16));
        assertThat(peer.take()).map(Octets::hex).containsExactly("010006050400", "01000900", "01001000");
        assertThat(heard).containsExactly("released 16");
        assertThat(isup.circuits() + lab.timers.running()).isZero();
    }

    @Test
    void aConnectStandsForBothBackwardMessages() {
        seize();
        receive(new Signal(2, MessageType.CON));
        assertThat(heard).containsExactly("complete", "answer");
    }

    @Test
    void theLastCircuitIsLentAndNoMore() {
        assertThat(List.of(seize().cic(), seize().cic(), seize().cic())).containsExactly(2, 3, 1);
        assertThat(seize()).isNull();
        assertThat(lab.faults).containsExactly("isup LIMIT");
    }

    @Test
    void circuitsThatALostNodeMayHaveSeizedAreResetBeforeTheirNextCall() {
        OctetWriter ledger = new OctetWriter(16);
        Isup former = new Lab()
                .point(
                        200,
                        Settings.DEFAULTS.withIsup(
                                IsupSettings.DEFAULTS.withTrunkGroups(List.of(new TrunkGroup(200, 100, 1, 3)))))
                .isup();
        former.trunks.get(100).cursor = 2;
        new TrunkShare(former, 0, 1, number -> 0).write(ledger);
        TrunkShare share = new TrunkShare(isup, 0, 1, number -> 0);
        share.read(new OctetReader("ledger", ledger.toOctets()));

        share.onHolderLost();
        assertThat(sent()).isEmpty();
        seize();
        receive(new Signal(2, MessageType.RLC));
        seize();

        assertThat(sent()).containsExactly(new Signal(2, MessageType.RSC), iam(3), iam(2));
    }

    @Test
    void aDualSeizureIsWonOnOurCircuitAndRepeatedOffTheirs() {
        seize();
        Circuit loser = seize();
        sent();
        receive(iam(2));
        receive(iam(3));
        assertThat(incoming).map(Circuit::cic).containsExactly(3);
        assertThat(sent()).containsExactly(iam(1));
        assertThat(loser.cic()).isOne();
        receive(iam(1));
        assertThat(heard).containsExactly("released 34");
    }

    @Test
    void resetsClearCallsAndAreAcknowledged() {
        receive(iam(1));
        receive(iam(2));
        receive(iam(3));
        receive(new Signal(1, MessageType.RSC));
        receive(new Grs(2, 1));
        assertThat(sent()).containsExactly(new Signal(1, MessageType.RLC), new Gra(2, 1, Octets.of(0)));
        assertThat(heard).containsExactly("released 41", "released 41", "released 41");
        assertThat(isup.circuits()).isZero();
    }

    @Test
    void aBlockedCircuitIsLeftAndAvoided() {
        seize();
        receive(new Signal(2, MessageType.BLO));
        receive(new Signal(2, MessageType.RLC));
        seize();
        assertThat(seize()).isNull();
        receive(new Signal(2, MessageType.UBL));
        seize();
        assertThat(sent())
                .containsExactly(
                        iam(2),
                        new Signal(2, MessageType.BLA),
                        iam(3),
                        new Rel(2, 31),
                        iam(1),
                        new Signal(2, MessageType.UBA),
                        iam(2));
    }

    @Test
    void t7AndT9EndACallThatMakesNoProgress() {
        seize();
        seize();
        receive(new Signal(3, MessageType.ACM));
        lab.pass(ofSeconds(25));
        assertThat(heard).containsExactly("complete", "released 102");
        lab.pass(ofSeconds(95));
        assertThat(heard).endsWith("released 19");
    }

    @Test
    void aReleaseIsRepeatedUntilT5AndThenTheCircuitIsReset() {
        seize().release(16);
        lab.pass(ofMinutes(10));
        List<IsupMessage> sent = sent();
        assertThat(sent).filteredOn(Rel.class::isInstance).hasSize(20);
        assertThat(sent).endsWith(new Signal(2, MessageType.RSC), new Signal(2, MessageType.RSC));
        receive(new Signal(2, MessageType.RLC));
        assertThat(isup.circuits() + lab.timers.running()).isZero();
    }

    @Test
    void whatMakesNoSenseIsAnsweredOrCounted() {
        receive(new Rel(1, 16));
        receive(new Signal(2, MessageType.ANM));
        receive(iam(4));
        peer.send(Transfer.ISUP, Octets.fromHex("01000c0200ff"));
        lab.puppet(300, 200).send(Transfer.ISUP, IsupCodec.encode(iam(1)));
        assertThat(sent()).containsExactly(new Signal(1, MessageType.RLC), new Signal(2, MessageType.RSC));
        assertThat(lab.faults)
                .containsExactly("isup UNEXPECTED", "isup UNKNOWN_PEER", "isup MALFORMED", "isup UNKNOWN_PEER");
    }
}
