package org.baton.rules;

import java.net.InetSocketAddress;
import java.util.List;
import org.baton.base.Octets;
import org.baton.base.Plmn;
import org.baton.bssmap.Bssmap;
import org.baton.bssmap.BssmapBuilder;
import org.baton.bssmap.CellIdentifier;
import org.baton.bssmap.Dtap;
import org.baton.bssmap.Element;
import org.baton.bssmap.Ie;
import org.baton.bssmap.MessageType;
import org.baton.map.AccessProtocol;
import org.baton.map.Parameter;
import org.baton.ranap.MessageBuilder;
import org.baton.ranap.RanapIe;
import org.baton.ranap.RanapMessage;
import org.baton.ranap.RelocationType;
import org.baton.ranap.SourceToTargetContainer;

/** One gateway's view of a call, with no state machine: it hears messages, and is asked what the rules would send. */
final class RuledCall {
    static final Plmn PLMN = Plmn.parse("001-01");

    private static final RuleSet RULES = RuleSet.load("default", List.of());
    private static final Octets CONTAINER = RanapIe.SOURCE_TO_TARGET_CONTAINER.encode(
            new SourceToTargetContainer(Octets.of(0), 1, RelocationType.UE_INVOLVED, 1));

    private record To(Towards towards, Algorithms algorithms) implements Destination {
        @Override
        public int maxBearers() {
            return 1;
        }

        @Override
        public InetSocketAddress endpoint(int rabId) {
            return new InetSocketAddress("127.0.0.1", 4000);
        }
    }

    Stored stored = Stored.EMPTY;

    private final Algorithms algorithms;

    RuledCall() {
        this("A5/0 A5/1 A5/3 UIA1 UEA0 UEA1");
    }

    RuledCall(String algorithms) {
        this.algorithms = Algorithms.of(List.of(algorithms.split(" ")));
    }

    RuledCall in(boolean umts) {
        stored = stored.withCell(umts ? new CellIdentifier.Sai(PLMN, 1, 1) : new CellIdentifier.Cgi(PLMN, 1, 1))
                .with(StoredItem.CLASSMARK_2, Octets.fromHex("5758a6"));
        return this;
    }

    RuledCall down(Signal signal) {
        stored = RULES.learn(stored, signal, Direction.DOWNLINK);
        return this;
    }

    RuledCall up(Signal signal) {
        stored = RULES.learn(stored, signal, Direction.UPLINK);
        return this;
    }

    /** What is sent on for a message, by the step that the rules give it. */
    Signal pass(Signal signal, Towards towards, AccessProtocol protocol) {
        return send(RULES.stepOf(signal), signal, towards, protocol, null);
    }

    Signal send(Step step, Trigger trigger, Towards towards, AccessProtocol protocol, Signal request) {
        return RULES.translate(
                step, trigger, new Situation(new To(towards, algorithms), protocol, stored, request, null));
    }

    /** The request of a handover from where the call is. */
    Signal handOver(boolean toUmts, Towards towards) {
        boolean fromUmts = Cells.isUmts(stored.cell());
        Signal required = fromUmts
                ? signal(ranap(org.baton.ranap.MessageType.RELOCATION_REQUIRED)
                        .add(RanapIe.CAUSE, org.baton.ranap.Cause.TIME_CRITICAL_RELOCATION)
                        .addRaw(RanapIe.SOURCE_TO_TARGET_CONTAINER.id(), CONTAINER))
                : signal(Bssmap.builder(MessageType.HANDOVER_REQUIRED)
                        .add(new Element(Ie.CAUSE.id(), Octets.of(0x0c)))
                        .add(new Element(Ie.SOURCE_TO_TARGET_RNC_UMTS.id(), CONTAINER)));
        return request(required, toUmts, toUmts && (fromUmts || towards == Towards.RADIO), towards);
    }

    /** As a relay: what its own radio node is asked for. */
    Signal take(Signal request, boolean toUmts) {
        return down(request).request(request, toUmts, toUmts, Towards.RADIO);
    }

    private Signal request(Signal trigger, boolean toUmts, boolean inRanap, Towards towards) {
        AccessProtocol protocol = inRanap ? AccessProtocol.RANAP : AccessProtocol.BSSAP;
        Target target = new Target(toUmts, PLMN, 2, 2);
        return RULES.translate(
                Step.REQUEST, trigger, new Situation(new To(towards, algorithms), protocol, stored, trigger, target));
    }

    static Signal bssmap(MessageType type, Element... elements) {
        BssmapBuilder message = Bssmap.builder(type);
        List.of(elements).forEach(message::add);
        return signal(message);
    }

    static Element element(Ie<?> ie, String hex) {
        return new Element(ie.id(), Octets.fromHex(hex));
    }

    static MessageBuilder ranap(org.baton.ranap.MessageType type) {
        return RanapMessage.builder(type);
    }

    static Signal signal(BssmapBuilder message) {
        return Signal.of(Pdu.of(message.build()));
    }

    static Signal signal(MessageBuilder message) {
        return Signal.of(Pdu.of(message.build()));
    }

    static Signal nas(AccessProtocol protocol, String hex) {
        return protocol == AccessProtocol.BSSAP
                ? Signal.of(Pdu.of(new Dtap(0, Octets.fromHex(hex))))
                : signal(ranap(org.baton.ranap.MessageType.DIRECT_TRANSFER).add(RanapIe.NAS_PDU, Octets.fromHex(hex)));
    }

    static Signal beside(Signal signal, Parameter<?> parameter, String hex) {
        return Signal.of(signal.pdu(), signal.parameters().withRaw(parameter, Octets.fromHex(hex)));
    }

    /** An element or a MAP parameter in hex, by its name in a rule file; null if it is absent. */
    static String value(Signal signal, String name) {
        Octets value = Vocabulary.FIELDS.get(name).read(signal);
        return value == null ? null : value.hex();
    }
}
