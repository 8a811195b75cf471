package org.baton.sigtran.tcap;

import org.baton.base.DecodeException;
import org.baton.base.Octets;
import org.baton.base.Timers;
import org.baton.map.tcap.AbortCause;
import org.baton.map.tcap.ApplicationContext;
import org.baton.map.tcap.DialoguePortion;
import org.baton.map.tcap.MapAbort;
import org.baton.map.tcap.TcapCodec;
import org.baton.map.tcap.TcapMessage;
import org.baton.map.tcap.TcapMessage.Abort;
import org.baton.map.tcap.TcapMessage.Begin;
import org.baton.map.tcap.TcapMessage.Continue;
import org.baton.map.tcap.TcapMessage.End;
import org.baton.map.tcap.TransactionPortion;
import org.baton.sigtran.Faults;
import org.baton.sigtran.Faults.Kind;
import org.baton.sigtran.sccp.ReferenceTable;
import org.baton.sigtran.sccp.SccpUser;
import org.baton.sigtran.sccp.Unitdata;
import org.jspecify.annotations.Nullable;

/** The dialogues by transaction id, and the answers to messages that belong to none (Q.774 3.3.4). */
final class Transactions implements SccpUser {
    final Peers peers;
    final TcapSettings settings;
    final Timers timers;

    private final Faults faults;
    final ReferenceTable<Dialogue> dialogues;
    private TcapUser user = dialogue -> {};

    Transactions(Peers peers, TcapSettings settings, Timers timers, Faults faults) {
        this.peers = peers;
        this.settings = settings;
        this.timers = timers;
        this.faults = faults;
        dialogues = new ReferenceTable<>(settings.transactionIds(), settings.dialogues());
    }

    void register(TcapUser user) {
        this.user = user;
    }

    int count() {
        return dialogues.size();
    }

    @Nullable
    Dialogue open(Peer peer, @Nullable ApplicationContext context, DialogueListener listener) {
        Peer reached = peers.reach(peer);
        if (reached == null) {
            report(Kind.UNDELIVERABLE, peer.remotePointCode(), "there is no way there");
            return null;
        }
        Dialogue dialogue = create(reached, context);
        if (dialogue != null) {
            dialogue.accept(listener);
        }
        return dialogue;
    }

    void remove(Dialogue dialogue) {
        dialogues.remove(dialogue.localId());
    }

    void report(Kind kind, int pointCode, String reason) {
        faults.report("tcap", kind, "peer " + pointCode + ": " + reason);
    }

    @Override
    public void onUnitdata(Unitdata from) {
        if (TcapCodec.isBegin(from.data()) && user.isOverloaded()) {
            shed(from);
            return;
        }
        TcapMessage message;
        try {
            message = TcapCodec.decode(from.data(), settings.ber());
        } catch (DecodeException e) {
            report(Kind.MALFORMED, from.remotePointCode(), String.valueOf(e.getMessage()));
            onMalformed(from, TcapCodec.salvage(from.data()));
            return;
        }
        if (message instanceof Begin begin) {
            onBegin(from, begin);
        } else if (message instanceof Continue next) {
            Dialogue dialogue = expect(from, next.originatingId(), next.destinationId());
            if (dialogue == null) {
                answer(from, Abort.byProvider(next.originatingId(), AbortCause.UNRECOGNIZED_TRANSACTION_ID));
            } else {
                dialogue.onContinue(from, next);
            }
        } else if (message instanceof End end) {
            Dialogue dialogue = expect(from, null, end.destinationId());
            if (dialogue != null) {
                dialogue.onEnd(end);
            }
        } else if (message instanceof Abort abort) {
            Dialogue dialogue = expect(from, null, abort.destinationId());
            if (dialogue != null) {
                dialogue.finish(Ending.ofAbort(abort.cause(), abort.dialogue()));
            }
        } else {
            report(Kind.UNEXPECTED, from.remotePointCode(), "MAP has no use for a Unidirectional");
        }
    }

    /** Only a returned Begin ends its dialogue. A call outlives the loss of any later message. */
    @Override
    public void onReturned(Unitdata returned, int cause) {
        TransactionPortion portion = TcapCodec.salvage(returned.data());
        Dialogue dialogue =
                portion.type() == TcapMessage.Type.BEGIN ? find(returned, null, portion.originatingId()) : null;
        if (dialogue != null && dialogue.awaitsFirstAnswer()) {
            dialogue.finish(new Ending.Undeliverable());
        }
    }

