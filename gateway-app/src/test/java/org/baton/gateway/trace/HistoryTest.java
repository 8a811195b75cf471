package org.baton.gateway.trace;

import static org.assertj.core.api.Assertions.assertThat;

import org.baton.base.Timers;
import org.baton.gateway.config.TraceSettings;
import org.baton.handover.Core;
import org.baton.handover.HandoverRecord;
import org.baton.handover.HandoverRecord.Kind;
import org.baton.handover.HandoverRecord.Outcome;
import org.baton.handover.HandoverRecord.Variant;
import org.baton.handover.Role;
import org.baton.rules.Event;
import org.junit.jupiter.api.Test;

class HistoryTest {
    private static final Core CORE = new Core("core", 210, true);

    private final History history = new History(new TraceSettings(2, 8, 0, 1024, null), new Timers());

    private void say(long callId, String text) {
        history.onMessage(callId, CORE, true, text, null);
    }

    private void end(long callId, Outcome outcome) {
        history.onHandoverEnded(new HandoverRecord(
                callId,
                null,
                Role.ANCHOR,
                Kind.GSM_TO_GSM,
                Variant.BASIC,
                CORE,
                null,
                null,
                null,
                0,
                null,
                0,
                outcome,
                Event.TIMER_EXPIRY));
    }

    @Test
    void callsThatShareAChainKeepTheirOwnMessages() {
        say(1, "a");
        say(9, "other");
        say(1, "b");
        assertThat(history.messages(1)).extracting(History.Entry::text).containsExactly("a", "b");
        assertThat(history.messages(17)).isEmpty();
    }

    @Test
    void onlyTheLatestMessagesAreHeld() {
        for (int i = 1; i <= 20; i++) {
            say(i % 2, "m" + i);
        }
        assertThat(history.messages(1)).extracting(History.Entry::text).containsExactly("m13", "m15", "m17", "m19");
    }

    @Test
    void aFailureAndItsMessagesOutliveAFloodOfSuccesses() {
        say(1, "request");
        say(1, "refusal");
        end(1, Outcome.FAILURE);
        for (int call = 2; call < 100; call++) {
            say(call, "fine");
            end(call, Outcome.SUCCESS);
        }
        say(1, "later");
        assertThat(history.handovers()).extracting(History.Finished::id).containsExactlyInAnyOrder(1L, 98L, 99L);
        assertThat(history.messages(history.handover(1)))
                .extracting(History.Entry::text)
                .containsExactly("request", "refusal", "later");
    }

    @Test
    void anImsiIsMaskedWhateverItsLength() {
        assertThat(Words.masked("001010000000123")).isEqualTo("00101*******123");
        assertThat(Words.masked("00101123")).isEqualTo("********");
    }
}
