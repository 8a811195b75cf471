package org.baton.rules;

import static org.baton.rules.KeyConversion.UMTS_KEY_OCTETS;

import java.time.Duration;
import java.util.function.LongSupplier;
import org.baton.base.DecodeException;
import org.baton.base.Expiring;
import org.baton.base.Octets;
import org.baton.bssmap.Ie;
import org.baton.map.Parameter;
import org.baton.ranap.Imsi;
import org.baton.ranap.RanapIe;
import org.jspecify.annotations.Nullable;

/**
 * What one connection shows that a later one needs. Nothing leaves it but into a call's {@link Stored}. It belongs to
 * one thread.
 */
public final class Memory {
    private static final int PAGING_RESPONSE = 0x0627;
    private static final int TMSI_OCTETS = 4;
    private static final int TMSI_IDENTITY = 4;

    /** Longer than a core pages one mobile (T3113), and more mobiles than it pages in that time. */
    private static final Duration PAGING = Duration.ofSeconds(30);

    private static final int PAGED = 100_000;

    private final Expiring<Octets, Octets> keysByKc;
    private final Expiring<Octets, Octets> imsiByTmsi;

    /** It keeps so many pairs of keys, each for so long. The clock gives milliseconds. */
    public Memory(int keys, Duration lifetime, LongSupplier clock) {
        keysByKc = new Expiring<>(keys, lifetime, clock);
        imsiByTmsi = new Expiring<>(PAGED, PAGING, clock);
    }

    /** Keeps a call's CK and IK under the Kc that stands for them in GSM (TS 33.102 6.8.1.2). */
    public void keepKeys(Stored stored) {
        try {
            Octets keys = UmtsKeys.known(stored);
            if (keys != null) {
                keepKeys(keys.slice(0, UMTS_KEY_OCTETS), keys.slice(UMTS_KEY_OCTETS));
            }
        } catch (DecodeException unreadable) {
            // The radio node has judged them, and its answer must still pass.
        }
    }

    public void keepKeys(Octets ck, Octets ik) {
        keysByKc.put(KeyConversion.c3(ck, ik), ck.concat(ik));
    }

    /** Gives a call the keys that its Kc stands for, if they are known. */
    public Stored withKeys(Stored stored) {
        Octets kc = stored.has(StoredItem.INTEGRITY) ? null : UmtsKeys.kc(stored);
        Octets keys = kc == null ? null : keysByKc.get(kc);
        return keys == null
                ? stored
                : UmtsKeys.supply(stored, keys.slice(0, UMTS_KEY_OCTETS), keys.slice(UMTS_KEY_OCTETS));
    }

    /**
     * Notes whom a PAGING's TMSI stands for. Any other message is passed over.
     *
     * @throws DecodeException if an identity is malformed
     */
    public void notePaging(Pdu pdu) {
        Octets tmsi = tmsiIn(pdu);
        Imsi ranap = tmsi == null ? null : pdu.get(RanapIe.PERMANENT_NAS_UE_ID);
        String imsi = ranap == null ? pdu.get(Ie.IMSI) : ranap.digits();
        if (tmsi != null && imsi != null) {
            imsiByTmsi.put(tmsi, Parameter.IMSI.encode(imsi));
        }
    }

    /** Gives a call the IMSI, if its first message answers a PAGING by TMSI (TS 44.018 9.1.25). */
    public Stored withImsi(Stored stored, Pdu first) {
        Octets nas = first.nas();
        Octets classmark = nas == null || Nas.type(nas) != PAGING_RESPONSE ? null : Nas.lengthAndValue(nas, 3);
        Octets identity = nas == null || classmark == null ? null : Nas.lengthAndValue(nas, 4 + classmark.length());
        Octets imsi = identity == null || (identity.get(0) & 0x07) != TMSI_IDENTITY
                ? null
                : imsiByTmsi.get(identity.slice(1));
        return imsi == null ? stored : stored.with(StoredItem.IMSI, imsi);
    }

    /** In aligned PER, a Temporary UE ID is one octet of choice, which is 0 for a TMSI, and then the identity. */
    private static @Nullable Octets tmsiIn(Pdu pdu) {
        Octets ranap = pdu.get(RanapIe.TEMPORARY_UE_ID);
        if (ranap == null) {
            return pdu.get(Ie.TMSI);
        }
        return ranap.length() == 1 + TMSI_OCTETS && ranap.get(0) == 0 ? ranap.slice(1) : null;
    }
}
