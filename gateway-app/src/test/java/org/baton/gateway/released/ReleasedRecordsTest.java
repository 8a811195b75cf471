package org.baton.gateway.released;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.baton.gateway.Gateway;
import org.baton.gateway.LabNodes;
import org.baton.gateway.SimulatedLab;
import org.baton.gateway.config.Configuration;
import org.baton.gateway.trace.HandoverReport;
import org.baton.gateway.trace.Json;
import org.baton.simulator.Mobile;
import org.baton.simulator.Plan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Lines of a record file that the released jar wrote. Baton only appends to it; the readers are the operator's. */
class ReleasedRecordsTest {
    private static final List<String> RECORDS = Released.lines("records.jsonl");

    @Test
    void everyFieldOfEveryRecordIsStillWrittenAsItWas() {
        JsonMapper reader = Json.MAPPER
                .rebuild()
                .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
                .disable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
                .build();
        assertThat(RECORDS).hasSize(24).allSatisfy(line -> {
            ObjectNode released = parse(line).remove(List.of("version", "gateway"));
            HandoverReport report = reader.treeToValue(released, HandoverReport.class);

            assertThat(parse(Json.MAPPER.writeValueAsString(report)).properties())
                    .containsAll(released.properties());
        });
    }

    @Test
    void aGatewayKeepsTheFileAndRecordsTheSameHandoverInTheSameWords(@TempDir Path folder) throws IOException {
        Path file = Files.copy(Released.file("records.jsonl"), folder.resolve("records.jsonl"));
        String yaml = SimulatedLab.yaml() + "trace: {record-file: records.jsonl}\noverload: {lag: 0}\n";
        try (Gateway gateway =
                        new Gateway(Configuration.load(Files.writeString(folder.resolve("lab.yaml"), yaml))).start();
                SimulatedLab lab = new SimulatedLab(gateway.port("lab"))) {
            Mobile mobile = lab.call(LabNodes.CELL);
            lab.handOver(mobile, Plan.to(LabNodes.WEST_CELL));
            lab.hangUp(mobile);
        }

        List<String> lines = Files.readAllLines(file);
        assertThat(lines).hasSize(RECORDS.size() + 1).startsWith(RECORDS.toArray(String[]::new));
        ObjectNode added = parse(lines.get(RECORDS.size()));
        ObjectNode released =
                parse(RECORDS.get(0)).remove(List.of("startedAt", "endedAt", "preparationMillis", "durationMillis"));
        assertThat(added.properties()).containsAll(released.properties());
        assertThat(instant(added.get("endedAt")))
                .isEqualTo(instant(added.get("startedAt"))
                        .plusMillis(added.get("durationMillis").longValue()));
        assertThat(added.get("preparationMillis").longValue())
                .isBetween(0L, added.get("durationMillis").longValue());
    }

    private static ObjectNode parse(String line) {
        return (ObjectNode) Json.MAPPER.readTree(line);
    }

    private static Instant instant(JsonNode field) {
        return Instant.parse(field.stringValue());
    }
}
