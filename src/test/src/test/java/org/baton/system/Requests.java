package org.baton.system;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.baton.base.Octets;
import org.baton.bssmap.Bssmap;
import org.baton.bssmap.Elements;
import org.baton.map.AccessProtocol;
import org.baton.map.Parameters;
import org.baton.ranap.Cause;
import org.baton.ranap.Criticality;
import org.baton.ranap.MessageBuilder;
import org.baton.ranap.MessageType;
import org.baton.ranap.OtherMessage;
import org.baton.ranap.PduKind;
import org.baton.ranap.PrivateMessage;
import org.baton.ranap.RabIdItem;
import org.baton.ranap.RanapIe;
import org.baton.ranap.RanapMessage;
import org.baton.ranap.RequestType;
import org.baton.ranap.RequestType.Event;
import org.baton.ranap.RequestType.ReportArea;
import org.baton.simulator.Answer;
import org.baton.simulator.Bearer;
import org.baton.simulator.Cell;
import org.baton.simulator.Mobile;
import org.baton.simulator.Plan;
import org.baton.simulator.Profile.Authentication;
import org.baton.simulator.Signal;

/** Every message type of both protocols, by what TS 48.008 and TS 25.413 have its sender wait for. */
final class Requests {
    static final String CONFUSION = "CONFUSION";
    static final String ERROR = "ERROR INDICATION";

    /** @param answers the names of the messages that may answer it */
    record Request(
            String name, AccessProtocol protocol, boolean fromCore, Consumer<Mobile> send, List<String> answers) {}

    /** Answers, and indications after which their sender waits for nothing. */
    private static final String BSSMAP_WITHOUT_ANSWER = """
            ASSIGNMENT COMPLETE, ASSIGNMENT FAILURE, QUEUING INDICATION, CIPHER MODE COMPLETE, CIPHER MODE REJECT,
            CLASSMARK UPDATE, CLEAR COMPLETE, COMMON ID, CONFUSION, SAPI "n" REJECT, SUSPEND, RESUME, LSA INFORMATION,
            HANDOVER REQUEST ACKNOWLEDGE, HANDOVER COMMAND, HANDOVER COMPLETE, HANDOVER SUCCEEDED, HANDOVER FAILURE,
            HANDOVER PERFORMED, HANDOVER REQUIRED REJECT, HANDOVER DETECT, INTERNAL HANDOVER REQUIRED REJECT,
            CONNECTION ORIENTED INFORMATION, PERFORM LOCATION RESPONSE, MSC INVOKE TRACE, BSS INVOKE TRACE,
            CHANGE CIRCUIT ACKNOWLEDGE, LCLS-CONNECT-CONTROL-ACK, LCLS-NOTIFICATION, REROUTE COMMAND, REROUTE COMPLETE,
            VGCS/VBS SETUP ACK, VGCS/VBS SETUP REFUSE, VGCS/VBS ASSIGNMENT RESULT, VGCS/VBS ASSIGNMENT FAILURE,
            VGCS/VBS QUEUING INDICATION, VGCS/VBS ASSIGNMENT STATUS, VGCS/VBS AREA CELL INFO, VGCS SMS,
            VGCS ADDITIONAL INFORMATION, NOTIFICATION DATA, UPLINK REQUEST ACKNOWLEDGE, UPLINK REQUEST CONFIRMATION,
            UPLINK RELEASE INDICATION, UPLINK REJECT COMMAND, UPLINK RELEASE COMMAND, UPLINK SEIZED COMMAND,
            UPLINK APPLICATION DATA, PERFORM LOCATION ABORT""";

    /** Connectionless messages, and those that open a connection. */
    private static final String BSSMAP_NOT_IN_A_CALL = """
            COMPLETE LAYER 3 INFORMATION, HANDOVER REQUEST, PAGING, RESET, RESET ACKNOWLEDGE, OVERLOAD, RESET CIRCUIT,
            RESET CIRCUIT ACKNOWLEDGE, RESET IP RESOURCE, RESET IP RESOURCE ACKNOWLEDGE, BLOCK, BLOCKING ACKNOWLEDGE,
            UNBLOCK, UNBLOCKING ACKNOWLEDGE, CIRCUIT GROUP BLOCK, CIRCUIT GROUP BLOCKING ACKNOWLEDGE,
            CIRCUIT GROUP UNBLOCK, CIRCUIT GROUP UNBLOCKING ACKNOWLEDGE, UNEQUIPPED CIRCUIT, RESOURCE REQUEST,
            RESOURCE INDICATION, LOAD INDICATION, HANDOVER CANDIDATE ENQUIRE, HANDOVER CANDIDATE RESPONSE,
            CONNECTIONLESS INFORMATION""";

