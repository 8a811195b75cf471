package org.baton.sigtran.tcap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.baton.map.tcap.ApplicationContext.handoverControl;
import static org.baton.map.tcap.MapAbort.User.CALL_RELEASE;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.baton.base.Octets;
import org.baton.map.tcap.AbortCause;
import org.baton.map.tcap.ApplicationContext;
import org.baton.map.tcap.Component;
import org.baton.map.tcap.MapAbort;
import org.baton.map.tcap.MapRefusal;
import org.baton.sigtran.Lab;
import org.baton.sigtran.SignallingPoint.Settings;
import org.baton.sigtran.mtp.VirtualNetwork.Interference;
import org.baton.sigtran.sccp.ReferenceRange;
import org.baton.sigtran.sccp.SccpAddress;
import org.baton.sigtran.sccp.SccpSettings;
import org.baton.sigtran.sccp.SccpSettings.Route;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Two signalling points talk to each other. */
class DialogueTest {
    private static final Peer FAR = Peer.byGlobalTitle(200, "99200", 100, "99100");
    private static final Component FIRST = Component.invoke(127, 68, null);
    private static final Component SECOND = Component.invoke(-128, 34, null);
    private static final Component RESULT = Component.result(127, 68, null);
    private static final Settings SMALL = Settings.DEFAULTS
            .withSccp(SccpSettings.DEFAULTS.withRoutes(List.of(new Route("993", 300), new Route("993", 301))))
            .withTcap(TcapSettings.DEFAULTS.withLimits(2, 2).withTransactionIds(new ReferenceRange(500, 3, 2)));

    private final Lab lab = new Lab();
    private final Tcap near = lab.point(200, SMALL).tcap();
    private final Tcap far = lab.point(100, SMALL).tcap();
    private final MapUser caller = new MapUser();
    private final MapUser called = new MapUser();

    DialogueTest() {
        far.register(called);
    }

    private static Component large(int octets) {
        return Component.invoke(1, 68, Octets.of(4, 0x82, octets >> 8, octets).concat(Lab.filler(octets)));
    }

    private Dialogue begin(Peer peer, ApplicationContext context, Component first) {
        Dialogue dialogue = near.open(peer, context, caller);
        dialogue.send(first);
        lab.settle();
        return dialogue;
    }

    private Dialogue begin() {
        return begin(FAR, handoverControl(3), FIRST);
    }

    private Dialogue answer() {
        Dialogue dialogue = called.begun.get(called.begun.size() - 1);
        dialogue.send(RESULT);
        lab.settle();
        return dialogue;
    }

