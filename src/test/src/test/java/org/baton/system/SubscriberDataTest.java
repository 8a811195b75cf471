package org.baton.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.baton.base.Octets;
import org.baton.bssmap.Bssmap;
import org.baton.bssmap.Ie;
import org.baton.bssmap.MessageType;
import org.baton.map.Parameter;
import org.baton.map.Parameters;
import org.baton.ranap.Criticality;
import org.baton.ranap.Imsi;
import org.baton.ranap.ProtocolIe;
import org.baton.ranap.RanapIe;
import org.baton.ranap.RanapMessage;
import org.baton.simulator.Cell;
import org.baton.simulator.Mobile;
import org.baton.simulator.Signal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Shared network areas, UESBI, the IMEISV and a trace follow the mobile, however often the protocol changes. */
class SubscriberDataTest {
    private static final Octets BSSMAP_SNA = Octets.fromHex("0700f1100001ffff0362f224");
    private static final Octets RANAP_SNA = Octets.fromHex("028000f110020001ffff0062f224");
    private static final Octets UESBI = Octets.fromHex("6040a400abcd80");
    private static final Octets TRACE_REFERENCE = Octets.fromHex("0a0b0c");
    private static final Octets TRACE_PARAMETERS = Octets.fromHex("401234220080");
    private static final Octets TRACED_IMEISV = Octets.fromHex("80085343651032547621");
    private static final Octets IDENTITY_RESPONSE = Octets.fromHex("0519093335540621436517f2");

    private final Triangle net = new Triangle();

    /** Each ends in UMTS. */
    static Stream<List<Cell>> journeys() {
        return Stream.of(
                List.of(Site.A.cell(false, 1), Site.A.cell(true, 1)),
                List.of(Site.B.umts()),
                List.of(Site.B.gsm(), Site.B.umts()),
                List.of(Site.B.umts(), Site.B.gsm(), Site.B.cell(true, 1)),
                List.of(Site.B.gsm(), Site.C.umts()),
                List.of(Site.B.umts(), Site.C.gsm(), Site.A.cell(true, 1)));
    }

    private void order(Mobile mobile, Signal signal) {
        mobile.network().send(signal, Parameters.EMPTY);
        net.settle();
    }

    private void identifyOnA(Mobile mobile) {
        order(
                mobile,
                Signal.of(Bssmap.builder(MessageType.COMMON_ID)
                        .add(Ie.IMSI, mobile.imsi())
                        .add(Ie.SNA_ACCESS_INFORMATION, BSSMAP_SNA)
                        .build()));
    }

    private void identifyAndTraceOnIu(Mobile mobile) {
        order(
                mobile,
                Signal.of(RanapMessage.builder(org.baton.ranap.MessageType.COMMON_ID)
                        .add(RanapIe.PERMANENT_NAS_UE_ID, new Imsi(mobile.imsi()))
                        .add(RanapIe.SNA_ACCESS_INFORMATION, RANAP_SNA)
                        .add(RanapIe.UESBI_IU, UESBI)
                        .build()));
        order(
                mobile,
                Signal.of(RanapMessage.builder(org.baton.ranap.MessageType.CN_INVOKE_TRACE)
                        .add(RanapIe.TRACE_REFERENCE, TRACE_REFERENCE)
                        .add(RanapIe.UE_ID, TRACED_IMEISV)
                        .add(RanapIe.TRACE_PROPAGATION_PARAMETERS, TRACE_PARAMETERS)
                        .build()));
    }

    private Signal.Iu atTheRns(Mobile mobile, String name) {
        return (Signal.Iu) net.last(Site.nameOf(mobile.cell()), name).signals().get(0);
    }

    private void assertTheRnsHasAll(Mobile mobile, String carrier) {
        assertThat(atTheRns(mobile, carrier).get(RanapIe.SNA_ACCESS_INFORMATION))
                .isEqualTo(RANAP_SNA);
        assertThat(atTheRns(mobile, carrier).get(RanapIe.UESBI_IU)).isEqualTo(UESBI);
        Signal.Iu trace = atTheRns(mobile, "CN INVOKE TRACE");
        assertThat(trace.get(RanapIe.TRACE_REFERENCE)).isEqualTo(TRACE_REFERENCE);
        assertThat(trace.get(RanapIe.UE_ID)).isEqualTo(TRACED_IMEISV);
        assertThat(trace.get(RanapIe.TRACE_PROPAGATION_PARAMETERS)).isEqualTo(TRACE_PARAMETERS);
    }

