package org.baton.simulator.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.baton.simulator.trace.Samples.ANCHOR;
import static org.baton.simulator.trace.Samples.RELAY;

import java.util.List;
import org.baton.base.Octets;
import org.baton.map.tcap.Component;
import org.baton.map.tcap.MapAbort;
import org.baton.map.tcap.TcapMessage;
import org.baton.sigtran.isup.IsupCodec;
import org.baton.sigtran.isup.IsupMessage;
import org.baton.sigtran.mtp.Transfer;
import org.junit.jupiter.api.Test;

class DissectorTest {
    @Test
    void namesWholeMessagesAndTheirFlows() {
        assertThat(Samples.dissect(Samples.failedHandover()))
                .map(message -> message.flow() + ", " + message)
                .containsExactly(
                        "connection 1, 1 > 2 HANDOVER REQUIRED: Better cell (0x0c)",
                        "dialogue 2, 2 > 3 prepareHandover [HANDOVER REQUEST]: Better cell (0x0c)",
                        "connection 3, 3 > 4 CR",
                        "connection 3, 4 > 3 CC",
                        "connection 3, 3 > 4 RELOCATION REQUEST: relocation-desirable-for-radio-reasons (43)",
                        "dialogue 2, 3 > 2 prepareHandover error: noHandoverNumberAvailable (25)",
                        "connection 3, 4 > 3 RLSD: SCCP user originated (3)");
    }

    @Test
    void remembersADialoguesVersionAndWhatAnEmptyResultAnswers() {
        Octets ours = Octets.of(1);
        Octets theirs = Octets.of(2);
        List<Message> messages = Samples.dissect(List.of(
                Samples.xudts(Samples.prepareHandover(2), 200).get(0),
                Samples.udt(
                        RELAY,
                        ANCHOR,
                        new TcapMessage.Continue(theirs, ours, null, List.of(Component.invoke(1, 29, null)))),
                Samples.udt(ANCHOR, RELAY, new TcapMessage.End(theirs, null, List.of(Component.result(1, 29, null)))),
                Samples.udt(ANCHOR, RELAY, TcapMessage.Abort.byUser(theirs, MapAbort.User.CALL_RELEASE.toDialogue()))));

        assertThat(messages)
                .allMatch(message -> message.mapVersion() == 2 && message.flow().number() == 1);
        assertThat(messages.get(2).name()).isEqualTo("sendEndSignal result");
        assertThat(messages.get(3)).hasToString("2 > 3 U-ABORT: call release");
    }

    @Test
    void namesCircuitsAndDamage() {
        List<Message> messages = Samples.dissect(List.of(
                new Transfer(2, 3, Transfer.ISUP, 0, IsupCodec.encode(new IsupMessage.Rel(5, 16))),
                new Transfer(2, 3, Transfer.SCCP, 0, Octets.of(6, 1))));

        assertThat(messages.get(0)).hasToString("2 > 3 ISUP REL: normal call clearing (16)");
        assertThat(messages.get(1).label()).isEqualTo("malformed SCCP");
    }
}