    /** Procedures of class 2. RANAP's answers are known by their kind of PDU. */
    private static final String RANAP_WITHOUT_ANSWER = """
            RAB RELEASE REQUEST, RELOCATION DETECT, RELOCATION COMPLETE, COMMON ID, CN INVOKE TRACE, CN DEACTIVATE TRACE,
            LOCATION REPORT, DIRECT TRANSFER, ERROR INDICATION, SRNS DATA FORWARD COMMAND, FORWARD SRNS CONTEXT,
            UE SPECIFIC INFORMATION INDICATION, MBMS RAB ESTABLISHMENT INDICATION, ENHANCED RELOCATION COMPLETE CONFIRM""";

    /** The last two pass between RNCs. */
    private static final String RANAP_NOT_IN_A_CALL = """
            INITIAL UE MESSAGE, RELOCATION REQUEST, PAGING, RESET, RESET RESOURCE, OVERLOAD, DIRECT INFORMATION TRANSFER,
            INFORMATION TRANSFER INDICATION, UPLINK INFORMATION EXCHANGE REQUEST, MBMS REGISTRATION REQUEST,
            MBMS CN DE-REGISTRATION REQUEST, RANAP RELOCATION INFORMATION, RANAP ENHANCED RELOCATION INFORMATION REQUEST""";

    private static final Cell NOWHERE = Cell.gsm(Site.PLMN, 99, 1);
    private static final List<RabIdItem> RABS = List.of(new RabIdItem(1), new RabIdItem(5));

    static final List<Request> ALL = Stream.concat(bssmap(), ranap()).toList();

    private Requests() {}

    static Set<String> withoutAnswer(AccessProtocol protocol) {
        if (protocol == AccessProtocol.BSSAP) {
            return names(BSSMAP_WITHOUT_ANSWER).collect(Collectors.toSet());
        }
        Stream<String> answers = Stream.of(MessageType.values())
                .filter(type -> type.kind() != PduKind.INITIATING)
                .map(MessageType::specName);
        return Stream.concat(answers, names(RANAP_WITHOUT_ANSWER)).collect(Collectors.toSet());
    }

    static Set<String> notInACall(AccessProtocol protocol) {
        return names(protocol == AccessProtocol.BSSAP ? BSSMAP_NOT_IN_A_CALL : RANAP_NOT_IN_A_CALL)
                .collect(Collectors.toSet());
    }

    private static Stream<String> names(String list) {
        return Stream.of(list.split(",\\s+"));
    }

    private static Stream<Request> bssmap() {
        AccessProtocol a = AccessProtocol.BSSAP;
        return Stream.of(
                new Request("ASSIGNMENT REQUEST", a, true, Requests::assign, List.of("ASSIGNMENT COMPLETE")),
                new Request("CIPHER MODE COMMAND", a, true, Requests::cipher, List.of("CIPHER MODE COMPLETE")),
                new Request("CLEAR COMMAND", a, true, Requests::clear, List.of("CLEAR COMPLETE", "MAP CLOSE")),
                new Request("CLEAR REQUEST", a, false, Requests::askToClear, List.of("CLEAR COMMAND")),
                new Request("HANDOVER REQUIRED", a, false, Requests::require, List.of("HANDOVER REQUIRED REJECT")),
                down(bssmap("58"), "CLASSMARK UPDATE", CONFUSION),
                down(bssmap("2b" + "440100" + "480130"), "PERFORM LOCATION RESPONSE"),
                down(bssmap("2b" + "44020203"), "PERFORM LOCATION RESPONSE"),
                up(bssmap("70" + "040102" + "05050100140003" + "7d0180"), "INTERNAL HANDOVER REQUIRED REJECT"),
                down(bssmap("72" + "7e0180"), "HANDOVER FAILURE"),
                down(bssmap("73" + "7e0180"), "HANDOVER FAILURE"),
                down(bssmap("74" + "8b00"), "LCLS-CONNECT-CONTROL-ACK"),
                down(bssmap("4e" + "040122"), CONFUSION),
                up(bssmap("08" + "040115"), CONFUSION),
                down(bssmap("04"), CONFUSION),
                down(bssmap("07"), CONFUSION),
                up(bssmap("1f"), CONFUSION),
                down(Signal.of(Bssmap.of(0xEE, Elements.EMPTY)), CONFUSION),
                up(Signal.of(Bssmap.of(0xEE, Elements.EMPTY)), CONFUSION));
    }