    @ParameterizedTest
    @MethodSource("journeys")
    void whatACoreOnIuSaidBeforeTheHandoversReachesTheLastRns(List<Cell> journey) {
        Mobile mobile = net.call(Site.A.umts());
        identifyAndTraceOnIu(mobile);

        net.move(mobile, journey.toArray(Cell[]::new));

        assertTheRnsHasAll(mobile, "RELOCATION REQUEST");
        net.finish(mobile);
    }

    @ParameterizedTest
    @MethodSource("journeys")
    void andSoDoesWhatItSaysAfterThem(List<Cell> journey) {
        Mobile mobile = net.move(net.call(Site.A.umts()), journey.toArray(Cell[]::new));

        identifyAndTraceOnIu(mobile);

        assertTheRnsHasAll(mobile, "COMMON ID");
        net.finish(mobile);
    }

    @ParameterizedTest
    @MethodSource("journeys")
    void theAreasOfACoreOnAReachTheLastRnsAndTheNextBss(List<Cell> journey) {
        Mobile mobile = net.call(Site.A.gsm());
        identifyOnA(mobile);

        net.move(mobile, journey.toArray(Cell[]::new));
        assertThat(atTheRns(mobile, "RELOCATION REQUEST").get(RanapIe.SNA_ACCESS_INFORMATION))
                .isEqualTo(RANAP_SNA);
        net.move(mobile, Site.of(mobile.cell()).gsm());

        Signal.A request = (Signal.A) net.last(Site.nameOf(mobile.cell()), "HANDOVER REQUEST")
                .signals()
                .get(0);
        assertThat(request.get(Ie.SNA_ACCESS_INFORMATION)).isEqualTo(BSSMAP_SNA);
        net.finish(mobile);
    }

    @Test
    void ueSpecificInformationCrossesABssapDialogue() {
        Mobile mobile = net.move(net.call(Site.A.umts()), Site.B.gsm(), Site.B.umts());

        order(
                mobile,
                Signal.of(RanapMessage.builder(org.baton.ranap.MessageType.UE_SPECIFIC_INFORMATION_INDICATION)
                        .add(new ProtocolIe(RanapIe.UESBI_IU.id(), Criticality.IGNORE, UESBI))
                        .build()));

        assertThat(atTheRns(mobile, "COMMON ID").get(RanapIe.UESBI_IU)).isEqualTo(UESBI);
        net.finish(mobile);
    }

    @Test
    void aNeighbourIsGivenTheImeisvThatTheMobileToldItsCore() {
        Triangle beside = new Triangle(Layout.DEFAULT.simulating(Site.B));
        Mobile mobile = beside.call(Site.A.gsm());
        mobile.send(IDENTITY_RESPONSE);
        beside.settle();

        beside.move(mobile, Site.B.umts());

        assertThat(beside.last("B", "prepareHandover").parameters().get(Parameter.IMEISV))
                .isEqualTo(TRACED_IMEISV.slice(2));
        beside.finish(mobile);
    }

    /** Only packets that a gateway built are looked at: the anchor's on E, and the relay's on Iu. */
    @Test
    void wiresharkReadsTheSameValuesInBothProtocols(@TempDir Path folder) throws IOException, InterruptedException {
        Mobile mobile = net.call(Site.A.umts());
        identifyAndTraceOnIu(mobile);
        net.transfers.clear();
        net.move(mobile, Site.B.gsm(), Site.B.umts());

        List<String> lines = Tshark.fields(
                net.transfers,
                folder,
                "_ws.malformed",
                "gsm_map.ms.uesbi_IuA",
                "gsm_map.ms.uesbi_IuB",
                "gsm_map.ms.imeisv",
                "gsm_map.om.traceReference2",
                "gsm_map.om.traceRecordingSessionReference",
                "gsm_map.om.rnc_TraceDepth",
                "gsm_map.om.rnc_InterfaceList",
                "gsm_a.imeisv",
                "ranap.SNAC",
                "ranap.uESBI_IuA",
                "ranap.uESBI_IuB",
                "ranap.imeisv",
                "ranap.traceRecordingSessionReference",
                "ranap.traceDepth",
                "ranap.interface");

        assertThat(lines.stream().map(line -> line.strip().replaceAll("\t+", " ")))
                .filteredOn(line -> !line.isEmpty())
                .containsExactly(
                        "a0 abcd80 5343651032547621 0a0b0c 1234 1 90",
                        "3534560123456712",
                        "1,65535 a0 abcd80",
                        "5343651032547621 4660 1 0,4");
    }
}
