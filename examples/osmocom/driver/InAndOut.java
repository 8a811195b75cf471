package org.baton.examples.osmocom;

import static java.util.Objects.requireNonNull;
import static org.baton.map.Operation.FORWARD_ACCESS_SIGNALLING;
import static org.baton.map.Operation.PREPARE_HANDOVER;
import static org.baton.map.Operation.PREPARE_SUBSEQUENT_HANDOVER;
import static org.baton.map.Operation.PROCESS_ACCESS_SIGNALLING;
import static org.baton.map.Operation.SEND_END_SIGNAL;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.baton.base.Octets;
import org.baton.base.Plmn;
import org.baton.bssmap.Bssap;
import org.baton.bssmap.BssapCodec;
import org.baton.bssmap.Bssmap;
import org.baton.bssmap.Cause;
import org.baton.bssmap.CellIdentifier;
import org.baton.bssmap.ChannelType;
import org.baton.bssmap.Dtap;
import org.baton.bssmap.EncryptionInformation;
import org.baton.bssmap.Ie;
import org.baton.bssmap.MessageType;
import org.baton.bssmap.SpeechVersion;
import org.baton.examples.osmocom.Anchor.Invoked;
import org.baton.gateway.Gateway;
import org.baton.gateway.config.Configuration;
import org.baton.gateway.metrics.Snapshot;
import org.baton.map.AccessProtocol;
import org.baton.map.AccessSignal;
import org.baton.map.GlobalCellId;
import org.baton.map.IsdnAddress;
import org.baton.map.Parameter;
import org.baton.map.Parameters;
import org.baton.simulator.trace.Ladder;

/** A ciphered speech call that a neighbour hands to osmo-bsc, and that osmo-bsc hands back. */
public final class InAndOut {
    private static final int GATEWAY = 185;
    private static final int BSC = 187;
    private static final Plmn PLMN = Plmn.parse("001-01");
    private static final CellIdentifier.Cgi BSC_CELL = new CellIdentifier.Cgi(PLMN, 1, 6969);
    private static final CellIdentifier.Cgi NEIGHBOUR_CELL = new CellIdentifier.Cgi(PLMN, 2, 42);
    private static final String IMSI = "001010000000001";
    private static final int A5_1_AND_3 = 0x0A;
    private static final Octets KC = Octets.fromHex("0123456789abcdef");

    /** RSL's Encryption Information for A5/3 (TS 48.058 9.3.7). */
    private static final Octets A5_3_WITH_KC = Octets.of(0x07, 9, 4).concat(KC);

    // Layer 3 (TS 24.008 9.3.27 and 9.3.28, TS 44.018 9.1.15).
    private static final Octets STATUS_ENQUIRY = Octets.fromHex("8334");
    private static final Octets STATUS = Octets.fromHex("033d02e09eca");
    private static final Octets HANDOVER_COMMAND = Octets.fromHex("062bca200943200700");

    private final Bts bts;
    private final Anchor anchor;

    private InAndOut(Bts bts, Anchor anchor) {
        this.bts = bts;
        this.anchor = anchor;
    }

    /** Takes the folder of the configurations, and {@code sccplite} or {@code stp}. Writes call.pcap and the logs. */
    public static void main(String[] arguments) throws IOException {
        Recording recording = new Recording();
        String failure = null;
        try {
            run(Path.of(arguments[0]), arguments[1], recording);
        } catch (IOException | UncheckedIOException | IllegalStateException e) {
            failure = e.getMessage();
        }
        recording.write(Path.of("call.pcap"));
        System.out.println(new Ladder()
                .ascii(true)
                .lane("neighbour", Anchor.POINT_CODE)
                .lane("Baton", GATEWAY)
                .lane("osmo-bsc", BSC)
                .addAll(recording.messages())
                .render());
        if (failure != null) {
            System.err.println("run: " + failure);
            System.exit(1);
        }
        System.out.println("The call went into osmo-bsc and out again, and nothing is left of it.");
    }

    private static void run(Path folder, String link, Recording recording) throws IOException {
        Configuration configuration = Configuration.load(folder.resolve("baton-" + link + ".yaml"));
        try (Daemon stp = link.equals("stp") ? Daemon.start("osmo-stp", folder.resolve("stp.cfg")) : null;
                Gateway gateway = recording.start(new Gateway(configuration, recording));
                Daemon mgw = Daemon.start("osmo-mgw", folder.resolve("mgw.cfg"));
                Daemon bsc = Daemon.start("osmo-bsc", folder.resolve("bsc-" + link + ".cfg"));
                Anchor anchor = new Anchor(
                        gateway.port("e"),
                        GATEWAY,
                        configuration.node().handover().number())) {
            bsc.awaitLog("BSSMAP assocation is up");
            try (Bts bts = new Bts()) {
                InAndOut call = new InAndOut(bts, anchor);
                Invoked endSignal = call.handIn();
                call.talk();
                call.handOut(endSignal);
                Await.until("the gateway to free the call", () -> isIdle(gateway.snapshot()));
                Await.until(
                        "osmo-bsc to free the call",
                        () -> Daemon.vty(Bts.BSC_CONSOLE, "show conns").contains("None"));
            }
        }
        check(recording.faults().isEmpty(), "the gateway reported " + recording.faults());
    }

