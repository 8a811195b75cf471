package org.baton.simulator.conformance;

import static org.baton.simulator.conformance.Report.escape;

import java.util.List;
import java.util.Locale;
import org.baton.simulator.conformance.Finding.Verdict;

/** A report for CI servers. An inconclusive case is an error there, since a skipped one would leave the build green. */
final class JunitXml {
    private JunitXml() {}

    static String of(Report report) {
        StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        xml.append("<testsuites").append(totals(report.system(), report.findings()));
        report.byClause().forEach((clause, findings) -> {
            xml.append("  <testsuite").append(totals(clause, findings));
            findings.forEach(finding -> xml.append(testCase(clause, finding)));
            xml.append("  </testsuite>\n");
        });
        return xml.append("</testsuites>\n").toString();
    }

    private static String totals(String name, List<Finding> findings) {
        return String.format(
                Locale.ROOT,
                " name=\"%s\" tests=\"%d\" failures=\"%d\" errors=\"%d\" time=\"%.3f\">\n",
                escape(name),
                findings.size(),
                Report.count(findings, Verdict.FAILED),
                Report.count(findings, Verdict.INCONCLUSIVE),
                findings.stream().mapToDouble(JunitXml::seconds).sum());
    }

    private static String testCase(String clause, Finding finding) {
        // A CI server takes the dots in a class name for packages.
        String head = String.format(
                Locale.ROOT,
                "    <testcase classname=\"%s\" name=\"%s\" time=\"%.3f\"",
                clause.replace('.', '_'),
                escape(finding.of().id()),
                seconds(finding));
        if (finding.verdict() == Verdict.PASSED) {
            return head + "/>\n";
        }
        String element = finding.verdict() == Verdict.FAILED ? "failure" : "error";
        String detail = "Stimulus: " + finding.of().stimulus() + "\nExpected: "
                + finding.of().expected()
                + "\nObserved: " + finding.observed() + "\nCapture: " + Report.captureOf(finding) + "\n\n"
                + finding.ladder();
        return head + ">\n      <" + element + " type=\"" + finding.verdict() + "\" message=\""
                + escape(finding.observed()) + "\">" + escape(detail) + "</" + element + ">\n    </testcase>\n";
    }

    private static double seconds(Finding finding) {
        return finding.duration().toNanos() / 1e9;
    }
}
