package org.baton.gateway.decode;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.baton.base.DecodeException;
import org.baton.base.Octets;
import org.baton.simulator.trace.Decoded;
import org.baton.simulator.trace.Field;
import org.baton.simulator.trace.Keys;
import org.baton.simulator.trace.Layer;
import org.jspecify.annotations.Nullable;

/** Decodes lines of hex, and prints each as a tree or as one JSON object. */
final class PduPrinter {
    /** What one M3UA parameter can hold, and so more than any layer above it sends. */
    static final int MAX_OCTETS = 65_535;

    private final Layer layer;
    private final Keys keys;
    private final boolean json;
    private final PrintWriter out;
    private final PrintWriter err;
    private long printed;
    private long bad;

    PduPrinter(Layer layer, Keys keys, boolean json, PrintWriter out, PrintWriter err) {
        this.layer = layer;
        this.keys = keys;
        this.json = json;
        this.out = out;
        this.err = err;
    }

    long printed() {
        return printed;
    }

    long bad() {
        return bad;
    }

    /** Passes over an empty line, and a comment from {@code #} on. */
    void print(Lines.Line line) {
        String text = line.text();
        Octets pdu;
        try {
            if (text == null) {
                throw new DecodeException(
                        "hex", 0, "the line is over the limit of " + Lines.MAX_LENGTH + " characters");
            }
            pdu = PastedHex.parse(text.split("#", 2)[0]);
            if (pdu.length() > MAX_OCTETS) {
                throw new DecodeException("hex", MAX_OCTETS, "the PDU is over the limit of " + MAX_OCTETS + " octets");
            }
        } catch (DecodeException e) {
            print(line.number(), null, new Decoded("malformed", new Field(layer.name(), "malformed"), List.of(e)));
            return;
        }
        if (!pdu.isEmpty()) {
            print(line.number(), pdu, Decoded.of(layer, pdu, keys));
        }
    }

    private void print(long line, @Nullable Octets pdu, Decoded decoded) {
        if (json) {
            out.print(Json.line(object(line, pdu, decoded)));
        } else {
            out.print((printed > 0 ? "\n" : "") + decoded.tree().render());
        }
        out.flush();
        printed++;
        bad += decoded.ok() ? 0 : 1;
        decoded.faults().forEach(fault -> err.println("baton: line " + line + ": " + fault.getMessage()));
        err.flush();
    }

    private Map<String, Object> object(long line, @Nullable Octets pdu, Decoded decoded) {
        Map<String, Object> object = new LinkedHashMap<>();
        object.put("line", line);
        object.put("ok", decoded.ok());
        object.put("message", decoded.message());
        if (!decoded.ok()) {
            object.put("error", String.valueOf(decoded.faults().get(0).getMessage()));
            object.put("offset", decoded.faults().get(0).offset());
        }
        object.put("fields", Json.fields(decoded.tree().children()));
        if (pdu != null && decoded.ok() && keys == Keys.SHOWN) {
            try {
                object.put("reencoded", Reencoder.reencode(layer, pdu).hex());
            } catch (IllegalArgumentException e) {
                object.put("notReencoded", String.valueOf(e.getMessage()));
            }
        }
        return object;
    }
}
