package org.baton.simulator.conformance;

import static org.baton.simulator.conformance.Role.ANCHOR;
import static org.baton.simulator.conformance.Role.RELAY;
import static org.baton.simulator.conformance.Topology.NEIGHBOUR;

import java.util.List;
import org.baton.simulator.Answer;
import org.baton.simulator.Observation;
import org.baton.simulator.Plan;

/** The positive and negative results of a handover of one kind back to the anchor (TS 29.010 4.5.2 to 4.8.2). */
final class SubsequentCases extends ProcedureCases {
    static final String PREPARE = "prepareSubsequentHandover";

    SubsequentCases(Kind kind, List<Case> cases) {
        super(kind, kind.subsequent, "subsequent", PREPARE, cases);
    }

    @Override
    void serveLocally(Bench bench) {
        bench.serve(RELAY, source);
    }

    @Override
    void serveRemotely(Bench bench) {
        bench.call(bench.local(source));
        bench.move(bench.remote(source));
    }

    void addAll() {
        addAnchorSuccess();
        addOwnRefusal(ANCHOR);
        addAnchorCancel();
        addAnchorAbort();
        addRelaySuccess();
        addRefusals(RELAY, Negative.OF_SUBSEQUENT);
        Negative.ENDS.forEach(this::addRelayEnd);
        addRelayCancel();
        addGeranClassmark(RELAY);
    }

    private void addAnchorSuccess() {
        add(
                ANCHOR,
                "success",
                "The neighbour sends " + PREPARE + " with " + kind.onE.request + " for a " + target + " cell.",
                "The " + target.node + " gets " + target.request + ". The result holds " + kind.onE.acknowledge
                        + ", and " + target.complete + " brings the result of " + END_SIGNAL + ".",
                bench -> {
                    serveRemotely(bench);
                    bench.handOver(Plan.to(bench.local(target)));
                    bench.sent(NEIGHBOUR, PREPARE);
                    bench.arrives(target.node, target.request);
                    bench.arrives(NEIGHBOUR, PREPARE + " result", kind.onE.acknowledge);
                    bench.arrives(NEIGHBOUR, END_SIGNAL + " result");
                    bench.goesOnIn(bench.local(target));
                });
    }

    private void addAnchorCancel() {
        boolean acknowledged = kind.onE == Radio.UMTS;
        add(
                ANCHOR,
                "cancel",
                "After the result, the neighbour sends " + kind.onE.cancel + " in " + PROCESS + ".",
                "The " + target.node + " gets " + target.clear
                        + (acknowledged ? ", the neighbour gets the acknowledgement," : ",")
                        + " and the call goes on in its old cell.",
                bench -> {
                    serveRemotely(bench);
                    bench.handOver(Plan.to(bench.local(target)).mobile(Plan.Move.REVERTS));
                    bench.sent(NEIGHBOUR, PROCESS, kind.onE.cancel);
                    bench.arrives(target.node, target.clear);
                    if (acknowledged) {
                        bench.arrives(NEIGHBOUR, FORWARD, kind.onE.cancel + " ACKNOWLEDGE");
                    }
                    bench.goesOnIn(bench.remote(source));
                });
    }

    private void addAnchorAbort() {
        add(
                ANCHOR,
                "abort",
                "The neighbour aborts the dialogue while the " + target.node + " has not yet answered.",
                "The handover ends: the " + target.node + " gets " + target.clear + ".",
                bench -> {
                    serveRemotely(bench);
                    bench.handOver(Plan.to(bench.local(target)).answered(Answer.SILENCE));
                    bench.reached(target.node, target.request);
                    bench.then(mobile -> mobile.radio().abort());
                    bench.sent(NEIGHBOUR, Observation.ABORT);
                    bench.arrives(target.node, target.clear);
                });
    }

    private void addRelaySuccess() {
        add(
                RELAY,
                "success",
                "The " + source.node + " sends " + source.required + " for the anchor's " + target + " cell.",
                PREPARE + " holds " + kind.onE.request + ". The " + source.node + " gets " + source.command
                        + ", and when the dialogue ends " + source.clear + ".",
                bench -> {
                    serveLocally(bench);
                    bench.handOver(Plan.to(bench.remote(target)));
                    bench.sent(source.node, source.required);
                    bench.arrives(NEIGHBOUR, PREPARE, kind.onE.request);
                    bench.arrives(source.node, source.command);
                    bench.arrives(source.node, source.clear);
                    bench.goesOnIn(bench.remote(target));
                });
    }

    private void addRelayEnd(Negative end) {
        add(
                RELAY,
                end.id(),
                "The neighbour answers " + PREPARE + " with " + end.words() + ".",
                "The " + source.node + " gets " + source.clear + with(source, mapFailure()) + ".",
                bench -> {
                    serveLocally(bench);
                    bench.handOver(Plan.to(bench.remote(target)).answered(end.answer()));
                    bench.sent(NEIGHBOUR, end.sentAs());
                    bench.expectCause(source.node, source.clear, mapFailure());
                });
    }

    private void addRelayCancel() {
        boolean acknowledged = source == Radio.UMTS;
        add(
                RELAY,
                "cancel",
                "After " + source.command + ", the " + source.node + " sends " + source.cancel + ".",
                "The neighbour gets " + kind.onE.cancel + " in " + PROCESS
                        + (acknowledged ? ", the RNS gets the acknowledgement," : ",")
                        + " and the call goes on in its old cell.",
                bench -> {
                    serveLocally(bench);
                    bench.handOver(Plan.to(bench.remote(target)).mobile(Plan.Move.REVERTS));
                    bench.sent(source.node, source.cancel);
                    bench.arrives(NEIGHBOUR, PROCESS, kind.onE.cancel);
                    if (acknowledged) {
                        bench.arrives(source.node, source.cancel + " ACKNOWLEDGE");
                    }
                    bench.goesOnIn(bench.local(source));
                });
    }
}
