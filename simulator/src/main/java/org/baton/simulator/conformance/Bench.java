package org.baton.simulator.conformance;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.baton.simulator.Cell;
import org.baton.simulator.Flow;
import org.baton.simulator.Mobile;
import org.baton.simulator.NeighbourMsc;
import org.baton.simulator.Observation;
import org.baton.simulator.Plan;
import org.baton.simulator.Profile;
import org.baton.simulator.Recording;
import org.baton.simulator.Result;
import org.baton.simulator.Signal;
import org.baton.simulator.Stage;
import org.baton.simulator.conformance.Finding.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * The steps of one case, with one mobile. A step that leads up to the stimulus ends the case as inconclusive if it goes
 * wrong; one that checks what followed ends it as failed.
 */
final class Bench {
    /** Ends a script early. */
    static final class Stop extends RuntimeException {
        private static final long serialVersionUID = 1L;
        final Verdict verdict;

        Stop(Verdict verdict) {
            super(null, null, false, false);
            this.verdict = verdict;
        }
    }

    final Recording recording = new Recording();
    final List<String> observed = new ArrayList<>();

    /** Where the case itself begins in the recording. */
    int start;

    private final Stage stage;
    private final Topology topology;
    private final NeighbourMsc neighbour;

    // These two belong to the simulation's thread.
    private final List<Observation> seen = new ArrayList<>();
    private int cursor;

    private boolean foreignControl;
    private @Nullable Mobile mobile;
    private CompletableFuture<Result> running = new CompletableFuture<>();

    Bench(Stage stage, Topology topology, NeighbourMsc neighbour) {
        this.stage = stage;
        this.topology = topology;
        this.neighbour = neighbour;
    }

    void record(Observation observation) {
        seen.add(observation);
    }

    /** A cell of the system under test. */
    Cell local(Radio radio) {
        return radio == Radio.GSM ? topology.bss().cell() : topology.rns().cell();
    }

    /** A cell of the neighbour. */
    Cell remote(Radio radio) {
        return radio == Radio.GSM
                ? topology.neighbour().cell()
                : topology.neighbour().rnc();
    }

    @Nullable
    Mobile mobileIfAny() {
        return mobile;
    }

    Mobile mobile() {
        if (mobile == null) {
            throw new IllegalStateException("the script has made no call");
        }
        return mobile;
    }

    void setNeighbour(Consumer<NeighbourMsc> change) {
        stage.run(() -> change.accept(neighbour));
    }

    void call(Cell cell) {
        call(cell, Profile.DEFAULT);
    }

    void call(Cell cell, Profile profile) {
        Topology.Subscriber subscriber = topology.subscriber();
        foreignControl = topology.core() == null
                && List.of(local(Radio.GSM), local(Radio.UMTS)).contains(cell);
        if (subscriber == null || !profile.equals(Profile.DEFAULT)) {
            needsCallControl();
        }
        if (foreignControl && subscriber != null) {
            Profile unciphered = profile.with(Profile.Authentication.NONE);
            mobile = stage.call(() -> stage.simulation().mobile(subscriber.imsi(), unciphered));
            prepare(
                    "an IMSI attach in " + cell,
                    each -> each.dialling(subscriber.calledNumber()).attach(cell));
        } else {
            mobile = stage.call(() -> stage.simulation().mobile(profile));
        }
        prepare("a call in " + cell, each -> each.call(cell));
    }

    /** Whether the system itself controls the call, so that the tester cannot act as the network. */
    boolean hasForeignControl() {
        return foreignControl;
    }

    void needsCallControl() {
        if (foreignControl) {
            throw stop(Verdict.INCONCLUSIVE, "The case needs the tester to play the core, and none is described.");
        }
    }

    void move(Cell cell) {
        prepare("a handover to " + cell, each -> each.handOver(Plan.to(cell)));
    }

    /** A call that the system serves in one of its own cells: as its anchor, or handed to it within one system. */
    void serve(Role role, Radio radio) {
        if (role == Role.ANCHOR) {
            call(local(radio));
        } else {
            call(remote(radio));
            move(local(radio));
        }
    }

