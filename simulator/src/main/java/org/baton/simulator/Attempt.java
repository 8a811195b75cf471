package org.baton.simulator;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.baton.base.Octets;
import org.baton.base.Timer;
import org.baton.map.AccessProtocol;
import org.baton.ranap.Cause;
import org.baton.simulator.Plan.Move;
import org.baton.simulator.Result.Outcome;

/** One handover, as its source and its mobile go through it. */
final class Attempt {
    private enum Phase {
        PREPARING,
        /** A BSS has given up, and will say so if a command comes. */
        UNWILLING,
        /** An RNS waits for RELOCATION CANCEL ACKNOWLEDGE. */
        CANCELLING,
        MOVING,
        /** The mobile has arrived or is lost, and the source waits to be cleared. */
        GONE,
        OVER
    }

    final Mobile mobile;
    final Channel source;
    final Plan plan;
    final AccessProtocol protocol;
    final CompletableFuture<Result> result = new CompletableFuture<>();

    private final Simulation simulation;
    private final Timer timer;
    private final long began;
    private Phase phase = Phase.PREPARING;
    private Outcome outcome = Outcome.NO_ANSWER;
    private int clearCause = Result.NO_CAUSE;
    private long preparation;
    private Octets command = Octets.EMPTY;
    private boolean willCancel;

    Attempt(Simulation simulation, Mobile mobile, Channel source, Plan plan) {
        this.simulation = simulation;
        this.mobile = mobile;
        this.source = source;
        this.plan = plan;
        protocol = source.carrier.protocolOf(source.cell(), plan.target());
        timer = simulation.timers().timer(this::onTimer);
        began = simulation.nanos();
    }

    void start() {
        simulation.air.begin(this);
        source.setLeaving(this);
        willCancel = plan.cancelAfter != null;
        timer.start(
                plan.cancelAfter != null
                        ? plan.cancelAfter
                        : simulation.timing().patience());
        source.carrier.require(this);
    }

    boolean isPreparing() {
        return phase == Phase.PREPARING || phase == Phase.UNWILLING;
    }

    boolean isOver() {
        return phase == Phase.OVER;
    }

    /** Whether the target is asked for what the mobile has, with the source's container untouched. */
    void check(Demand demand, Node target) {
        List<Rab> current = source.rabs();
        boolean served = demand.rabs().isEmpty() == current.isEmpty()
                && demand.rabs().stream()
                        .allMatch(rab ->
                                current.stream().anyMatch(own -> rab.bearer().serves(own.bearer())));
        if (!served) {
            target.complain("asked for " + demand.rabs() + ", while " + mobile + " has " + current);
        }
        if (plan.target().isUmts() && !Rrc.sourceContainer(plan.containerOctets).equals(demand.container())) {
            target.complain("the RRC container of " + mobile + " is not the one that the source sent");
        }
    }

    void commanded(Octets layer3) {
        if (!isPreparing()) {
            return;
        }
        preparation = simulation.nanos() - began;
        if (phase == Phase.UNWILLING) {
            cancel(Outcome.CANCELLED, plan.cancelCause);
            return;
        }
        phase = Phase.MOVING;
        command = layer3;
        mobile.leave();
        timer.start(simulation.timing().transit());
    }

    void refused(int cause) {
        if (isPreparing()) {
            preparation = simulation.nanos() - began;
            finish(Outcome.REFUSED, cause);
        }
    }

    void cancelAcknowledged() {
        if (phase == Phase.CANCELLING) {
            finish(outcome, Result.NO_CAUSE);
        }
    }

    void sourceReleased(int cause) {
        clearCause = cause;
        if (phase != Phase.MOVING) {
            finish(phase == Phase.GONE ? outcome : Outcome.CLEARED, cause);
        }
    }

    private void onTimer() {
        if (phase == Phase.MOVING) {
            move();
        } else if (phase == Phase.GONE) {
            source.requestClear(Result.NO_CAUSE);
        } else if (phase != Phase.PREPARING || (!willCancel && protocol == AccessProtocol.BSSAP)) {
            finish(Outcome.NO_ANSWER, Result.NO_CAUSE);
        } else if (!willCancel) {
            cancel(Outcome.NO_ANSWER, Cause.TRELOCPREP_EXPIRY.value());
        } else if (protocol == AccessProtocol.RANAP) {
            cancel(Outcome.CANCELLED, plan.cancelCause);
        } else {
            phase = Phase.UNWILLING;
            timer.start(simulation.timing().patience());
        }
    }

    private void move() {
        Channel target = simulation.air.follow(command);
        boolean tries = plan.move == Move.ARRIVES || plan.move == Move.ARRIVES_UNDETECTED;
        if (plan.move == Move.IS_LOST) {
            gone(Outcome.LOST);
        } else if (tries && target != null && target.arrive(mobile, plan.move == Move.ARRIVES)) {
            mobile.land(target);
            gone(Outcome.COMPLETED);
        } else if (source.isReleased()) {
            finish(Outcome.CLEARED, clearCause);
        } else {
            cancel(Outcome.REVERTED, plan.cancelCause);
        }
    }

    private void gone(Outcome how) {
        phase = Phase.GONE;
        outcome = how;
        timer.start(simulation.timing().oldChannel());
        if (source.isReleased()) {
            finish(how, clearCause);
        }
    }

    private void cancel(Outcome how, int cause) {
        source.send(RadioDialect.of(protocol).cancel(cause));
        if (how == Outcome.REVERTED) {
            mobile.land(source);
        }
        if (protocol == AccessProtocol.BSSAP) {
            finish(how, Result.NO_CAUSE);
        } else {
            phase = Phase.CANCELLING;
            outcome = how;
            timer.start(simulation.timing().patience());
        }
    }

    private void finish(Outcome how, int cause) {
        phase = Phase.OVER;
        timer.stop();
        simulation.air.end(this);
        source.setLeaving(null);
        mobile.onHandoverOver(cause);
        result.complete(new Result(how, cause, preparation));
    }
}
