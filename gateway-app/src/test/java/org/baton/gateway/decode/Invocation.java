package org.baton.gateway.decode;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.baton.gateway.cli.BatonCommand;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** One run of the whole command line. */
public record Invocation(int status, String out, String err) {
    public static Invocation of(String... arguments) {
        return fed("", arguments);
    }

    static Invocation fed(String input, String... arguments) {
        return fed(input.getBytes(UTF_8), arguments);
    }

    static Invocation fed(byte[] input, String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        InputStream before = System.in;
        System.setIn(new ByteArrayInputStream(input));
        try {
            int status = BatonCommand.commandLine()
                    .setOut(new PrintWriter(out))
                    .setErr(new PrintWriter(err))
                    .execute(arguments);
            return new Invocation(status, out.toString(), err.toString());
        } finally {
            System.setIn(before);
        }
    }

    List<JsonNode> objects() {
        return out.lines().map(JsonMapper.shared()::readTree).toList();
    }
}
