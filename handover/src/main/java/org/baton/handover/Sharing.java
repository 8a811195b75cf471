package org.baton.handover;

import org.baton.base.OctetReader;
import org.baton.base.OctetWriter;
import org.baton.handover.Network.Circuit;
import org.baton.handover.Network.Connection;
import org.baton.handover.Network.Dialogue;
import org.baton.handover.Network.Side;

/**
 * What the calls of one slice of a cluster ask for, beyond the {@link Network}. Each {@code write} gives false if the
 * carrier may yet change without telling its user; each {@code read} gives a live carrier, and sends nothing.
 */
public interface Sharing {
    boolean write(OctetWriter out, Connection connection);

    boolean write(OctetWriter out, Dialogue dialogue);

    boolean write(OctetWriter out, Circuit circuit);

    Connection readConnection(OctetReader in, Connection.User user);

    Dialogue readDialogue(OctetReader in, Dialogue.User user);

    Circuit readCircuit(OctetReader in, Circuit.User user);

    /** False while it is being set up, or has a part of a message. */
    boolean isSettled(Connection connection);

    /** Has RESET sent, unless another slice has calls on that relation. It must not call back before it returns. */
    void proposeReset(RadioNode node, Side side);
}
