package org.baton.sigtran.tcap;

import org.baton.base.Timers;
import org.baton.map.tcap.ApplicationContext;
import org.baton.sigtran.Faults;
import org.baton.sigtran.sccp.Sccp;
import org.baton.sigtran.sccp.SccpAddress;
import org.jspecify.annotations.Nullable;

/** The dialogues of one node, at the MSC's subsystem number. */
public final class Tcap {
    final Transactions transactions;

    public Tcap(Sccp sccp, TcapSettings settings, Timers timers, Faults faults) {
        transactions = new Transactions(new Peers(sccp), settings, timers, faults);
        sccp.register(SccpAddress.SSN_MSC, transactions);
    }

    /** Until a user is registered, every Begin is refused. */
    public void register(TcapUser user) {
        transactions.register(user);
    }

    /**
     * Prepares a dialogue. Its first {@link Dialogue#send} is the Begin.
     *
     * @param context any; null sends no dialogue portion, as MAP version 1 does
     * @return null if the peer cannot be reached or there is no room, and the listener then hears nothing
     */
    public @Nullable Dialogue open(Peer peer, @Nullable ApplicationContext context, DialogueListener listener) {
        return transactions.open(peer, context, listener);
    }

    /** How many transaction ids are in use, those that wait to deliver an abort included. */
    public int dialogues() {
        return transactions.count();
    }
}
