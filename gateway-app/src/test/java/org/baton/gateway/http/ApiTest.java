package org.baton.gateway.http;

import static org.assertj.core.api.Assertions.assertThat;
import static org.baton.gateway.LabNodes.AREA;
import static org.baton.gateway.LabNodes.CELL;
import static org.baton.gateway.LabNodes.EAST_CELL;
import static org.baton.gateway.LabNodes.WEST_AREA;
import static org.baton.gateway.LabNodes.WEST_CELL;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.AppenderBase;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.baton.base.Octets;
import org.baton.base.TextFile;
import org.baton.gateway.Gateway;
import org.baton.gateway.SimulatedLab;
import org.baton.gateway.config.Configuration;
import org.baton.gateway.trace.Json;
import org.baton.sigtran.Faults;
import org.baton.sigtran.pcap.Captured;
import org.baton.sigtran.pcap.PcapReader;
import org.baton.simulator.Answer;
import org.baton.simulator.Keys;
import org.baton.simulator.Mobile;
import org.baton.simulator.Plan;
import org.baton.simulator.Profile;
import org.baton.simulator.Result.Outcome;
import org.baton.simulator.trace.Dissector;
import org.baton.simulator.trace.Flow;
import org.baton.simulator.trace.Message;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.slf4j.LoggerFactory;
import tools.jackson.databind.JsonNode;

class ApiTest {
    private static final int NO_RADIO_RESOURCE = 0x21;
    private static final StringBuffer LOG = new StringBuffer();

    @TempDir
    static Path folder;

    private static Gateway gateway;
    private static HttpServer server;
    private static SimulatedLab lab;
    private static Client api;

    @BeforeAll
    static void start() throws IOException {
        Files.writeString(folder.resolve("rules.csv"), "table,from,to\n");
        String more = "  token: sesame\ntrace: {record-file: records.jsonl, captures: 3}\nrules: {files: rules.csv}\n"
                + "overload: {lag: 0}\nlog: {lines-per-second: 100000}\n";
        Configuration configuration =
                Configuration.load(Files.writeString(folder.resolve("lab.yaml"), SimulatedLab.yaml() + more));
        gateway = new Gateway(configuration).start();
        server = HttpServer.start(gateway, configuration.http());
        api = new Client(server, "sesame");
        AppenderBase<ILoggingEvent> appender = new AppenderBase<>() {
            @Override
            protected void append(ILoggingEvent event) {
                LOG.append(event.getFormattedMessage() + " " + event.getKeyValuePairs() + "\n");
            }
        };
        appender.start();
        logger().addAppender(appender);
        logger().setAdditive(false);
        logger().setLevel(Level.TRACE);
        lab = new SimulatedLab(gateway.port("lab"));
    }

    @AfterAll
    static void stop() {
        lab.close();
        server.close();
        gateway.close();
        logger().detachAndStopAllAppenders();
        logger().setAdditive(true);
        logger().setLevel(null);
    }

    @AfterEach
    void leaveNothing() {
        api.get("calls").get("items").forEach(each -> api.status("DELETE", "calls/" + each.get("id")));
        api.get("captures").forEach(each -> api.status("DELETE", "captures/" + each.get("id")));
    }

    private static Logger logger() {
        return (Logger) LoggerFactory.getLogger("org.baton");
    }

    private static String callOf(Mobile mobile) {
        return "calls/"
                + api.get("calls?imsi=" + mobile.imsi()).at("/items/0/id").asLong();
    }

    private static JsonNode latestHandoverOf(Mobile mobile) {
        lab.await(() -> gateway.snapshot().handoversRunning() == 0);
        return api.get("handovers/"
                + api.get("handovers?imsi=" + mobile.imsi()).at("/items/0/id").asLong());
    }

    private static String capture(String request) {
        return "captures/" + api.json("POST", "captures", request, 201).get("id") + "/pcap";
    }

