package org.baton.simulator;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.baton.base.Octets;
import org.baton.base.Timer;
import org.baton.map.AccessProtocol;
import org.baton.map.Parameter;
import org.baton.map.Parameters;
import org.baton.simulator.RadioDialect.Objection;
import org.jspecify.annotations.Nullable;

/** The radio side of one connection, in a BSS, an RNS or a neighbour's own network. */
public final class Channel {
    final Carrier carrier;
    private final Node node;
    private final RadioDialect dialect;
    private Cell cell;
    private List<Rab> rabs = List.of();
    private boolean released;

    /** Whose channel it is. That stays so while the mobile tries another cell. */
    private @Nullable Mobile mobile;

    private @Nullable Attempt leaving;
    private @Nullable Reservation reservation;
    private @Nullable Timer guard;
    private @Nullable Timer delay;

    private record Reservation(Octets command, Security security, RadioDialect dialect) {}

    Channel(Node node, Carrier carrier, AccessProtocol protocol, Cell cell) {
        this.node = node;
        this.carrier = carrier;
        this.dialect = RadioDialect.of(protocol);
        this.cell = cell;
    }

    public Node node() {
        return node;
    }

    public Cell cell() {
        return cell;
    }

    /** The bearers that the network really set up. */
    public List<Bearer> bearers() {
        return rabs.stream().map(Rab::bearer).toList();
    }

    /** CLEAR REQUEST or IU RELEASE REQUEST. {@link Result#NO_CAUSE} stands for a radio failure. */
    public void requestClear(int cause) {
        send(dialect.clearRequest(cause));
        awaitMsc();
    }

    /** A move that the node made by itself: HANDOVER PERFORMED or LOCATION REPORT. */
    public void reportMove(Cell to, int cause) {
        cell = to;
        send(dialect.moved(to, cause));
    }

    /** CLASSMARK UPDATE. RANAP has none. */
    public void updateClassmark() {
        Signal update = mobile == null ? null : dialect.classmark(mobile.profile());
        if (update != null) {
            send(update);
        }
    }

    /** Sends any message towards the MSC. */
    public void send(Signal signal) {
        if (!released) {
            carrier.send(signal);
        }
    }

    /** Releases the SCCP connection, or aborts the dialogue, with no clearing before it. */
    public void abort() {
        carrier.abort();
    }

    List<Rab> rabs() {
        return rabs;
    }

    boolean isReleased() {
        return released;
    }

    void seize(Mobile owner) {
        mobile = owner;
    }

    void uplink(int sapi, Octets layer3) {
        send(dialect.uplink(sapi, layer3));
    }

    void setLeaving(@Nullable Attempt attempt) {
        leaving = attempt;
    }

    void receive(Signal signal, Parameters beside) {
        Step step = Step.of(signal);
        RadioDialect asked = RadioDialect.of(signal.protocol());
        if (!node.isComplete(signal) && step != Step.CLEAR) {
            if (step == Step.REQUEST) {
                send(asked.failure(asked.cause(Objection.ELEMENT_MISSING), null));
            }
            return;
        }
        if (step == Step.CLEAR) {
            carrier.send(asked.cleared());
            awaitMsc();
            release(signal.cause());
        } else if (!released) {
            act(step, signal, beside, asked);
        }
    }

    private void act(Step step, Signal signal, Parameters beside, RadioDialect asked) {
        switch (step) {
            case DTAP -> {
                if (mobile != null && mobile.isOn(this)) {
                    mobile.receive(signal.sapi(), signal.layer3());
                }
            }
            case REQUEST -> allocate(asked, asked.read(signal), beside);
            case ASSIGN -> assign(asked, asked.read(signal), beside);
            case SECURE -> secure(asked, asked.read(signal), beside);
            case COMMAND, ACKNOWLEDGE, REJECT, FAILURE, CANCELLED -> answered(step, signal, asked);
            case CLASSMARK_REQUEST -> updateClassmark();
            case COMMON_ID -> {
                if (mobile != null && !mobile.imsi().equals(asked.read(signal).imsi())) {
                    node.complain("COMMON ID names another subscriber than " + mobile);
                }
            }
            case LOCATE -> {
                Signal location = asked.location(signal, cell);
                if (location != null) {
                    send(location);
                }
            }
            default -> {}
        }
    }

    private void answered(Step step, Signal signal, RadioDialect asked) {
        boolean command = step == Step.COMMAND || step == Step.ACKNOWLEDGE;
        if (leaving == null) {
            if (command) {
                send(asked.cancel(Result.NO_CAUSE));
            }
        } else if (command) {
            leaving.commanded(signal.layer3());
        } else if (step == Step.CANCELLED) {
            leaving.cancelAcknowledged();
        } else {
            leaving.refused(signal.cause());
        }
    }

    private void allocate(RadioDialect asked, Demand demand, Parameters beside) {
        if (mobile != null || reservation != null || delay != null) {
            node.complain("a second handover request on one connection");
            return;
        }
        awaitMsc();
        Attempt attempt = node.simulation.air.attemptOf(demand, node.cells()::contains);
        Cell target = targetOf(demand, attempt);
        Objection objection = objectionTo(demand);
        if (target == null || objection != null) {
            send(asked.failure(asked.cause(objection == null ? Objection.UNKNOWN_CELL : objection), null));
            return;
        }
        cell = target;
        Answer answer = Answer.ACCEPT;
        if (attempt != null && attempt.isPreparing()) {
            attempt.check(demand, node);
            answer = attempt.plan.answerOf(target);
        }
        Answer chosen = answer;
        respond(answer, asked.queued(Step.REQUEST, demand), accepted -> {
            if (!accepted) {
                send(asked.failure(chosen.value, chosen.geranClassmark));
                return;
            }
            rabs = named(demand, beside);
            Octets command = node.simulation.air.reserve(this);
            reservation = new Reservation(command, keysOf(demand, beside), asked);
            send(asked.acknowledge(demand, command, carrier.termination()));
        });
    }

