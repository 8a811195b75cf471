package org.baton.sigtran.tcap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.baton.base.Octets.fromHex;

import java.util.List;
import org.baton.base.Octets;
import org.baton.map.tcap.AbortCause;
import org.baton.map.tcap.ApplicationContext;
import org.baton.map.tcap.Component;
import org.baton.map.tcap.DialoguePortion.Response;
import org.baton.map.tcap.MapAbort;
import org.baton.map.tcap.TcapCodec;
import org.baton.map.tcap.TcapMessage;
import org.baton.map.tcap.TcapMessage.Abort;
import org.baton.map.tcap.TcapMessage.Continue;
import org.baton.map.tcap.TcapMessage.End;
import org.baton.sigtran.Lab;
import org.baton.sigtran.SignallingPoint.Settings;
import org.baton.sigtran.sccp.SccpAddress;
import org.baton.sigtran.sccp.SccpMessage.Udt;
import org.baton.sigtran.sccp.SccpMessage.Udts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A peer that sends what our own TCAP never would. */
class OddPeerTest {
    private static final ApplicationContext V3 = ApplicationContext.handoverControl(3);
    private static final SccpAddress US = SccpAddress.ofGlobalTitle("99200", 8);
    private static final SccpAddress THEM = SccpAddress.ofGlobalTitle("99100", 8);
    private static final SccpAddress OTHER = SccpAddress.ofGlobalTitle("99101", 8);
    private static final Octets OURS = fromHex("00000001");
    private static final Octets THEIRS = fromHex("aa");
    private static final Component INVOKE = Component.invoke(127, 68, null);

    private final Lab lab = new Lab();
    private final Tcap tcap = lab.point(200, Settings.DEFAULTS).tcap();
    private final Lab.Puppet peer = lab.puppet(100, 200);
    private final MapUser user = new MapUser();

    OddPeerTest() {
        tcap.register(user);
    }

    private static Udt from(SccpAddress calling, TcapMessage message) {
        return new Udt(1, US, calling, TcapCodec.encode(message));
    }

    private static List<TcapMessage> answers(Lab.Puppet puppet) {
        return puppet.takeSccp().stream()
                .map(udt -> TcapCodec.decode(((Udt) udt).data()))
                .toList();
    }

    private Dialogue begun() {
        Dialogue dialogue = tcap.open(new Peer(200, US, 100, THEM), V3, user);
        dialogue.send(INVOKE);
        peer.take();
        return dialogue;
    }

    private Dialogue established(SccpAddress answering) {
        Dialogue dialogue = begun();
        peer.send(from(answering, new Continue(THEIRS, OURS, Response.accept(V3), List.of())));
        return dialogue;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "62294801aa6b1a2818060700118605010101a00d600ba109060704000001000b036c08a10602017f020144",
                "62804801aa6b802880060700118605010101a080600ba109060704000001000b030000000000006c80a18002017f020144000000000000"
            })
    void aBeginNeedsNoProtocolVersionAndNoDefiniteLengths(String hex) {
        peer.send(new Udt(1, US, THEM, fromHex(hex)));
        assertThat(user.heard).containsExactly(INVOKE);
        user.begun.get(0).send(List.of());
        assertThat(answers(peer)).containsExactly(new Continue(OURS, THEIRS, Response.accept(V3), List.of()));
    }

    @Test
    void badUserInformationIsNotMetWithSilence() {
        String begin =
                "622e4801aa6b1f281d060700118605010101a0126010a109060704000001000b03be032805ff6c08a10602017f020144";
        peer.send(new Udt(1, US, THEM, fromHex(begin)));
        assertThat(user.begun.size() + answers(peer).size()).isOne();
    }

    @ParameterizedTest
    @CsvSource({"62204801aa6b, 2", "620b4801aa6c84400000000102, 2", "62847fffffff4801aa, 2", "66034801aa, 0"})
    void aMalformedMessageWithAReadableIdIsAborted(String hex, int cause) {
        peer.send(new Udt(1, US, THEM, fromHex(hex)));
        assertThat(answers(peer)).containsExactly(Abort.byProvider(THEIRS, new AbortCause(cause)));
        assertThat(lab.faults).containsExactly("tcap MALFORMED");
    }

    @ParameterizedTest
    @CsvSource({"650c4801aa4904000000016c05a1, 1", "6506490400000001, 1", "64094904000000016c05a1, 0"})
    void aMalformedMessageEndsItsDialogueAtBothEnds(String hex, int aborts) {
        established(THEM);
        peer.send(new Udt(1, US, THEM, fromHex(hex)));
        assertThat(answers(peer)).hasSize(aborts);
        assertThat(user.heard).containsExactly(new Ending.ProtocolError());
        assertThat(tcap.dialogues()).isZero();
    }

    @Test
    void onlyAContinueForAnUnknownIdIsAnswered() {
        peer.send(from(THEM, new Continue(THEIRS, OURS, null, List.of())));
        peer.send(from(THEM, new End(OURS, null, List.of())));
        peer.send(from(THEM, Abort.byUser(OURS, null)));
        assertThat(answers(peer)).containsExactly(Abort.byProvider(THEIRS, AbortCause.UNRECOGNIZED_TRANSACTION_ID));
        assertThat(lab.faults).hasSize(3);
    }

    @Test
    void nobodyButItsPeerCanTouchADialogue() {
        Dialogue dialogue = established(THEM);
        Lab.Puppet stranger = lab.puppet(300, 200);
        stranger.send(from(THEM, new End(OURS, null, List.of(INVOKE))));
        stranger.send(new Udt(1, US, THEM, fromHex("64094904000000016c05a1")));
        peer.send(from(OTHER, Abort.byUser(OURS, null)));
        peer.send(from(THEM, new End(fromHex("01"), null, List.of())));
        assertThat(dialogue.isOpen()).isTrue();
        assertThat(user.heard).isEmpty();
    }

    @Test
    void theFirstAnswerMayGiveANewAddress() {
        established(OTHER).send(INVOKE);
        assertThat(peer.takeSccp()).map(udt -> ((Udt) udt).called()).containsExactly(OTHER);
    }

    @Test
    void aFirstAnswerMustConfirmTheContext() {
        begun();
        Response wrong = Response.accept(ApplicationContext.handoverControl(2));
        peer.send(from(THEM, new Continue(THEIRS, OURS, wrong, List.of(INVOKE))));
        assertThat(answers(peer))
                .containsExactly(Abort.byUser(THEIRS, MapAbort.Provider.ABNORMAL_DIALOGUE.toDialogue()));
        assertThat(user.heard).containsExactly(new Ending.ProtocolError());
    }

    @Test
    void aReturnedContinueDoesNotEndTheCall() {
        Dialogue dialogue = established(THEM);
        peer.send(new Udts(5, US, THEM, TcapCodec.encode(new Continue(OURS, THEIRS, null, List.of()))));
        assertThat(dialogue.isOpen()).isTrue();
        assertThat(lab.faults).containsExactly("sccp UNDELIVERABLE");
    }
}
