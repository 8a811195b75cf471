package org.baton.simulator;

import org.baton.base.Octets;
import org.baton.map.AccessProtocol;
import org.baton.map.Parameters;
import org.jspecify.annotations.Nullable;

/** What call control wants of the radio side. It becomes a message only when the way to the mobile is known. */
sealed interface Order {
    @Nullable
    Signal in(MscDialect dialect, Termination own);

    /** What goes beside the message in MAP. */
    default Parameters beside(AccessProtocol protocol) {
        return Parameters.EMPTY;
    }

    record Downlink(Octets layer3) implements Order {
        @Override
        public Signal in(MscDialect dialect, Termination own) {
            return dialect.downlink(Nas.sapi(layer3), layer3);
        }
    }

    record Identify(String imsi) implements Order {
        @Override
        public Signal in(MscDialect dialect, Termination own) {
            return dialect.commonId(imsi);
        }
    }

    record Secure(Keys keys, Profile profile) implements Order {
        @Override
        public Signal in(MscDialect dialect, Termination own) {
            return dialect.secure(keys, profile);
        }

        @Override
        public Parameters beside(AccessProtocol protocol) {
            return Presence.ciphering(protocol, keys, profile);
        }
    }

    record Assign(Rab rab, Profile profile) implements Order {
        @Override
        public Signal in(MscDialect dialect, Termination own) {
            return dialect.assign(rab, profile, own);
        }

        @Override
        public Parameters beside(AccessProtocol protocol) {
            return Presence.assignment(protocol, rab.bearer(), profile);
        }
    }

    record Release(int rabId) implements Order {
        @Override
        public @Nullable Signal in(MscDialect dialect, Termination own) {
            return dialect.release(rabId);
        }
    }

    record Verbatim(Signal signal, Parameters parameters) implements Order {
        @Override
        public Signal in(MscDialect dialect, Termination own) {
            return signal;
        }

        @Override
        public Parameters beside(AccessProtocol protocol) {
            return parameters;
        }
    }
}
