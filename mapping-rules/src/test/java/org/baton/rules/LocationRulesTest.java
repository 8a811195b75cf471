package org.baton.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import org.baton.base.Octets;
import org.baton.base.Plmn;
import org.baton.bssmap.Bssmap;
import org.baton.bssmap.CellIdentifier;
import org.baton.bssmap.Ie;
import org.baton.bssmap.MessageType;
import org.baton.map.AccessProtocol;
import org.baton.ranap.AreaIdentity;
import org.baton.ranap.Cause;
import org.baton.ranap.MessageBuilder;
import org.baton.ranap.RanapIe;
import org.baton.ranap.RanapMessage;
import org.baton.ranap.RequestType;
import org.baton.ranap.RequestType.ReportArea;
import org.baton.ranap.Sai;
import org.baton.ranap.Shape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The rows of location.yaml (TS 25.413 8.19 and 8.20). */
class LocationRulesTest {
    private static final RuleSet RULES = RuleSet.load("default", List.of());
    private static final Plmn PLMN = Plmn.parse("001-01");
    private static final Stored IN_GSM = Stored.EMPTY.withCell(new CellIdentifier.Cgi(PLMN, 10, 7));
    private static final String POINT = "123456234567";
    private static final Octets EMERGENCY = Octets.of(0);
    private static final Signal PERFORM = bssmap(MessageType.PERFORM_LOCATION_REQUEST, Ie.LOCATION_TYPE, "00");
    private static final Signal PERFORMED =
            Signal.of(Pdu.of(Bssmap.builder(MessageType.HANDOVER_PERFORMED).build()));

    private static Signal bssmap(MessageType type, Ie<Octets> ie, String hex) {
        return Signal.of(
                Pdu.of(Bssmap.builder(type).add(ie, Octets.fromHex(hex)).build()));
    }

    private static Signal signal(MessageBuilder message) {
        return Signal.of(Pdu.of(message.build()));
    }

    private static MessageBuilder control(RequestType.Event event, ReportArea area, Integer accuracy) {
        return RanapMessage.builder(org.baton.ranap.MessageType.LOCATION_REPORTING_CONTROL)
                .add(RanapIe.REQUEST_TYPE, new RequestType(event, area, accuracy, List.of()));
    }

    private static MessageBuilder locate(Integer accuracy) {
        return control(RequestType.Event.DIRECT, ReportArea.GEOGRAPHICAL_AREA, accuracy);
    }

    private static MessageBuilder report() {
        return RanapMessage.builder(org.baton.ranap.MessageType.LOCATION_REPORT)
                .add(RanapIe.REQUEST_TYPE, new RequestType(RequestType.Event.DIRECT, ReportArea.GEOGRAPHICAL_AREA));
    }

    private static Pdu translate(Step step, Trigger trigger, AccessProtocol to, Stored stored, Signal request) {
        Signal sent = RULES.translate(
                step,
                trigger,
                Situation.of(new Bearerless(Towards.CORE), to, stored).answering(request));
        return sent == null ? null : sent.pdu();
    }

    /** Into the other protocol, by the message's own step. */
    private static Pdu across(Signal signal, Signal request) {
        AccessProtocol to =
                signal.pdu().protocol() == AccessProtocol.BSSAP ? AccessProtocol.RANAP : AccessProtocol.BSSAP;
        return translate(RULES.stepOf(signal), signal, to, IN_GSM, request);
    }

    private static Pdu reportOf(String estimate, MessageBuilder control) {
        return across(bssmap(MessageType.PERFORM_LOCATION_RESPONSE, Ie.LOCATION_ESTIMATE, estimate), signal(control));
    }

    private static String estimateIn(Pdu report) {
        return Gad.write(Shape.of((AreaIdentity.GeographicalArea) report.get(RanapIe.AREA_IDENTITY)))
                .hex();
    }

    private static Stored ordering(Stored stored, MessageBuilder order) {
        return RULES.learn(stored, signal(order), Direction.DOWNLINK);
    }

