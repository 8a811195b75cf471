package org.baton.map.tcap;

import org.baton.base.Octets;
import org.baton.map.ber.BerReader;
import org.baton.map.ber.BerWriter;
import org.baton.map.ber.Tags;
import org.jspecify.annotations.Nullable;

/** MAP-DialoguePDU, to and from a dialogue portion's user information (TS 29.002 17.4). */
final class MapDialoguePdus {
    private static final int REFUSE = Tags.constructed(3);
    private static final int USER_ABORT = Tags.constructed(4);
    private static final int PROVIDER_ABORT = Tags.constructed(5);

    private MapDialoguePdus() {}

    static Octets encode(MapAbort abort) {
        if (abort instanceof MapAbort.User user) {
            Octets reason = user.reason < 0 ? Octets.EMPTY : BerWriter.signed(user.reason);
            return pdu(USER_ABORT, Tags.primitive(user.choice), reason);
        }
        return pdu(PROVIDER_ABORT, Tags.ENUMERATED, BerWriter.signed(((MapAbort.Provider) abort).ordinal()));
    }

    static Octets encode(MapRefusal refusal) {
        return pdu(REFUSE, Tags.ENUMERATED, BerWriter.signed(refusal.ordinal()));
    }

    static @Nullable MapAbort decodeAbort(@Nullable Octets userInformation) {
        BerReader info = find(userInformation, USER_ABORT);
        if (info == null) {
            return reason(find(userInformation, PROVIDER_ABORT), MapAbort.Provider.values());
        }
        int tag = info.peek();
        int reason = tag < Tags.primitive(2) ? -1 : info.integer(tag);
        for (MapAbort.User user : MapAbort.User.values()) {
            if (Tags.primitive(user.choice) == tag && user.reason == reason) {
                return user;
            }
        }
        return null;
    }

    static @Nullable MapRefusal decodeRefusal(@Nullable Octets userInformation) {
        return reason(find(userInformation, REFUSE), MapRefusal.values());
    }

    private static Octets pdu(int alternative, int tag, Octets contents) {
        return External.MAP_DIALOGUE.wrap(BerWriter.wrap(alternative, BerWriter.wrap(tag, contents)));
    }

    private static <T> @Nullable T reason(@Nullable BerReader info, T[] values) {
        int value = info == null ? -1 : info.integer(Tags.ENUMERATED);
        return value >= 0 && value < values.length ? values[value] : null;
    }

    /** A reader over the fields of the first MAP-DialoguePDU that is this alternative. */
    private static @Nullable BerReader find(@Nullable Octets userInformation, int alternative) {
        BerReader items = new BerReader("MAP dialogue", userInformation == null ? Octets.EMPTY : userInformation);
        while (items.hasNext()) {
            BerReader pdu = External.MAP_DIALOGUE.unwrap(items);
            if (pdu != null && pdu.peek() == alternative) {
                return pdu.enter(alternative);
            }
        }
        return null;
    }
}
