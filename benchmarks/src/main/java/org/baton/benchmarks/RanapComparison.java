package org.baton.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.baton.base.Octets;
import org.baton.ranap.RanapCodec;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Baton's RANAP codec against libosmo-ranap. Each is judged by its fastest round, which a busy host disturbs least. */
final class RanapComparison {
    private static final String PACKAGES =
            "gcc, pkg-config, libosmo-ranap-dev, libosmocore-dev, osmo-libasn1c-dev and libtalloc-dev";

    private RanapComparison() {}

    static Map<String, Double> run(List<Octets> messages, boolean quick) throws IOException, RunnerException {
        Path peer = Child.WORK.resolve("osmocom-ranap");
        try {
            compile(peer);
        } catch (IOException e) {
            Benchmarks.say("%nRANAP is left out: it needs %s. %s", PACKAGES, e);
            return Map.of();
        }
        int rounds = quick ? 20 : 50;
        int millis = quick ? 25 : 50;
        Benchmarks.say(
                "%n%-24s %6s %9s %9s %6s %9s %9s %6s",
                "RANAP, ns", "octets", "decode", "osmocom", "ratio", "encode", "osmocom", "ratio");
        Map<String, Double> worst = new TreeMap<>();
        for (Octets message : messages) {
            String[] theirs = Child.output(List.of(peer.toString(), message.hex(), "" + rounds, "" + millis))
                    .strip()
                    .split(" ");
            double decode = time("decode", message, rounds, millis);
            double encode = time("encode", message, rounds, millis);
            double decodeRatio = decode / Double.parseDouble(theirs[0]);
            double encodeRatio = encode / Double.parseDouble(theirs[1]);
            Benchmarks.say(
                    "%-24s %6d %9.1f %9s %6.3f %9.1f %9s %6.3f",
                    requireNonNull(RanapCodec.decode(message).type()).specName(),
                    message.length(),
                    decode,
                    theirs[0],
                    decodeRatio,
                    encode,
                    theirs[1],
                    encodeRatio);
            worst.merge("ranap_decode_vs_osmocom", decodeRatio, Math::max);
            worst.merge("ranap_encode_vs_osmocom", encodeRatio, Math::max);
        }
        return worst;
    }

    private static void compile(Path program) throws IOException {
        String flags = Child.output(
                List.of("pkg-config", "--cflags", "--libs", "libosmo-ranap", "libosmocore", "libasn1c", "talloc"));
        Path source = Child.ROOT.resolve("benchmarks/src/main/c/osmocom-ranap.c");
        List<String> command = new ArrayList<>(List.of("cc", "-O2", "-o", program.toString(), source.toString()));
        command.addAll(List.of(flags.strip().split("\\s+")));
        Child.output(command);
    }

    private static double time(String method, Octets message, int rounds, int millis) throws RunnerException {
        return new Runner(new OptionsBuilder()
                        .include(RanapBenchmark.class.getName() + "." + method)
                        .param("hex", message.hex())
                        .forks(1)
                        .jvmArgs("-Xms256m", "-Xmx256m")
                        .warmupIterations(5)
                        .warmupTime(TimeValue.milliseconds(500))
                        .measurementIterations(rounds)
                        .measurementTime(TimeValue.milliseconds(millis))
                        .shouldFailOnError(true)
                        .verbosity(VerboseMode.SILENT)
                        .build())
                .runSingle()
                .getPrimaryResult()
                .getStatistics()
                .getMin();
    }
}
