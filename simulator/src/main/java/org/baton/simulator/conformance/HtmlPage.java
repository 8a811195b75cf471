package org.baton.simulator.conformance;

import static java.util.Objects.requireNonNull;
import static org.baton.simulator.conformance.Report.escape;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.baton.simulator.conformance.Finding.Verdict;

/** A report for people: one page, with no script and nothing to fetch. What did not pass comes first, and open. */
final class HtmlPage {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern(
                    "d MMMM uuuu, HH:mm 'UTC'", Locale.ENGLISH)
            .withZone(ZoneOffset.UTC);

    private final StringBuilder html = new StringBuilder();
    private final Report report;

    private HtmlPage(Report report) {
        this.report = report;
    }

    static String of(Report report) {
        HtmlPage page = new HtmlPage(report);
        page.head();
        page.overview();
        List<Finding> open = report.findings().stream()
                .filter(each -> each.verdict() != Verdict.PASSED)
                .toList();
        if (!open.isEmpty()) {
            page.line("<h2>What did not pass</h2>");
            open.forEach(finding -> page.finding(finding, true));
        }
        report.byClause().values().forEach(page::clause);
        page.line("</main></body></html>");
        return page.html.toString();
    }

    private void head() {
        String title = "Handover conformance of " + escape(report.system());
        line("<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">");
        line("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">");
        line("<title>" + title + "</title>\n<style>\n" + style() + "</style></head>\n<body><main>");
        line("<h1>" + title + "</h1>");
        line("<p class=\"about\">" + TIME.format(report.began()) + " &middot; profile " + report.release()
                + " &middot; tested by " + escape(report.tester()) + "</p>\n<p class=\"totals\">");
        for (Verdict verdict : Verdict.values()) {
            long count = report.count(verdict);
            line("<span class=\"" + (count == 0 ? "zero" : verdict) + "\"><b>" + count + "</b> " + verdict + "</span>");
        }
        line("</p>");
    }

    private void overview() {
        line(
                "<table><tr><th>Clause<th>Subject<th class=\"n\">Passed<th class=\"n\">Failed<th class=\"n\">Inconclusive");
        report.byClause().forEach((name, findings) -> {
            Clause clause = findings.get(0).of().clause();
            line("<tr><td><a href=\"#" + anchor(clause) + "\">" + name + "</a><td>" + clause.title() + mark(findings));
            for (Verdict verdict : Verdict.values()) {
                long count = Report.count(findings, verdict);
                line("<td class=\"n " + (count == 0 ? "zero" : verdict) + "\">" + count);
            }
        });
        line(
                "</table>\n<p class=\"about\">An inconclusive case could not be provoked, so it shows nothing either way.");
        if (report.findings().stream().anyMatch(each -> !each.of().clause().checked())) {
            line("&dagger; marks expectations that have not been checked against the text of the specification.");
        }
        line("</p>");
    }

    private static String mark(List<Finding> findings) {
        return findings.stream().allMatch(each -> each.of().clause().checked()) ? "" : " &dagger;";
    }

    private void clause(List<Finding> findings) {
        Clause clause = findings.get(0).of().clause();
        line("<h2 id=\"" + anchor(clause) + "\">" + clause + " <small>" + clause.title() + "</small></h2>");
        findings.forEach(finding -> finding(finding, false));
    }

    private void finding(Finding finding, boolean open) {
        Case test = finding.of();
        line("<details" + (open ? " open" : "") + "><summary><span class=\"verdict " + finding.verdict() + "\">"
                + finding.verdict() + "</span><span class=\"role\">" + test.role() + "</span><span>"
                + escape(test.stimulus()) + mark(List.of(finding)) + "</span></summary>\n<dl>");
        row("Clause", test.clause() + ", " + test.clause().title() + mark(List.of(finding)));
        row("Stimulus", escape(test.stimulus()));
        row("Expected", escape(test.expected()));
        String observed = escape(finding.observed());
        boolean passed = finding.verdict() == Verdict.PASSED;
        row("Observed", passed ? observed : "<span class=\"" + finding.verdict() + "\">" + observed + "</span>");
        String capture = Report.captureOf(finding);
        row(
                "Case",
                "<code>" + test.id() + "</code>" + (passed ? "" : " &middot; <a href=\"" + capture + "\">capture</a>"));
        line("</dl>" + (finding.ladder().isEmpty() ? "" : "<pre>" + escape(finding.ladder()) + "</pre>")
                + "</details>");
    }

    private void row(String term, String value) {
        line("<dt>" + term + "<dd>" + value);
    }

    private void line(String text) {
        html.append(text).append('\n');
    }

    private static String anchor(Clause clause) {
        return "ts-" + clause.specification() + "-" + clause.number();
    }

    private static String style() {
        try (InputStream in = requireNonNull(HtmlPage.class.getResourceAsStream("report.css"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