    @ParameterizedTest
    @CsvSource({
        "DIRECT, SERVICE_AREA, 7, 0",
        "CHANGE_OF_SERVICE_AREA, SERVICE_AREA, 7, 0",
        "CHANGE_OF_SERVICE_AREA, GEOGRAPHICAL_AREA, , 38",
        "PERIODIC, SERVICE_AREA, , 38",
        "PERIODIC, GEOGRAPHICAL_AREA, , 38"
    })
    void forAMobileInGsmTheGatewayGivesAnAreaOrACause(
            RequestType.Event event, ReportArea area, Integer sac, int cause) {
        Signal order = signal(control(event, area, null));
        assertThat(across(order, null)).isNull();

        Pdu report = translate(Step.PERFORMED, order, AccessProtocol.RANAP, IN_GSM, order);

        assertThat(report.get(RanapIe.REQUEST_TYPE)).isEqualTo(new RequestType(event, area));
        assertThat(report.get(RanapIe.AREA_IDENTITY)).isEqualTo(sac == null ? null : new Sai(PLMN, 10, sac));
        assertThat(report.get(RanapIe.CAUSE)).isEqualTo(cause == 0 ? null : new Cause(cause));
    }

    @ParameterizedTest
    @ValueSource(strings = {"STOP_CHANGE_OF_SERVICE_AREA", "STOP_DIRECT", "STOP_PERIODIC"})
    void anOrderToStopGetsNoReport(RequestType.Event event) {
        Signal stop = signal(control(event, ReportArea.SERVICE_AREA, null));

        assertThat(translate(Step.PERFORMED, stop, AccessProtocol.RANAP, IN_GSM, stop))
                .isNull();
    }

    @Test
    void anUnknownServiceAreaIsACause() {
        Signal direct = signal(control(RequestType.Event.DIRECT, ReportArea.SERVICE_AREA, null));
        Stored atAnRnc = Stored.EMPTY.withCell(new CellIdentifier.PlmnLacRnc(PLMN, 12, 12));

        Pdu report = translate(Step.PERFORMED, direct, AccessProtocol.RANAP, atAnRnc, direct);

        assertThat(report.get(RanapIe.AREA_IDENTITY)).isNull();
        assertThat(report.get(RanapIe.CAUSE)).isEqualTo(Cause.REQUESTED_INFORMATION_NOT_AVAILABLE);
    }

    @Test
    void aRequestTypeOfALaterReleaseIsNotSupported() {
        Signal later = signal(locate(null).addRaw(RanapIe.REQUEST_TYPE.id(), Octets.fromHex("2240")));
        assertThat(RULES.stepOf(later)).isEqualTo(Step.LOCATION_CONTROL);

        assertThat(translate(Step.PERFORMED, later, AccessProtocol.RANAP, IN_GSM, later)
                        .get(RanapIe.CAUSE))
                .isEqualTo(Cause.REQUESTED_REQUEST_TYPE_NOT_SUPPORTED);
    }

    @Test
    void aMoveInGsmRepeatsTheStandingOrderUntilItIsStopped() {
        Stored ordered =
                ordering(IN_GSM, control(RequestType.Event.CHANGE_OF_SERVICE_AREA, ReportArea.SERVICE_AREA, null));
        Stored stopped = ordering(
                ordered, control(RequestType.Event.STOP_CHANGE_OF_SERVICE_AREA, ReportArea.SERVICE_AREA, null));

        assertThat(translate(Step.PERFORMED, PERFORMED, AccessProtocol.RANAP, ordered, null)
                        .get(RanapIe.REQUEST_TYPE))
                .isEqualTo(new RequestType(RequestType.Event.CHANGE_OF_SERVICE_AREA, ReportArea.SERVICE_AREA));
        assertThat(translate(Step.PERFORMED, PERFORMED, AccessProtocol.RANAP, stopped, null)
                        .get(RanapIe.REQUEST_TYPE))
                .isNull();
    }

