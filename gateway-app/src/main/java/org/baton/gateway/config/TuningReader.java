package org.baton.gateway.config;

import static org.baton.gateway.config.Syntax.DURATION;
import static org.baton.gateway.config.Syntax.POSITIVE;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.baton.handover.Timeouts;
import org.baton.map.ber.BerGuard;
import org.baton.sigtran.SignallingPoint;
import org.baton.sigtran.isup.IsupSettings;
import org.baton.sigtran.sccp.SccpSettings;
import org.baton.sigtran.tcap.TcapSettings;

/** Reads the timers and limits of the layers. Each default is that of the layer itself. */
final class TuningReader {
    private TuningReader() {}

    static Timeouts timeouts(Section s) {
        Timeouts usual = Timeouts.DEFAULTS;
        return new Timeouts(
                s.get("allocation", DURATION, usual.allocation(), "A BSS or RNS answers a request (T101, T201)."),
                s.get("queuing", DURATION, usual.queuing(), "A queued request gets its final answer."),
                s.get("prepare", DURATION, usual.prepare(), "A neighbour answers Prepare Handover."),
                s.get(
                        "subsequent",
                        DURATION,
                        usual.subsequent(),
                        "The anchor answers Prepare Subsequent Handover (T211)."),
                s.get("circuit", DURATION, usual.circuit(), "The circuit between anchor and relay is set up (T210)."),
                s.get("completion", DURATION, usual.completion(), "The mobile arrives (T102 to T104, T202, T204)."),
                s.get("release", DURATION, usual.release(), "A peer does its part of a release or a cancellation."),
                s.get(
                        "end-signal",
                        DURATION,
                        usual.endSignal(),
                        "The anchor answers Send End Signal. This is the longest that a relayed call may last."),
                s.get("reset", DURATION, usual.reset(), "A RESET is acknowledged, before it is repeated."),
                s.get("link-loss", DURATION, usual.linkLoss(), "A peer is unreachable, before its calls are cleared."),
                s.get(
                        "retry",
                        DURATION,
                        usual.retry(),
                        "A radio node asks for the handover for whose sake it turned a request down."));
    }

    static SignallingPoint.Settings signalling(Section root, String number, List<IsupSettings.TrunkGroup> trunks) {
        return new SignallingPoint.Settings(
                root.section("sccp", "Global title routing, and the bounds of SCCP.", s -> sccp(s, number)),
                root.section("tcap", "The bounds of TCAP.", TuningReader::tcap),
                new IsupSettings(trunks, root.section("isup", "The timers of Q.764 annex A.", TuningReader::isup)));
    }

    private static SccpSettings sccp(Section s, String number) {
        List<String> others = s.list(
                "other-titles",
                Syntax.DIGITS,
                "none",
                "Global titles that are the gateway's, besides its number. A message for any other is routed or"
                        + " returned.");
        Set<String> titles = new HashSet<>(others);
        titles.add(number);
        return SccpSettings.DEFAULTS
                .withOwnTitles(titles)
                .withRoutes(s.sections(
                        "routes",
                        "Global title translation, by longest prefix. It finds a neighbour whose own point code cannot"
                                + " be reached. Of routes with one prefix, the first available is taken.",
                        TuningReader::route))
                .withTimeouts(s.section("timers", "The timers of Q.714 annex C.4.", TuningReader::sccpTimers))
                .withLimits(s.section("limits", "Past a limit SCCP refuses, and counts it.", TuningReader::sccpLimits));
    }

    private static SccpSettings.Route route(Section s) {
        String prefix = s.optional("prefix", Syntax.DIGITS, "every title", "The first digits of the title.");
        int pointCode = s.required("point-code", Syntax.POINT_CODE, "Where such messages go.");
        return new SccpSettings.Route(prefix == null ? "" : prefix, pointCode);
    }

    private static SccpSettings.Timeouts sccpTimers(Section s) {
        SccpSettings.Timeouts usual = SccpSettings.Timeouts.DEFAULTS;
        return new SccpSettings.Timeouts(
                s.get("connect", DURATION, usual.connect(), "T(conn est): the wait for CC."),
                s.get("send-inactivity", DURATION, usual.sendInactivity(), "T(ias): the silence before IT is sent."),
                s.get(
                        "receive-inactivity",
                        DURATION,
                        usual.receiveInactivity(),
                        "T(iar): the peer's silence that ends a connection."),
                s.get("release", DURATION, usual.release(), "T(rel): the wait for RLC, before RLSD is repeated."),
                s.get("release-interval", DURATION, usual.releaseInterval(), "T(int): how long RLSD is repeated."),
                s.get("reassembly", DURATION, usual.reassembly(), "T(reassembly): the wait for all segments."),
                s.get(
                        "status-test",
                        DURATION,
                        usual.statusTest(),
                        "T(stat.info): between tests of a prohibited subsystem."));
    }

    private static SccpSettings.Limits sccpLimits(Section s) {
        SccpSettings.Limits usual = SccpSettings.Limits.DEFAULTS;
        return new SccpSettings.Limits(
                s.get("connections", POSITIVE, usual.connections(), "Connections at once."),
                s.get("message-octets", POSITIVE, usual.messageOctets(), "The longest message on a connection."),
                s.get("queued-messages", POSITIVE, usual.queuedMessages(), "Messages that wait for one CC."),
                s.get("reassemblies", POSITIVE, usual.reassemblies(), "Connectionless messages in reassembly."),
                s.get(
                        "prohibited-subsystems",
                        POSITIVE,
                        usual.prohibitedSubsystems(),
                        "Remote subsystems under test."));
    }

    private static TcapSettings tcap(Section s) {
        TcapSettings usual = TcapSettings.DEFAULTS;
        int dialogues = s.get("dialogues", POSITIVE, usual.dialogues(), "Dialogues at once.");
        int queued = s.get(
                "queued-components",
                POSITIVE,
                usual.queuedComponents(),
                "Components that wait for a dialogue's first answer.");
        Duration openingWait = s.get(
                "opening-wait",
                DURATION,
                usual.openingWait(),
                "The wait for the first component after an empty Begin, or for the answer to an abandoned one.");
        BerGuard ber = new BerGuard(
                s.get("message-octets", Syntax.number(64, 65_535), usual.ber().maxOctets(), "The longest message."),
                s.get(
                        "ber-depth",
                        Syntax.number(1, BerGuard.DEEPEST),
                        usual.ber().maxDepth(),
                        "How deep a message's elements may nest."));
        return new TcapSettings(usual.contexts(), usual.transactionIds(), dialogues, queued, openingWait, ber);
    }

    private static IsupSettings.Timeouts isup(Section s) {
        IsupSettings.Timeouts usual = IsupSettings.Timeouts.DEFAULTS;
        return new IsupSettings.Timeouts(
                s.get("t1", DURATION, usual.t1(), "The wait for RLC, before REL is repeated."),
                s.get("t5", DURATION, usual.t5(), "How long REL is repeated, before the circuit is reset."),
                s.get("t7", DURATION, usual.t7(), "The wait for ACM."),
                s.get("t9", DURATION, usual.t9(), "The wait for ANM."),
                s.get("t17", DURATION, usual.t17(), "The wait for RLC, before RSC is repeated."));
    }
}
