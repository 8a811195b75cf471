package org.baton.handover;

import static org.baton.handover.CallWriter.PROTOCOLS;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.baton.base.NumberPool;
import org.baton.base.OctetReader;
import org.baton.base.Octets;
import org.baton.base.Packing;
import org.baton.base.Plmn;
import org.baton.map.AccessProtocol;
import org.baton.map.Operation;
import org.baton.map.Parameter;
import org.baton.map.Parameters;
import org.baton.rules.Event;
import org.baton.rules.Pdu;
import org.baton.rules.Signal;
import org.baton.rules.Step;
import org.baton.rules.Stored;
import org.baton.rules.Target;
import org.baton.rules.Trigger;
import org.jspecify.annotations.Nullable;

/** Brings one call back from what {@link CallWriter} wrote. Each timer that was running starts afresh. */
final class CallReader {
    private final CallCopies copies;
    private final Msc msc;
    private final OctetReader in;
    private final List<Leg> legs = new ArrayList<>(3);

    /** The timers, which depend on the call as a whole. */
    private final List<Runnable> lastSteps = new ArrayList<>(2);

    CallReader(CallCopies copies, Octets image) {
        this.copies = copies;
        this.msc = copies.msc;
        this.in = new OctetReader("call image", image);
    }

    /** Adds to {@code parting} the legs that are finishing their release. */
    Call read(long id, List<RadioLeg> parting) {
        int version = in.u8();
        if (version != CallWriter.VERSION) {
            throw in.fault("its version is " + version + ", and this Baton reads version " + CallWriter.VERSION);
        }
        long lastCallId = Math.max(id, msc.lastCallId);
        // An upstream leg makes its call, with the next id.
        msc.lastCallId = id - 1;
        try {
            Call call = call();
            lastSteps.forEach(Runnable::run);
            for (Leg leg : legs) {
                if (leg instanceof RadioLeg radio && !radio.attached && radio.isOpen()) {
                    parting.add(radio);
                }
            }
            return call;
        } catch (RuntimeException e) {
            discard(id);
            throw e;
        } finally {
            msc.lastCallId = lastCallId;
        }
    }

    private void discard(long id) {
        Call call = msc.calls.remove(id);
        if (call != null) {
            call.ended = true;
        }
        legs.forEach(Leg::drop);
    }

    private Call call() {
        int count = in.u8();
        Call call = upstream();
        while (legs.size() < count) {
            Class<? extends Leg> kind = Packing.choice(in, CallWriter.LEGS);
            if (kind == RadioLeg.class) {
                radioLeg(new RadioLeg(call, peer(RadioNode.class)));
            } else if (kind == RelayLeg.class) {
                relayLeg(new RelayLeg(call, peer(Neighbour.class)));
            } else {
                throw in.fault("a call has one upstream leg");
            }
        }
        call.serving = leg();
        call.startedAt = Packing.u64(in) - copies.epoch;
        call.inLine = Packing.flag(in);
        call.ended = Packing.flag(in);
        call.stored = Stored.fromOctets(Packing.sized(in));
        traffic(call.traffic);
        if (Packing.flag(in)) {
            handover(call);
        }
        if (call.ended) {
            msc.calls.remove(call.id);
        }
        return call;
    }

    private Call upstream() {
        Class<? extends Leg> kind = Packing.choice(in, CallWriter.LEGS);
        if (kind == AnchorLeg.class) {
            AnchorLeg leg = new AnchorLeg(msc, peer(Neighbour.class), 3, null);
            anchorLeg(leg);
            return leg.call();
        }
        Core core = msc.settings.core();
        if (kind != CoreLeg.class || core == null) {
            throw in.fault("the call has neither an anchor nor a configured core");
        }
        CoreLeg leg = new CoreLeg(msc, core, peer(RadioNode.class));
        connectionLeg(leg);
        return leg.call();
    }

