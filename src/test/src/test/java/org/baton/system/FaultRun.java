package org.baton.system;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.baton.map.AccessProtocol;
import org.baton.map.Parameters;
import org.baton.sigtran.mtp.VirtualNetwork;
import org.baton.simulator.Answer;
import org.baton.simulator.Bearer;
import org.baton.simulator.CallControl;
import org.baton.simulator.Cell;
import org.baton.simulator.Mobile;
import org.baton.simulator.Plan;
import org.baton.simulator.Profile;
import org.baton.simulator.Signal;

/**
 * One seeded run: some mobiles roam among three gateways, while peers answer wrongly or never. In three runs of four
 * the network misbehaves too. All that happens follows from the seed.
 */
final class FaultRun {
    private static final int MOBILES = 12;
    private static final Duration LENGTH = Duration.ofMinutes(3);
    private static final List<Cell> CELLS =
            Arrays.stream(Site.values()).flatMap(site -> site.cells().stream()).toList();
    private static final List<Duration> WAITS = IntStream.of(1, 3, 10, 40, 200, 1_000, 4_000)
            .mapToObj(Duration::ofMillis)
            .toList();

    final Triangle net;
    private final Random random;
    private final boolean calm;
    private final List<Mobile> mobiles = new ArrayList<>();
    private final Set<Mobile> spoiled = new HashSet<>();
    private final Set<CallControl> controls = new LinkedHashSet<>();
    private final List<Signal> overheard = new ArrayList<>();
    private final List<String> violations = new ArrayList<>();
    private final Set<Integer> cut = new TreeSet<>();
    private boolean running = true;
    private int handovers;

    FaultRun(long seed, boolean recorded) {
        random = new Random(new SplittableRandom(seed).nextLong());
        calm = seed % 4 == 0;
        Layout layout =
                Layout.DEFAULT.withCircuits(random.nextBoolean()).withMapVersion(random.nextInt(8) == 0 ? 2 : 3);
        for (Site site : Site.values()) {
            layout = layout.with(site, "timeouts: {end-signal: 30m}");
        }
        net = new Triangle(layout, recorded);
    }

    int handovers() {
        return handovers;
    }

    /** What went wrong. */
    List<String> play() {
        IntStream.range(0, MOBILES).forEach(i -> later(this::newCall));
        if (!calm) {
            disturb();
        }
        net.stage.pass(LENGTH);
        running = false;
        net.stage.network().interfere(VirtualNetwork.Interference.NONE);
        List.copyOf(cut).forEach(this::restore);
        net.stage.pass(Triangle.EVERY_TIMER);
        for (Mobile mobile : mobiles) {
            checkFlows(mobile);
            withNetwork(mobile, network -> {});
        }
        List.copyOf(controls).stream().filter(CallControl::isOpen).forEach(CallControl::clear);
        net.stage.pass(Triangle.EVERY_TIMER);
        if (!calm) {
            endOrphans();
        }
        // Long enough for SCCP's inactivity timers, and for a relay whose anchor's last word was lost.
        net.stage.pass(calm ? Triangle.EVERY_TIMER : Duration.ofHours(1));
        net.leftovers().forEach((what, count) -> violations.add("left over: " + count + " " + what));
        net.allLedgers.forEach(ledger -> violations.addAll(ledger.violations()));
        if (calm) {
            violations.addAll(net.simulation.complaints());
        }
        return violations;
    }

    /** A duplicated first message gives a mobile two calls in its core, of which it knows only one. */
    private void endOrphans() {
        mobiles.stream()
                .filter(mobile -> mobile.cell() != null)
                .forEach(mobile -> mobile.radio().abort());
        net.stage.pass(Duration.ofHours(1));
        for (Site site : Site.values()) {
            if (net.cores.get(site).held().get("calls") > 0) {
                site.cells().forEach(cell -> resetCore(site, cell));
            }
        }
    }

    private void resetCore(Site site, Cell cell) {
        net.cores
                .get(site)
                .reset(Site.pointCodeOf(cell) + 10, cell.isUmts() ? AccessProtocol.RANAP : AccessProtocol.BSSAP);
    }

    private void checkFlows(Mobile mobile) {
        boolean intact = mobile.uplink().isIntact() && mobile.downlink().isIntact();
        if (calm && !spoiled.contains(mobile) && !(intact && mobile.isConnected())) {
            violations.add(mobile + " met no fault, yet: up " + mobile.uplink() + ", down " + mobile.downlink());
        }
    }

    private void newCall() {
        Mobile mobile = net.simulation.mobile(Profile.DEFAULT.with(pick(List.of(Bearer.values()))));
        mobiles.add(mobile);
        mobile.call(pick(CELLS)).thenAccept(result -> next(mobile));
    }

