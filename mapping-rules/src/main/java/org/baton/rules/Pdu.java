package org.baton.rules;

import java.util.List;
import org.baton.base.DecodeException;
import org.baton.base.Octets;
import org.baton.bssmap.Bssap;
import org.baton.bssmap.BssapCodec;
import org.baton.bssmap.Bssmap;
import org.baton.bssmap.Dtap;
import org.baton.bssmap.Ie;
import org.baton.map.AccessProtocol;
import org.baton.ranap.RanapCodec;
import org.baton.ranap.RanapIe;
import org.baton.ranap.RanapMessage;
import org.jspecify.annotations.Nullable;

/** One BSSAP or RANAP message, as octets and as a record. It may hold keys, so it shows only its name. */
public final class Pdu {
    private final MessageKind kind;
    private final Octets octets;
    private final Object message;
    private final boolean damaged;

    private Pdu(MessageKind kind, Octets octets, Object message, boolean damaged) {
        this.kind = kind;
        this.octets = octets;
        this.message = message;
        this.damaged = damaged;
    }

    /** The protocol comes from the carrier, never from the octets: some messages are valid in both. */
    public static Pdu decode(AccessProtocol protocol, Octets octets) {
        return protocol == AccessProtocol.BSSAP
                ? of(BssapCodec.decode(octets), octets)
                : of(RanapCodec.decode(octets), octets);
    }

    /**
     * For octets that {@link #decode} refuses. The result has them all, so that they can be passed on, and is read as
     * far as it can be: perhaps only as a message of an unknown type.
     */
    public static Pdu damaged(AccessProtocol protocol, Octets octets) {
        Pdu part = Salvage.of(protocol, octets);
        return part == null
                ? new Pdu(MessageKind.unknown(protocol), octets, octets, true)
                : new Pdu(part.kind, octets, part.message, true);
    }

    /** The messages of an an-APDU. */
    public static List<Pdu> decodeAll(AccessProtocol protocol, Octets octets) {
        if (protocol == AccessProtocol.BSSAP) {
            List<Bssap> all = BssapCodec.decodeAll(octets);
            return all.size() == 1
                    ? List.of(of(all.get(0), octets))
                    : all.stream().map(Pdu::of).toList();
        }
        List<RanapMessage> all = RanapCodec.decodeAll(octets);
        return all.size() == 1
                ? List.of(of(all.get(0), octets))
                : all.stream().map(Pdu::of).toList();
    }

    public static Pdu of(Bssap message) {
        return of(message, BssapCodec.encode(message));
    }

    public static Pdu of(RanapMessage message) {
        return of(message, RanapCodec.encode(message));
    }

    private static Pdu of(Bssap message, Octets octets) {
        return new Pdu(MessageKind.of(message), octets, message, false);
    }

    private static Pdu of(RanapMessage message, Octets octets) {
        return new Pdu(MessageKind.of(message), octets, message, false);
    }

    public AccessProtocol protocol() {
        return kind.protocol();
    }

    public Octets octets() {
        return octets;
    }

    /** As the specification writes it, such as "HANDOVER REQUIRED". */
    public String name() {
        return kind.name();
    }

    /** This message, or the part of a {@link #damaged} one that was read. Null if none of it was. */
    public @Nullable Pdu sound() {
        if (!damaged) {
            return this;
        }
        if (message instanceof Bssap bssap) {
            return of(bssap);
        }
        return message instanceof RanapMessage ranap ? of(ranap) : null;
    }

    /** The layer 3 message that it carries; null if it has none that can be read. */
    @Nullable
    Octets nas() {
        if (message instanceof Dtap dtap) {
            return dtap.layer3();
        }
        try {
            return message instanceof Bssmap ? get(Ie.LAYER_3_INFORMATION) : get(RanapIe.NAS_PDU);
        } catch (DecodeException unreadable) {
            return null;
        }
    }

    MessageKind kind() {
        return kind;
    }

    public @Nullable Bssmap bssmap() {
        return message instanceof Bssmap bssmap ? bssmap : null;
    }

    @Nullable
    Dtap dtap() {
        return message instanceof Dtap dtap ? dtap : null;
    }

    public @Nullable RanapMessage ranap() {
        return message instanceof RanapMessage ranap ? ranap : null;
    }

    public <T> @Nullable T get(Ie<T> ie) {
        return message instanceof Bssmap bssmap ? bssmap.elements().get(ie) : null;
    }

    public <T> @Nullable T get(RanapIe<T> ie) {
        return message instanceof RanapMessage ranap ? ranap.elements().get(ie) : null;
    }

    @Override
    public String toString() {
        return name();
    }
}
