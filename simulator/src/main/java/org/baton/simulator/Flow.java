package org.baton.simulator;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.baton.base.Octets;

/** Numbered DTAP in one direction between a mobile and its call control. The numbers begin at 0. */
public final class Flow {
    private final boolean fromCore;
    private final Consumer<Octets> sender;
    private final List<Integer> received = new ArrayList<>();
    private int sent;

    Flow(boolean fromCore, Consumer<Octets> sender) {
        this.fromCore = fromCore;
        this.sender = sender;
    }

    /** Sends the next number: on SAPI 0 as USER INFORMATION, on SAPI 3 as a short message. */
    public void send(int sapi) {
        if (sapi != 0 && sapi != 3) {
            throw new IllegalArgumentException("DTAP goes on SAPI 0 or 3, not " + sapi);
        }
        sender.accept(Nas.numbered(fromCore, sapi, sent++));
    }

    public int sent() {
        return sent;
    }

    /** The numbers, as they arrived. */
    public List<Integer> received() {
        return List.copyOf(received);
    }

    /** Whether all that was sent has arrived, once and in order. */
    public boolean isIntact() {
        for (int i = 0; i < received.size(); i++) {
            if (received.get(i) != i) {
                return false;
            }
        }
        return received.size() == sent;
    }

    void record(Octets message) {
        received.add(Nas.number(message));
    }

    @Override
    public String toString() {
        return sent + " sent, received " + received;
    }
}
