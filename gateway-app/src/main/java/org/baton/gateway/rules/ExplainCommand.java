package org.baton.gateway.rules;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.baton.gateway.cli.BatonCommand;
import org.baton.gateway.cli.CommandException;
import org.baton.rules.CauseTable;
import org.baton.rules.Causes;
import org.baton.rules.Row;
import org.baton.rules.RuleSet;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "explain",
        description = "Say what a cause becomes, and by which row and clause.",
        footerHeading = "%nExample:%n",
        footer = "  baton rules explain handover-request-to-relocation-request better cell")
final class ExplainCommand implements Callable<Integer> {
    @Spec
    @SuppressWarnings("NullAway.Init") // picocli sets it.
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "TABLE", description = "A cause table, as 'rules export' names it.")
    private String tableName = "";

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "CAUSE",
            hideParamSyntax = true,
            description = "A name, a decimal number, a hex number with 0x, or 'other'.")
    private List<String> words = new ArrayList<>();

    @Mixin
    private RuleOptions options = new RuleOptions();

    @Override
    public Integer call() {
        RuleSet rules = options.load();
        String text = String.join(" ", words).strip();
        CauseTable table;
        Integer cause;
        try {
            table = rules.causeTable(tableName);
            cause = text.equalsIgnoreCase("other") ? null : Causes.parse(table.from(), text);
        } catch (IllegalArgumentException e) {
            throw CommandException.wrongCall(String.valueOf(e.getMessage()));
        }
        PrintWriter out = spec.commandLine().getOut();
        CauseTable.Entry listed = table.lookUp(cause);
        CauseTable.Entry applied = table.apply(cause);
        out.println(result(table, cause, applied.to()));
        describe(table, listed, out);
        if (applied != listed) {
            out.println("That row gives no cause, so the default applies:");
            describe(table, applied, out);
        }
        out.flush();
        return BatonCommand.OK;
    }

    private static String result(CauseTable table, @Nullable Integer cause, @Nullable Integer to) {
        String from = Wording.protocol(table.from());
        String subject =
                cause == null ? "Any unlisted " + from + " cause" : from + " " + Wording.cause(table.from(), cause);
        if (to != null) {
            return subject + " becomes " + Wording.protocol(table.to()) + " " + Wording.cause(table.to(), to);
        }
        boolean silence = table.ifNone() == CauseTable.IfNone.SILENCE;
        return subject + " has no counterpart: " + (silence ? "no message is sent" : "the procedure is refused");
    }

    private static void describe(CauseTable table, CauseTable.Entry entry, PrintWriter out) {
        Row row = entry.row();
        out.println("  row:     " + table.id() + "," + (entry.from() == null ? "other" : entry.from()) + ","
                + (entry.to() == null ? "none" : entry.to()));
        if (!entry.note().isEmpty()) {
            out.println("  note:    " + entry.note());
        }
        String checked = row.checked() ? ", checked against its text" : ", not checked against its text";
        out.println("  clause:  " + (row.clause().isEmpty() ? "none" : Wording.clause(row) + checked));
        out.println("  source:  " + row.source());
    }
}