    @Test
    void aMoveInGsmIsNoAnswerToAStandingOrderForAPosition() {
        Stored ordered =
                ordering(IN_GSM, control(RequestType.Event.CHANGE_OF_SERVICE_AREA, ReportArea.GEOGRAPHICAL_AREA, null));

        Pdu report = translate(Step.PERFORMED, PERFORMED, AccessProtocol.RANAP, ordered, null);

        assertThat(report.get(RanapIe.AREA_IDENTITY)).isNull();
        assertThat(report.get(RanapIe.CAUSE)).isEqualTo(Cause.REQUESTED_REQUEST_TYPE_NOT_SUPPORTED);
        assertThat(report.get(RanapIe.REQUEST_TYPE).reportArea()).isEqualTo(ReportArea.GEOGRAPHICAL_AREA);
    }

    @Test
    void aStandingOrderIsGivenAgainWholeAndLendsNothingToOtherRequests() {
        MessageBuilder order = control(RequestType.Event.CHANGE_OF_SERVICE_AREA, ReportArea.GEOGRAPHICAL_AREA, 20)
                .add(RanapIe.VERTICAL_ACCURACY_CODE, Octets.of(0x20))
                .add(RanapIe.RESPONSE_TIME, Octets.of(0x40))
                .add(RanapIe.POSITIONING_PRIORITY, Octets.of(0))
                .add(RanapIe.CLIENT_TYPE, Octets.of(0x30))
                .add(RanapIe.INCLUDE_VELOCITY, Octets.of(0));
        Stored stored = ordering(ordering(IN_GSM, order), locate(3));

        assertThat(translate(Step.LOCATION_CONTROL, Event.NEW_LEG, AccessProtocol.RANAP, stored, null)
                        .ranap())
                .isEqualTo(order.build());
        assertThat(translate(Step.LOCATION_CONTROL, Event.LOCATION_WANTED, AccessProtocol.RANAP, stored, null)
                        .ranap())
                .isEqualTo(control(RequestType.Event.DIRECT, ReportArea.SERVICE_AREA, null)
                        .build());

        Stored byAnOlderNode = stored.with(StoredItem.LOCATION_REPORTING, Octets.of(0x10));
        assertThat(translate(Step.LOCATION_CONTROL, Event.NEW_LEG, AccessProtocol.RANAP, byAnOlderNode, null)
                        .ranap())
                .isEqualTo(control(RequestType.Event.CHANGE_OF_SERVICE_AREA, ReportArea.SERVICE_AREA, null)
                        .build());
    }

    @ParameterizedTest
    @CsvSource({
        "30" + POINT + "140a5a44, 10" + POINT + "14",
        "80" + POINT + "0064, 00" + POINT,
        "90" + POINT + "0064140a5a0744, 10" + POINT + "14",
        // 500 m and 57 m reach to 557 m, for which code 42 (538 m) is too small.
        "a0" + POINT + "0064140a1444, 10" + POINT + "2b"
    })
    void aCoreThatNamesNoClientTypeGetsAPointOrACircle(String given, String reported) {
        assertThat(estimateIn(reportOf(given, locate(null)))).isEqualTo(reported);
        assertThat(estimateIn(reportOf(given, locate(null).add(RanapIe.CLIENT_TYPE, EMERGENCY))))
                .isEqualTo(given);
    }

    @ParameterizedTest
    @CsvSource({
        "30" + POINT + "140a5a00, 00" + POINT,
        "90" + POINT + "0064140a5a0765, 80" + POINT + "0064",
        "a0" + POINT + "0064140a1400, 00" + POINT
    })
    void anUncertaintyWithoutConfidenceIsLeftOut(String given, String reported) {
        assertThat(estimateIn(reportOf(given, locate(null).add(RanapIe.CLIENT_TYPE, EMERGENCY))))
                .isEqualTo(reported);
    }