    @Test
    void callsAreFoundPagedAndReleased() {
        Mobile first = lab.call(CELL);
        Mobile second = lab.call(CELL);
        Mobile third = lab.call(AREA);
        JsonNode page = api.get("calls?cell=20-1&offset=1&limit=1");
        assertThat(page.get("total").asInt()).isEqualTo(2);
        assertThat(page.findValuesAsString("imsi")).containsExactly(second.imsi());
        assertThat(api.get("calls?cell=lac%2021").findValuesAsString("imsi")).containsExactly(third.imsi());
        assertThat(api.get("calls?cell=0-1").get("items")).isEmpty();
        assertThat(api.text("/actuator/prometheus"))
                .contains("baton_calls_active 3.0", "baton_peer_up{peer=\"west\"} 1.0");

        String call = callOf(first);
        assertThat(api.status("DELETE", call)).isEqualTo(204);
        lab.await(() -> !first.isConnected());
        api.json("DELETE", call, "", 404);
        assertThat(api.get(call + "/messages").findValuesAsString("name")).contains("CLEAR COMMAND");
        assertThat(api.get(call + "/messages").findValuesAsString("nas")).contains("SETUP");
        lab.hangUp(second, third);
    }

    @Test
    void aSearchFindsCallsInEveryBatch() {
        List<Mobile> mobiles = lab.stage.call(
                () -> Stream.generate(() -> lab.stage.simulation().mobile(Profile.DEFAULT))
                        .limit(1002)
                        .toList());
        lab.stage
                .call(() -> mobiles.stream().map(mobile -> mobile.call(CELL)).toList())
                .forEach(CompletableFuture::join);
        for (String query : List.of("cell=20-1&offset=999", "offset=999")) {
            JsonNode page = api.get("calls?" + query);
            assertThat(page.get("total").asInt()).isEqualTo(1002);
            assertThat(page.findValuesAsString("imsi"))
                    .isEqualTo(mobiles.stream().skip(999).map(Mobile::imsi).toList());
        }
        assertThat(api.get("calls?offset=1001").get("items")).hasSize(1);
        lab.stage.call(() -> mobiles.stream().map(Mobile::hangUp).toList());
        lab.hangUp();
    }

    @Test
    void aFailureShowsItsCauseItsMessageAndItsRules() {
        Mobile mobile = lab.call(AREA);
        Plan refused = Plan.to(EAST_CELL).answered(Answer.refuse(NO_RADIO_RESOURCE));
        assertThat(lab.handOver(mobile, refused)).isEqualTo(Outcome.REFUSED);
        JsonNode trace = latestHandoverOf(mobile);
        assertThat(trace.at("/handover/cause").asString()).isEqualToIgnoringCase("No radio resource available");
        assertThat(trace.at("/handover/reason").asString()).contains("east", "HANDOVER FAILURE", "0x21");
        assertThat(trace.get("messages")
                        .valueStream()
                        .filter(each -> each.get("decisive").asBoolean()))
                .extracting(each ->
                        each.get("name").asString() + " " + each.get("peer").asString())
                .containsExactly("HANDOVER FAILURE east");
        assertThat(trace.findValuesAsString("clause")).anyMatch(clause -> clause.startsWith("4.6"));
        assertThat(api.get("handovers?outcome=failure&cell=30-1").findValuesAsString("imsi"))
                .contains(mobile.imsi());
        assertThat(api.get("handovers?outcome=success&imsi=" + mobile.imsi()).get("items"))
                .isEmpty();
        assertThat(api.text("/actuator/prometheus"))
                .contains("baton_handovers_total{kind=\"umts_to_gsm\",outcome=\"failure\",role=\"anchor\"} 1.0");
        lab.hangUp(mobile);
    }

