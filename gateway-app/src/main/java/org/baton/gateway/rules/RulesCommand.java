package org.baton.gateway.rules;

import org.baton.gateway.cli.Subcommand;
import picocli.CommandLine.Command;

/** {@code baton rules}. */
@Command(
        name = "rules",
        description = "Export, check, explain and compare the mapping rules.",
        synopsisSubcommandLabel = "COMMAND",
        subcommands = {ExportCommand.class, CheckCommand.class, ExplainCommand.class, DiffCommand.class})
public final class RulesCommand implements Subcommand {}
