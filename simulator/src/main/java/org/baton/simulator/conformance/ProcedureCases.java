package org.baton.simulator.conformance;

import static org.baton.simulator.conformance.Topology.NEIGHBOUR;

import java.util.List;
import java.util.function.Consumer;
import org.baton.base.Octets;
import org.baton.bssmap.Ie;
import org.baton.map.Parameter;
import org.baton.ranap.RanapIe;
import org.baton.simulator.Answer;
import org.baton.simulator.Observation;
import org.baton.simulator.Plan;
import org.baton.simulator.Result;
import org.baton.simulator.Signal;
import org.jspecify.annotations.Nullable;

/** What the cases of a basic and of a subsequent handover of one kind have in common. */
abstract class ProcedureCases {
    static final String PROCESS = "processAccessSignalling";
    static final String FORWARD = "forwardAccessSignalling";
    static final String END_SIGNAL = "sendEndSignal";

    /** A codec list for GERAN Iu mode, with full-rate AMR (TS 48.008 3.2.2.78). */
    private static final Octets GERAN_CLASSMARK = Octets.of(0x00, 0x01, 0x08);

    private static final int EQUIPMENT_FAILURE = 0x20;
    private static final int UNSPECIFIED_FAILURE = 115;
    private static final int GERAN_IU_MODE_FAILURE = 54;

    final Kind kind;
    final Radio source;
    final Radio target;
    private final Clause clause;
    private final String variant;
    private final String operation;
    private final List<Case> cases;

    ProcedureCases(Kind kind, Clause clause, String variant, String operation, List<Case> cases) {
        this.kind = kind;
        this.clause = clause;
        this.variant = variant;
        this.operation = operation;
        this.cases = cases;
        source = kind.source;
        target = kind.target;
    }

    /** Puts the call where the system, in this role, asks the neighbour for a handover. */
    abstract void serveLocally(Bench bench);

    /** Puts the call where the neighbour asks the system for a handover. */
    abstract void serveRemotely(Bench bench);

    final void add(Role role, String id, String stimulus, String expected, Consumer<Bench> script) {
        cases.add(new Case(kind.id() + "/" + variant + "/" + id, clause, role, stimulus, expected, script));
    }

    /** Causes are demanded only where the clause's text has been checked. */
    final int[] printed(int cause) {
        return clause.checked() ? new int[] {cause} : new int[0];
    }

    final int[] mapFailure() {
        return printed(source == Radio.GSM ? EQUIPMENT_FAILURE : UNSPECIFIED_FAILURE);
    }

    static String with(Radio radio, int[] cause) {
        return cause.length == 0 ? "" : " with " + radio.describe(cause[0]);
    }

    /** The system asks, and the neighbour refuses: by a MAP error, or with the target's own failure. */
    final void addRefusals(Role role, List<Negative> negatives) {
        String goesOn = ", and the call goes on in its old cell.";
        for (Negative negative : negatives) {
            add(
                    role,
                    negative.id(),
                    "The neighbour answers " + operation + " with " + negative.words() + ".",
                    "The " + source.node + " gets " + source.reject + with(source, mapFailure()) + goesOn,
                    bench -> refused(bench, negative.answer(), negative.sentAs(), mapFailure()));
        }
        add(
                role,
                "target-failure",
                "The neighbour's result for " + operation + " holds " + kind.onE.failure + ".",
                "The " + source.node + " gets " + source.reject + goesOn,
                bench -> refused(bench, Answer.REFUSE, kind.onE.failure));
    }

    private void refused(Bench bench, Answer answer, String sentAs, int... cause) {
        serveLocally(bench);
        bench.handOver(Plan.to(bench.remote(target)).answered(answer));
        bench.sent(NEIGHBOUR, sentAs);
        bench.expectCause(source.node, source.reject, cause);
        bench.goesOnIn(bench.local(source));
    }

    /** The neighbour asks, and the system's own radio node refuses. */
    final void addOwnRefusal(Role role) {
        String result = operation + " result";
        boolean classmark = target == Radio.UMTS;
        add(
                role,
                "own-failure",
                "The " + target.node + " answers " + target.request + " with " + target.failure
                        + (classmark ? " and a GERAN classmark." : "."),
                "The result of " + operation + " holds " + kind.onE.failure
                        + (classmark ? " with that classmark." : "."),
                bench -> {
                    serveRemotely(bench);
                    Answer answer = classmark
                            ? Answer.refuse(GERAN_IU_MODE_FAILURE).withGeranClassmark(GERAN_CLASSMARK)
                            : Answer.REFUSE;
                    bench.handOver(Plan.to(bench.local(target)).answered(answer));
                    bench.sent(target.node, target.failure);
                    Signal failure = bench.arrives(NEIGHBOUR, result, kind.onE.failure)
                            .signals()
                            .get(0);
                    if (classmark) {
                        checkClassmark(
                                bench,
                                failure instanceof Signal.A a
                                        ? a.get(Ie.GERAN_CLASSMARK)
                                        : ((Signal.Iu) failure).get(RanapIe.GERAN_CLASSMARK));
                    }
                    bench.goesOnIn(bench.remote(source));
                });
    }

    final void addGeranClassmark(Role role) {
        if (target != Radio.UMTS) {
            return;
        }
        String expected = operation + " carries that classmark.";
        add(role, "geran-classmark", source.required + " has a GERAN classmark.", expected, bench -> {
            serveLocally(bench);
            askWithClassmark(bench, refusedPlan(bench).withGeranClassmark(GERAN_CLASSMARK));
        });
        add(
                role,
                "stored-geran-classmark",
                source.required + " has no GERAN classmark, but an earlier one had.",
                expected,
                bench -> {
                    serveLocally(bench);
                    Plan first = refusedPlan(bench).withGeranClassmark(GERAN_CLASSMARK);
                    bench.prepare("a refused handover", Result.Outcome.REFUSED, mobile -> mobile.handOver(first));
                    askWithClassmark(bench, refusedPlan(bench));
                });
    }

    private Plan refusedPlan(Bench bench) {
        return Plan.to(bench.remote(target)).answered(Answer.REFUSE);
    }

    private void askWithClassmark(Bench bench, Plan plan) {
        bench.handOver(plan);
        bench.sent(source.node, source.required);
        Observation request = bench.arrives(NEIGHBOUR, operation);
        checkClassmark(bench, request.parameters().get(Parameter.GERAN_CLASSMARK));
    }

    private static void checkClassmark(Bench bench, @Nullable Octets found) {
        bench.check(
                GERAN_CLASSMARK.equals(found),
                found == null ? "It has no GERAN classmark." : "Its GERAN classmark is " + found.hex() + ".");
    }
}
