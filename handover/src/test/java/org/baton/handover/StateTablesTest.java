package org.baton.handover;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.baton.rules.Step;
import org.junit.jupiter.api.Test;

/** docs/architecture.md shows the states that the code has. */
class StateTablesTest {
    private static Table documented(String machine, Enum<?>... states) throws IOException {
        String page = Files.readString(Path.of("../docs/architecture.md"));
        int start = page.indexOf("\n|", page.indexOf("### " + machine)) + 1;
        int end = page.indexOf("\n\n", start);
        Table table = new Table(page.substring(start, end));
        assertThat(table.rowNames()).isEqualTo(Stream.of(states).map(Enum::name).toList());
        return table;
    }

    private static void assertLists(String cell, Set<Step> steps) {
        assertThat(cell == null ? List.of() : List.of(cell.split(", ")))
                .containsExactlyInAnyOrderElementsOf(
                        steps.stream().map(Table::lowerCase).toList());
    }

    @Test
    void aHandover() throws IOException {
        Table table = documented("A handover", HandoverState.values());
        for (HandoverState state : HandoverState.values()) {
            assertLists(table.at(state, "From the source"), state.fromSource);
            assertLists(table.at(state, "From the target"), state.fromTarget);
            assertThat(table.at(state, "Timer")).containsIgnoringCase(state.wait.name());
        }
    }

    @Test
    void aRequest() throws IOException {
        Table table = documented("A request", ProcedureState.values());
        for (ProcedureState state : ProcedureState.values()) {
            assertThat(table.at(state, "Takes an answer")).isEqualTo(state.takesAnswer ? "Yes" : "No");
            assertThat(table.at(state, "Timer")).containsIgnoringCase(Table.lowerCase(state.wait));
        }
    }

    @Test
    void theLegs() throws IOException {
        documented("A call in line", InLine.State.values());
        documented("A relay's dialogue", AnchorLeg.State.values());
        documented("A connection", ConnectionLeg.State.values());
    }
}
