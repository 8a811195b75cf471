package org.baton.sigtran.sccp;

import java.util.Locale;
import org.baton.base.Timers;
import org.baton.sigtran.Faults;
import org.baton.sigtran.Faults.Kind;
import org.baton.sigtran.mtp.Mtp;
import org.baton.sigtran.mtp.Transfer;

/** What every part of SCCP needs of the world: the way out, the clock and the fault log. */
record Network(Mtp mtp, Timers timers, Faults faults) {
    /** Messages of one {@code sequence} keep their order. */
    boolean send(int opc, int dpc, int sequence, SccpMessage message) {
        if (mtp.transfer(new Transfer(opc, dpc, Transfer.SCCP, sequence & 0xF, SccpCodec.encode(message)))) {
            return true;
        }
        report(Kind.UNDELIVERABLE, name(message) + " to " + dpc + " was not sent");
        return false;
    }

    void answer(Transfer received, SccpMessage message) {
        send(received.dpc(), received.opc(), received.sls(), message);
    }

    void report(Kind kind, SccpMessage received, int opc, String reason) {
        report(kind, name(received) + " from " + opc + ": " + reason);
    }

    void report(Kind kind, String detail) {
        faults.report("sccp", kind, detail);
    }

    private static String name(SccpMessage message) {
        return message.getClass().getSimpleName().toUpperCase(Locale.ROOT);
    }
}
