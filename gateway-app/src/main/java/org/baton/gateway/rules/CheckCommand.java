package org.baton.gateway.rules;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.baton.gateway.cli.BatonCommand;
import org.baton.gateway.cli.CommandException;
import org.baton.rules.RuleException;
import org.baton.rules.RuleSet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "check", description = "Report every fault in rule files, each with its line.")
final class CheckCommand implements Callable<Integer> {
    @Spec
    @SuppressWarnings("NullAway.Init") // picocli sets it.
    private CommandSpec spec;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "YAML or CSV. Each is laid over those before it.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--base", paramLabel = "SET", description = RuleOptions.BASE_HELP)
    private String base = "default";

    @Override
    public Integer call() {
        RuleSet before = RuleOptions.load(base, List.of());
        for (Path file : files) {
            if (!Files.exists(file)) {
                throw CommandException.wrongCall(file + ": no such file");
            }
        }
        PrintWriter out = spec.commandLine().getOut();
        try {
            int changes = Change.between(before, RuleSet.load(base, files)).size();
            String names = files.stream().map(Path::toString).collect(Collectors.joining(", "));
            out.println(names + ": no faults; " + Wording.count(changes, "change") + " to the " + base + " set");
            return BatonCommand.OK;
        } catch (RuleException e) {
            e.problems().forEach(out::println);
            out.println(Wording.count(e.problems().size(), "fault"));
            return BatonCommand.FAILED;
        } finally {
            out.flush();
        }
    }
}