    private Invoked handIn() {
        Bssmap request = Bssmap.builder(MessageType.HANDOVER_REQUEST)
                .add(Ie.CHANNEL_TYPE, new ChannelType.Speech(ChannelType.FULL_RATE, List.of(SpeechVersion.FR)))
                .add(Ie.ENCRYPTION_INFORMATION, new EncryptionInformation(A5_1_AND_3, KC))
                .add(Ie.CLASSMARK_2, Octets.of(0x53, 0x58, 0x86))
                .add(Ie.CELL_IDENTIFIER, NEIGHBOUR_CELL)
                .add(Ie.CELL_IDENTIFIER, BSC_CELL)
                .add(Ie.CAUSE, Cause.BETTER_CELL)
                .add(Ie.IMSI, IMSI)
                .build();
        anchor.invoke(
                PREPARE_HANDOVER,
                carrying(request)
                        .with(Parameter.TARGET_CELL_ID, globalId(BSC_CELL))
                        .with(Parameter.HO_NUMBER_NOT_REQUIRED, true));
        expect(MessageType.HANDOVER_REQUEST_ACKNOWLEDGE, anchor.awaitResult(PREPARE_HANDOVER));
        check(
                bts.await(Bts.CHANNEL_ACTIVATION).hex().contains(A5_3_WITH_KC.hex()),
                "the channel is not ciphered with A5/3 and the call's key");

        bts.arrive();
        expect(
                MessageType.HANDOVER_DETECT,
                anchor.await(PROCESS_ACCESS_SIGNALLING).argument());
        Invoked endSignal = anchor.await(SEND_END_SIGNAL);
        expect(MessageType.HANDOVER_COMPLETE, endSignal.argument());
        return endSignal;
    }

    private void talk() {
        anchor.invoke(FORWARD_ACCESS_SIGNALLING, carrying(new Dtap(0, STATUS_ENQUIRY)));
        check(bts.awaitDownlink().equals(STATUS_ENQUIRY), "STATUS ENQUIRY did not reach the mobile unchanged");
        bts.uplink(STATUS);
        check(
                carriedIn(anchor.await(PROCESS_ACCESS_SIGNALLING).argument()) instanceof Dtap dtap
                        && dtap.layer3().equals(STATUS),
                "STATUS did not reach the neighbour unchanged");
    }

    private void handOut(Invoked endSignal) {
        Daemon.vty(Bts.BSC_CONSOLE, "handover any to arfcn 800 bsic 10");
        Invoked subsequent = anchor.await(PREPARE_SUBSEQUENT_HANDOVER);
        Parameters argument = subsequent.argument();
        Bssmap request = expect(MessageType.HANDOVER_REQUEST, argument);
        check(
                globalId(NEIGHBOUR_CELL).equals(argument.get(Parameter.TARGET_CELL_ID))
                        && IsdnAddress.international(Anchor.NUMBER).equals(argument.get(Parameter.TARGET_MSC_NUMBER)),
                "the subsequent handover is not for the neighbour's cell");
        check(BSC_CELL.equals(request.elements().get(Ie.CELL_IDENTIFIER)), "the serving cell is not osmo-bsc's");
        check(request.elements().require(Ie.ENCRYPTION_INFORMATION).key().equals(KC), "the key was not kept");

        anchor.answer(
                subsequent,
                carrying(Bssmap.builder(MessageType.HANDOVER_REQUEST_ACKNOWLEDGE)
                        .add(Ie.LAYER_3_INFORMATION, HANDOVER_COMMAND)
                        .build()));
        check(bts.awaitDownlink().equals(HANDOVER_COMMAND), "HANDOVER COMMAND did not reach the mobile unchanged");
        anchor.endWithAnswer(endSignal);
        bts.await(Bts.RF_CHANNEL_RELEASE);
    }

    private static boolean isIdle(Snapshot gateway) {
        return gateway.calls() + gateway.connections() + gateway.dialogues() == 0
                && gateway.pools().stream().allMatch(pool -> pool.inUse() == 0);
    }

    private static GlobalCellId globalId(CellIdentifier.Cgi cell) {
        return new GlobalCellId(cell.plmn(), cell.lac(), cell.ci());
    }

    private static Parameters carrying(Bssap message) {
        return Parameters.EMPTY.with(
                Parameter.AN_APDU, new AccessSignal(AccessProtocol.BSSAP, BssapCodec.encode(message)));
    }

    private static Bssap carriedIn(Parameters parameters) {
        return BssapCodec.decode(
                requireNonNull(parameters.get(Parameter.AN_APDU)).signalInfo());
    }

    private static Bssmap expect(MessageType type, Parameters parameters) {
        Bssap message = carriedIn(parameters);
        if (message instanceof Bssmap bssmap
                && bssmap.messageType() == type
                && bssmap.missing().isEmpty()) {
            return bssmap;
        }
        throw new IllegalStateException("expected " + type + ", but got " + message);
    }

    private static void check(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalStateException(otherwise);
        }
    }
}
