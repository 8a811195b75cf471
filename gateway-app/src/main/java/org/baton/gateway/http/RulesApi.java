package org.baton.gateway.http;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.baton.base.TextFile;
import org.baton.gateway.Gateway;
import org.baton.gateway.config.RuleSources;
import org.baton.handover.Neighbour;
import org.baton.rules.RuleException;
import org.baton.rules.RuleSet;
import org.baton.rules.Rulebook;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

/** The rules in force. */
@RestController
@RequestMapping("/api/v1/rules")
final class RulesApi {
    record RulesInForce(Instant loadedAt, String base, List<String> files, List<NeighbourRules> neighbours) {}

    record NeighbourRules(String neighbour, String base, List<String> files) {}

    private final Gateway gateway;

    RulesApi(Gateway gateway) {
        this.gateway = gateway;
    }

    @GetMapping
    @Described("Where the rules come from: for the gateway, and for each neighbour that has its own.")
    RulesInForce rules() {
        RuleSources sources = gateway.configuration().rules();
        List<NeighbourRules> neighbours = new ArrayList<>();
        for (String name : new TreeSet<>(sources.neighbours().keySet())) {
            RuleSources own = sources.of(name);
            neighbours.add(new NeighbourRules(name, own.base(), names(own)));
        }
        return new RulesInForce(gateway.rulesLoadedAt(), sources.base(), names(sources), neighbours);
    }

    private static List<String> names(RuleSources sources) {
        return sources.files().stream().map(Path::toString).toList();
    }

    @GetMapping("/rows")
    @Described("The rows in force.")
    Page<RuleRow> rows(
            @RequestParam(defaultValue = "") @Described("Those for this neighbour.") String neighbour,
            @RequestParam(defaultValue = "") @Described("Any part of a table, row, clause or source.") String text,
            @RequestParam(defaultValue = "0") int offset,
            @RequestParam(defaultValue = Page.USUAL_LIMIT) int limit) {
        List<Neighbour> neighbours = gateway.configuration().node().handover().neighbours();
        if (!neighbour.isEmpty()
                && neighbours.stream().noneMatch(each -> each.name().equals(neighbour))) {
            throw Problems.missing("neighbour named " + neighbour);
        }
        Rulebook rulebook = gateway.ask(parts -> parts.exchange().rulebook());
        RuleSet rules = neighbour.isEmpty() ? rulebook.general() : rulebook.forNeighbour(neighbour);
        List<RuleRow> found = rules.rows().stream()
                .map(RuleRow::of)
                .filter(row -> Filters.within(text, row.table(), row.text(), row.clause(), row.source()))
                .toList();
        return Page.of(found, offset, limit);
    }

    @PostMapping("/reload")
    @Described("Read the rule files again. If one is wrong, the answer is 422 and the old rules stay in force.")
    RulesInForce reload() {
        try {
            gateway.reloadRules();
        } catch (RuleException | TextFile.UnreadableException e) {
            throw new ResponseStatusException(HttpStatus.UNPROCESSABLE_CONTENT, e.getMessage());
        }
        return rules();
    }
}