    /** A step on the way to the stimulus. */
    void prepare(String what, Function<Mobile, CompletableFuture<Result>> step) {
        prepare(what, Result.Outcome.COMPLETED, step);
    }

    void prepare(String what, Result.Outcome wanted, Function<Mobile, CompletableFuture<Result>> step) {
        CompletableFuture<Result> result = stage.call(() -> step.apply(mobile()));
        if (!await(result::isDone)) {
            throw stop(Verdict.INCONCLUSIVE, "The case needs " + what + ", which got no answer" + within() + ".");
        }
        Result ended = result.join();
        if (ended.outcome() != wanted) {
            String how = ended.outcome().name().toLowerCase(Locale.ROOT).replace('_', ' ');
            String cause = ended.cause() == Result.NO_CAUSE ? "" : ", with cause " + ended.cause();
            throw stop(Verdict.INCONCLUSIVE, "The case needs " + what + ", which ended as '" + how + "'" + cause + ".");
        }
    }

    /** Begins the case itself, with a procedure. */
    void begin(Function<Mobile, CompletableFuture<Result>> procedure) {
        act(each -> running = procedure.apply(each));
    }

    void handOver(Plan plan) {
        begin(each -> each.handOver(plan));
    }

    /** Begins the case itself. */
    void act(Consumer<Mobile> action) {
        stage.run(() -> {
            cursor = seen.size();
            start = recording.size();
            if (mobile().cell() == null) {
                throw stop(Verdict.INCONCLUSIVE, "The call was cleared before the case could begin.");
            }
            action.accept(mobile());
        });
    }

    void then(Consumer<Mobile> action) {
        stage.run(() -> action.accept(mobile()));
    }

    /** Waits until a node has sent the stimulus. Only what comes after it counts as the system's answer. */
    void sent(String node, String... names) {
        passed(true, node, names);
    }

    /** Waits for a message from the system without which the stimulus cannot be given. */
    void reached(String node, String... names) {
        passed(false, node, names);
    }

    /** The message that was last waited for as the stimulus, or on the way to it. */
    Observation last() {
        return stage.call(() -> seen.get(cursor - 1));
    }

    private void passed(boolean sent, String node, String... names) {
        Predicate<Observation> test = matching(sent, node, names);
        if (!await(() -> indexOf(test) >= 0)) {
            String missing = "the " + node + (sent ? " never got to send " : " never got ") + label(names);
            throw stop(Verdict.INCONCLUSIVE, "The stimulus could not be given: " + missing + ". " + instead());
        }
        stage.run(() -> cursor = indexOf(test) + 1);
    }

    /**
     * The system's answer.
     *
     * @param names all of which it must have: its own, and that of the message in its an-APDU
     */
    Observation expect(String node, String... names) {
        Observation found = awaitUnless(() -> false, matching(false, node, names));
        if (found == null) {
            throw stop(Verdict.FAILED, "The " + node + " got no " + label(names) + within() + ". " + instead());
        }
        return found;
    }

    /** The same, but null if the system refuses the handover instead. Silence is neither. */
    @Nullable
    Observation unlessRefused(String node, String... names) {
        Observation found = awaitUnless(running::isDone, matching(false, node, names));
        if (found == null) {
            boolean refused = running.isDone() && running.join().outcome() == Result.Outcome.REFUSED;
            check(
                    refused,
                    refused ? "The handover was refused." : "It was neither passed on nor refused. " + instead());
        }
        return found;
    }

    /** What the system has sent by the time that a later message from the mobile has come through it. */
    @Nullable
    Observation beforeNextMessage(String node, String... names) {
        then(each -> each.uplink().send(0));
        if (!await(() -> mobile().uplink().isIntact())) {
            throw stop(Verdict.FAILED, "The mobile's next message did not pass. " + instead());
        }
        return awaitUnless(() -> true, matching(false, node, names));
    }

    private @Nullable Observation awaitUnless(BooleanSupplier over, Predicate<Observation> test) {
        await(() -> indexOf(test) >= 0 || over.getAsBoolean());
        int index = stage.call(() -> indexOf(test));
        return index < 0 ? null : stage.call(() -> seen.get(index));
    }

