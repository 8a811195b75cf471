package org.baton.gateway.decode;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.PushbackInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.baton.base.DecodeException;
import org.baton.gateway.cli.BatonCommand;
import org.baton.sigtran.pcap.Captured;
import org.baton.sigtran.pcap.PcapReader;
import org.baton.simulator.trace.Dissector;
import org.baton.simulator.trace.Message;

/** Reads a capture to its end, or as far as it is whole, and reports the handovers in it. */
final class CaptureReport {
    private static final int MAX_WARNINGS = 20;

    private final Path file;
    private final HandoverFinder finder;
    private final HandoverPrinter printer;
    private final PrintWriter err;
    private long messages;
    private long unreadable;

    CaptureReport(Path file, Nodes nodes, HandoverPrinter printer, PrintWriter err) {
        this.file = file;
        this.printer = printer;
        this.err = err;
        finder = new HandoverFinder(nodes::node, printer::print);
    }

    int run() {
        String damage = null;
        try (InputStream in = Files.newInputStream(file)) {
            read(new PcapReader(unpacked(in), (layer, kind, detail) -> warn(detail)));
        } catch (DecodeException | IOException e) {
            damage = e.getMessage();
        }
        finder.finish();
        if (damage == null || messages > 0) {
            printer.summarise(messages);
        }
        if (unreadable > MAX_WARNINGS) {
            err.println("baton: " + file + ": and " + (unreadable - MAX_WARNINGS) + " more that could not be read");
        }
        if (damage != null) {
            err.println("baton: " + file + ": " + damage);
        }
        err.flush();
        return damage == null && unreadable == 0 && printer.departures() == 0 ? BatonCommand.OK : BatonCommand.FAILED;
    }

    private void read(PcapReader reader) throws IOException {
        Dissector dissector = new Dissector();
        for (Captured captured = reader.next(); captured != null; captured = reader.next()) {
            Message message = dissector.accept(captured.time(), captured.transfer());
            if (message == null) {
                continue;
            }
            messages++;
            if (message.isMalformed() && message.cause() != null) {
                warn("packet " + captured.packet() + ": " + message.cause());
            }
            finder.accept(captured.packet(), message);
        }
    }

    private static InputStream unpacked(InputStream raw) throws IOException {
        PushbackInputStream in = new PushbackInputStream(raw, 2);
        byte[] magic = in.readNBytes(2);
        in.unread(magic);
        return magic.length == 2 && magic[0] == 0x1F && magic[1] == (byte) 0x8B ? new GZIPInputStream(in) : in;
    }

    private void warn(String detail) {
        if (++unreadable <= MAX_WARNINGS) {
            err.println("baton: " + file + ": " + detail);
        }
    }
}