    @Test
    void suppliedKeysLetACallGoToUmts() {
        Mobile mobile = lab.call(CELL, Profile.DEFAULT.with(Profile.Authentication.UMTS));
        assertThat(lab.handOver(mobile, Plan.to(WEST_AREA))).isEqualTo(Outcome.REFUSED);
        assertThat(latestHandoverOf(mobile).at("/handover/cause").asString()).isEqualTo("UMTS keys missing");

        String path = callOf(mobile) + "/umts-keys";
        String ck = mobile.keys().ck().hex();
        String ik = mobile.keys().ik().hex();
        api.json("PUT", path, "{'ck': '" + ck + "', 'ik': '" + ck + "'}", 422);
        api.json("PUT", path, "{'ck': '" + ck + "'}", 400);
        api.json("PUT", path, "{'ck': " + ck + "x}", 400);
        api.json("PUT", path, "{'ck': '" + ck + "', 'ik': '" + ik + "'}", 204);
        assertThat(lab.handOver(mobile, Plan.to(WEST_AREA))).isEqualTo(Outcome.COMPLETED);
        lab.hangUp(mobile);
        assertThat(api.heard + LOG.toString()).doesNotContainIgnoringCase(ck, ik);
    }

    @Test
    void drainingRefusesHandoversAndEndsReadiness() {
        Mobile mobile = lab.call(CELL);
        assertThat(api.json("POST", "drain", "", 200).get("state").asString()).isEqualTo("draining");
        assertThat(api.status("GET", "/actuator/health/readiness")).isEqualTo(503);
        assertThat(api.status("GET", "/actuator/health/liveness")).isEqualTo(200);
        assertThat(lab.handOver(mobile, Plan.to(WEST_CELL))).isEqualTo(Outcome.REFUSED);
        api.json("DELETE", "drain", "", 200);
        assertThat(api.status("GET", "/actuator/health/readiness")).isEqualTo(200);
        assertThat(lab.handOver(mobile, Plan.to(WEST_CELL))).isEqualTo(Outcome.COMPLETED);
        lab.hangUp(mobile);
    }

    @Test
    void aReloadTakesEffectWholeOrNotAtAll() throws IOException {
        String row = "table,from,to\nhandover-required-to-relocation-request,12,45\n";
        Files.writeString(folder.resolve("rules.csv"), row + "no-such-table,1,2\n");
        assertThat(api.json("POST", "rules/reload", "", 422).get("detail").asString())
                .contains("rules.csv:3");
        assertThat(api.get("rules/rows?text=rules.csv").get("items")).isEmpty();
        Files.writeString(folder.resolve("rules.csv"), row);
        api.json("POST", "rules/reload", "", 200);
        assertThat(api.get("rules/rows?text=rules.csv").get("items")).hasSize(1);
    }

    @Test
    void aCaptureByImsiHasAllOfThatSubscriberAndNobodyElse() throws IOException {
        Mobile wanted = lab.stage.call(() -> lab.stage.simulation().mobile(Profile.DEFAULT));
        Consumer<Mobile> travel = mobile -> {
            lab.stage.perform(() -> mobile.call(CELL));
            assertThat(lab.handOver(mobile, Plan.to(WEST_AREA))).isEqualTo(Outcome.COMPLETED);
            assertThat(lab.handOver(mobile, Plan.to(AREA))).isEqualTo(Outcome.COMPLETED);
            lab.hangUp(mobile);
            lab.await(() -> gateway.snapshot().connections() == 0);
        };
        String ofImsi = capture("{'imsi': '" + wanted.imsi() + "'}");
        Mobile other = lab.stage.call(() -> lab.stage.simulation().mobile(Profile.DEFAULT));
        travel.accept(other);
        String ofLink = capture("{'link': 'lab'}");
        travel.accept(wanted);
        api.json("POST", ofLink.replace("pcap", "stop"), "", 200);
        travel.accept(other);

        List<Message> all = messages(ofLink);
        assertThat(all).extracting(Message::name).anyMatch(name -> name.contains("RELOCATION REQUEST"));
        assertThat(messages(ofImsi))
                .extracting(Message::transfers)
                .isEqualTo(all.stream().map(Message::transfers).toList());
    }

