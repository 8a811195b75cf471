package org.baton.simulator.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.baton.simulator.trace.Samples.PART_OF_A_KEY;

import java.util.ArrayList;
import java.util.List;
import org.baton.base.Octets;
import org.baton.map.tcap.Component;
import org.baton.map.tcap.TcapCodec;
import org.baton.map.tcap.TcapMessage;
import org.baton.sigtran.mtp.Transfer;
import org.junit.jupiter.api.Test;

class KeyBlankerTest {
    @Test
    void zeroesTheKeysAndNothingElse() {
        assertOnlyKeysChange(Layer.BSSAP, Samples.handoverRequest());
        assertOnlyKeysChange(Layer.RANAP, Samples.relocationRequest());
        assertOnlyKeysChange(Layer.TCAP, Samples.prepareHandover(2));
        assertOnlyKeysChange(Layer.TCAP, Samples.prepareHandover(3));
    }

    @Test
    void zeroesTheLongValuesOfAnOperationThatItDoesNotKnow() {
        Octets triplet = Octets.fromHex("300a0408").concat(Samples.KC);
        assertOnlyKeysChange(
                Layer.TCAP,
                TcapCodec.encode(new TcapMessage.End(Octets.of(1), null, List.of(Component.result(1, 56, triplet)))));
    }

    @Test
    void findsKeysThatStraddleSegmentsOfAnySize() {
        for (int size = 16; size < 200; size++) {
            List<Transfer> segments = new ArrayList<>(Samples.xudts(Samples.prepareHandover(3), size));
            segments.addAll(Samples.dt1s(Samples.relocationRequest(), size));

            assertThat(Samples.dissect(KeyBlanker.blankAll(segments)))
                    .map(message -> message.octets().hex())
                    .containsExactly(withoutKeys(Samples.prepareHandover(3)), withoutKeys(Samples.relocationRequest()));
            for (Transfer segment : segments) {
                Octets alone = KeyBlanker.blank(segment).data();
                assertThat(alone.length()).isEqualTo(segment.data().length());
                assertThat(alone.hex()).doesNotMatch(PART_OF_A_KEY);
            }
        }
    }

    @Test
    void zeroesTheSegmentsOfAMessageThatIsNeverWhole() {
        List<Transfer> whole = Samples.xudts(Samples.prepareHandover(3), 50);
        for (int lost = 0; lost < whole.size(); lost++) {
            List<Transfer> rest = new ArrayList<>(whole);
            rest.remove(lost);

            assertThat(KeyBlanker.blankAll(rest))
                    .hasSameSizeAs(rest)
                    .noneMatch(transfer -> transfer.data().hex().matches(PART_OF_A_KEY));
        }
    }

    private static void assertOnlyKeysChange(Layer layer, Octets pdu) {
        assertThat(pdu.hex()).matches(PART_OF_A_KEY);
        assertThat(KeyBlanker.blank(layer, pdu).hex()).isEqualTo(withoutKeys(pdu));
    }

    private static String withoutKeys(Octets pdu) {
        return pdu.hex().replaceAll("(e[1-4]){8}", "00".repeat(8));
    }
}
