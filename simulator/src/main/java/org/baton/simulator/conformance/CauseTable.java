package org.baton.simulator.conformance;

import static org.baton.simulator.conformance.Radio.GSM;
import static org.baton.simulator.conformance.Radio.UMTS;
import static org.baton.simulator.conformance.Topology.BSS;
import static org.baton.simulator.conformance.Topology.NEIGHBOUR;
import static org.baton.simulator.conformance.Topology.RNS;

import java.util.List;
import java.util.Locale;
import org.baton.simulator.Answer;
import org.baton.simulator.Bearer;
import org.baton.simulator.Cell;
import org.baton.simulator.Plan;
import org.baton.simulator.Profile;

/** Each cause table, and how a cause is fed into it. A table's name is its two messages. */
enum CauseTable {
    HANDOVER_REQUIRED_TO_RELOCATION_REQUEST(GSM, BSS, RNS),
    HANDOVER_REQUEST_TO_RELOCATION_REQUEST(GSM, NEIGHBOUR, RNS),
    HANDOVER_FAILURE_TO_IU_RELEASE_COMMAND(GSM, BSS, RNS),
    RELOCATION_FAILURE_TO_HANDOVER_FAILURE(UMTS, RNS, NEIGHBOUR),
    RELOCATION_FAILURE_TO_HANDOVER_REQUIRED_REJECT(UMTS, RNS, BSS),
    RAB_ASSIGNMENT_RESPONSE_TO_ASSIGNMENT_FAILURE(UMTS, RNS, NEIGHBOUR),
    LOCATION_REPORT_TO_HANDOVER_PERFORMED(UMTS, RNS, NEIGHBOUR),
    SECURITY_MODE_REJECT_TO_CIPHER_MODE_REJECT(UMTS, RNS, NEIGHBOUR),
    IU_RELEASE_REQUEST_TO_CLEAR_REQUEST(UMTS, RNS, NEIGHBOUR),
    RELOCATION_REQUIRED_TO_HANDOVER_REQUEST(UMTS, RNS, BSS),
    RELOCATION_CANCEL_TO_CLEAR_COMMAND(UMTS, RNS, BSS),
    HANDOVER_FAILURE_TO_RELOCATION_PREPARATION_FAILURE(GSM, BSS, RNS);

    /** The protocols of the cause that goes in, and of the one that comes out. */
    final Radio from;

    final Radio to;
    final String sender;
    final String receiver;

    CauseTable(Radio from, String sender, String receiver) {
        this.from = from;
        this.sender = sender;
        this.receiver = receiver;
        to = from == GSM ? UMTS : GSM;
    }

    static CauseTable withId(String id) {
        return valueOf(id.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    String in() {
        return name().split("_TO_")[0].replace('_', ' ');
    }

    String out() {
        return name().split("_TO_")[1].replace('_', ' ');
    }

    Clause clause() {
        return compareTo(RELOCATION_REQUIRED_TO_HANDOVER_REQUEST) >= 0 ? Clause.CAUSES_TO_GSM : Clause.CAUSES;
    }

    /** The tables for traffic after the handover apply only where BSSAP on E meets an RNS. */
    List<Role> roles() {
        boolean traffic = compareTo(RAB_ASSIGNMENT_RESPONSE_TO_ASSIGNMENT_FAILURE) >= 0
                && compareTo(IU_RELEASE_REQUEST_TO_CLEAR_REQUEST) <= 0;
        return traffic ? List.of(Role.RELAY) : List.of(Role.ANCHOR, Role.RELAY);
    }

    /** Sets the call up, and has the sender send its message with a cause. */
    void provoke(Bench bench, Role role, int cause) {
        switch (this) {
            case HANDOVER_REQUIRED_TO_RELOCATION_REQUEST ->
                bench.handOver(local(bench, role, GSM).because(cause).answered(Answer.REFUSE));
            case HANDOVER_REQUEST_TO_RELOCATION_REQUEST ->
                bench.handOver(overE(bench, role).because(cause).answered(Answer.REFUSE));
            case HANDOVER_FAILURE_TO_IU_RELEASE_COMMAND ->
                bench.handOver(local(bench, role, GSM).mobile(Plan.Move.REVERTS).cancelCause(cause));
            case RELOCATION_FAILURE_TO_HANDOVER_FAILURE ->
                bench.handOver(overE(bench, role).answered(Answer.refuse(cause)));
            case RELOCATION_FAILURE_TO_HANDOVER_REQUIRED_REJECT ->
                bench.handOver(local(bench, role, GSM).answered(Answer.refuse(cause)));
            case RAB_ASSIGNMENT_RESPONSE_TO_ASSIGNMENT_FAILURE -> {
                relayToUmts(bench);
                bench.begin(mobile ->
                        mobile.network().assign(Bearer.AMR, Answer.refuse(cause).firmly()));
            }
            case LOCATION_REPORT_TO_HANDOVER_PERFORMED -> {
                Cell area = relayToUmts(bench);
                bench.act(mobile -> mobile.radio().reportMove(area.withId(area.id() ^ 1), cause));
            }
            case SECURITY_MODE_REJECT_TO_CIPHER_MODE_REJECT -> {
                relayToUmts(bench);
                bench.begin(mobile -> mobile.network()
                        .cipher(Profile.Authentication.GSM, Answer.refuse(cause).firmly()));
            }
            case IU_RELEASE_REQUEST_TO_CLEAR_REQUEST -> {
                relayToUmts(bench);
                bench.act(mobile -> mobile.radio().requestClear(cause));
            }
            case RELOCATION_REQUIRED_TO_HANDOVER_REQUEST ->
                bench.handOver(local(bench, role, UMTS).because(cause).answered(Answer.REFUSE));
            case RELOCATION_CANCEL_TO_CLEAR_COMMAND ->
                bench.handOver(
                        local(bench, role, UMTS).mobile(Plan.Move.REVERTS).cancelCause(cause));
            case HANDOVER_FAILURE_TO_RELOCATION_PREPARATION_FAILURE ->
                bench.handOver(local(bench, role, UMTS).answered(Answer.refuse(cause)));
        }
        bench.sent(sender, in());
    }

    /** Between the system's own two radio nodes. */
    private static Plan local(Bench bench, Role role, Radio source) {
        bench.serve(role, source);
        return Plan.to(bench.local(source == GSM ? UMTS : GSM));
    }

    /** From the neighbour's GSM cell to the system's RNS: a basic handover, or one back to the anchor. */
    private static Plan overE(Bench bench, Role role) {
        if (role == Role.RELAY) {
            bench.call(bench.remote(GSM));
        } else {
            bench.call(bench.local(GSM));
            bench.move(bench.remote(GSM));
        }
        return Plan.to(bench.local(UMTS));
    }

    private static Cell relayToUmts(Bench bench) {
        bench.call(bench.remote(GSM));
        bench.move(bench.local(UMTS));
        return bench.local(UMTS);
    }
}
