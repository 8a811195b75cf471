package org.baton.gateway.decode;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.baton.gateway.cli.BatonCommand;
import org.baton.gateway.cli.CommandException;
import org.baton.gateway.cli.Subcommand;
import org.baton.gateway.rules.RuleOptions;
import org.baton.simulator.trace.Keys;
import org.baton.simulator.trace.Layer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code baton decode}. */
@Command(
        name = "decode",
        header = "Decode PDUs, or draw the handovers in a capture.",
        customSynopsis = {
            "baton decode LAYER [HEX...] [--json] [--hide-keys]",
            "       baton decode CAPTURE [--json] [--fields] [--node NAME=PC] [--rules FILE]"
        },
        description = {
            "With a layer, reads one PDU a line from standard input, as hex in any common form, and prints each as a tree.",
            "With a pcap or pcapng file, draws each handover as a ladder, and marks every cause mapping that departs"
                    + " from the rules.",
            ""
        },
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  echo '00 04 16 04 01 21' | baton decode bssap",
            "  baton decode m3ua --json < pdus.txt",
            "  baton decode site.pcapng --node BSS=1 --node Baton=2 --rules vendor.yaml"
        })
public final class DecodeCommand implements Callable<Integer>, Subcommand {
    private static final List<Layer> LAYERS = List.of(Layer.BSSAP, Layer.RANAP, Layer.TCAP, Layer.SCCP, Layer.M3UA);
    private static final String CHOICES = "bssap, ranap, tcap, sccp or m3ua";

    @Spec
    @SuppressWarnings("NullAway.Init") // picocli sets it.
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "LAYER|CAPTURE", description = CHOICES + "; or a capture file.")
    private String subject = "";

    @Parameters(index = "1..*", paramLabel = "HEX", description = "One PDU, in place of standard input.")
    private List<String> hex = new ArrayList<>();

    @Option(names = "--json", description = "Print one JSON object a line: for each PDU, or each handover.")
    private boolean json;

    @Option(
            names = "--hide-keys",
            description = "Hide keys in a PDU, and leave out 'reencoded'. A capture's are always hidden.")
    private boolean hideKeys;

    @Option(names = "--fields", description = "Print each message's tree after its ladder.")
    private boolean fields;

    @Option(names = "--node", paramLabel = "NAME=PC[,PC]", description = "Name a lane, and give its point codes.")
    private List<String> nodes = new ArrayList<>();

    @Option(names = "--width", paramLabel = "COLUMNS", description = "Of a ladder. Default: ${DEFAULT-VALUE}.")
    private int width = 118;

    @Mixin
    private RuleOptions rules = new RuleOptions();

    @Override
    public Integer call() throws IOException {
        String name = subject.toUpperCase(Locale.ROOT);
        for (Layer layer : LAYERS) {
            if (layer.name().equals(name)) {
                return pdus(layer);
            }
        }
        return capture();
    }

    private int pdus(Layer layer) throws IOException {
        for (String option : List.of("--fields", "--node", "--width", "--rules", "--base")) {
            if (spec.commandLine().getParseResult().hasMatchedOption(option)) {
                throw CommandException.wrongCall(option + " is for a capture file, not for a layer");
            }
        }
        PrintWriter out = spec.commandLine().getOut();
        Keys keys = hideKeys ? Keys.HIDDEN : Keys.SHOWN;
        PduPrinter printer =
                new PduPrinter(layer, keys, json, out, spec.commandLine().getErr());
        if (hex.isEmpty()) {
            Lines lines = new Lines(System.in);
            for (Lines.Line line = lines.next(); line != null && !out.checkError(); line = lines.next()) {
                printer.print(line);
            }
        } else {
            printer.print(new Lines.Line(1, String.join(" ", hex)));
        }
        if (printer.printed() == 0) {
            spec.commandLine().getErr().println("baton: no PDU was given; write one in hex on each line");
        }
        return printer.bad() == 0 ? BatonCommand.OK : BatonCommand.FAILED;
    }

    private int capture() throws IOException {
        Path file = existingFile();
        if (!hex.isEmpty()) {
            throw CommandException.wrongCall("give one capture at a time; mergecap joins several");
        }
        if (width < 40 || width > 1000) {
            throw CommandException.wrongCall("--width is 40 to 1000 columns, not " + width);
        }
        Nodes lanes = Nodes.parse(nodes);
        HandoverPrinter printer = new HandoverPrinter(
                lanes,
                new CauseCheck(rules.load(), lanes),
                new HandoverPrinter.Style(json, fields, width),
                spec.commandLine().getOut());
        return new CaptureReport(file, lanes, printer, spec.commandLine().getErr()).run();
    }

    private Path existingFile() {
        Path file;
        try {
            file = Path.of(subject);
        } catch (InvalidPathException e) {
            throw CommandException.wrongCall("'" + subject + "' is not a file name: " + e.getReason());
        }
        if (!Files.exists(file)) {
            throw CommandException.wrongCall("'" + subject + "' is neither a layer (" + CHOICES + ") nor a file");
        }
        if (Files.isDirectory(file) || !Files.isReadable(file)) {
            throw CommandException.wrongCall(file + ": not a file that can be read");
        }
        return file;
    }
}
