package org.baton.gateway.cli;

import java.io.PrintWriter;
import java.util.ServiceLoader;
import java.util.concurrent.Callable;
import org.baton.base.TextFile;
import org.slf4j.LoggerFactory;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * The root of the command line. A {@link Subcommand} returns its exit status or throws {@link CommandException}; it inherits
 * {@code --help} and {@code --version}.
 */
@Command(
        name = "baton",
        description = "A gateway for inter-MSC and GSM/UMTS handover (3GPP TS 29.010).",
        mixinStandardHelpOptions = true,
        versionProvider = Version.class,
        scope = ScopeType.INHERIT,
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {"0:Success", "1:A failed check or bad data", "2:A wrong call or configuration"})
public final class BatonCommand implements Callable<Integer> {
    public static final int OK = 0;
    public static final int FAILED = 1;
    public static final int WRONG_CALL = 2;

    private final CommandLine commandLine = new CommandLine(this);

    private BatonCommand() {}

    /** The whole command line, ready to execute. A test may give it other writers first. */
    public static CommandLine commandLine() {
        CommandLine root = new BatonCommand().commandLine;
        ServiceLoader.load(Subcommand.class, Subcommand.class.getClassLoader()).stream()
                .forEach(command -> root.addSubcommand(command.type()));
        // A setting reaches only the commands that have been added by then.
        return root.addSubcommand(CommandLine.HelpCommand.class)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setParameterExceptionHandler(BatonCommand::wrongCall)
                .setExecutionExceptionHandler(BatonCommand::failure);
    }

    @Override
    public Integer call() {
        commandLine.usage(commandLine.getErr());
        return WRONG_CALL;
    }

    private static int wrongCall(ParameterException e, String[] args) {
        PrintWriter err = e.getCommandLine().getErr();
        err.println("baton: " + e.getMessage());
        UnmatchedArgumentException.printSuggestions(e, err);
        err.println("Try '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        err.flush();
        return WRONG_CALL;
    }

    private static int failure(Exception e, CommandLine command, ParseResult parsed) {
        int status = FAILED;
        String message = e.getMessage();
        if (e instanceof CommandException known) {
            status = known.status();
        } else if (e instanceof TextFile.UnreadableException) {
            status = WRONG_CALL;
        } else {
            LoggerFactory.getLogger(BatonCommand.class).debug("The command failed", e);
            message = e.toString();
        }
        command.getOut().flush();
        command.getErr().println("baton: " + message);
        command.getErr().flush();
        return status;
    }
}
