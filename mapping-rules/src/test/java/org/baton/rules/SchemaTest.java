package org.baton.rules;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class SchemaTest {
    private static final Path ROOT = Path.of(System.getProperty("baton.root"));
    private static Schema schema;

    @BeforeAll
    static void read() throws IOException {
        schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(Files.readString(ROOT.resolve("docs/rules.schema.json")));
    }

    @Test
    void theBuiltInSetsAndTheExamplesAreValid() throws IOException {
        for (String folder : List.of("mapping-rules/src/main/resources/org/baton/rules", "examples/rules")) {
            try (Stream<Path> files = Files.list(ROOT.resolve(folder))) {
                assertThat(files.filter(file -> file.toString().endsWith(".yaml")))
                        .isNotEmpty()
                        .allSatisfy(file -> assertThat(schema.validate(Files.readString(file), InputFormat.YAML))
                                .isEmpty());
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "format: 2",
                "mesages: {}",
                "causes: [{from: 12, to: 17}]",
                "causes: {t: [{from: 12}]}",
                "causes: {t: [{from: 12, to: 17, colour: red}]}",
                "causes: {t: {12: [17, 43]}}",
                "causes: {t: {12: -1}}",
                "cause-tables: [{id: t, from: GTP, to: RANAP}]",
                "messages: {failure: [{from: any}]}",
                "elements: {DTAP: [{to: dtap.DLCI, value: 'abc'}]}",
                "elements: {DTAP: [{to: dtap.DLCI, value: 'ab', from: dtap.DLCI}]}",
                "rabs: [{id: amr, max-rate: 12200}]",
                "subflows: [{rab: amr, subflow: 1, bit-errors: 1e-3, erroneous: deliver}]",
                "channels: [{service: speech, to: '0108a101'}]",
                "e-interface: [{message: DTAP, towards: north}]",
                "presence: {prepareHandover: [{parameter: map.imsi, rule: maybe}]}"
            })
    void aWrongFileIsNot(String text) {
        assertThat(schema.validate(text, InputFormat.YAML)).isNotEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void theSchemaHasTheKeysThatTheLoaderHas(Section section) {
        JsonNode root = schema.getSchemaNode();
        String reference = root.get("properties")
                .get(Names.written(section))
                .findValue("items")
                .get("$ref")
                .asString();

        assertThat(root.at(reference.substring(1) + "/properties").propertyNames())
                .containsExactlyInAnyOrderElementsOf(section.keys().names());
    }
}