    private void assertNothingIsLeft() {
        lab.settle();
        assertThat(List.of(near.dialogues(), far.dialogues(), lab.timers.running()))
                .containsOnly(0);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aDialogueLastsForDaysAndItsEndCarriesComponents(boolean byTitle) {
        Dialogue dialogue = begin(byTitle ? FAR : Peer.byPointCode(200, 100), handoverControl(3), large(2000));
        answer();
        assertThat(lab.timers.running()).isZero();
        lab.pass(Duration.ofDays(3));
        dialogue.end(List.of(SECOND));
        assertNothingIsLeft();
        assertThat(caller.heard).containsExactly(RESULT);
        assertThat(called.heard).containsExactly(large(2000), SECOND, new Ending.Closed());
        assertThat(called.openAtComponent).containsExactly(true, false);
        assertThat(called.begun.get(0).peer().remoteNumber()).isEqualTo(byTitle ? "99200" : null);
        assertThat(lab.faults).isEmpty();
    }

    @Test
    void anOverloadedUserHearsOfNoBeginAndKeepsItsDialogues() {
        Dialogue established = begin();
        called.begun.get(0).send(RESULT);
        lab.settle();
        called.overloaded = true;

        begin();
        established.send(SECOND);
        lab.settle();

        assertThat(caller.heard).containsExactly(RESULT, Ending.ofAbort(AbortCause.RESOURCE_LIMITATION, null));
        assertThat(called.heard).containsExactly(FIRST, SECOND);
        assertThat(far.dialogues()).isOne();
        assertThat(lab.faults).containsExactly("tcap LIMIT");
    }

    @Test
    void aFirstAnswerThatCannotBeSentEndsTheDialogue() {
        begin();
        lab.network.cut(200);

        assertThat(called.begun.get(0).send(RESULT)).isFalse();
        lab.settle();

        assertThat(called.heard).containsExactly(FIRST, new Ending.Undeliverable());
        assertThat(far.dialogues()).isZero();
    }

    @Test
    void theFirstAnswerMayBeAnEnd() {
        begin();
        called.begun.get(0).end(List.of(RESULT));
        assertNothingIsLeft();
        assertThat(caller.heard).containsExactly(RESULT, new Ending.Closed());
    }

    @Test
    void componentsAndAnEndWaitForTheFirstAnswerUpToTheLimit() {
        Dialogue dialogue = begin();
        assertThat(List.of(dialogue.send(SECOND), dialogue.send(FIRST), dialogue.send(SECOND)))
                .containsExactly(true, true, false);
        dialogue.end(List.of(RESULT));
        assertThat(lab.traffic).hasSize(1);
        answer();
        assertNothingIsLeft();
        assertThat(called.heard).containsExactly(FIRST, SECOND, FIRST, RESULT, new Ending.Closed());
    }

    @Test
    void anEarlyAbortIsSentWhenThePeerAnswers() {
        Dialogue dialogue = begin();
        dialogue.send(SECOND);
        dialogue.abort(CALL_RELEASE);
        assertThat(dialogue.isOpen()).isFalse();
        lab.pass(Duration.ofSeconds(59));
        answer();
        assertNothingIsLeft();
        assertThat(called.heard).containsExactly(FIRST, new Ending.Aborted(CALL_RELEASE));
        assertThat(caller.heard).isEmpty();
    }

    @Test
    void anEarlyAbortDoesNotWaitForEver() {
        begin().abort(CALL_RELEASE);
        lab.pass(Duration.ofSeconds(60));
        assertThat(near.dialogues()).isZero();
        answer();
        assertThat(called.heard).endsWith(new Ending.ProviderAborted(AbortCause.UNRECOGNIZED_TRANSACTION_ID));
    }

    @Test
    void aDialogueThatNeverBeganEndsWithoutAWord() {
        near.open(FAR, handoverControl(3), caller).abort(CALL_RELEASE);
        assertNothingIsLeft();
        assertThat(lab.traffic).isEmpty();
    }

    @Test
    void anUnknownVersionAForeignContextAndVersion1AreRefused() {
        ApplicationContext foreign = new ApplicationContext(Octets.fromHex("04000001001403"));
        begin(FAR, handoverControl(4), FIRST);
        begin(FAR, foreign, FIRST);
        begin(FAR, null, FIRST);
        assertNothingIsLeft();
        assertThat(called.begun).isEmpty();
        assertThat(caller.heard)
                .containsExactly(
                        new Ending.ContextRefused(handoverControl(3)),
                        new Ending.ContextRefused(foreign),
                        new Ending.Aborted(null));
    }

    @Test
    void theUserMayRefuseOrJustNotAccept() {
        far.register(dialogue -> dialogue.refuse(handoverControl(2)));
        begin();
        far.register(dialogue -> {});
        begin();
        assertNothingIsLeft();
        assertThat(caller.heard)
                .containsExactly(
                        new Ending.ContextRefused(handoverControl(2)), new Ending.Refused(MapRefusal.NO_REASON_GIVEN));
    }

    @Test
    void anEmptyBeginIsConfirmedAndMustBeFollowed() {
        Dialogue followed = near.open(FAR, handoverControl(3), caller);
        followed.send(List.of());
        followed.send(FIRST);
        near.open(FAR, handoverControl(3), caller).send(List.of());
        lab.pass(Duration.ofMinutes(2));
        assertThat(followed.isOpen()).isTrue();
        assertThat(called.heard).containsExactly(FIRST, new Ending.ProtocolError());
        assertThat(caller.heard).containsExactly(new Ending.Aborted(MapAbort.Provider.ABNORMAL_DIALOGUE));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aReturnedBeginEndsTheDialogueAtOnce(boolean segmented) {
        lab.point(300, Settings.DEFAULTS.withSccp(SccpSettings.DEFAULTS.withOwnTitles(Set.of("99300"))));
        Peer nobody = Peer.byGlobalTitle(200, "99200", SccpAddress.ABSENT, "99399");
        begin(nobody, handoverControl(3), segmented ? large(1000) : FIRST);
        assertNothingIsLeft();
        assertThat(caller.heard).containsExactly(new Ending.Undeliverable());
    }

    @Test
    void aBeginThatCannotBeSentIsReportedAfterTheCall() {
        Dialogue dialogue = near.open(FAR, handoverControl(3), caller);
        lab.network.cut(100);
        assertThat(near.open(FAR, handoverControl(3), caller)).isNull();
        assertThat(dialogue.send(FIRST)).isFalse();
        assertThat(caller.heard).isEmpty();
        assertNothingIsLeft();
        assertThat(caller.heard).containsExactly(new Ending.Undeliverable());
    }

    @Test
    void anEndThatIsTooLongStillEndsThePeersSide() {
        Dialogue dialogue = begin();
        answer();
        dialogue.end(List.of(large(2000), large(2000)));
        assertNothingIsLeft();
        assertThat(called.heard).endsWith(new Ending.Aborted(MapAbort.User.USER_RESOURCE_LIMITATION));
    }

    @Test
    void aDialogueMovesToAnotherRouteWhenItsOwnFails() {
        lab.puppet(300, 200);
        Lab.Puppet spare = lab.puppet(301, 200);
        Dialogue dialogue = near.open(Peer.byGlobalTitle(200, "99200", 300, "99399"), handoverControl(3), caller);
        lab.network.cut(300);
        dialogue.send(FIRST);
        assertThat(spare.take()).hasSize(1);
    }

    @Test
    void idsStayInTheirRangeAndTheLimitHoldsBothWays() {
        Dialogue first = begin();
        assertThat(List.of(first.localId(), begin().localId())).containsExactly(502, 500);
        assertThat(called.begun.get(0).peer()).isSameAs(called.begun.get(1).peer());
        assertThat(near.open(FAR, handoverControl(3), caller)).isNull();
        first.drop();
        begin();
        assertThat(caller.heard).containsExactly(new Ending.ProviderAborted(AbortCause.RESOURCE_LIMITATION));
        assertThat(lab.faults).containsExactly("tcap LIMIT", "tcap LIMIT");
    }

    @Test
    void theTwinOfADuplicatedBeginIsAbortedAndTheDialogueStays() {
        lab.network.interfere(transfer -> lab.traffic.size() == 1 ? Interference.DUPLICATE : Interference.DELIVER);
        Dialogue dialogue = begin();
        called.begun.forEach(each -> each.send(RESULT));
        lab.settle();
        assertThat(caller.heard).containsExactly(RESULT);
        assertThat(called.begun).map(Dialogue::isOpen).containsExactly(true, false);
        assertThat(dialogue.isOpen()).isTrue();
    }
}
