package org.baton.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.baton.base.TextFile;

/** The project's own files, for tests. */
public final class Checkout {
    private static final String MARK =
            "<!-- The rest is generated from the code: mvn test -Dbaton.writeDocs=true -->\n";

    private Checkout() {}

    public static Path file(String name) {
        return Path.of(System.getProperty("baton.root", ".."), name);
    }

    public static String lab() {
        return TextFile.read(file("examples/lab.yaml"));
    }

    /** Checks the generated end of a page, after writing it if that was asked for. */
    public static void assertGenerated(String page, String generated) throws IOException {
        String text = TextFile.read(file(page));
        assertThat(text).contains(MARK);
        String current = text.substring(0, text.indexOf(MARK)) + MARK + generated;
        if (Boolean.getBoolean("baton.writeDocs")) {
            Files.writeString(file(page), current);
        }
        assertThat(TextFile.read(file(page)))
                .as("%s is current; if not, run mvn test -Dbaton.writeDocs=true", page)
                .isEqualTo(current);
    }
}