    @Override
    public void onResume(int pointCode) {
        user.onAvailability(pointCode, true);
    }

    @Override
    public void onPause(int pointCode) {
        user.onAvailability(pointCode, false);
    }

    @Override
    public void onSubsystem(int pointCode, int ssn, boolean allowed) {
        user.onAvailability(pointCode, allowed);
    }

    private void shed(Unitdata from) {
        faults.report("tcap", Kind.LIMIT, "a Begin was refused for overload");
        Octets origin = TcapCodec.salvage(from.data()).originatingId();
        if (origin != null) {
            answer(from, Abort.byProvider(origin, AbortCause.RESOURCE_LIMITATION));
        }
    }

    private void onBegin(Unitdata from, Begin begin) {
        if (!(begin.dialogue() instanceof DialoguePortion.Request request)) {
            // No context means version 1 (TS 29.002 15.2.2), whose peers could not read a reason.
            boolean version1 = begin.dialogue() == null;
            report(Kind.UNEXPECTED, from.remotePointCode(), "a Begin names no context, as in MAP version 1");
            DialoguePortion reason = version1 ? null : MapAbort.Provider.ABNORMAL_DIALOGUE.toDialogue();
            answer(from, Abort.byUser(begin.originatingId(), reason));
            return;
        }
        ApplicationContext context = request.context();
        if (!settings.contexts().contains(context)) {
            report(Kind.UNEXPECTED, from.remotePointCode(), "context " + context + " is not supported");
            DialoguePortion refusal = DialoguePortion.Response.contextNotSupported(alternativeTo(context));
            answer(from, Abort.byUser(begin.originatingId(), refusal));
            return;
        }
        Dialogue dialogue = create(peers.share(Peers.origin(from)), context);
        if (dialogue == null) {
            answer(from, Abort.byProvider(begin.originatingId(), AbortCause.RESOURCE_LIMITATION));
        } else {
            dialogue.onBegin(begin, user);
        }
    }

    private ApplicationContext alternativeTo(ApplicationContext refused) {
        return settings.contexts().stream()
                .filter(context -> context.isHandoverControl() && refused.isHandoverControl())
                .findFirst()
                .orElse(refused);
    }

    private void onMalformed(Unitdata from, TransactionPortion portion) {
        TcapMessage.Type type = portion.type();
        AbortCause cause =
                type == null ? AbortCause.UNRECOGNIZED_MESSAGE_TYPE : AbortCause.BADLY_FORMATTED_TRANSACTION_PORTION;
        Octets origin = portion.originatingId();
        Dialogue dialogue = type == TcapMessage.Type.BEGIN ? null : find(from, origin, portion.destinationId());
        if (origin == null && dialogue != null) {
            origin = dialogue.remoteId();
        }
        if (origin != null && type != TcapMessage.Type.END && type != TcapMessage.Type.ABORT) {
            answer(from, Abort.byProvider(origin, cause));
        }
        if (dialogue != null) {
            dialogue.finish(new Ending.ProtocolError());
        }
    }

    private @Nullable Dialogue expect(Unitdata from, @Nullable Octets remoteId, Octets localId) {
        Dialogue dialogue = find(from, remoteId, localId);
        if (dialogue == null) {
            report(Kind.UNEXPECTED, from.remotePointCode(), "it has no such transaction with us: " + localId.hex());
        }
        return dialogue;
    }

    private @Nullable Dialogue find(Unitdata from, @Nullable Octets remoteId, @Nullable Octets localId) {
        Dialogue dialogue = localId == null || localId.length() != TransactionIds.OCTETS
                ? null
                : dialogues.get(TransactionIds.pack(localId));
        return dialogue != null && dialogue.isWith(from, remoteId) ? dialogue : null;
    }

    private @Nullable Dialogue create(Peer peer, @Nullable ApplicationContext context) {
        int known = context == null ? -1 : settings.contexts().indexOf(context);
        ApplicationContext shared = known < 0 ? context : settings.contexts().get(known);
        Dialogue dialogue = dialogues.add(id -> new Dialogue(this, id, peer, shared));
        if (dialogue == null) {
            report(Kind.LIMIT, peer.remotePointCode(), "no room for a dialogue: " + count() + " are in use");
        }
        return dialogue;
    }

    private void answer(Unitdata from, Abort abort) {
        peers.send(Peers.origin(from), TransactionIds.pack(abort.destinationId()), abort);
    }
}
