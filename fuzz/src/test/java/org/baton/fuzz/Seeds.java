package org.baton.fuzz;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.baton.base.Octets;

/** The inputs in {@code seeds.txt} and {@code findings.txt}: a target and hex on each line. */
final class Seeds {
    private Seeds() {}

    static List<Octets> of(Target target) {
        return target == Target.RULES ? ruleFiles() : read("seeds.txt", target);
    }

    private static List<Octets> ruleFiles() {
        String csv = "Title\ntable;from;to;note\na-to-b;other;0x0a;\"a \"\"b\"\"\"\n";
        return List.of(
                Octets.wrap(csv.getBytes(UTF_8)),
                Octets.wrap(csv.replace(';', ',').getBytes(UTF_16)),
                Octets.wrap(resource("every-section.yaml")));
    }

    static List<Octets> read(String resource, Target target) {
        return new String(resource(resource), UTF_8)
                .lines()
                .map(line -> line.split(" "))
                .filter(words -> words[0].equals(target.id()))
                .map(words -> Octets.fromHex(words[1]))
                .toList();
    }

    private static byte[] resource(String name) {
        try (InputStream in = Seeds.class.getResourceAsStream("/" + name)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
