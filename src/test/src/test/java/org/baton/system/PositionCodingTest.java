package org.baton.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.baton.base.Octets;
import org.baton.map.AccessProtocol;
import org.baton.rules.Algorithms;
import org.baton.rules.Destination;
import org.baton.rules.Pdu;
import org.baton.rules.RuleSet;
import org.baton.rules.Signal;
import org.baton.rules.Situation;
import org.baton.rules.Stored;
import org.baton.rules.Towards;
import org.baton.sigtran.mtp.Transfer;
import org.baton.sigtran.pcap.PcapWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Wireshark judges the translation of positioning. Each BSSMAP message here is written out from TS 23.032 and TS
 * 49.031. Wireshark must find the stated values in the RANAP message that it becomes, and that must come back as it was.
 */
class PositionCodingTest {
    private static final RuleSet RULES = RuleSet.load("default", List.of());
    private static final Pattern FIELD = Pattern.compile("<field name=\"([^\"]+)\".*? show=\"([^\"]*)\"");
    private static final Signal REQUEST = bssmap("2b" + "440100" + "480130");

    /** South, latitude code 0x123456, and longitude code -0x234567. */
    private static final String POINT = "923456dcba99";

    private static final String AT_POINT = "latitudeSign=1 latitude=1193046 longitude=-2311527 ";

    @TempDir
    Path folder;

    private record Node() implements Destination {
        @Override
        public Towards towards() {
            return Towards.CORE;
        }

        @Override
        public int maxBearers() {
            return 1;
        }

        @Override
        public Algorithms algorithms() {
            throw new AssertionError("positioning needs no algorithms");
        }

        @Override
        public InetSocketAddress endpoint(int rabId) {
            throw new AssertionError("positioning needs no bearer");
        }
    }

    @Test
    void everyShape() throws Exception {
        Map<Signal, String> cases = new LinkedHashMap<>();
        cases.put(response("00" + POINT, ""), "geographicalArea=0 " + AT_POINT);
        cases.put(response("00" + "000005" + "800000", ""), "latitudeSign=0 latitude=5 longitude=-8388608");
        cases.put(response("10" + POINT + "12", ""), "geographicalArea=1 " + AT_POINT + "uncertaintyCode=18");
        cases.put(
                response("53" + POINT + "000100000002" + "7fffff7fffff", ""),
                "geographicalArea=2 polygon=3 " + AT_POINT
                        + "latitude=256 longitude=2 latitude=8388607 longitude=8388607");
        cases.put(
                response("30" + POINT + "140a" + "82" + "44", ""),
                "geographicalArea=3 " + AT_POINT
                        + "uncertaintySemi_major=20 uncertaintySemi_minor=10 orientationOfMajorAxis=65 confidence=68");
        cases.put(
                response("80" + POINT + "8123", ""),
                "geographicalArea=4 " + AT_POINT + "directionOfAltitude=1 altitude=291");
        cases.put(
                response("90" + POINT + "0123" + "140a5a" + "07" + "5f", ""),
                "geographicalArea=5 " + AT_POINT + "directionOfAltitude=0 altitude=291 uncertaintySemi_major=20 "
                        + "uncertaintySemi_minor=10 orientationOfMajorAxis=45 uncertaintyAltitude=7 confidence=95");
        cases.put(
                response("a0" + POINT + "1234" + "14" + "0b" + "b3" + "43", ""),
                "geographicalArea=6 " + AT_POINT
                        + "innerRadius=4660 uncertaintyRadius=20 offsetAngle=11 includedAngle=179 confidence=67");
        judge(cases);
    }

    @Test
    void everyVelocityAndTheMethods() throws Exception {
        String point = "00" + POINT;
        Map<Signal, String> cases = new LinkedHashMap<>();
        cases.put(response(point, "5504" + "0167" + "07ff"), "VelocityEstimate=0 bearing=359 horizontalSpeed=2047");
        cases.put(
                response(point, "5505" + "125a" + "0032" + "09"),
                "VelocityEstimate=1 bearing=90 horizontalSpeed=50 veritcalSpeed=9 veritcalSpeedDirection=1");
        cases.put(
                response(point, "5505" + "205a" + "0032" + "04"),
                "VelocityEstimate=2 bearing=90 horizontalSpeed=50 uncertaintySpeed=4");
        cases.put(
                response(point, "5507" + "310e" + "0032" + "09" + "0403"),
                "VelocityEstimate=3 bearing=270 horizontalSpeed=50 veritcalSpeed=9 veritcalSpeedDirection=0 "
                        + "horizontalUncertaintySpeed=4 verticalUncertaintySpeed=3");
        cases.put(
                response(point, "4603" + "00" + "2b63"),
                "positioningDataDiscriminator=00 PositioningMethodAndUsage=2b PositioningMethodAndUsage=63");
        judge(cases);
    }

