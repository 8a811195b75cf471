package org.baton.gateway.released;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.baton.base.TextFile;
import org.baton.gateway.Checkout;

/** What release 0.1.0 shipped or wrote. These files never change: see docs/compatibility.md. */
public final class Released {
    private Released() {}

    public static Path file(String name) {
        return Checkout.file("gateway-app/src/test/resources/released/0.1.0/" + name);
    }

    /** Without the comments. */
    public static List<String> lines(String name) {
        return TextFile.read(file(name))
                .lines()
                .filter(line -> !line.startsWith("#"))
                .toList();
    }

    static List<String> names(String folder, String ending) {
        try (Stream<Path> files = Files.list(file(folder))) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(ending))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