    private static List<Message> messages(String capture) throws IOException {
        List<Message> messages = new ArrayList<>();
        Dissector dissector = new Dissector();
        byte[] file = api.send("GET", capture, "").body();
        try (PcapReader reader = new PcapReader(new ByteArrayInputStream(file), Faults.IGNORED)) {
            for (Captured next = reader.next(); next != null; next = reader.next()) {
                messages.add(dissector.accept(next.time(), next.transfer()));
            }
        }
        messages.removeIf(message -> message == null || message.flow().equals(Flow.NONE));
        return messages;
    }

    @Test
    void keysAreOnlyInACaptureThatAsksForThem() throws IOException {
        String usual = capture("{'link': 'lab'}");
        String withKeys = capture("{'link': 'lab', 'keys': true}");
        Mobile anchored = lab.call(AREA, Profile.DEFAULT.with(Profile.Authentication.UMTS));
        Mobile relayed = lab.call(WEST_AREA);
        assertThat(lab.handOver(anchored, Plan.to(WEST_CELL))).isEqualTo(Outcome.COMPLETED);
        assertThat(lab.handOver(relayed, Plan.to(AREA).withContainerOf(400))).isEqualTo(Outcome.COMPLETED);
        List<Octets> keys = new ArrayList<>(List.of(anchored.keys().kc()));
        for (Mobile mobile : List.of(anchored, relayed)) {
            Keys own = mobile.keys();
            keys.addAll(List.of(own.ck(), own.ik()));
            assertThat(latestHandoverOf(mobile).toString()).containsIgnoringCase("encryption");
            api.get(callOf(mobile) + "/messages");
        }
        Stream.of("calls", "handovers", "status", "links", "captures", "/actuator/prometheus")
                .forEach(api::text);
        lab.hangUp(anchored, relayed);
        Path records = folder.resolve("records.jsonl");
        String masked = "00101*******" + relayed.imsi().substring(12);
        lab.await(() -> TextFile.read(records).contains(masked) && LOG.indexOf(masked) >= 0);

        String written = LOG + TextFile.read(records);
        assertThat(written).doesNotContain(anchored.imsi(), relayed.imsi());
        assertThat(Json.MAPPER.readTree(Files.readAllLines(records).get(0)).propertyNames())
                .contains("version", "gateway", "callId", "outcome");
        for (Octets key : keys) {
            assertThat(payloads(withKeys)).contains(key.hex());
            assertThat(payloads(usual)).doesNotContain(key.hex());
            assertThat(api.heard + written)
                    .doesNotContainIgnoringCase(key.hex(), Base64.getEncoder().encodeToString(key.toByteArray()));
        }
        assertThat(messages(usual))
                .extracting(Message::name)
                .isEqualTo(messages(withKeys).stream().map(Message::name).toList());
    }

    /** Whole messages, since a key may lie across two segments. */
    private static String payloads(String capture) throws IOException {
        return messages(capture).stream().map(each -> each.octets().hex()).collect(Collectors.joining(" "));
    }

    @Test
    void capturesAreLimited() {
        IntStream.range(0, 3).forEach(i -> capture("{'link': 'lab'}"));
        assertThat(api.json("POST", "captures", "{'link': 'lab'}", 409)
                        .get("detail")
                        .asString())
                .contains("trace.captures");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            GET    | calls/x                | ""                   | 400 | whole number
            GET    | calls/987654           | ""                   | 404 | no live call 987654
            GET    | calls?limit=0          | ""                   | 400 | from 1 to 1000
            GET    | handovers?outcome=lost | ""                   | 400 | success, failure
            GET    | captures/987654/pcap   | ""                   | 404 | no capture
            GET    | nothing                | ""                   | 404 | openapi.json
            PUT    | status                 | ""                   | 405 | PUT
            POST   | captures               | {}                   | 400 | either an IMSI or a link
            POST   | captures               | {'link': 'other'}    | 400 | one of lab
            POST   | captures               | {'imis': '00101001'} | 400 | JSON object
            """)
    void aWrongRequestGetsProblemDetails(String method, String path, String body, int status, String detail) {
        assertThat(api.json(method, path, body, status).get("detail").asString())
                .contains(detail);
    }
}
