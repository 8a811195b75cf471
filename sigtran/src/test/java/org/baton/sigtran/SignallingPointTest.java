package org.baton.sigtran;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import org.baton.base.Octets;
import org.baton.map.tcap.ApplicationContext;
import org.baton.map.tcap.Component;
import org.baton.sigtran.SignallingPoint.Settings;
import org.baton.sigtran.isup.IsupSettings;
import org.baton.sigtran.isup.IsupSettings.TrunkGroup;
import org.baton.sigtran.isup.Medium;
import org.baton.sigtran.mtp.Transfer;
import org.baton.sigtran.sccp.Connection;
import org.baton.sigtran.sccp.Subscriber;
import org.baton.sigtran.tcap.Dialogue;
import org.baton.sigtran.tcap.MapUser;
import org.baton.sigtran.tcap.Peer;
import org.junit.jupiter.api.Test;

class SignallingPointTest {
    private final Lab lab = new Lab();

    @Test
    void whatIsForAnotherPointOrUserPartIsCounted() {
        SignallingPoint point = lab.point(200, Settings.DEFAULTS);
        point.onTransfer(new Transfer(100, 201, Transfer.SCCP, 0, Octets.of(1)));
        point.onTransfer(new Transfer(100, 200, 4, 0, Octets.of(1)));
        assertThat(lab.faults).containsExactly("mtp UNKNOWN_PEER", "mtp UNEXPECTED");
    }

    @Test
    void aTransferDoesNotPrintItsData() {
        assertThat(new Transfer(1, 2, 3, 4, Octets.fromHex("0123456789abcdef")))
                .hasToString("Transfer[opc=1, dpc=2, service=3, sls=4, 8 octets]");
    }

    @Test
    void damagedTrafficNeverThrowsAndLeavesNothingBehind() {
        SignallingPoint near = lab.point(200, trunk(200, 100));
        SignallingPoint far = lab.point(100, trunk(100, 200));
        far.sccp().register(254, new Subscriber());
        far.tcap().register(new MapUser());
        Connection connection = near.sccp().connect(200, 100, 254, Lab.filler(20), new Subscriber());
        connection.send(Lab.filler(300));
        for (int size : new int[] {5, 120}) {
            Dialogue dialogue = near.tcap()
                    .open(Peer.byGlobalTitle(200, "2", 100, "1"), ApplicationContext.handoverControl(3), new MapUser());
            Component invoke = Component.invoke(1, 68, Octets.of(4, size).concat(Lab.filler(size)));
            dialogue.send(List.of(invoke, invoke));
        }
        near.isup().seize(100, "123", Medium.SPEECH, (circuit, cause) -> {});
        lab.settle();
        connection.release();
        lab.settle();
        // From here on the user takes no dialogue, so every one that stays is a leak.
        far.tcap().register(dialogue -> {});
        List<Transfer> sound = List.copyOf(lab.traffic);
        Random random = new Random(714);
        for (int i = 0; i < 20_000; i++) {
            Transfer model = sound.get(random.nextInt(sound.size()));
            byte[] bytes = model.data().toByteArray();
            for (int hits = 1 + random.nextInt(3); hits > 0; hits--) {
                bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
            }
            lab.network.transfer(new Transfer(model.opc(), model.dpc(), model.service(), 0, Octets.wrap(bytes)));
            lab.settle();
        }
        lab.pass(Duration.ofHours(1));

        assertThat(lab.faults).contains("sccp MALFORMED", "tcap MALFORMED", "isup MALFORMED");
        assertThat(far.tcap().dialogues()).isLessThanOrEqualTo(2);
        assertThat(List.of(
                        far.sccp().connections(),
                        far.sccp().reassemblies(),
                        far.isup().circuits()))
                .containsOnly(0);
    }

    private static Settings trunk(int local, int peer) {
        return Settings.DEFAULTS.withIsup(
                IsupSettings.DEFAULTS.withTrunkGroups(List.of(new TrunkGroup(local, peer, 1, 30))));
    }
}
