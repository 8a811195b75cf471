package org.baton.gateway.node;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.baton.handover.Network;
import org.baton.map.tcap.Component;
import org.baton.map.tcap.MapAbort;
import org.baton.rules.Event;
import org.baton.sigtran.tcap.Dialogue;
import org.baton.sigtran.tcap.DialogueListener;
import org.baton.sigtran.tcap.Ending;
import org.jspecify.annotations.Nullable;

/** Joins a TCAP dialogue and a leg. */
final class DialogueCarrier implements Network.Dialogue, DialogueListener {
    @Nullable
    Dialogue dialogue;

    @Nullable
    User user;

    @Override
    public boolean isOpen() {
        return requireNonNull(dialogue).isOpen();
    }

    @Override
    public void send(Component component) {
        requireNonNull(dialogue).send(component);
    }

    @Override
    public void end(List<Component> components) {
        requireNonNull(dialogue).end(components);
    }

    @Override
    public void abort(MapAbort reason) {
        requireNonNull(dialogue).abort(reason);
    }

    @Override
    public void onComponent(Dialogue from, Component component) {
        requireNonNull(user).onComponent(component);
    }

    @Override
    public void onEnd(Dialogue ended, Ending ending) {
        User leg = requireNonNull(user);
        if (ending instanceof Ending.ContextRefused refused) {
            leg.onRefused(refused.offered().handoverControlVersion());
        } else if (ending instanceof Ending.Closed) {
            leg.onEnded(Event.MAP_CLOSE);
        } else {
            leg.onEnded(ending instanceof Ending.Undeliverable ? Event.PEER_UNAVAILABLE : Event.MAP_ABORT);
        }
    }
}
