package org.baton.benchmarks;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.baton.base.Octets;
import org.baton.base.Plmn;
import org.baton.gateway.config.Configuration;
import org.baton.gateway.node.GatewayNode;
import org.baton.handover.Observer;
import org.baton.sigtran.mtp.Transfer;
import org.baton.simulator.Cell;
import org.baton.simulator.Mobile;
import org.baton.simulator.Msc;
import org.baton.simulator.Plan;
import org.baton.simulator.Profile;
import org.baton.simulator.Simulation;
import org.baton.simulator.Timing;
import org.baton.simulator.VirtualStage;

/**
 * What the simulator's neighbour and RNS send in one relayed GSM to UMTS handover of a ciphered AMR call.
 *
 * <pre>
 * neighbour                  gateway                        RNS
 *   begin: prepareHandover ──►  ── CR ──►  ◄── confirm
 *                               ── RELOCATION REQUEST ──►
 *   ◄── its result              ◄── acknowledge
 *   ◄── processAccessSignalling ◄── detect
 *   ◄── sendEndSignal           ◄── complete
 *   end: its result ──►         ── IU RELEASE COMMAND ──►  ◄── releaseComplete
 *                               ── RLSD ──►  ◄── released
 * </pre>
 *
 * @param downlink DTAP in a settled call, and {@code uplink} the same from the RNS
 * @param answers the three Continue messages that the gateway sent, as SCCP carried them
 */
record Frames(
        Lab.Pair pair,
        Template resetAcknowledge,
        Template begin,
        Template confirm,
        Template acknowledge,
        Template detect,
        Template complete,
        Template end,
        Template releaseComplete,
        Template released,
        Template downlink,
        Template uplink,
        Template inactivityTest,
        List<Octets> answers) {
    private static final Plmn PLMN = Plmn.parse("001-01");
    private static final Duration QUIET = Duration.ofSeconds(1);

    static Frames record(Lab.Pair pair) {
        VirtualStage stage = new VirtualStage(Timing.DEFAULT);
        Simulation simulation = stage.simulation();
        List<Transfer> seen = new ArrayList<>();
        stage.network().tap(seen::add);
        Configuration lab = Configuration.parse(Lab.whole(0, 0));
        GatewayNode node = new GatewayNode(
                lab.node(),
                lab.rules().load(),
                stage.network(),
                simulation.timers(),
                new Observer() {},
                (layer, kind, detail) -> {});
        stage.network().attach(node.pointCodes(), node);
        Cell source = Cell.gsm(PLMN, pair.neighbour() / 10, 1);
        Cell target = Cell.umts(PLMN, pair.lac(), pair.lac(), 1);
        simulation.rns("rns", pair.rns(), msc(Lab.GATEWAY), target);
        simulation.neighbour("neighbour", msc(pair.neighbour()), List.of(msc(Lab.GATEWAY)), source);
        Mobile mobile = simulation.mobile(Profile.DEFAULT);

        stage.pass(QUIET);
        stage.perform(() -> mobile.call(source));
        stage.pass(QUIET);
        stage.perform(() -> mobile.handOver(Plan.to(target)));
        stage.pass(QUIET);
        List<Octets> answers = seen.stream()
                .filter(each -> each.dpc() == pair.neighbour())
                .map(Transfer::data)
                .toList();
        mobile.downlink().send(0);
        mobile.uplink().send(0);
        stage.pass(QUIET);
        stage.perform(mobile::hangUp);
        stage.pass(QUIET);

        List<Template> e = from(pair.neighbour(), seen);
        List<Template> iu = from(pair.rns(), seen);
        if (answers.size() != 3 || !mobile.uplink().isIntact() || simulation.complaintCount() > 0) {
            throw new IllegalStateException("the recorded handover went wrong: " + simulation.complaints());
        }
        Octets inactivityTest = Octets.of(Frame.IT, 0, 0, 0, 0, 0, 0, 2, 0, 0, 0);
        return new Frames(
                pair,
                iu.get(0),
                e.get(0),
                iu.get(1),
                iu.get(2),
                iu.get(3),
                iu.get(4),
                e.get(e.size() - 1),
                iu.get(iu.size() - 2),
                iu.get(iu.size() - 1),
                e.get(1),
                iu.get(5),
                new Template(new Transfer(pair.rns(), Lab.GATEWAY, Transfer.SCCP, 0, inactivityTest)),
                answers);
    }

    private static Msc msc(int pointCode) {
        return new Msc(pointCode, Lab.numberOf(pointCode));
    }

    private static List<Template> from(int pointCode, List<Transfer> seen) {
        return seen.stream()
                .filter(each -> each.opc() == pointCode)
                .map(Template::new)
                .toList();
    }
}
