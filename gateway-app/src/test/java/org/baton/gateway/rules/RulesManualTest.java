package org.baton.gateway.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.baton.gateway.Checkout;
import org.baton.gateway.decode.Invocation;
import org.junit.jupiter.api.Test;

class RulesManualTest {

    @Test
    void theTablesInTheManualAreCurrent() throws IOException {
        Checkout.assertGenerated(
                "docs/rules.md",
                "\n" + Invocation.of("rules", "export", "--format", "markdown").out());
    }

    @Test
    void eachExampleIsSoundAndChangesSomething() throws IOException {
        List<Path> examples;
        try (Stream<Path> files = Files.list(Checkout.file("examples/rules"))) {
            examples = files.toList();
        }
        assertThat(examples)
                .isNotEmpty()
                .allSatisfy(example -> assertThat(Invocation.of("rules", "check", example.toString())
                                .out())
                        .contains("no faults")
                        .doesNotContain(" 0 changes"));
    }
}
