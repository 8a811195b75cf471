package org.baton.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.baton.simulator.Answer;
import org.baton.simulator.Cell;
import org.baton.simulator.Mobile;
import org.baton.simulator.Plan;
import org.baton.simulator.trace.Ladder;
import org.baton.simulator.trace.Message;
import org.junit.jupiter.api.Test;

/** The ladders in docs/procedures.md are what really flows. {@code -Dbaton.writeDocs=true} redraws them. */
class ProcedureLaddersTest {
    private static final Path PAGE = Path.of(System.getProperty("baton.root"), "docs", "procedures.md");
    private static final Pattern BLOCK =
            Pattern.compile("(<!-- ladder: ([a-z-]+) -->\n```text\n).*?```", Pattern.DOTALL);

    @Test
    void thePageIsCurrent() throws IOException {
        String page = Files.readString(PAGE);
        String drawn = BLOCK.matcher(page)
                .replaceAll(block -> Matcher.quoteReplacement(block.group(1) + draw(block.group(2)) + "```"));
        if (Boolean.getBoolean("baton.writeDocs")) {
            Files.writeString(PAGE, drawn);
        }
        assertThat(drawn).contains("prepareSubsequentHandover").isEqualTo(Files.readString(PAGE));
    }

    private static String draw(String name) {
        Duration wait = Duration.ofMillis(20);
        return switch (name) {
            case "basic" -> draw(true, Plan.to(Site.B.umts()), Site.A.gsm());
            case "queued" ->
                draw(false, Plan.to(Site.B.gsm()).answered(Answer.ACCEPT.afterQueuing(wait)), Site.A.umts());
            case "back" -> draw(false, Plan.to(Site.A.umts()), Site.A.umts(), Site.B.umts());
            case "third-msc" -> draw(false, Plan.to(Site.C.gsm()), Site.A.gsm(), Site.B.gsm());
            case "local" -> draw(false, Plan.to(Site.B.umts()), Site.A.gsm(), Site.B.gsm());
            case "refused" -> draw(false, Plan.to(Site.B.umts()).answered(Answer.REFUSE), Site.A.gsm());
            case "reversion" -> draw(false, Plan.to(Site.B.umts()).mobile(Plan.Move.REVERTS), Site.A.gsm());
            default -> throw new IllegalArgumentException("no ladder is called " + name);
        };
    }

    private static String draw(boolean circuits, Plan plan, Cell origin, Cell... earlier) {
        Triangle net = new Triangle(Layout.DEFAULT.withCircuits(circuits));
        Mobile mobile = net.move(net.call(origin), earlier);
        int before = net.messages().size();
        net.handOver(mobile, plan);
        List<Message> messages = net.messages().stream()
                .skip(before)
                .filter(message -> message.to() != 110 && !message.name().equals("LOCATION REPORTING CONTROL"))
                .toList();

        Map<Integer, String> lanes = new LinkedHashMap<>();
        lanes.put(101, "BSS-A");
        lanes.put(103, "RNS-A");
        lanes.put(100, "anchor");
        lanes.put(200, "relay");
        lanes.put(201, "BSS-B");
        lanes.put(203, "RNS-B");
        lanes.put(300, "third MSC");
        lanes.put(301, "BSS-C");
        Ladder ladder = new Ladder().width(120);
        lanes.forEach((code, name) -> {
            if (messages.stream().anyMatch(message -> message.from() == code || message.to() == code)) {
                ladder.lane(name, code);
            }
        });
        return ladder.addAll(messages).render().stripTrailing() + "\n";
    }
}