    @Test
    void qualityPriorityAndEveryClientType() throws Exception {
        Map<Signal, String> cases = new LinkedHashMap<>();
        cases.put(
                bssmap("2b" + "440100" + "480130" + "430100" + "3e04" + "03" + "94" + "87" + "40"),
                "event=1 reportArea=1 accuracyCode=20 VerticalAccuracyCode=7 ResponseTime=0 PositioningPriority=0 "
                        + "ClientType=0 IncludeVelocity=0");
        cases.put(
                bssmap("2b" + "440100" + "480100" + "430101" + "3e04" + "00000080"),
                "event=1 reportArea=1 ResponseTime=1 PositioningPriority=1 ClientType=1");
        Map.of("20", 2, "40", 3, "21", 4, "22", 5, "23", 6, "24", 7)
                .forEach((lcs, ranap) -> cases.put(bssmap("2b" + "440100" + "4801" + lcs), "ClientType=" + ranap));
        cases.put(bssmap("2e" + "470107"), "event=3 reportArea=1");
        judge(cases);
    }

    private static Signal bssmap(String hex) {
        return Signal.of(
                Pdu.decode(AccessProtocol.BSSAP, Octets.of(0, hex.length() / 2).concat(Octets.fromHex(hex))));
    }

    private static Signal response(String estimate, String more) {
        return bssmap("2d45" + Octets.of(estimate.length() / 2).hex() + estimate + more);
    }

    private static Signal translate(Signal signal, AccessProtocol to, Signal request) {
        return RULES.translate(
                RULES.stepOf(signal),
                signal,
                Situation.of(new Node(), to, Stored.EMPTY).answering(request));
    }

    private void judge(Map<Signal, String> cases) throws Exception {
        Signal control = translate(REQUEST, AccessProtocol.RANAP, null);
        List<Pdu> sent = new ArrayList<>();
        for (Signal original : cases.keySet()) {
            Signal ranap = translate(original, AccessProtocol.RANAP, control);
            Pdu back = translate(ranap, AccessProtocol.BSSAP, REQUEST).pdu();
            assertThat(back.octets().hex()).isEqualTo(original.pdu().octets().hex());
            sent.add(ranap.pdu());
            sent.add(back);
        }
        List<List<String>> packets = dissect(sent);
        int at = 0;
        for (String expected : cases.values()) {
            assertThat(packets.get(at++))
                    .containsSubsequence(("ranap." + expected.strip().replace(" ", " ranap.")).split(" "));
            assertThat(packets.get(at++)).anyMatch(field -> field.startsWith("gsm_a.bssmap.msgtype="));
        }
        assertThat(packets.stream().flatMap(List::stream)).noneMatch(field -> field.startsWith("_ws."));
    }

    /** The fields of each packet, as name=value. */
    private List<List<String>> dissect(List<Pdu> pdus) throws IOException, InterruptedException {
        Path capture = folder.resolve("positions.pcap");
        try (PcapWriter pcap = new PcapWriter(Files.newOutputStream(capture))) {
            for (Pdu pdu : pdus) {
                int ssn = pdu.protocol() == AccessProtocol.RANAP ? 142 : 254;
                Octets unitdata = Octets.of(
                        9, 0, 3, 5, 7, 2, 0x42, ssn, 2, 0x42, ssn, pdu.octets().length());
                pcap.write(Instant.EPOCH, new Transfer(1, 2, Transfer.SCCP, 0, unitdata.concat(pdu.octets())));
            }
        }
        Process process;
        try {
            process = new ProcessBuilder("tshark", "-r", capture.toString(), "-T", "pdml")
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException missing) {
            assumeTrue(Boolean.getBoolean("baton.requireTools"), "tshark is not installed");
            throw missing;
        }
        String pdml = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).isZero();
        return Pattern.compile("<packet>")
                .splitAsStream(pdml)
                .skip(1)
                .map(packet -> FIELD.matcher(packet)
                        .results()
                        .map(field -> field.group(1) + "=" + field.group(2))
                        .toList())
                .toList();
    }
}
