package org.baton.sigtran.isup;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.agrona.collections.Int2ObjectHashMap;
import org.baton.base.NumberPool;
import org.baton.base.Octets;
import org.baton.base.Timers;
import org.baton.sigtran.Faults;
import org.baton.sigtran.Faults.Kind;
import org.baton.sigtran.isup.IsupMessage.Gra;
import org.baton.sigtran.isup.IsupMessage.Grs;
import org.baton.sigtran.isup.IsupMessage.Iam;
import org.baton.sigtran.isup.IsupMessage.Rel;
import org.baton.sigtran.isup.IsupMessage.Signal;
import org.baton.sigtran.isup.IsupSettings.TrunkGroup;
import org.baton.sigtran.mtp.Mtp;
import org.baton.sigtran.mtp.Transfer;

/** All the circuits to one peer: selection, dual seizure, blocking and reset (Q.764 2.8, 2.9). */
final class Trunk {
    final int local;
    final int peer;
    final Timers timers;
    final IsupSettings.Timeouts timeouts;

    private final Mtp mtp;
    private final Faults faults;
    final BitSet equipped = new BitSet();
    private final BitSet idle = new BitSet();
    final BitSet blocked = new BitSet();
    final Int2ObjectHashMap<Circuit> busy = new Int2ObjectHashMap<>();

    /** In a cluster: the circuits that another slice may seize, or has been lent. */
    final BitSet withheld = new BitSet();

    /** In a cluster: idle circuits that a lost node may have seized. Each is reset when its turn comes. */
    final BitSet doubtful = new BitSet();

    int cursor;

    Trunk(TrunkGroup group, IsupSettings.Timeouts timeouts, Mtp mtp, Timers timers, Faults faults) {
        local = group.localPointCode();
        peer = group.peerPointCode();
        this.timeouts = timeouts;
        this.mtp = mtp;
        this.timers = timers;
        this.faults = faults;
    }

    void equip(TrunkGroup group) {
        if (group.localPointCode() != local) {
            throw new IllegalArgumentException("all circuits to " + peer + " must end at one local point code");
        }
        equipped.set(group.firstCic(), group.lastCic() + 1);
        idle.set(group.firstCic(), group.lastCic() + 1);
    }

    int count() {
        return busy.size();
    }

    /** Goes round the idle circuits, and takes one that we control if there is any: there a dual seizure is won. */
    int select(int avoided) {
        int chosen = NumberPool.NONE;
        for (int from : new int[] {cursor, 0}) {
            for (int cic = idle.nextSetBit(from); cic >= 0; cic = idle.nextSetBit(cic + 1)) {
                if (cic == avoided || blocked.get(cic) || withheld.get(cic)) {
                    continue;
                }
                if (doubtful.get(cic)) {
                    new Circuit(this).reset(cic);
                    continue;
                }
                if (controls(cic)) {
                    cursor = cic + 1;
                    return cic;
                }
                chosen = chosen == NumberPool.NONE ? cic : chosen;
            }
        }
        if (chosen == NumberPool.NONE) {
            faults.report(Isup.LAYER, Kind.LIMIT, "no circuit to " + peer + " is free");
        }
        cursor = chosen + 1;
        return chosen;
    }

    /** Distrusts the half of the idle circuits that would be seized next, and goes on after them. */
    void doubtNextHalf() {
        int[] next = IntStream.concat(
                        idle.stream().filter(cic -> cic >= cursor),
                        idle.stream().filter(cic -> cic < cursor))
                .filter(cic -> !withheld.get(cic))
                .toArray();
        for (int i = 0; i < next.length / 2; i++) {
            doubtful.set(next[i]);
            cursor = next[i] + 1;
        }
    }

    void occupy(Circuit circuit) {
        doubtful.clear(circuit.cic());
        idle.clear(circuit.cic());
        busy.put(circuit.cic(), circuit);
    }

    void vacate(int cic) {
        idle.set(cic);
        busy.remove(cic);
    }

    void receive(IsupMessage message, IsupUser user) {
        int cic = message.cic();
        if (message instanceof Grs grs) {
            send(new Gra(cic, grs.range(), Octets.wrap(new byte[grs.range() / 8 + 1])));
            reset(cic, cic + grs.range());
        } else if (!equipped.get(cic)) {
            report(Kind.UNKNOWN_PEER, cic, "it is in no trunk group");
        } else if (message instanceof Iam iam) {
            onInitialAddress(iam, user);
        } else if (message instanceof Rel rel) {
            send(cic, MessageType.RLC);
            Circuit circuit = busy.get(cic);
            if (circuit != null) {
                circuit.onRelease(rel.cause());
            }
        } else if (message instanceof Signal signal) {
            onSignal(cic, signal.type());
        } else {
            String type = message instanceof IsupMessage.Other other ? "message type " + other.type() : "GRA";
            report(Kind.UNEXPECTED, cic, type + " is ignored");
        }
    }

    private void onInitialAddress(Iam iam, IsupUser user) {
        int cic = iam.cic();
        Circuit holder = busy.get(cic);
        if (holder != null && !holder.awaitsFirstBackwardMessage()) {
            report(Kind.UNEXPECTED, cic, "IAM while it is busy");
            return;
        }
        if (holder != null) {
            if (controls(cic)) {
                return;
            }
            holder.evict();
        }
        blocked.clear(cic);
        Circuit circuit = new Circuit(this);
        circuit.onSeized(cic);
        user.onSeized(circuit, iam.called());
    }

    private void onSignal(int cic, MessageType type) {
        Circuit circuit = busy.get(cic);
        switch (type) {
            case RSC -> {
                send(cic, MessageType.RLC);
                reset(cic, cic);
            }
            case BLO -> {
                blocked.set(cic);
                send(cic, MessageType.BLA);
                if (circuit != null) {
                    circuit.onBlocked();
                }
            }
            case UBL -> {
                blocked.clear(cic);
                send(cic, MessageType.UBA);
            }
            default -> {
                if (circuit == null || !circuit.onSignal(type)) {
                    report(Kind.UNEXPECTED, cic, type + " is out of turn");
                }
                if (circuit == null && type != MessageType.RLC && type != MessageType.BLA && type != MessageType.UBA) {
                    new Circuit(this).reset(cic);
                }
            }
        }
    }

    private void reset(int first, int last) {
        // While the group is being cleared, no repeat attempt may choose one of its circuits.
        blocked.set(first, last + 1);
        for (int cic = first; cic <= last; cic++) {
            Circuit circuit = busy.get(cic);
            if (circuit != null) {
                circuit.evict();
            }
        }
        blocked.clear(first, last + 1);
    }

    /** The exchange with the higher point code controls the even circuits (Q.764 2.9.1.4). */
    boolean controls(int cic) {
        return (local > peer) == (cic % 2 == 0);
    }

    boolean send(int cic, MessageType type) {
        return send(new Signal(cic, type));
    }

    boolean send(IsupMessage message) {
        if (mtp.transfer(new Transfer(local, peer, Transfer.ISUP, message.cic() & 0xF, IsupCodec.encode(message)))) {
            return true;
        }
        report(Kind.UNDELIVERABLE, message.cic(), "a message was not sent");
        return false;
    }

    void reportUnreleased(int cic) {
        report(Kind.UNDELIVERABLE, cic, "no RLC came within T5, so it is reset");
    }

    private void report(Kind kind, int cic, String reason) {
        faults.report(Isup.LAYER, kind, "circuit " + cic + " to " + peer + ": " + reason);
    }
}