    /** A request for an RNC does not say which of its service areas is meant. */
    private @Nullable Cell targetOf(Demand demand, @Nullable Attempt attempt) {
        var name = demand.target();
        List<Cell> candidates = new ArrayList<>(attempt == null ? List.of() : attempt.plan.cells);
        candidates.retainAll(node.cells());
        candidates.addAll(node.cells());
        for (Cell candidate : candidates) {
            if (name == null ? candidate.rnc() == cell.rnc() : candidate.isNamedBy(name)) {
                return candidate;
            }
        }
        return null;
    }

    private @Nullable Objection objectionTo(Demand demand) {
        return demand.algorithm() == Demand.NO_ALGORITHM ? Objection.NO_ALGORITHM : carrier.connect(demand);
    }

    private Security keysOf(Demand demand, Parameters beside) {
        return cell.isUmts() ? demand.security().towardsUmts(beside) : demand.security();
    }

    private static List<Rab> named(Demand demand, Parameters beside) {
        Integer id = beside.get(Parameter.RAB_ID);
        return id == null || demand.rabs().size() != 1 ? demand.rabs() : Rab.single(id, Rab.first(demand.rabs()));
    }

    private void assign(RadioDialect asked, Demand demand, Parameters beside) {
        Objection objection = leaving != null ? Objection.HANDOVER_UNDER_WAY : objectionTo(demand);
        Answer answer = objection != null ? Answer.refuse(asked.cause(objection)) : steering();
        respond(answer, asked.queued(Step.ASSIGN, demand), accepted -> {
            if (!accepted) {
                send(asked.assignmentFailed(demand, answer.value, answer.geranClassmark));
                return;
            }
            List<Rab> next = new ArrayList<>(asked == BssDialect.INSTANCE ? List.of() : rabs);
            next.removeIf(rab -> demand.released().contains(rab.id())
                    || demand.rabs().stream().anyMatch(other -> other.id() == rab.id()));
            next.addAll(named(demand, beside));
            rabs = List.copyOf(next);
            send(asked.assigned(demand, carrier.termination()));
        });
    }

    private void secure(RadioDialect asked, Demand demand, Parameters beside) {
        Objection objection = leaving != null ? Objection.HANDOVER_UNDER_WAY : objectionTo(demand);
        Answer answer = objection != null ? Answer.refuse(asked.cause(objection)) : steering();
        respond(answer, null, accepted -> {
            Mobile owner = mobile;
            if (!accepted || owner == null) {
                send(asked.securityRejected(accepted ? asked.cause(Objection.RADIO_FAILURE) : answer.value));
            } else if (admits(owner, keysOf(demand, beside), owner.stack.freshKeys())) {
                send(asked.secured(demand));
                owner.stack.onCiphering();
            } else {
                send(asked.securityRejected(asked.cause(Objection.RADIO_FAILURE)));
            }
        });
    }

    private Answer steering() {
        return mobile == null ? Answer.ACCEPT : mobile.takeAnswer();
    }

    private interface Verdict {
        void given(boolean accepted);
    }

    private void respond(Answer answer, @Nullable Signal queued, Verdict verdict) {
        if (answer.queued && queued != null) {
            send(queued);
        }
        Runnable decide = () -> {
            delay = null;
            switch (answer.kind) {
                case ACCEPT, REFUSE -> verdict.given(answer.kind == Answer.Kind.ACCEPT);
                case SILENCE -> {}
                default -> carrier.fail(answer);
            }
        };
        stop(delay);
        if (answer.delay.isZero()) {
            decide.run();
        } else {
            delay = node.simulation.timers().after(answer.delay, decide);
        }
    }

    private boolean admits(Mobile arriving, Security security, @Nullable Keys keys) {
        String mismatch = security.mismatch(keys);
        if (mismatch != null) {
            node.complain("the channel for " + arriving + " was given " + mismatch);
        }
        return mismatch == null;
    }

    /** The mobile tries this reserved channel. False if its keys do not fit. */
    boolean arrive(Mobile arriving, boolean detected) {
        Reservation held = reservation;
        if (held == null || !admits(arriving, held.security(), arriving.keys())) {
            return false;
        }
        cancelReservation();
        stop(guard);
        guard = null;
        mobile = arriving;
        if (detected) {
            send(held.dialect().detect());
        }
        send(held.dialect().complete());
        return true;
    }

    /** The next move is the MSC's. If it never comes, the channel is freed all the same. */
    void awaitMsc() {
        stop(guard);
        if (released) {
            return;
        }
        Duration twice = node.simulation.timing().patience().multipliedBy(2);
        guard = node.simulation.timers().after(twice, () -> {
            node.simulation.countExpiry();
            carrier.abort();
        });
    }

    /** The carrier has gone. */
    void close(int cause) {
        stop(guard);
        guard = null;
        release(cause);
    }

    private void release(int cause) {
        if (released) {
            return;
        }
        released = true;
        stop(delay);
        cancelReservation();
        Mobile owner = mobile;
        Attempt attempt = leaving;
        mobile = null;
        if (owner != null && owner.isOn(this)) {
            owner.onReleased(cause);
        }
        if (attempt != null) {
            attempt.sourceReleased(cause);
        }
    }

    private void cancelReservation() {
        if (reservation != null) {
            node.simulation.air.free(reservation.command());
            reservation = null;
        }
    }

    private static void stop(@Nullable Timer timer) {
        if (timer != null) {
            timer.stop();
        }
    }
}