    @ParameterizedTest
    @CsvSource({
        "10" + POINT + "14, 20, , 00",
        "10" + POINT + "15, 20, , 40",
        "10" + POINT + "14, , ,",
        "00" + POINT + ", 127, , 40",
        "10" + POINT + "14, 20, 7, 40",
        "90" + POINT + "0064140a5a0744, 20, 7, 00",
        "90" + POINT + "0064140a5a0844, 20, 7, 40"
    })
    void aReportSaysWhetherTheAccuracyWasFulfilled(
            String given, Integer horizontal, Integer vertical, String expected) {
        MessageBuilder control = locate(horizontal)
                .add(RanapIe.CLIENT_TYPE, EMERGENCY)
                .addIfPresent(RanapIe.VERTICAL_ACCURACY_CODE, vertical == null ? null : Octets.of(vertical << 1));

        Pdu report = reportOf(given, control);

        assertThat(report.get(RanapIe.ACCURACY_FULFILMENT_INDICATOR))
                .isEqualTo(expected == null ? null : Octets.fromHex(expected));
        assertThat(report.get(RanapIe.REQUEST_TYPE).accuracyCode()).isEqualTo(horizontal);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "10" + POINT,
                "b0" + POINT + "000000000000",
                "52" + POINT + POINT,
                "a0" + POINT + "006414b41444"
            })
    void anEstimateThatRanapCannotCarryIsACause(String estimate) {
        Pdu report = reportOf(estimate, locate(20));

        assertThat(report.get(RanapIe.AREA_IDENTITY)).isNull();
        assertThat(report.get(RanapIe.ACCURACY_FULFILMENT_INDICATOR)).isNull();
        assertThat(report.get(RanapIe.CAUSE)).isEqualTo(Cause.REQUESTED_INFORMATION_NOT_AVAILABLE);
    }

    @Test
    void aBadVelocityOrQosDoesNotCostThePosition() {
        Bssmap response = Bssmap.builder(MessageType.PERFORM_LOCATION_RESPONSE)
                .add(Ie.LOCATION_ESTIMATE, Octets.fromHex("00" + POINT))
                .add(Ie.VELOCITY_ESTIMATE, Octets.fromHex("01ff0010"))
                .build();
        Pdu report = across(Signal.of(Pdu.of(response)), signal(locate(null)));
        assertThat(estimateIn(report)).isEqualTo("00" + POINT);
        assertThat(report.get(RanapIe.VELOCITY_ESTIMATE)).isNull();

        Signal request = Signal.of(Pdu.of(PERFORM.pdu().bssmap().with(Ie.LCS_QOS, Octets.of(1))));
        assertThat(across(request, null).ranap()).isEqualTo(locate(null).build());
    }

    @ParameterizedTest
    @CsvSource({"0506, 38", "08, 38", "0b, 51", "01, 115", "06, 115", "'', 115"})
    void anLcsCauseBecomesACause(String lcsCause, int cause) {
        Pdu report = across(bssmap(MessageType.PERFORM_LOCATION_RESPONSE, Ie.LCS_CAUSE, lcsCause), signal(locate(9)));

        assertThat(report.get(RanapIe.CAUSE).value()).isEqualTo(cause);
        assertThat(report.get(RanapIe.AREA_IDENTITY)).isNull();
        assertThat(report.get(RanapIe.REQUEST_TYPE).accuracyCode()).isEqualTo(9);
    }

    @ParameterizedTest
    @CsvSource({"38, 05", "51, 0b", "42, 01", "114, 01"})
    void aCauseBecomesAnLcsCause(int cause, String lcsCause) {
        Signal failure = signal(report().add(RanapIe.CAUSE, new Cause(cause)));

        assertThat(across(failure, PERFORM).bssmap())
                .isEqualTo(bssmap(MessageType.PERFORM_LOCATION_RESPONSE, Ie.LCS_CAUSE, lcsCause)
                        .pdu()
                        .bssmap());
    }

    @Test
    void aServiceAreaIsNoPosition() {
        Pdu response = across(signal(report().add(RanapIe.AREA_IDENTITY, new Sai(PLMN, 1, 2))), PERFORM);

        assertThat(response.get(Ie.LOCATION_ESTIMATE)).isNull();
        assertThat(response.get(Ie.LCS_CAUSE)).isEqualTo(Octets.of(1));
    }

    @Test
    void anAnswerThatNobodyWaitsForIsNotTranslated() {
        AreaIdentity point = new Shape.Point(false, 1, 2).toAreaIdentity();
        RequestType periodic = new RequestType(RequestType.Event.PERIODIC, ReportArea.GEOGRAPHICAL_AREA);

        assertThat(List.of(
                        signal(report().add(RanapIe.AREA_IDENTITY, point)),
                        signal(report().add(RanapIe.AREA_IDENTITY, point).add(RanapIe.REQUEST_TYPE, periodic)),
                        signal(report().add(RanapIe.CAUSE, Cause.UNSPECIFIED_FAILURE)),
                        bssmap(MessageType.PERFORM_LOCATION_RESPONSE, Ie.LOCATION_ESTIMATE, "00" + POINT),
                        bssmap(MessageType.PERFORM_LOCATION_RESPONSE, Ie.LCS_CAUSE, "07")))
                .allSatisfy(answer -> assertThat(across(answer, null)).isNull());
    }

    @Test
    void anAbortIsAnsweredOnlyInBssmap() {
        Signal abort = bssmap(MessageType.PERFORM_LOCATION_ABORT, Ie.LCS_CAUSE, "07");
        Signal stop = signal(control(RequestType.Event.STOP_DIRECT, ReportArea.GEOGRAPHICAL_AREA, null));

        assertThat(across(abort, PERFORM).octets()).isEqualTo(stop.pdu().octets());
        assertThat(across(stop, signal(locate(null))).octets())
                .isEqualTo(abort.pdu().octets());
        assertThat(translate(Step.POSITION_FAILURE, abort, AccessProtocol.BSSAP, IN_GSM, PERFORM)
                        .get(Ie.LCS_CAUSE))
                .isEqualTo(Octets.of(7));
        assertThat(translate(Step.POSITION_FAILURE, abort, AccessProtocol.BSSAP, IN_GSM, null))
                .isNull();
        assertThat(translate(Step.POSITION_FAILURE, stop, AccessProtocol.RANAP, IN_GSM, signal(locate(null))))
                .isNull();
    }

    @Test
    void assistanceDataIsNotOfferedAcrossProtocols() {
        Signal request = bssmap(MessageType.PERFORM_LOCATION_REQUEST, Ie.LOCATION_TYPE, "0103");

        Refusal refusal = catchThrowableOfType(Refusal.class, () -> across(request, null));

        assertThat(translate(Step.POSITION_FAILURE, refusal.event(), AccessProtocol.BSSAP, IN_GSM, request)
                        .get(Ie.LCS_CAUSE))
                .isEqualTo(Octets.of(8));
    }

    @Test
    void withinOneProtocolPositioningPassesUnchanged() {
        assertThat(List.of(
                        PERFORM,
                        bssmap(MessageType.PERFORM_LOCATION_RESPONSE, Ie.DECIPHERING_KEYS, "00".repeat(15)),
                        bssmap(MessageType.PERFORM_LOCATION_RESPONSE, Ie.LCS_CAUSE, "09"),
                        bssmap(MessageType.PERFORM_LOCATION_ABORT, Ie.LCS_CAUSE, "00"),
                        signal(locate(4)),
                        signal(report().add(RanapIe.CAUSE, Cause.UNSPECIFIED_FAILURE)),
                        signal(report().remove(RanapIe.REQUEST_TYPE))))
                .allSatisfy(each -> assertThat(
                                translate(RULES.stepOf(each), each, each.pdu().protocol(), IN_GSM, signal(locate(1))))
                        .isSameAs(each.pdu()));
    }
}
