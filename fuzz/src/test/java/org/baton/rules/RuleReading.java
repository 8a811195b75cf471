package org.baton.rules;

import java.io.ByteArrayInputStream;
import java.util.List;
import org.baton.base.Octets;
import org.baton.base.TextFile;

/**
 * Reads and compiles a rule file over a set of one table. It stands in the loader's package to do without the built-in
 * rows, whose compiling would take nearly all of the fuzzer's time.
 */
public final class RuleReading {
    private static final RuleRows BASE = new RuleRows();

    static {
        RuleFiles.readText(
                "base",
                "{cause-tables: [{id: a-to-b, from: RANAP, to: BSSAP}], causes: {a-to-b: {other: 1}}}",
                0,
                BASE);
    }

    private RuleReading() {}

    /** The file is laid over itself too, so that each row also replaces one. */
    public static void read(Octets input) {
        String text;
        try {
            text = TextFile.read(new ByteArrayInputStream(input.toByteArray()), "input", TextFile.DEFAULT_LIMIT);
        } catch (TextFile.UnreadableException e) {
            throw new RuleException(List.of(new RuleException.Problem("input", 0, e.getMessage())));
        }
        RuleRows rows = new RuleRows();
        rows.addAll(BASE);
        RuleFiles.readText("input", text, 1, rows);
        RuleFiles.readText("input", text, 2, rows);
        new RuleSet(rows).rows();
    }
}
