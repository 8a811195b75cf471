package org.baton.gateway.conformance;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.baton.simulator.conformance.Case;
import org.baton.simulator.conformance.Clause;
import org.baton.simulator.conformance.Finding;
import org.baton.simulator.conformance.Finding.Verdict;

/** Prints a line for each clause that grows by a mark for each case, and under it the cases that did not pass. */
final class Progress {
    private static final int MARKS_PER_LINE = 45;
    private static final int HEADING = 62;

    private final PrintWriter out;
    private final int total;
    private final List<Finding> open = new ArrayList<>();
    private String heading = "";
    private int marks;
    private int done;

    Progress(PrintWriter out, int total) {
        this.out = out;
        this.total = total;
    }

    void begin(Case next) {
        Clause clause = next.clause();
        String title = String.format(Locale.ROOT, "%-17s%s", clause, clause.title());
        boolean same = title.equals(heading);
        if (!same || marks == MARKS_PER_LINE) {
            endLine();
            out.print(String.format(Locale.ROOT, "%-" + HEADING + "s", same ? "" : title));
            out.flush();
            heading = title;
        }
    }

    void end(Finding finding) {
        out.print(finding.verdict() == Verdict.PASSED ? '.' : finding.verdict() == Verdict.FAILED ? 'F' : '?');
        out.flush();
        marks++;
        done++;
        if (finding.verdict() != Verdict.PASSED) {
            open.add(finding);
        }
    }

    void endLine() {
        if (marks > 0) {
            out.println(" " + done + "/" + total);
        }
        marks = 0;
        for (Finding finding : open) {
            out.println("  " + finding.verdict().name() + " " + finding.of().id());
            out.println("    Stimulus: " + finding.of().stimulus());
            out.println("    Expected: " + finding.of().expected());
            out.println("    Observed: " + finding.observed());
        }
        open.clear();
        out.flush();
    }
}
