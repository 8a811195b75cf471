package org.baton.simulator.conformance;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.baton.simulator.conformance.Finding.Verdict;

/**
 * The findings of one run.
 *
 * @param system what was tested
 * @param tester the name and version of the program that tested it
 */
public record Report(String system, Release release, String tester, Instant began, List<Finding> findings) {
    public static final String PAGE = "index.html";
    public static final String JUNIT = "junit.xml";

    public Report {
        findings = List.copyOf(findings);
    }

    public long count(Verdict verdict) {
        return count(findings, verdict);
    }

    static long count(List<Finding> findings, Verdict verdict) {
        return findings.stream().filter(each -> each.verdict() == verdict).count();
    }

    /** Such as "250 passed, 1 failed, 0 inconclusive". */
    public String summary() {
        return List.of(Verdict.values()).stream()
                .map(verdict -> count(verdict) + " " + verdict)
                .collect(Collectors.joining(", "));
    }

    /** Writes the page, the JUnit file, and a capture of each case that did not pass, in place of an earlier run's. */
    public void write(Path folder) throws IOException {
        Files.createDirectories(folder);
        try (DirectoryStream<Path> stale = Files.newDirectoryStream(folder, "case-{anchor,relay}.*.pcap")) {
            for (Path capture : stale) {
                Files.delete(capture);
            }
        }
        for (Finding finding : findings) {
            if (finding.verdict() != Verdict.PASSED) {
                finding.recording().save(folder.resolve(captureOf(finding)));
            }
        }
        Files.writeString(folder.resolve(JUNIT), JunitXml.of(this));
        Files.writeString(folder.resolve(PAGE), HtmlPage.of(this));
    }

    static String captureOf(Finding finding) {
        return "case-" + finding.of().id().replace('/', '.') + ".pcap";
    }

    /** By the clause's name, in the order of the run. */
    Map<String, List<Finding>> byClause() {
        return findings.stream()
                .collect(Collectors.groupingBy(
                        each -> each.of().clause().toString(), LinkedHashMap::new, Collectors.toList()));
    }

    /** Makes text safe in XML and HTML, as content or in an attribute. */
    static String escape(String text) {
        StringBuilder out = new StringBuilder(text.length());
        text.codePoints().forEach(c -> {
            if ("<>&\"'".indexOf(c) >= 0) {
                out.append("&#").append(c).append(';');
            } else {
                boolean legal = c == '\n' || (c >= ' ' && c < 0xD800) || (c >= 0xE000 && c < 0xFFFE) || c > 0xFFFF;
                out.appendCodePoint(legal ? c : 0xFFFD);
            }
        });
        return out.toString();
    }
}
