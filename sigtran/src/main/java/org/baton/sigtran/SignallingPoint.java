package org.baton.sigtran;

import java.util.Set;
import org.baton.base.Timers;
import org.baton.sigtran.Faults.Kind;
import org.baton.sigtran.isup.Isup;
import org.baton.sigtran.isup.IsupSettings;
import org.baton.sigtran.mtp.Mtp;
import org.baton.sigtran.mtp.MtpUser;
import org.baton.sigtran.mtp.Transfer;
import org.baton.sigtran.sccp.Sccp;
import org.baton.sigtran.sccp.SccpSettings;
import org.baton.sigtran.tcap.Tcap;
import org.baton.sigtran.tcap.TcapSettings;

/** The user parts of one node, over any {@link Mtp}. It does no I/O, and belongs to the thread of its timers. */
public final class SignallingPoint implements MtpUser {
    public record Settings(SccpSettings sccp, TcapSettings tcap, IsupSettings isup) {
        public static final Settings DEFAULTS =
                new Settings(SccpSettings.DEFAULTS, TcapSettings.DEFAULTS, IsupSettings.DEFAULTS);

        public Settings withSccp(SccpSettings sccp) {
            return new Settings(sccp, tcap, isup);
        }

        public Settings withTcap(TcapSettings tcap) {
            return new Settings(sccp, tcap, isup);
        }

        public Settings withIsup(IsupSettings isup) {
            return new Settings(sccp, tcap, isup);
        }
    }

    private final Set<Integer> pointCodes;
    private final Faults faults;
    private final Sccp sccp;
    private final Tcap tcap;
    private final Isup isup;

    public SignallingPoint(Set<Integer> pointCodes, Settings settings, Mtp mtp, Timers timers, Faults faults) {
        this.pointCodes = Set.copyOf(pointCodes);
        this.faults = faults;
        sccp = new Sccp(pointCodes, settings.sccp(), mtp, timers, faults);
        tcap = new Tcap(sccp, settings.tcap(), timers, faults);
        isup = new Isup(settings.isup(), mtp, timers, faults);
    }

    public Sccp sccp() {
        return sccp;
    }

    public Tcap tcap() {
        return tcap;
    }

    public Isup isup() {
        return isup;
    }

    @Override
    public void onTransfer(Transfer transfer) {
        if (!pointCodes.contains(transfer.dpc())) {
            faults.report("mtp", Kind.UNKNOWN_PEER, transfer + " is for another point");
        } else if (transfer.service() == Transfer.SCCP) {
            sccp.onTransfer(transfer);
        } else if (transfer.service() == Transfer.ISUP) {
            isup.onTransfer(transfer);
        } else {
            faults.report("mtp", Kind.UNEXPECTED, transfer + " is for a user part that is not equipped");
        }
    }

    @Override
    public void onResume(int pointCode) {
        sccp.onResume(pointCode);
    }

    @Override
    public void onPause(int pointCode) {
        sccp.onPause(pointCode);
    }
}
