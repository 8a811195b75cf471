package org.baton.sigtran;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.baton.base.Octets;
import org.baton.base.Timers;
import org.baton.sigtran.SignallingPoint.Settings;
import org.baton.sigtran.mtp.MtpUser;
import org.baton.sigtran.mtp.Transfer;
import org.baton.sigtran.mtp.VirtualNetwork;
import org.baton.sigtran.sccp.SccpCodec;
import org.baton.sigtran.sccp.SccpMessage;

/** Signalling points on a virtual network, with a record of their traffic and their faults. */
public final class Lab {
    public final Timers timers = new Timers();
    public final VirtualNetwork network = new VirtualNetwork(timers, Duration.ofMillis(1));
    public final List<Transfer> traffic = new ArrayList<>();
    public final List<String> faults = new ArrayList<>();

    public Lab() {
        network.tap(traffic::add);
    }

    public SignallingPoint point(int pointCode, Settings settings) {
        SignallingPoint point = new SignallingPoint(
                Set.of(pointCode), settings, network, timers, (layer, kind, detail) -> faults.add(layer + " " + kind));
        network.attach(Set.of(pointCode), point);
        settle();
        return point;
    }

    /** A point that says only what the test makes it say. */
    public Puppet puppet(int pointCode, int facing) {
        Puppet puppet = new Puppet(pointCode, facing);
        network.attach(Set.of(pointCode), puppet);
        settle();
        return puppet;
    }

    public void settle() {
        pass(Duration.ofMillis(10));
    }

    public void pass(Duration time) {
        timers.advanceTo(timers.now() + time.toMillis());
    }

    public static Octets filler(int length) {
        byte[] bytes = new byte[length];
        for (int i = 0; i < length; i++) {
            bytes[i] = (byte) (i % 251);
        }
        return Octets.wrap(bytes);
    }

    public final class Puppet implements MtpUser {
        private final int pointCode;
        private final int facing;
        private final List<Octets> inbox = new ArrayList<>();

        Puppet(int pointCode, int facing) {
            this.pointCode = pointCode;
            this.facing = facing;
        }

        public void send(int service, Octets data) {
            network.transfer(new Transfer(pointCode, facing, service, 0, data));
            settle();
        }

        public void send(SccpMessage message) {
            send(Transfer.SCCP, SccpCodec.encode(message));
        }

        /** What has arrived since the last call. */
        public List<Octets> take() {
            settle();
            List<Octets> taken = List.copyOf(inbox);
            inbox.clear();
            return taken;
        }

        public List<SccpMessage> takeSccp() {
            return take().stream().map(SccpCodec::decode).toList();
        }

        @Override
        public void onTransfer(Transfer transfer) {
            inbox.add(transfer.data());
        }

        @Override
        public void onResume(int other) {}

        @Override
        public void onPause(int other) {}
    }
}