    /** Expects a message with one of some causes, or with any if none is given. */
    Observation expectCause(String node, String name, int... allowed) {
        Observation message = expect(node, name);
        checkCause(message, allowed);
        return message;
    }

    void checkCause(Observation message, int... allowed) {
        Signal signal = message.signals().get(0);
        boolean right = allowed.length == 0;
        for (int cause : allowed) {
            right |= signal.cause() == cause;
        }
        Radio radio = signal instanceof Signal.A ? Radio.GSM : Radio.UMTS;
        check(
                right,
                "The " + message.node() + " got " + label(message) + ", with " + radio.describe(signal.cause()) + ".");
    }

    /** Expects a message, and says so. */
    Observation arrives(String node, String... names) {
        Observation message = expect(node, names);
        check(true, "The " + node + " got " + label(message) + ".");
        return message;
    }

    /** Checks that the call passes DTAP both ways in a cell, once the procedure is over. */
    void goesOnIn(Cell cell) {
        boolean over = await(running::isDone);
        Cell where = stage.call(() -> Optional.ofNullable(mobile().cell())).orElse(null);
        if (!over || !cell.equals(where)) {
            String place = where == null ? "has no channel" : "is in " + where;
            throw stop(Verdict.FAILED, (over ? "The mobile " + place : "The handover did not end" + within()) + ".");
        }
        boolean passes = foreignControl ? holdIsAnswered() : numbersPass();
        check(passes, passes ? "DTAP passes both ways in " + cell + "." : "DTAP no longer passes both ways.");
    }

    private boolean numbersPass() {
        List<Flow> flows = stage.call(() -> List.of(mobile().uplink(), mobile().downlink()));
        stage.run(() -> flows.forEach(flow -> flow.send(0)));
        return await(() -> flows.stream().allMatch(Flow::isIntact));
    }

    private boolean holdIsAnswered() {
        CompletableFuture<Result> hold = stage.call(mobile()::hold);
        return await(hold::isDone)
                && List.of(Result.Outcome.COMPLETED, Result.Outcome.REFUSED)
                        .contains(hold.join().outcome());
    }

    /** Notes what was seen, and fails the case unless it is right. */
    void check(boolean right, String what) {
        if (!right) {
            throw stop(Verdict.FAILED, what);
        }
        observed.add(what);
    }

    private Stop stop(Verdict verdict, String why) {
        observed.add(why);
        return new Stop(verdict);
    }

    private boolean await(BooleanSupplier condition) {
        return stage.await(condition, topology.patience());
    }

    private int indexOf(Predicate<Observation> test) {
        for (int i = cursor; i < seen.size(); i++) {
            if (test.test(seen.get(i))) {
                return i;
            }
        }
        return -1;
    }

    private static Predicate<Observation> matching(boolean sent, String node, String... names) {
        return each -> each.sent() == sent
                && each.node().equals(node)
                && List.of(names).stream().allMatch(name -> isOrCarries(each, name));
    }

    private static boolean isOrCarries(Observation message, String name) {
        return message.name().equals(name)
                || message.signals().stream().anyMatch(signal -> signal.name().equals(name));
    }

    private String within() {
        long millis = topology.patience().toMillis();
        return " within " + (millis % 1000 == 0 ? millis / 1000 + " s" : millis + " ms");
    }

    private String instead() {
        String others = stage.call(() -> seen.subList(cursor, seen.size()).stream()
                .filter(each -> !each.sent())
                .limit(5)
                .map(each -> label(each) + " to the " + each.node())
                .collect(Collectors.joining(", ")));
        return others.isEmpty() ? "The system sent nothing." : "The system sent " + others + ".";
    }

    private static String label(String... names) {
        return names.length == 1 ? names[0] : names[0] + " [" + names[1] + "]";
    }

    static String label(Observation message) {
        String inner = message.signals().isEmpty()
                ? message.name()
                : message.signals().get(0).name();
        return inner.equals(message.name()) ? inner : label(message.name(), inner);
    }
}