    private void next(Mobile mobile) {
        later(() -> {
            Cell from = mobile.cell();
            if (from == null) {
                newCall();
                return;
            }
            chatter(mobile, 2);
            handovers++;
            // The pause lets a cancelled request reach its target, which would else take it for the next one.
            mobile.handOver(plan(mobile, from))
                    .thenAccept(result -> net.simulation.timers().after(Duration.ofMillis(10), () -> next(mobile)));
        });
    }

    private void chatter(Mobile mobile, int times) {
        if (times > 0 && mobile.isConnected()) {
            withNetwork(mobile, network -> {
                net.talk(mobile);
                mobile.send(Ledger.mark(mobiles.indexOf(mobile)));
                network.send(Ledger.mark(mobiles.indexOf(mobile)));
            });
            later(() -> chatter(mobile, times - 1));
        }
    }

    private Plan plan(Mobile mobile, Cell from) {
        List<Cell> others = CELLS.stream().filter(cell -> !cell.equals(from)).toList();
        Plan plan = Plan.to(pick(others));
        return switch (random.nextInt(40)) {
            case 0, 1, 2 -> plan.answered(Answer.REFUSE);
            case 3 -> plan.answered(Answer.SILENCE);
            case 4 -> plan.answered(Answer.CLOSE);
            case 5, 6 -> plan.answered(Answer.ACCEPT.afterQueuing(pick(WAITS)));
            case 7 -> plan.answered(Answer.REFUSE.afterQueuing(pick(WAITS)));
            case 8, 9 -> plan.answered(Answer.ACCEPT.after(pick(WAITS))).cancelledAfter(pick(WAITS));
            case 10, 11 -> plan.mobile(Plan.Move.REVERTS);
            case 12 -> plan.repeated();
            case 13 -> {
                spoiled.add(mobile);
                yield plan.mobile(Plan.Move.IS_LOST);
            }
            case 14 -> {
                spoiled.add(mobile);
                later(() -> withNetwork(mobile, CallControl::clear));
                yield plan;
            }
            default -> plan;
        };
    }

    private void disturb() {
        int oneIn = pick(List.of(300, 1_000, 5_000));
        net.stage.network().interfere(transfer -> switch (random.nextInt(oneIn)) {
            case 0 -> VirtualNetwork.Interference.DROP;
            case 1 -> List.of(Duration.ZERO, pick(WAITS));
            case 2, 3 -> List.of(pick(WAITS));
            default -> VirtualNetwork.Interference.DELIVER;
        });
        net.simulation.observe(observation -> {
            if (overheard.size() < 400) {
                overheard.addAll(observation.signals().stream()
                        .filter(signal -> !Ledger.isMark(signal.encode()))
                        .toList());
            }
        });
        upset();
    }

    private void upset() {
        net.simulation.timers().after(Duration.ofSeconds(4), () -> {
            if (running) {
                strike();
                upset();
            }
        });
    }

    private void strike() {
        Site site = pick(List.of(Site.values()));
        Cell cell = pick(site.cells());
        Mobile mobile = pick(mobiles.subList(Math.max(0, mobiles.size() - MOBILES), mobiles.size()));
        switch (random.nextInt(16)) {
            case 0 -> net.radioNodes.get(cell).reset();
            case 1 -> resetCore(site, cell);
            case 2, 3 -> cutOff(pick(List.of(site.pointCode(), site.pointCode() + 10, Site.pointCodeOf(cell))));
            case 4 -> {
                restore(site.pointCode());
                net.restart(site);
            }
            case 5, 6, 7 -> withNetwork(mobile, network -> network.send(pick(overheard), Parameters.EMPTY));
            case 8, 9, 10 -> {
                if (mobile.cell() != null) {
                    mobile.radio().send(pick(overheard));
                }
            }
            default -> {}
        }
    }

    private void cutOff(int pointCode) {
        if (cut.add(pointCode)) {
            net.stage.network().cut(pointCode);
            net.simulation.timers().after(Duration.ofSeconds(pick(List.of(1, 4, 10))), () -> restore(pointCode));
        }
    }

    private void restore(int pointCode) {
        if (cut.remove(pointCode)) {
            net.stage.network().restore(pointCode);
        }
    }

    private void withNetwork(Mobile mobile, Consumer<CallControl> action) {
        CallControl network;
        try {
            network = mobile.network();
        } catch (IllegalStateException neverReachedItsCore) {
            return;
        }
        if (network.isOpen()) {
            controls.add(network);
            action.accept(network);
        }
    }

    private void later(Runnable action) {
        net.simulation.timers().after(pick(WAITS), () -> {
            if (running) {
                action.run();
            }
        });
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
