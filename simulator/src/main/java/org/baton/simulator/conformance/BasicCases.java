package org.baton.simulator.conformance;

import static org.baton.simulator.conformance.Role.ANCHOR;
import static org.baton.simulator.conformance.Role.RELAY;
import static org.baton.simulator.conformance.Topology.NEIGHBOUR;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.baton.simulator.Mobile;
import org.baton.simulator.Observation;
import org.baton.simulator.Plan;

/** The positive and negative results of a basic handover of one kind (TS 29.010 4.5.1 to 4.8.1). */
final class BasicCases extends ProcedureCases {
    static final String PREPARE = "prepareHandover";

    private static final int HANDOVER_SUCCESSFUL = 0x0B;
    private static final int SUCCESSFUL_RELOCATION = 11;
    private static final int NORMAL_RELEASE = 83;

    BasicCases(Kind kind, List<Case> cases) {
        super(kind, kind.basic, "basic", PREPARE, cases);
    }

    @Override
    void serveLocally(Bench bench) {
        bench.call(bench.local(source));
    }

    @Override
    void serveRemotely(Bench bench) {
        bench.call(bench.remote(source));
    }

    void addAll() {
        addAnchorSuccess();
        addRefusals(
                ANCHOR,
                Stream.concat(Negative.OF_PREPARE.stream(), Negative.ENDS.stream())
                        .toList());
        addReversion();
        addGeranClassmark(ANCHOR);
        addRelaySuccess();
        addOwnRefusal(RELAY);
        addRelease(
                "end-signal-result",
                "the result of " + END_SIGNAL,
                Observation.CLOSE,
                mobile -> mobile.network().clear());
        for (Negative end : Negative.ENDS) {
            addRelease(
                    end.id(),
                    end.words(),
                    end.sentAs(),
                    mobile -> mobile.network().abort(end.answer()));
        }
    }

    private void addAnchorSuccess() {
        int[] cause = printed(source == Radio.GSM ? HANDOVER_SUCCESSFUL : SUCCESSFUL_RELOCATION);
        add(
                ANCHOR,
                "success",
                "The " + source.node + " sends " + source.required + " for the neighbour's " + target + " cell.",
                PREPARE + " holds " + kind.onE.request + ". The " + source.node + " gets " + source.command
                        + ", and after " + END_SIGNAL + " " + source.clear + with(source, cause) + ".",
                bench -> {
                    serveLocally(bench);
                    bench.handOver(Plan.to(bench.remote(target)));
                    bench.sent(source.node, source.required);
                    bench.arrives(NEIGHBOUR, PREPARE, kind.onE.request);
                    bench.arrives(source.node, source.command);
                    bench.expectCause(source.node, source.clear, cause);
                    bench.goesOnIn(bench.remote(target));
                });
    }

    private void addReversion() {
        boolean acknowledged = source == Radio.UMTS;
        add(
                ANCHOR,
                "reversion",
                "After " + source.command + ", the " + source.node + " sends " + source.cancel + ".",
                "The neighbour gets MAP U-ABORT" + (acknowledged ? ", the RNS gets the acknowledgement," : ",")
                        + " and the call goes on in its old cell.",
                bench -> {
                    serveLocally(bench);
                    bench.handOver(Plan.to(bench.remote(target)).mobile(Plan.Move.REVERTS));
                    bench.sent(source.node, source.cancel);
                    bench.arrives(NEIGHBOUR, Observation.ABORT);
                    if (acknowledged) {
                        bench.arrives(source.node, source.cancel + " ACKNOWLEDGE");
                    }
                    bench.goesOnIn(bench.local(source));
                });
    }

    private void addRelaySuccess() {
        add(
                RELAY,
                "success",
                "The neighbour sends " + PREPARE + " with " + kind.onE.request + " for a " + target + " cell.",
                "The " + target.node + " gets " + target.request + ". The result holds " + kind.onE.acknowledge
                        + ", and " + END_SIGNAL + " holds " + kind.onE.complete + ".",
                bench -> {
                    serveRemotely(bench);
                    bench.handOver(Plan.to(bench.local(target)));
                    bench.sent(NEIGHBOUR, PREPARE);
                    bench.arrives(target.node, target.request);
                    bench.arrives(NEIGHBOUR, PREPARE + " result", kind.onE.acknowledge);
                    bench.arrives(NEIGHBOUR, END_SIGNAL, kind.onE.complete);
                    bench.goesOnIn(bench.local(target));
                });
    }

    private void addRelease(String id, String words, String sentAs, Consumer<Mobile> ending) {
        int[] cause = printed(NORMAL_RELEASE);
        add(
                RELAY,
                "release-by-" + id,
                "After the handover, the neighbour ends the dialogue with " + words + ".",
                "The " + target.node + " gets " + target.clear + with(target, cause) + ".",
                bench -> {
                    serveRemotely(bench);
                    bench.move(bench.local(target));
                    bench.act(ending);
                    bench.sent(NEIGHBOUR, sentAs);
                    bench.expectCause(target.node, target.clear, cause);
                });
    }
}
