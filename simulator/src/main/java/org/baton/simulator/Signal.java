package org.baton.simulator;

import java.util.ArrayList;
import java.util.List;
import org.baton.base.Octets;
import org.baton.bssmap.Bssap;
import org.baton.bssmap.BssapCodec;
import org.baton.bssmap.Bssmap;
import org.baton.bssmap.Dtap;
import org.baton.bssmap.Ie;
import org.baton.map.AccessProtocol;
import org.baton.map.AccessSignal;
import org.baton.ranap.DirectTransfer;
import org.baton.ranap.RabAssignmentResponse;
import org.baton.ranap.RanapCodec;
import org.baton.ranap.RanapIe;
import org.baton.ranap.RanapMessage;
import org.baton.ranap.Sapi;
import org.jspecify.annotations.Nullable;

/** A message of either access protocol. */
public sealed interface Signal {
    static Signal of(Bssap message) {
        return new A(message);
    }

    static Signal of(RanapMessage message) {
        return new Iu(message);
    }

    static Signal decode(AccessProtocol protocol, Octets octets) {
        return protocol == AccessProtocol.BSSAP ? of(BssapCodec.decode(octets)) : of(RanapCodec.decode(octets));
    }

    /** The one or two messages of an an-APDU. */
    static List<Signal> decodeAll(AccessSignal apdu) {
        List<Signal> signals = new ArrayList<>(1);
        if (apdu.protocol() == AccessProtocol.BSSAP) {
            BssapCodec.decodeAll(apdu.signalInfo()).forEach(each -> signals.add(of(each)));
        } else {
            RanapCodec.decodeAll(apdu.signalInfo()).forEach(each -> signals.add(of(each)));
        }
        return signals;
    }

    AccessProtocol protocol();

    Octets encode();

    default AccessSignal apdu() {
        return new AccessSignal(protocol(), encode());
    }

    /** The specification's name. */
    String name();

    /** The message's cause, or that of its first failed RAB, or {@link Result#NO_CAUSE}. */
    int cause();

    /** The name of a mandatory element that it lacks. */
    @Nullable
    String missing();

    /** The mobile's or the core's own message inside it, or the command for the mobile; empty if there is none. */
    Octets layer3();

    /** 3 for a short message that is marked as one, otherwise 0. */
    int sapi();

    /** A BSSAP message. */
    record A(Bssap message) implements Signal {
        @Override
        public AccessProtocol protocol() {
            return AccessProtocol.BSSAP;
        }

        @Override
        public Octets encode() {
            return BssapCodec.encode(message);
        }

        @Override
        public String name() {
            return message instanceof Bssmap bssmap ? bssmap.name() : "DTAP";
        }

        @Override
        public int cause() {
            var cause = get(Ie.CAUSE);
            return cause == null ? Result.NO_CAUSE : cause.value();
        }

        @Override
        public @Nullable String missing() {
            List<Ie<?>> absent = message instanceof Bssmap bssmap ? bssmap.missing() : List.of();
            return absent.isEmpty() ? null : absent.get(0).name();
        }

        @Override
        public Octets layer3() {
            Octets layer3 = message instanceof Dtap dtap ? dtap.layer3() : get(Ie.LAYER_3_INFORMATION);
            return layer3 == null ? Octets.EMPTY : layer3;
        }

        @Override
        public int sapi() {
            return message instanceof Dtap dtap ? dtap.sapi() : 0;
        }

        public <T> @Nullable T get(Ie<T> ie) {
            return message instanceof Bssmap bssmap ? bssmap.elements().get(ie) : null;
        }
    }

    /** A RANAP message. */
    record Iu(RanapMessage message) implements Signal {
        @Override
        public AccessProtocol protocol() {
            return AccessProtocol.RANAP;
        }

        @Override
        public Octets encode() {
            return RanapCodec.encode(message);
        }

        @Override
        public String name() {
            var type = message.type();
            return type != null ? type.specName() : "RANAP procedure " + message.procedureCode();
        }

        @Override
        public int cause() {
            if (message instanceof RabAssignmentResponse response) {
                if (!response.rabsFailed().isEmpty()) {
                    return response.rabsFailed().get(0).cause().value();
                }
                var kept = get(RanapIe.RAB_RELEASE_FAILED_LIST);
                if (kept != null && !kept.isEmpty()) {
                    return kept.get(0).cause().value();
                }
                return response.geranRabsFailed().isEmpty()
                        ? Result.NO_CAUSE
                        : response.geranRabsFailed().get(0).cause().value();
            }
            var cause = get(RanapIe.CAUSE);
            return cause == null ? Result.NO_CAUSE : cause.value();
        }

        @Override
        public @Nullable String missing() {
            RanapIe<?> absent = message.missingElement();
            return absent == null ? null : absent.name();
        }

        @Override
        public Octets layer3() {
            Octets layer3 = get(RanapIe.NAS_PDU);
            if (layer3 == null) {
                layer3 = get(RanapIe.L3_INFORMATION);
            }
            if (layer3 != null) {
                return layer3;
            }
            var container = get(RanapIe.TARGET_TO_SOURCE_CONTAINER);
            return container == null ? Octets.EMPTY : container.rrcContainer();
        }

        @Override
        public int sapi() {
            return message instanceof DirectTransfer transfer && transfer.sapi() == Sapi.SAPI_3 ? 3 : 0;
        }

        public <T> @Nullable T get(RanapIe<T> ie) {
            return message.elements().get(ie);
        }
    }
}
