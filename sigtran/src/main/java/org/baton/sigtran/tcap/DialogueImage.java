package org.baton.sigtran.tcap;

import java.util.ArrayList;
import java.util.List;
import org.baton.base.OctetReader;
import org.baton.base.OctetWriter;
import org.baton.base.Octets;
import org.baton.base.Packing;
import org.baton.map.tcap.ApplicationContext;
import org.baton.map.tcap.TcapCodec;
import org.baton.map.tcap.TcapMessage;
import org.baton.sigtran.sccp.SccpAddress;
import org.baton.sigtran.tcap.Dialogue.State;

/** A dialogue in handoverControlContext as octets, from which another node can carry it on. */
public final class DialogueImage {
    private static final List<State> STATES =
            List.of(State.PREPARED, State.INITIATION_SENT, State.INITIATION_RECEIVED, State.ACTIVE);

    private DialogueImage() {}

    /** False while the dialogue may change without a word to its listener. */
    public static boolean isSettled(Dialogue dialogue) {
        return dialogue.state != State.INITIATION_SENT;
    }

    /** Of an open dialogue. */
    public static void write(OctetWriter out, Dialogue dialogue) {
        Packing.choice(out, STATES, dialogue.state);
        out.u8(dialogue.version())
                .u32(dialogue.localId())
                .u8(dialogue.remoteIdOctets)
                .u32(dialogue.remoteId);
        Peer peer = dialogue.peer();
        write(out, peer.localPointCode(), peer.localAddress());
        write(out, peer.remotePointCode(), peer.remoteAddress());
        // Components are coded only within a message, so an End serves as their wrapping.
        Packing.sized(
                out,
                dialogue.queued == null
                        ? Octets.EMPTY
                        : TcapCodec.encode(new TcapMessage.End(Octets.of(0), null, dialogue.queued)));
    }

    public static Dialogue read(OctetReader in, Tcap tcap, DialogueListener listener) {
        Transactions owner = tcap.transactions;
        State state = Packing.choice(in, STATES);
        int version = in.u8();
        int localId = in.u32();
        int remoteIdOctets = in.u8();
        int remoteId = in.u32();
        Peer peer = owner.peers.share(new Peer(in.u16(), address(in), in.u16(), address(in)));
        Octets queued = Packing.sized(in);
        boolean knowsPeer = state == State.INITIATION_RECEIVED || state == State.ACTIVE;
        if (version < 1
                || version > Byte.MAX_VALUE
                || remoteIdOctets > Integer.BYTES
                || (knowsPeer && remoteIdOctets == 0)) {
            throw in.fault("no dialogue has version " + version + " and a peer's id of " + remoteIdOctets + " octets");
        }
        ApplicationContext context = owner.settings.contexts().stream()
                .filter(known -> known.handoverControlVersion() == version)
                .findFirst()
                .orElseGet(() -> ApplicationContext.handoverControl(version));
        Dialogue dialogue = new Dialogue(owner, localId, peer, context);
        dialogue.state = state;
        dialogue.remoteIdOctets = (byte) remoteIdOctets;
        dialogue.remoteId = remoteId;
        dialogue.queued = queued.isEmpty()
                ? null
                : new ArrayList<>(TcapCodec.decode(queued).components());
        if (!owner.dialogues.restore(localId, dialogue)) {
            throw in.fault("transaction id " + localId + " is in use");
        }
        dialogue.accept(listener);
        return dialogue;
    }

    private static void write(OctetWriter out, int pointCode, SccpAddress address) {
        int length = out.u16(pointCode).length();
        address.write(out.u8(0));
        out.set(length, out.length() - length - 1);
    }

    private static SccpAddress address(OctetReader in) {
        return SccpAddress.read(in.window(in.u8()));
    }
}
