package org.baton.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.baton.base.Octets;

/** What {@code fuzz/run} starts: first to write the seeds, then through Jazzer for each target. */
public final class Fuzzer {
    private static Target target = Target.BSSAP;

    private Fuzzer() {}

    /** Writes the seeds into a folder for each target, and prints the targets: those named, or else all. */
    public static void main(String[] args) throws IOException {
        List<String> all = Arrays.stream(Target.values()).map(Target::id).toList();
        List<String> chosen = args.length > 1 ? List.of(args).subList(1, args.length) : all;
        if (!all.containsAll(chosen)) {
            System.err.println("fuzz/run: the targets are " + String.join(", ", all));
            System.exit(2);
        }
        for (String id : chosen) {
            Path folder = Files.createDirectories(Path.of(args[0], id));
            List<Octets> seeds = Seeds.of(Target.of(id));
            for (int i = 0; i < seeds.size(); i++) {
                Files.write(folder.resolve("seed-" + i), seeds.get(i).toByteArray());
            }
            System.out.println(id);
        }
    }

    public static void fuzzerInitialize(String[] args) {
        target = Target.of(args[0]);
        // Jazzer instruments a class as it is loaded, which on a busy machine would count as an input's timeout.
        Seeds.of(target).forEach(target::accepts);
    }

    public static void fuzzerTestOneInput(byte[] input) {
        target.accepts(Octets.wrap(input));
    }
}
