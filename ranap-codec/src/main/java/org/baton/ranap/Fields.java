package org.baton.ranap;

import java.util.List;
import org.baton.base.Octets;
import org.baton.base.Plmn;
import org.jspecify.annotations.Nullable;

/** The small types that many records share, and the CHOICE types (TS 25.413 9.3.4). */
final class Fields {
    static final int MAX_RNC_ID = 4095;
    static final int MAX_ALGORITHM = 15;
    static final int MAX_BITRATE = 16_000_000;
    static final int MAX_D_RNTI = 1_048_575;
    static final int MAX_SUBFLOWS = 7;

    private static final int KEY_LENGTH = 16;
    private static final int MAX_ALGORITHMS = 16;

    private Fields() {}

    static Plmn readPlmn(PerReader in) {
        return new Plmn(in.aligned(24));
    }

    static void writePlmn(Plmn plmn, PerWriter out) {
        out.aligned(plmn.packed(), 24);
    }

    static Octets readKey(PerReader in) {
        return in.octets(KEY_LENGTH);
    }

    static void writeKey(@Nullable Octets key, PerWriter out) {
        if (key == null) {
            return;
        }
        if (key.length() != KEY_LENGTH) {
            throw new IllegalArgumentException("a key has " + KEY_LENGTH + " octets, not " + key.length());
        }
        out.octets(key);
    }

    static List<Integer> readAlgorithms(PerReader in) {
        return in.list(MAX_ALGORITHMS, item -> item.integer(0, MAX_ALGORITHM));
    }

    static void writeAlgorithms(List<Integer> algorithms, PerWriter out) {
        out.list(algorithms, MAX_ALGORITHMS, (algorithm, item) -> item.integer(algorithm, 0, MAX_ALGORITHM));
    }

    /** An optional INTEGER (0..max). */
    static @Nullable Integer readOptional(PerReader in, boolean present, int max) {
        return present ? in.integer(0, max) : null;
    }

    static void writeOptional(@Nullable Integer value, int max, PerWriter out) {
        if (value != null) {
            out.integer(value, 0, max);
        }
    }

    /** An RNC-ID above 4095 travels as an extension, and the field itself is then ignored (TS 25.413 9.2.1.39a). */
    static Extensions extendedRncId(int rncId) {
        if (rncId <= MAX_RNC_ID) {
            return Extensions.NONE;
        }
        RanapIe<Integer> ie = RanapIe.EXTENDED_RNC_ID;
        return Extensions.of(new ProtocolIe(ie.id(), Criticality.REJECT, ie.encode(rncId)));
    }

    static int effectiveRncId(int rncId, Extensions extensions) {
        Integer extended = extensions.get(RanapIe.EXTENDED_RNC_ID);
        return extended == null ? rncId : extended;
    }

    static SourceId readSourceId(PerReader in) {
        if (in.bit()) {
            return ExtensionAlternative.read(in);
        }
        return in.bit() ? Sai.read(in) : SourceRncId.read(in);
    }

    static void writeSourceId(SourceId id, PerWriter out) {
        if (id instanceof SourceRncId rnc) {
            out.bits(0, 2);
            rnc.write(out);
        } else if (id instanceof Sai sai) {
            out.bits(1, 2);
            sai.write(out);
        } else {
            ((ExtensionAlternative) id).write(out);
        }
    }

    static TargetId readTargetId(PerReader in) {
        if (in.bit()) {
            return ExtensionAlternative.read(in);
        }
        return in.bit() ? Cgi.read(in) : TargetRncId.read(in);
    }

    static void writeTargetId(TargetId id, PerWriter out) {
        if (id instanceof TargetRncId rnc) {
            out.bits(0, 2);
            rnc.write(out);
        } else if (id instanceof Cgi cgi) {
            out.bits(1, 2);
            cgi.write(out);
        } else {
            ((ExtensionAlternative) id).write(out);
        }
    }

    static AreaIdentity readAreaIdentity(PerReader in) {
        if (in.bit()) {
            return ExtensionAlternative.read(in);
        }
        if (!in.bit()) {
            return Sai.read(in);
        }
        in.octets(in.remaining());
        return new AreaIdentity.GeographicalArea(in.source());
    }

    static void writeAreaIdentity(AreaIdentity area, PerWriter out) {
        if (area instanceof Sai sai) {
            out.bits(0, 2);
            sai.write(out);
        } else if (area instanceof AreaIdentity.GeographicalArea shape) {
            out.octets(shape.encoded());
        } else {
            ((ExtensionAlternative) area).write(out);
        }
    }

    static IuTransportAssociation readAssociation(PerReader in) {
        if (in.bit()) {
            return ExtensionAlternative.read(in);
        }
        return in.bit()
                ? new IuTransportAssociation.BindingId(in.aligned(32))
                : new IuTransportAssociation.GtpTei(in.aligned(32));
    }

    static void writeAssociation(IuTransportAssociation association, PerWriter out) {
        if (association instanceof IuTransportAssociation.GtpTei tunnel) {
            writeFourOctets(0, tunnel.value(), out);
        } else if (association instanceof IuTransportAssociation.BindingId binding) {
            writeFourOctets(1, binding.value(), out);
        } else {
            ((ExtensionAlternative) association).write(out);
        }
    }

    private static void writeFourOctets(int alternative, int value, PerWriter out) {
        out.bits(alternative, 2);
        out.aligned(value >>> 16, 16);
        out.bits(value & 0xFFFF, 16);
    }
}
