package org.baton.rules;

import java.util.function.Function;
import org.baton.base.Octets;
import org.baton.base.Tbcd;
import org.baton.bssmap.Ie;
import org.baton.map.Parameter;
import org.baton.ranap.Imsi;
import org.baton.ranap.RanapIe;
import org.baton.ranap.Sapi;
import org.jspecify.annotations.Nullable;

/** The changes of coding that a row can name under {@code via}. */
final class Conversions {
    /** Gives null where the value has no counterpart. */
    interface Conversion {
        @Nullable
        Octets apply(Octets value, Context context);
    }

    static final Names<Conversion> ALL = new Names<>("conversion");

    static {
        identities();
        containers();
        LocationTerms.defineConversions();
        SecurityTerms.defineConversions();
        SubscriberTerms.defineConversions();
        BearerTerms.defineConversions();
    }

    private Conversions() {}

    static Octets imsiFromBssmap(Octets value) {
        return Parameter.IMSI.encode(Ie.IMSI.decode(value));
    }

    private static void identities() {
        plain("imsi-from-bssmap", Conversions::imsiFromBssmap);
        plain(
                "imsi-from-ranap",
                value -> Parameter.IMSI.encode(
                        RanapIe.PERMANENT_NAS_UE_ID.decode(value).digits()));
        plain("imsi-to-bssmap", value -> Ie.IMSI.encode(Tbcd.decode(value)));
        plain("imsi-to-ranap", value -> RanapIe.PERMANENT_NAS_UE_ID.encode(new Imsi(Tbcd.decode(value))));
        plain("imsi-to-ue-id", Identities::imsiToUeId);
        plain("imsi-in-nas", Nas::imsi);
        plain("classmark-1-in-nas", Nas::classmark1);
        plain("classmark-2-in-nas", Nas::classmark2);
        plain("valid-cell", value -> Ie.CELL_IDENTIFIER.encode(Ie.CELL_IDENTIFIER.decode(value)));
        plain("cell-from-sai", value -> Cells.fromRanap(RanapIe.SAI.decode(value)));
        plain("cell-from-source-id", value -> Cells.fromRanap(RanapIe.SOURCE_ID.decode(value)));
        plain("cell-from-area-identity", value -> Cells.fromRanap(RanapIe.AREA_IDENTITY.decode(value)));
    }

    private static void containers() {
        plain(
                "rrc-container",
                value -> RanapIe.TARGET_TO_SOURCE_CONTAINER.decode(value).rrcContainer());
        plain("dlci-for-nas", Nas::dlci);
        plain("dlci-from-sapi", value -> Octets.of(RanapIe.SAPI.decode(value) == Sapi.SAPI_3 ? 3 : 0));
        plain("sapi-from-dlci", value -> RanapIe.SAPI.encode((value.get(0) & 0x07) == 3 ? Sapi.SAPI_3 : Sapi.SAPI_0));
        plain("last-two-octets", value -> value.slice(Math.max(0, value.length() - 2)));
    }

    static void conversion(String name, Conversion conversion) {
        ALL.add(name, conversion);
    }

    static void plain(String name, Function<Octets, @Nullable Octets> conversion) {
        ALL.add(name, (value, context) -> conversion.apply(value));
    }
}
