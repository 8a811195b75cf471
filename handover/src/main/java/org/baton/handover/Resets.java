package org.baton.handover;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.baton.base.Timer;
import org.baton.handover.Network.Side;
import org.baton.handover.Observer.Fault;
import org.baton.rules.Event;
import org.jspecify.annotations.Nullable;

/** The reset procedure (TS 48.008 3.1.4.1, TS 25.413 8.26), and the loss of a peer. */
final class Resets {
    private static final int ATTEMPTS = 3;

    private final Msc msc;
    private final Resources resources;
    private final Map<Relation, Timer> unacknowledged = new HashMap<>();
    private final Map<Peer, Timer> unreachable = new HashMap<>();

    /** The peers that know of no connection which the gateway has forgotten. */
    final Set<Peer> inStep = new HashSet<>();

    Resets(Msc msc, Resources resources) {
        this.msc = msc;
        this.resources = resources;
    }

    void onAvailability(Peer peer, boolean available) {
        if (!available) {
            unreachable.computeIfAbsent(
                    peer, lost -> msc.timers.after(msc.timeouts.linkLoss(), () -> msc.guard(null, () -> giveUp(lost))));
            return;
        }
        stop(unreachable.remove(peer));
        if (inStep.add(peer)) {
            relationsOf(peer).forEach(relation -> send(relation, ATTEMPTS));
        }
    }

    private void giveUp(Peer peer) {
        unreachable.remove(peer);
        if (clear(leg -> leg.peer() == peer, Event.PEER_UNAVAILABLE)) {
            inStep.remove(peer);
        }
    }

    /**
     * The other side is reset in turn only if that costs no call which could go on, such as one that began at this
     * node and has been handed over. Otherwise the lost calls are cleared there one by one.
     */
    void onReset(Relation relation) {
        Relation onward = relation.opposite();
        stop(unacknowledged.remove(relation));
        boolean passOn = msc.copies == null // one slice cannot tell what it would cost the others
                && msc.hasCore(relation.node())
                && msc.calls.values().stream()
                        .allMatch(call -> !uses(call, onward) || (uses(call, relation) && call.handover == null));
        boolean dropped = clear(leg -> relation.carries(leg) || (passOn && onward.carries(leg)), Event.PEER_RESET);
        msc.send(relation, GlobalMessages.resetAcknowledge(relation));
        // A RESET that is still unanswered does not cover the calls that began after it.
        if (passOn && (dropped || !unacknowledged.containsKey(onward))) {
            send(onward, ATTEMPTS);
        }
        if (relation.side() == Side.RADIO) {
            resources.onNodeReset(relation.node(), passOn);
        } else {
            resources.onCoreReset(relation.node());
        }
    }

    void onAcknowledge(Relation relation) {
        Timer repeat = unacknowledged.remove(relation);
        stop(repeat);
        if (repeat != null && relation.side() == Side.CORE) {
            resources.onCoreReset(relation.node());
        }
    }

    /** Drops the legs that match, and lets each call draw the consequences. False if there were none. */
    boolean clear(Predicate<Leg> which, Event why) {
        boolean any = false;
        for (Call call : List.copyOf(msc.calls.values())) {
            List<Leg> lost = call.legs().stream().filter(which).toList();
            any |= !lost.isEmpty();
            msc.guard(call, () -> {
                lost.forEach(Leg::drop);
                lost.forEach(leg -> call.lost(leg, why));
            });
        }
        return any;
    }

    /** A RESET would end the calls that have begun on the relation meanwhile, so it is sent only while there are none. */
    private void send(Relation relation, int attemptsLeft) {
        stop(unacknowledged.remove(relation));
        if (attemptsLeft == 0) {
            String peer = relation.side() == Side.RADIO ? relation.node().name() : "the core";
            msc.observer.onFault(0, Fault.UNEXPECTED, peer + " did not acknowledge RESET");
        } else if (msc.calls.values().stream().noneMatch(call -> uses(call, relation))) {
            if (msc.copies == null) {
                msc.send(relation, GlobalMessages.reset(relation));
            } else {
                msc.copies.sharing.proposeReset(relation.node(), relation.side());
            }
            unacknowledged.put(
                    relation,
                    msc.timers.after(
                            msc.timeouts.reset(), () -> msc.guard(null, () -> send(relation, attemptsLeft - 1))));
        }
    }

    private static boolean uses(Call call, Relation relation) {
        return call.legs().stream().anyMatch(relation::carries);
    }

    private List<Relation> relationsOf(Peer peer) {
        if (peer instanceof RadioNode node) {
            return List.of(new Relation(node, Side.RADIO));
        }
        return msc.settings.radioNodes().stream()
                .filter(node -> peer instanceof Core && node.alias() != null)
                .map(node -> new Relation(node, Side.CORE))
                .toList();
    }

    private static void stop(@Nullable Timer timer) {
        if (timer != null) {
            timer.stop();
        }
    }
}
