package org.baton.gateway.rules;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.baton.gateway.cli.BatonCommand;
import org.baton.gateway.cli.CommandException;
import org.baton.rules.RuleSet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "export",
        description = "Print the cause tables. The CSV can be edited, and given back with --rules.",
        sortOptions = false)
final class ExportCommand implements Callable<Integer> {
    enum Format {
        CSV,
        MARKDOWN,
        MD
    }

    @Spec
    @SuppressWarnings("NullAway.Init") // picocli sets it.
    private CommandSpec spec;

    @Option(names = "--format", paramLabel = "FORMAT", description = "csv (the default) or markdown.")
    private Format format = Format.CSV;

    @Option(names = "--all", description = "In Markdown, add the tables of messages, elements and the rest.")
    private boolean all;

    @Mixin
    private RuleOptions options = new RuleOptions();

    @Override
    public Integer call() {
        if (all && format == Format.CSV) {
            throw CommandException.wrongCall("--all needs --format markdown: CSV holds only cause tables");
        }
        RuleSet rules = options.load();
        PrintWriter out = spec.commandLine().getOut();
        out.print(format == Format.CSV ? CsvExport.of(rules) : MarkdownExport.causes(rules));
        out.print(all ? MarkdownExport.others(rules) : "");
        out.flush();
        return BatonCommand.OK;
    }
}