    private static Stream<Request> ranap() {
        AccessProtocol iu = AccessProtocol.RANAP;
        Stream<Request> own = Stream.of(
                new Request("RAB ASSIGNMENT REQUEST", iu, true, Requests::assign, List.of("RAB ASSIGNMENT RESPONSE")),
                new Request("SECURITY MODE COMMAND", iu, true, Requests::cipher, List.of("SECURITY MODE COMPLETE")),
                new Request(
                        "IU RELEASE COMMAND", iu, true, Requests::clear, List.of("IU RELEASE COMPLETE", "MAP CLOSE")),
                new Request("IU RELEASE REQUEST", iu, false, Requests::askToClear, List.of("IU RELEASE COMMAND")),
                new Request(
                        "RELOCATION REQUIRED", iu, false, Requests::require, List.of("RELOCATION PREPARATION FAILURE")),
                up(
                        of(ranap(MessageType.RELOCATION_CANCEL).add(RanapIe.CAUSE, Cause.RELOCATION_CANCELLED)),
                        "RELOCATION CANCEL ACKNOWLEDGE"),
                down(control(Event.DIRECT, ReportArea.SERVICE_AREA), "LOCATION REPORT"),
                down(control(Event.DIRECT, ReportArea.GEOGRAPHICAL_AREA), "LOCATION REPORT"),
                down(control(Event.PERIODIC, ReportArea.GEOGRAPHICAL_AREA), "LOCATION REPORT"),
                down(control(Event.CHANGE_OF_SERVICE_AREA, ReportArea.GEOGRAPHICAL_AREA), "LOCATION REPORT"),
                down(
                        of(ranap(MessageType.LOCATION_RELATED_DATA_REQUEST)
                                .addRaw(RanapIe.LOCATION_RELATED_DATA_REQUEST_TYPE.id(), Octets.of(0x08))),
                        "LOCATION RELATED DATA FAILURE"),
                down(
                        of(ranap(MessageType.DATA_VOLUME_REPORT_REQUEST)
                                .add(RanapIe.RAB_DATA_VOLUME_REPORT_REQUEST_LIST, RABS)),
                        "DATA VOLUME REPORT"),
                down(
                        of(ranap(MessageType.SRNS_CONTEXT_REQUEST).add(RanapIe.RAB_CONTEXT_REQUEST_LIST, RABS)),
                        "SRNS CONTEXT RESPONSE"),
                down(of(ranap(MessageType.UE_RADIO_CAPABILITY_MATCH_REQUEST)), "UE RADIO CAPABILITY MATCH RESPONSE"),
                up(of(ranap(MessageType.ENHANCED_RELOCATION_COMPLETE_REQUEST)), "ENHANCED RELOCATION COMPLETE FAILURE"),
                down(Signal.of(new PrivateMessage(Criticality.REJECT, Octets.fromHex("000000000001000100"))), ERROR),
                down(unknown(PduKind.INITIATING, Criticality.REJECT), ERROR),
                up(unknown(PduKind.INITIATING, Criticality.NOTIFY), ERROR));
        Stream<Request> fromCore = Stream.of(
                        MessageType.REROUTE_NAS_REQUEST,
                        MessageType.MBMS_SESSION_START,
                        MessageType.MBMS_SESSION_UPDATE,
                        MessageType.MBMS_SESSION_STOP,
                        MessageType.MBMS_UE_LINKING_REQUEST)
                .map(type -> down(of(ranap(type)), ERROR));
        Stream<Request> fromRadio = Stream.of(
                        MessageType.RAB_MODIFY_REQUEST,
                        MessageType.SRVCC_CS_KEYS_REQUEST,
                        MessageType.UE_REGISTRATION_QUERY_REQUEST,
                        MessageType.MBMS_RAB_RELEASE_REQUEST)
                .map(type -> up(of(ranap(type)), ERROR));
        return Stream.of(own, fromCore, fromRadio).flatMap(each -> each);
    }

    static Signal bssmap(String hex) {
        return Signal.decode(
                AccessProtocol.BSSAP, Octets.of(0, hex.length() / 2).concat(Octets.fromHex(hex)));
    }

    static MessageBuilder ranap(MessageType type) {
        return RanapMessage.builder(type);
    }

    static Signal of(MessageBuilder message) {
        return Signal.of(message.build());
    }

    static Signal control(Event event, ReportArea area) {
        return of(
                ranap(MessageType.LOCATION_REPORTING_CONTROL).add(RanapIe.REQUEST_TYPE, new RequestType(event, area)));
    }

    static Signal unknown(PduKind kind, Criticality criticality) {
        return Signal.of(new OtherMessage(kind, 200, criticality, org.baton.ranap.Elements.EMPTY));
    }

    private static Request down(Signal signal, String... answers) {
        return new Request(
                signal.name(),
                signal.protocol(),
                true,
                mobile -> mobile.network().send(signal, Parameters.EMPTY),
                List.of(answers));
    }

    private static Request up(Signal signal, String... answers) {
        return new Request(
                signal.name(),
                signal.protocol(),
                false,
                mobile -> mobile.radio().send(signal),
                List.of(answers));
    }

    private static void assign(Mobile mobile) {
        mobile.network().assign(Bearer.AMR, Answer.ACCEPT);
    }

    private static void cipher(Mobile mobile) {
        mobile.network().cipher(Authentication.GSM, Answer.ACCEPT);
    }

    private static void clear(Mobile mobile) {
        mobile.network().clear();
    }

    private static void askToClear(Mobile mobile) {
        mobile.radio().requestClear(org.baton.simulator.Result.NO_CAUSE);
    }

    private static void require(Mobile mobile) {
        mobile.handOver(Plan.to(NOWHERE));
    }
}
