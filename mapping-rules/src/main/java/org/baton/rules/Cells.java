package org.baton.rules;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.baton.base.DecodeException;
import org.baton.base.Octets;
import org.baton.bssmap.Bssmap;
import org.baton.bssmap.CellIdentifier;
import org.baton.bssmap.CellIdentifierList;
import org.baton.bssmap.Ie;
import org.baton.map.AccessProtocol;
import org.baton.map.GlobalCellId;
import org.baton.map.Parameter;
import org.baton.map.RncId;
import org.baton.ranap.Cgi;
import org.baton.ranap.RanapIe;
import org.baton.ranap.Sai;
import org.baton.ranap.TargetId;
import org.baton.ranap.TargetRncId;
import org.jspecify.annotations.Nullable;

/** Where a handover comes from and goes to, whichever message says so. */
public final class Cells {
    private Cells() {}

    /**
     * The candidates, the most preferred first.
     *
     * @throws DecodeException if they cannot be read
     */
    public static List<CellIdentifier> targetsOf(Signal request) {
        Pdu pdu = request.pdu();
        CellIdentifierList list = pdu.get(Ie.CELL_IDENTIFIER_LIST);
        if (list != null) {
            return list.cells();
        }
        TargetId target = pdu.get(RanapIe.TARGET_ID);
        if (target instanceof TargetRncId rnc) {
            return List.of(
                    new CellIdentifier.PlmnLacRnc(rnc.lai().plmn(), rnc.lai().lac(), rnc.effectiveRncId()));
        }
        if (target instanceof Cgi cell) {
            return List.of(RecordMapper.INSTANCE.toBssmap(cell));
        }
        RncId rnc = request.parameters().get(Parameter.TARGET_RNC_ID);
        if (rnc != null) {
            return List.of(RecordMapper.INSTANCE.toBssmap(rnc));
        }
        CellIdentifier named = requested(pdu);
        if (isUmts(named)) {
            return List.of(requireNonNull(named)); // MAP version 2 has no place for an RNC (TS 29.010 4.7.1)
        }
        GlobalCellId cell = request.parameters().get(Parameter.TARGET_CELL_ID);
        return cell == null ? List.of() : List.of(RecordMapper.INSTANCE.toBssmap(cell));
    }

    /**
     * The target that a HANDOVER REQUEST names; null for any other message.
     *
     * @throws DecodeException if it cannot be read
     */
    public static @Nullable CellIdentifier requested(Pdu pdu) {
        Bssmap message = pdu.bssmap();
        return message == null ? null : message.elements().get(Ie.CELL_IDENTIFIER, 1);
    }

    /** Whether it is a HANDOVER REQUEST that names an RNC as its target. */
    public static boolean isForUmts(Pdu pdu) {
        try {
            return isUmts(requested(pdu));
        } catch (DecodeException unreadable) {
            return false;
        }
    }

    public static boolean isUmts(@Nullable CellIdentifier cell) {
        return cell instanceof CellIdentifier.PlmnLacRnc
                || cell instanceof CellIdentifier.LacRnc
                || cell instanceof CellIdentifier.Rnc
                || cell instanceof CellIdentifier.Sai
                || cell instanceof CellIdentifier.UtranCell;
    }

    /** A HANDOVER REQUEST shows it by the form of its serving cell. */
    public static boolean isFromUmts(Signal request) {
        try {
            return request.pdu().protocol() == AccessProtocol.RANAP
                    || isUmts(request.pdu().get(Ie.CELL_IDENTIFIER));
        } catch (DecodeException unreadable) {
            return false;
        }
    }

    static String name(CellIdentifier identifier) {
        if (identifier instanceof CellIdentifier.Cgi cell) {
            return cell.plmn() + " LAC " + cell.lac() + " CI " + cell.ci();
        }
        if (identifier instanceof CellIdentifier.Sai area) {
            return area.plmn() + " LAC " + area.lac() + " SAC " + area.sac();
        }
        if (identifier instanceof CellIdentifier.PlmnLacRnc rnc) {
            return rnc.plmn() + " LAC " + rnc.lac() + " RNC " + rnc.rncId();
        }
        return identifier.toString();
    }

    /** From a RANAP Source ID, Area Identity or SAI. Only a service area has a BSSMAP form. */
    static @Nullable Octets fromRanap(Object area) {
        return area instanceof Sai sai ? Ie.CELL_IDENTIFIER.encode(RecordMapper.INSTANCE.toBssmap(sai)) : null;
    }

    static @Nullable Octets toAreaIdentity(Octets cell) {
        CellIdentifier identifier = Ie.CELL_IDENTIFIER.decode(cell);
        if (identifier instanceof CellIdentifier.Sai area) {
            return RanapIe.AREA_IDENTITY.encode(RecordMapper.INSTANCE.toRanap(area));
        }
        return identifier instanceof CellIdentifier.Cgi cgi
                ? RanapIe.AREA_IDENTITY.encode(RecordMapper.INSTANCE.toRanap(cgi))
                : null;
    }
}
