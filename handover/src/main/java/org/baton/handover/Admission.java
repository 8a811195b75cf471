package org.baton.handover;

import java.util.Map;
import java.util.function.BooleanSupplier;
import org.baton.base.Octets;
import org.baton.handover.Network.Side;
import org.baton.map.AccessProtocol;
import org.baton.rules.Emergency;
import org.baton.rules.Event;
import org.baton.rules.Pdu;
import org.baton.rules.Stored;
import org.jspecify.annotations.Nullable;

/** Whether there is room for a new call or handover. An emergency call has a reserve of its own (TS 22.101 10). */
final class Admission {
    private final Settings settings;
    private final Map<Long, Call> calls;
    BooleanSupplier overloaded = () -> false;
    boolean draining;

    Admission(Settings settings, Map<Long, Call> calls) {
        this.settings = settings;
        this.calls = calls;
    }

    /** What stands in the way of one more ordinary call, if anything. */
    @Nullable
    Event againstCall() {
        return calls.size() >= settings.maxCalls() ? Event.OVERLOAD : congestion();
    }

    /** Whether a connection with this data, for which there is no ordinary room, may go on to its first message. */
    boolean mayBeEmergency(AccessProtocol protocol, Side from, Octets data) {
        if (calls.size() >= withReserve()) {
            return false;
        }
        if (from == Side.CORE) {
            return knowsEmergenciesByPriority();
        }
        return data.isEmpty() || Emergency.isAskedFor(Pdu.damaged(protocol, data));
    }

    /**
     * What stands in the way of a call's handover, if anything.
     *
     * @param isNew the handover brings the call, which is counted already
     */
    @Nullable
    Event againstHandover(Call call, boolean isNew) {
        Event obstacle = isNew && calls.size() > settings.maxCalls() ? Event.OVERLOAD : congestion();
        return obstacle != null && call.isEmergency() && (!isNew || calls.size() <= withReserve()) ? null : obstacle;
    }

    /** No message on the E-interface says that a call is an emergency, but an operator may give them a priority. */
    boolean hasEmergencyPriority(Stored stored) {
        return knowsEmergenciesByPriority()
                && Emergency.hasPriority(stored, settings.emergencies().priority());
    }

    boolean knowsEmergenciesByPriority() {
        return settings.emergencies().priority() > 0;
    }

    private long withReserve() {
        return (long) settings.maxCalls() + settings.emergencies().reserve();
    }

    private @Nullable Event congestion() {
        if (draining) {
            return Event.DRAINING;
        }
        return overloaded.getAsBoolean() ? Event.OVERLOAD : null;
    }
}
