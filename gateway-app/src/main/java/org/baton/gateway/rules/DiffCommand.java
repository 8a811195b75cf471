package org.baton.gateway.rules;

import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.baton.gateway.cli.BatonCommand;
import org.baton.gateway.cli.CommandException;
import org.baton.rules.RuleSet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "diff",
        description = "List the rows in which two sets of rules differ.",
        footerHeading = "%nExamples:%n",
        footer = {"  baton rules diff default later", "  baton rules diff vendor.yaml"})
final class DiffCommand implements Callable<Integer> {
    @Spec
    @SuppressWarnings("NullAway.Init") // picocli sets it.
    private CommandSpec spec;

    @Parameters(
            arity = "1..2",
            paramLabel = "SET",
            description = "default, later, or a file laid over the base. One alone is compared with the base.")
    private List<String> sets = new ArrayList<>();

    @Option(names = "--base", paramLabel = "SET", description = RuleOptions.BASE_HELP)
    private String base = "default";

    @Option(names = "--exit-code", description = "Exit with 1 if the sets differ.")
    private boolean exitCode;

    @Override
    public Integer call() {
        RuleSet before = sets.size() == 1 ? RuleOptions.load(base, List.of()) : load(sets.get(0));
        List<Change> changes = Change.between(before, load(sets.get(sets.size() - 1)));
        PrintWriter out = spec.commandLine().getOut();
        String table = "";
        for (Change change : changes) {
            if (!change.table().equals(table)) {
                table = change.table();
                out.println(table);
            }
            change.before().forEach(row -> out.println("  - " + row.text()));
            change.after().forEach(row -> out.println("  + " + row.text()));
        }
        out.println(changes.isEmpty() ? "The sets are the same" : Wording.count(changes.size(), "change"));
        out.flush();
        return exitCode && !changes.isEmpty() ? BatonCommand.FAILED : BatonCommand.OK;
    }

    private RuleSet load(String set) {
        if (List.of("default", "later").contains(set.toLowerCase(Locale.ROOT))) {
            return RuleOptions.load(set, List.of());
        }
        try {
            return RuleOptions.load(base, List.of(Path.of(set)));
        } catch (InvalidPathException e) {
            throw CommandException.wrongCall("'" + set + "' is not a file name: " + e.getReason());
        }
    }
}