    private void connectionLeg(ConnectionLeg leg) {
        legs.add(leg);
        Network.Connection connection = Packing.flag(in) ? copies.sharing.readConnection(in, leg) : null;
        leg.connection = connection;
        leg.attached = Packing.flag(in);
        if (Packing.flag(in) && connection != null) {
            lastSteps.add(leg.attached ? () -> leg.adopt(connection) : leg::detach);
        }
        leg.identifiers.connection = Packing.u64(in);
        leg.identifiers.circuit = in.u32();
        Terminations held = leg.terminations;
        held.circuit = take(msc.pools.circuitsOf(leg.node));
        held.connectionId = take(msc.pools.connectionIds);
        for (int left = in.u8(); left > 0; left--) {
            int bearer = in.u8();
            int endpoint = take(msc.pools.endpoints);
            if (endpoint == NumberPool.NONE) {
                throw in.fault("bearer " + bearer + " has no endpoint");
            }
            int end = held.endpoints.length;
            held.endpoints = Arrays.copyOf(held.endpoints, end + 2);
            held.endpoints[end] = bearer;
            held.endpoints[end + 1] = endpoint;
        }
    }

    private void radioLeg(RadioLeg leg) {
        connectionLeg(leg);
        if (Packing.flag(in)) {
            Call call = leg.call();
            lastSteps.add(() -> leg.onReleased = leg == call.serving && call.upstream instanceof CoreLeg core
                    ? core::confirmRelease
                    : acknowledgeCancel(call));
        }
    }

    /** True if the leg's own timer was running. */
    private boolean dialogueLeg(DialogueLeg leg) {
        legs.add(leg);
        leg.dialogue = Packing.flag(in) ? copies.sharing.readDialogue(in, leg) : null;
        leg.version = in.u8();
        leg.protocol = Packing.choice(in, PROTOCOLS);
        leg.askedId = in.u32();
        leg.owedId = in.u32();
        leg.endSignalId = in.u32();
        leg.lastInvokeId = in.u8();
        return Packing.flag(in);
    }

    private void anchorLeg(AnchorLeg leg) {
        lastSteps.add(dialogueLeg(leg) ? () -> resumeGuard(leg) : leg::stopGuard);
        leg.numbersWanted = Packing.flag(in);
        leg.mayAskAgain = Packing.flag(in);
        leg.subsequent = Packing.flag(in) ? Packing.choice(in, PROTOCOLS) : null;
        boolean cancelling = Packing.flag(in);
        Consumer<Trigger> listener = Packing.flag(in) ? acknowledgeCancel(leg.call()) : Handover.NOBODY;
        leg.onCancelled = cancelling ? listener : null;
        leg.ending = trigger() instanceof Event event ? event : null;
        if (!Packing.flag(in)) {
            return;
        }
        IncomingCircuits circuits = new IncomingCircuits(leg);
        leg.circuits = circuits;
        circuits.mobileHere = Packing.flag(in);
        for (int left = in.u8(); left > 0; left--) {
            IncomingCircuits.Slot slot = circuits.new Slot(in.u8(), take(msc.pools.handoverNumbers));
            circuits.slots.add(slot);
            if (Packing.flag(in)) {
                slot.await();
            }
            slot.circuit = Packing.flag(in) ? copies.sharing.readCircuit(in, slot) : null;
        }
    }

    /** In a call that has not begun, the timer is the one that the leg started when it was made. */
    private void resumeGuard(AnchorLeg leg) {
        Duration release = msc.timeouts.release();
        if (leg.ending != null) {
            leg.startGuard(release, leg::onCircuitsReleased);
        } else if (leg.onCancelled != null) {
            leg.startGuard(release, () -> leg.cancelled(Event.TIMER_EXPIRY));
        } else if (leg.call().hasEnded()) {
            leg.startGuard(release, leg.mayAskAgain ? leg::close : leg::drop);
        } else if (leg.endSignalId != DialogueLeg.NONE) {
            leg.awaitEndSignalResult();
        }
    }

    private void relayLeg(RelayLeg leg) {
        boolean waiting = dialogueLeg(leg);
        leg.maxBearers = in.u8();
        leg.numbersWanted = Packing.flag(in);
        leg.subsequent = Packing.choice(in, PROTOCOLS);
        leg.withheld = signal();
        if (waiting && leg.withheld != null) {
            leg.startGuard(msc.timeouts.circuit(), () -> leg.onCircuitFailure(false));
        } else if (waiting) {
            leg.startGuard(msc.timeouts.prepare(), () -> leg.onError(Operation.PREPARE_HANDOVER, Event.TIMER_EXPIRY));
        }
        if (!Packing.flag(in)) {
            return;
        }
        OutgoingCircuits circuits = new OutgoingCircuits(leg);
        leg.circuits = circuits;
        for (int left = in.u8(); left > 0; left--) {
            OutgoingCircuits.Slot slot = circuits.new Slot(in.u8());
            slot.through = Packing.flag(in);
            if (Packing.flag(in)) {
                slot.circuit = copies.sharing.readCircuit(in, slot);
                circuits.slots.add(slot);
            }
        }
    }

