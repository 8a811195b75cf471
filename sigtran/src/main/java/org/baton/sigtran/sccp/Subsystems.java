package org.baton.sigtran.sccp;

import static org.baton.sigtran.sccp.SccpAddress.SSN_MANAGEMENT;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.agrona.collections.Int2ObjectHashMap;
import org.baton.base.Octets;
import org.baton.base.Timer;
import org.baton.sigtran.Faults.Kind;
import org.jspecify.annotations.Nullable;

/** The local subsystems, and what SCCP management knows of the remote ones (Q.714 5, Q.713 5). */
final class Subsystems {
    private static final int SSA = 1;
    private static final int SSP = 2;
    private static final int SST = 3;

    private final Network network;
    private final Segmenter segmenter;
    private final SccpSettings settings;
    private final Set<Integer> pointCodes;
    private final Int2ObjectHashMap<SccpUser> bySsn = new Int2ObjectHashMap<>();
    private final List<SccpUser> users = new ArrayList<>();

    /** The status test of each prohibited subsystem. */
    private final Int2ObjectHashMap<Timer> prohibited = new Int2ObjectHashMap<>();

    Subsystems(Network network, Segmenter segmenter, SccpSettings settings, Set<Integer> pointCodes) {
        this.network = network;
        this.segmenter = segmenter;
        this.settings = settings;
        this.pointCodes = pointCodes;
        bySsn.put(SSN_MANAGEMENT, (SccpUser) this::onManagement);
    }

    void register(int ssn, SccpUser user) {
        if (ssn < 1 || ssn > 0xFF || bySsn.containsKey(ssn)) {
            throw new IllegalArgumentException("subsystem number " + ssn + " is taken, or not from 2 to 255");
        }
        bySsn.put(ssn, user);
        if (!users.contains(user)) {
            users.add(user);
        }
    }

    @Nullable
    SccpUser user(int ssn) {
        return bySsn.get(ssn);
    }

    boolean isProhibited(int pointCode, int ssn) {
        return prohibited.containsKey(key(pointCode, ssn));
    }

    /** Either way the tests end: a point that comes back starts with every subsystem allowed (Q.714 5.2.2, 5.2.3). */
    void onPointCode(int pointCode, boolean available) {
        for (int ssn = 0; ssn <= 0xFF; ssn++) {
            stopTest(pointCode, ssn);
        }
        for (SccpUser user : users) {
            if (available) {
                user.onResume(pointCode);
            } else {
                user.onPause(pointCode);
            }
        }
    }

    private void onManagement(Unitdata unitdata) {
        Octets data = unitdata.data();
        if (data.length() < 5) {
            network.report(Kind.MALFORMED, "a management message from " + unitdata.remotePointCode() + " is too short");
            return;
        }
        int format = data.get(0);
        int ssn = data.get(1);
        int pointCode = (data.get(2) | data.get(3) << 8) & 0x3FFF;
        boolean local = pointCodes.contains(pointCode);
        if (format == SST && local && bySsn.containsKey(ssn)) {
            segmenter.send(unitdata.reply(message(SSA, pointCode, ssn)), 0, 0);
        } else if (format == SSP && !local && ssn > SSN_MANAGEMENT) {
            prohibit(unitdata.localPointCode(), pointCode, ssn);
        } else if (format == SSA) {
            allow(pointCode, ssn);
        } else {
            network.report(
                    Kind.UNEXPECTED,
                    "management message " + format + " from " + unitdata.remotePointCode() + " about subsystem " + ssn
                            + " at " + pointCode);
        }
    }

    private void prohibit(int local, int pointCode, int ssn) {
        if (isProhibited(pointCode, ssn) || !network.mtp().isAvailable(pointCode)) {
            return;
        }
        if (prohibited.size() >= settings.limits().prohibitedSubsystems()) {
            network.report(Kind.LIMIT, "too many subsystems are prohibited to note " + ssn + " at " + pointCode);
            return;
        }
        scheduleTest(local, pointCode, ssn);
        tell(pointCode, ssn, false);
    }

    private void allow(int pointCode, int ssn) {
        if (stopTest(pointCode, ssn)) {
            tell(pointCode, ssn, true);
        }
    }

    private void scheduleTest(int local, int pointCode, int ssn) {
        Timer test = network.timers().after(settings.timeouts().statusTest(), () -> {
            scheduleTest(local, pointCode, ssn);
            segmenter.send(Unitdata.between(local, pointCode, SSN_MANAGEMENT, message(SST, pointCode, ssn)), 0, 0);
        });
        prohibited.put(key(pointCode, ssn), test);
    }

    private boolean stopTest(int pointCode, int ssn) {
        Timer test = prohibited.remove(key(pointCode, ssn));
        if (test != null) {
            test.stop();
        }
        return test != null;
    }

    private void tell(int pointCode, int ssn, boolean allowed) {
        SccpUser user = user(ssn);
        if (user != null) {
            user.onSubsystem(pointCode, ssn, allowed);
        }
    }

    private static Octets message(int format, int pointCode, int ssn) {
        return Octets.of(format, ssn, pointCode, pointCode >> 8, 0);
    }

    private static int key(int pointCode, int ssn) {
        return pointCode << 8 | (ssn & 0xFF);
    }
}
