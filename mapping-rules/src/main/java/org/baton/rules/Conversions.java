package org.baton.rules;

import java.util.Objects;
import java.util.function.Function;
import org.baton.base.Octets;
import org.baton.base.Tbcd;
import org.baton.bssmap.Ie;
import org.baton.map.Parameter;
import org.baton.ranap.GeranRabFailedItem;
import org.baton.ranap.Imsi;
import org.baton.ranap.IntegrityProtectionInformation;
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
        bearers();
        security();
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
        // In aligned PER, UE-ID's first alternative is two bits of choice and three of length, from 3.
        plain("imsi-to-ue-id", value -> Octets.of((value.length() - 3) << 3).concat(value));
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
        plain(
                "standing-order",
                value -> switch (RanapIe.REQUEST_TYPE.decode(value).event()) {
                    case CHANGE_OF_SERVICE_AREA -> value;
                    case STOP_CHANGE_OF_SERVICE_AREA -> Octets.EMPTY;
                    default -> null;
                });
    }

    private static void bearers() {
        plain("valid-channel-type", value -> {
            Ie.CHANNEL_TYPE.decode(value);
            return value;
        });
        plain(
                "valid-rabs",
                value -> RanapIe.RAB_SETUP_LIST_RELOC_REQ.decode(value).isEmpty() ? null : value);
        plain(
                "first-codec",
                value -> Ie.SPEECH_CODEC_LIST.decode(value).codecs().stream()
                        .findFirst()
                        .map(Ie.SPEECH_CODEC::encode)
                        .orElse(null));
        plain(
                "first-service-handover",
                value -> Parameter.BSSMAP_SERVICE_HANDOVER_LIST
                        .decode(value)
                        .get(0)
                        .serviceHandover());
        plain(
                "geran-classmark-of-rabs",
                value -> RanapIe.GERAN_IU_MODE_RAB_FAILED_LIST.decode(value).stream()
                        .map(GeranRabFailedItem::geranClassmark)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .orElse(null));
        ALL.add("own-transport", RabLists::withOwnTransport);
        ALL.add("own-transport-in-response", RabLists::grantedWithOwnTransport);
        ALL.add("rabs-granted", RabLists::granted);
        ALL.add("rabs-failed", RabLists::failed);
        ALL.add("rabs-not-released", RabLists::notReleased);
        plain("rabs-queued", RabLists::queued);
        plain("rabs-released", RabLists::released);
    }

    private static void security() {
        plain("umts-challenge", Nas::umtsChallenge);
        ALL.add("umts-algorithm-for", Security::umtsAlgorithmFor);
        plain(
                "key-status-from-map",
                value -> RanapIe.KEY_STATUS.encode(org.baton.ranap.KeyStatus.valueOf(
                        Parameter.KEY_STATUS.decode(value).name())));
        plain(
                "key-status-to-map",
                value -> Parameter.KEY_STATUS.encode(org.baton.map.KeyStatus.valueOf(
                        RanapIe.KEY_STATUS.decode(value).name())));
        plain(
                "selected-integrity",
                value -> Parameter.SELECTED_UMTS_ALGORITHMS.decode(value).integrity());
        plain(
                "selected-encryption",
                value -> Parameter.SELECTED_UMTS_ALGORITHMS.decode(value).encryption());
        plain(
                "real-integrity-algorithm",
                value -> RanapIe.CHOSEN_INTEGRITY_PROTECTION_ALGORITHM.decode(value)
                                == IntegrityProtectionInformation.NO_VALUE
                        ? null
                        : value);
    }

    private static void plain(String name, Function<Octets, @Nullable Octets> conversion) {
        ALL.add(name, (value, context) -> conversion.apply(value));
    }
}
