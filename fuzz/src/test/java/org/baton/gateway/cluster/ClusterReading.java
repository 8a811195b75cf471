package org.baton.gateway.cluster;

import java.nio.file.Path;
import org.baton.base.OctetReader;
import org.baton.base.Octets;
import org.baton.base.Timers;
import org.baton.gateway.config.Configuration;
import org.baton.gateway.node.Slicing;
import org.baton.handover.Observer;
import org.baton.rules.Rulebook;
import org.baton.sigtran.Faults;
import org.baton.sigtran.mtp.Mtp;
import org.baton.sigtran.mtp.Transfer;

/** Reads what the nodes of a cluster send each other, as it is once its seal is open. */
public final class ClusterReading {
    private static final Configuration LAB =
            Configuration.load(Path.of(System.getProperty("baton.root", "."), "examples/lab.yaml"));
    private static final Slicing SLICING = new Slicing(LAB.node(), 1);
    private static final Rulebook RULES = LAB.rules().load();

    private static final Mtp NO_LINKS = new Mtp() {
        @Override
        public boolean transfer(Transfer transfer) {
            return false;
        }

        @Override
        public boolean isAvailable(int pointCode) {
            return false;
        }
    };

    private ClusterReading() {}

    public static void parcel(Octets input) {
        ParcelCodec.read(new OctetReader("fuzz", input));
    }

    /** The first octet says whether the rest is a slice's ledger or a call. */
    public static void copy(Octets input) {
        OctetReader in = new OctetReader("fuzz", input);
        Timers timers = new Timers();
        Host host = new Host(
                task -> {},
                timers,
                timers::now,
                () -> 0,
                NO_LINKS,
                active -> {},
                () -> false,
                new Observer() {},
                Faults.IGNORED,
                text -> {});
        new Slice(0, SLICING, 1, RULES, host, NO_LINKS, errand -> {}).restore(in.u8(), in.rest());
    }
}