    private static Consumer<Trigger> acknowledgeCancel(Call call) {
        return how -> {
            Leg source = call.serving;
            if (source != null) {
                call.tell(Step.CANCEL_ACKNOWLEDGE, how, call.situation(source).in(AccessProtocol.RANAP), source);
            }
        };
    }

    private void traffic(Traffic traffic) {
        traffic.assignment = signal();
        traffic.securityCommand = signal();
        traffic.interrupted = Packing.flag(in);
        for (int left = in.u32(); left > 0; left--) {
            traffic.held = traffic.held == null ? new ArrayDeque<>() : traffic.held;
            traffic.held.add(present(signal()));
        }
    }

    private void handover(Call call) {
        HandoverLeg source = present(leg());
        Signal required = present(signal());
        boolean toUmts = Packing.flag(in);
        List<Route> candidates = new ArrayList<>();
        for (int left = in.u16(); left > 0; left--) {
            candidates.add(route());
        }
        Handover handover = new Handover(call, source, required, toUmts, candidates);
        handover.route = Packing.flag(in) ? route() : null;
        handover.target = leg();
        handover.acknowledge = signal();
        handover.targetLost = trigger();
        handover.startedAt = Packing.u64(in) - copies.epoch;
        long preparedAt = Packing.u64(in);
        handover.preparedAt = preparedAt == 0 ? null : preparedAt - copies.epoch;
        call.handover = handover;
        msc.handoversRunning++;
        if (handover.isExecuting()) {
            handover.await(msc.timeouts.completion());
        } else if (handover.target instanceof AnchorLeg) {
            handover.await(msc.timeouts.subsequent());
        } else if (!(handover.target instanceof RelayLeg relay)) {
            handover.await(msc.timeouts.allocation());
        } else if (relay.withheld == null) {
            handover.await(msc.timeouts.prepare());
        }
    }

    private Route route() {
        Peer peer = peer(Peer.class);
        return new Route(new Target(Packing.flag(in), named(Plmn::parse), in.u16(), in.u16()), peer);
    }

    private @Nullable HandoverLeg leg() {
        int place = in.u8();
        if (place == CallWriter.NO_LEG) {
            return null;
        }
        if (place < legs.size() && legs.get(place) instanceof HandoverLeg leg) {
            return leg;
        }
        throw in.fault("the call has no leg " + place);
    }

    private <P extends Peer> P peer(Class<P> kind) {
        String name = Packing.text(in);
        Peer peer = copies.peer(name);
        if (!kind.isInstance(peer)) {
            throw in.fault("its peer '" + name + "' is not configured");
        }
        return kind.cast(peer);
    }

    private int take(@Nullable NumberPool pool) {
        int number = in.u32();
        if (number != NumberPool.NONE && (pool == null || !pool.take(number))) {
            throw in.fault(number + " is in use, or outside its pool");
        }
        return number;
    }

    private @Nullable Signal signal() {
        return trigger() instanceof Signal signal ? signal : null;
    }

    private @Nullable Trigger trigger() {
        int kind = in.u8();
        if (kind < 2) {
            return kind == 0 ? null : named(Event::valueOf);
        }
        Pdu pdu = Pdu.decode(Packing.choice(in, PROTOCOLS), Packing.sized(in));
        Parameters.Builder parameters = Parameters.builder();
        for (String name = Packing.text(in); !name.isEmpty(); name = Packing.text(in)) {
            parameters.putRaw(present(Parameter.named(name)), Packing.sized(in));
        }
        return Signal.of(pdu, parameters.build());
    }

    private <T> T named(Function<String, T> parser) {
        try {
            return parser.apply(Packing.text(in));
        } catch (IllegalArgumentException e) {
            throw in.fault("a name in the call is unknown");
        }
    }

    private <T> T present(@Nullable T value) {
        if (value == null) {
            throw in.fault("a part of the call is missing or unknown");
        }
        return value;
    }
}
