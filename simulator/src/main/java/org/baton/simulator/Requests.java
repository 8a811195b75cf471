package org.baton.simulator;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.baton.base.Octets;
import org.baton.simulator.Profile.Authentication;
import org.baton.simulator.Result.Outcome;
import org.jspecify.annotations.Nullable;

/** What call control asks of the mobile and its radio node, one thing at a time, and what it has been granted. */
final class Requests {
    private final Mobile mobile;
    private final Access access;
    private final Waiting waiting;
    private final Map<Integer, Bearer> bearers = new TreeMap<>();
    private Step awaited = Step.OTHER;
    private boolean over;
    private int challenges;
    private @Nullable Keys challenged;
    private @Nullable Keys agreed;
    private @Nullable Keys keys;
    private @Nullable Rab assigning;

    Requests(Simulation simulation, Mobile mobile, Access access) {
        this.mobile = mobile;
        this.access = access;
        waiting = new Waiting(simulation);
    }

    List<Bearer> bearers() {
        return List.copyOf(bearers.values());
    }

    @Nullable
    Keys keys() {
        return keys;
    }

    @Nullable
    Rab assigning() {
        return assigning;
    }

    void authenticateAndCipher(Authentication kind, Consumer<Result> then) {
        authenticate(kind, result -> {
            if (result.isCompleted() && kind != Authentication.NONE) {
                cipher(then);
            } else {
                then.accept(result);
            }
        });
    }

    void authenticate(Authentication kind, Consumer<Result> then) {
        if (kind == Authentication.NONE) {
            then.accept(Result.DONE);
            return;
        }
        Octets rand = Keys.octets(++challenges * 0x9E3779B97F4A7C15L, Long.parseLong(mobile.imsi()));
        Keys fresh = Keys.of(mobile.imsi(), rand, kind == Authentication.UMTS);
        if (begin(Step.DTAP, then, () -> agreed = fresh)) {
            challenged = fresh;
            access.send(new Order.Downlink(Nas.authenticationRequest(rand, fresh.isUmts())));
        }
    }

    void cipher(Consumer<Result> then) {
        Keys fresh = agreed;
        if (fresh == null) {
            then.accept(Result.of(Outcome.NOT_STARTED));
        } else if (begin(Step.SECURED, then, () -> keys = fresh)) {
            access.send(new Order.Secure(fresh, mobile.profile()));
        }
    }

    void assign(Rab rab, Consumer<Result> then) {
        Runnable granted = rab.bearer() == Bearer.SIGNALLING
                ? () -> bearers.remove(rab.id())
                : () -> bearers.put(rab.id(), rab.bearer());
        if (begin(Step.ASSIGNED, then, granted)) {
            assigning = rab;
            mobile.onAssigning(rab);
            access.send(new Order.Assign(rab, mobile.profile()));
        }
    }

    /** Nothing waits for the answer. */
    void release(int rabId) {
        bearers.remove(rabId);
        if (!over) {
            access.send(new Order.Release(rabId));
        }
    }

    void onAuthenticated(Octets response) {
        boolean genuine = challenged != null && response.equals(challenged.response());
        answer(Step.DTAP, genuine ? Result.DONE : Result.of(Outcome.REFUSED));
    }

    void onAnswer(Step step, Signal signal) {
        boolean granted = step == Step.SECURED || step == Step.ASSIGNED || step == Step.BEARER_RELEASED;
        Result result = granted ? Result.DONE : Result.of(Outcome.REFUSED, signal.cause());
        if (step == Step.SECURED || step == Step.SECURITY_REJECTED) {
            answer(Step.SECURED, result);
        } else if (step == Step.ASSIGNED
                || step == Step.ASSIGNMENT_FAILED
                || (assigning != null && assigning.bearer() == Bearer.SIGNALLING)) {
            answer(Step.ASSIGNED, result);
        }
    }

    void onLost() {
        over = true;
        waiting.end(Result.of(Outcome.CLEARED));
    }

    private boolean begin(Step answer, Consumer<Result> then, Runnable granted) {
        if (over || awaited != Step.OTHER) {
            then.accept(Result.of(Outcome.NOT_STARTED));
            return false;
        }
        awaited = answer;
        return waiting.begin(result -> {
            awaited = Step.OTHER;
            challenged = null;
            // The request may still be on its way when the call is cleared.
            assigning = over ? assigning : null;
            if (result.isCompleted()) {
                granted.run();
            }
            then.accept(result);
        });
    }

    private void answer(Step step, Result result) {
        if (awaited == step) {
            waiting.end(result);
        }
    }
}
