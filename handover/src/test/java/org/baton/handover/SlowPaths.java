package org.baton.handover;

import java.net.InetSocketAddress;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.baton.handover.Network.Side;
import org.baton.handover.copy.ImageReader;
import org.baton.handover.copy.ImageWriter;
import org.baton.handover.path.ConnectionPath;
import org.baton.handover.path.Path;
import org.baton.rules.Event;
import org.baton.rules.Signal;

/** Pooled paths, of which one radio node's can be made to take its time over one step. */
final class SlowPaths {
    enum Slow {
        RESERVE,
        CONNECT
    }

    private final Map<RadioNode, Path.User> users = new HashMap<>();
    private RadioNode slowNode;
    private Slow slowStep;

    void install(Msc msc) {
        msc.connectionPaths = (node, side, user) -> {
            if (side == Side.CORE) {
                return msc.paths.pooled(node, side);
            }
            users.put(node, user);
            return new Delayed(node, msc.paths.pooled(node, side));
        };
    }

    void delay(RadioNode node, Slow step) {
        slowNode = node;
        slowStep = step;
    }

    void succeed(RadioNode node) {
        slowStep = null;
        users.get(node).guard(users.get(node)::onReady);
    }

    void fail(RadioNode node) {
        slowStep = null;
        users.get(node).guard(() -> users.get(node).onFailed(Event.CIRCUIT_FAILURE));
    }

    private final class Delayed implements ConnectionPath {
        private final RadioNode node;
        private final ConnectionPath pooled;

        Delayed(RadioNode node, ConnectionPath pooled) {
            this.node = node;
            this.pooled = pooled;
        }

        private boolean isPrompt(Slow step) {
            return node != slowNode || step != slowStep;
        }

        @Override
        public boolean reserve(List<Integer> rabIds) {
            return pooled.reserve(rabIds) && isPrompt(Slow.RESERVE);
        }

        @Override
        public boolean connect(Signal answer) {
            return pooled.connect(answer) && isPrompt(Slow.CONNECT);
        }

        @Override
        public void switchOver() {
            pooled.switchOver();
        }

        @Override
        public void keep(List<Integer> rabIds) {
            pooled.keep(rabIds);
        }

        @Override
        public void release() {
            pooled.release();
        }

        @Override
        public InetSocketAddress endpoint(int rabId) {
            return pooled.endpoint(rabId);
        }

        @Override
        public Integer circuit() {
            return pooled.circuit();
        }

        @Override
        public int connectionId() {
            return pooled.connectionId();
        }

        @Override
        public int claim(int connectionId) {
            return pooled.claim(connectionId);
        }

        @Override
        public void write(ImageWriter out) {
            pooled.write(out);
        }

        @Override
        public void read(ImageReader in) {
            pooled.read(in);
        }
    }
}
