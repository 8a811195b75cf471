package org.baton.map;

import static org.baton.map.Parameter.ALLOWED_GSM_ALGORITHMS;
import static org.baton.map.Parameter.ALLOWED_UMTS_ALGORITHMS;
import static org.baton.map.Parameter.ALTERNATIVE_CHANNEL_TYPE;
import static org.baton.map.Parameter.AN_APDU;
import static org.baton.map.Parameter.AOIP_AVAILABLE_CODECS_LIST_MAP;
import static org.baton.map.Parameter.AOIP_SELECTED_CODEC_TARGET;
import static org.baton.map.Parameter.AOIP_SUPPORTED_CODECS_LIST_ANCHOR;
import static org.baton.map.Parameter.ASCI_CALL_REFERENCE;
import static org.baton.map.Parameter.BSSMAP_SERVICE_HANDOVER;
import static org.baton.map.Parameter.BSSMAP_SERVICE_HANDOVER_LIST;
import static org.baton.map.Parameter.CHOSEN_RADIO_RESOURCE_INFORMATION;
import static org.baton.map.Parameter.CSG_SUBSCRIPTION_DATA_LIST;
import static org.baton.map.Parameter.CURRENTLY_USED_CODEC;
import static org.baton.map.Parameter.ENCRYPTION_INFO;
import static org.baton.map.Parameter.EXTENSION_CONTAINER;
import static org.baton.map.Parameter.GERAN_CLASSMARK;
import static org.baton.map.Parameter.HANDOVER_NUMBER;
import static org.baton.map.Parameter.HO_NUMBER_NOT_REQUIRED;
import static org.baton.map.Parameter.IMEISV;
import static org.baton.map.Parameter.IMSI;
import static org.baton.map.Parameter.INTEGRITY_PROTECTION_INFO;
import static org.baton.map.Parameter.IU_AVAILABLE_CODECS_LIST;
import static org.baton.map.Parameter.IU_CURRENTLY_USED_CODEC;
import static org.baton.map.Parameter.IU_SELECTED_CODEC;
import static org.baton.map.Parameter.IU_SUPPORTED_CODECS_LIST;
import static org.baton.map.Parameter.KEY_STATUS;
import static org.baton.map.Parameter.LCLS_CONFIGURATION_PREFERENCE;
import static org.baton.map.Parameter.LCLS_GLOBAL_CALL_REFERENCE;
import static org.baton.map.Parameter.LCLS_NEGOTIATION;
import static org.baton.map.Parameter.MULTICALL_BEARER_INFO;
import static org.baton.map.Parameter.MULTIPLE_BEARER_NOT_SUPPORTED;
import static org.baton.map.Parameter.MULTIPLE_BEARER_REQUESTED;
import static org.baton.map.Parameter.RAB_CONFIGURATION_INDICATOR;
import static org.baton.map.Parameter.RAB_ID;
import static org.baton.map.Parameter.RADIO_RESOURCE_INFORMATION;
import static org.baton.map.Parameter.RADIO_RESOURCE_LIST;
import static org.baton.map.Parameter.RANAP_SERVICE_HANDOVER;
import static org.baton.map.Parameter.REGIONAL_SUBSCRIPTION_DATA;
import static org.baton.map.Parameter.RELOCATION_NUMBER_LIST;
import static org.baton.map.Parameter.SELECTED_GSM_ALGORITHM;
import static org.baton.map.Parameter.SELECTED_RAB_ID;
import static org.baton.map.Parameter.SELECTED_UMTS_ALGORITHMS;
import static org.baton.map.Parameter.TARGET_CELL_ID;
import static org.baton.map.Parameter.TARGET_MSC_NUMBER;
import static org.baton.map.Parameter.TARGET_RNC_ID;
import static org.baton.map.Parameter.TRACE_PROPAGATION_LIST;
import static org.baton.map.Parameter.UESBI_IU;

import java.util.List;
import org.baton.map.Layout.Field;
import org.baton.map.ber.Tags;
import org.jspecify.annotations.Nullable;

/** Every argument and result, in version 3 (TS 29.002 17.7.1) and version 2 (GSM 09.02). */
final class Layouts {
    private static final int TAGGED_3 = Tags.constructed(3);

    private static final Layout PREPARE_HO_ARG = layout(
            "PrepareHO-Arg",
            3,
            TAGGED_3,
            tagged(0, TARGET_CELL_ID),
            untagged(Tags.NULL, HO_NUMBER_NOT_REQUIRED),
            tagged(1, TARGET_RNC_ID),
            tagged(2, AN_APDU),
            tagged(3, MULTIPLE_BEARER_REQUESTED),
            tagged(4, IMSI),
            tagged(5, INTEGRITY_PROTECTION_INFO),
            tagged(6, ENCRYPTION_INFO),
            tagged(7, RADIO_RESOURCE_INFORMATION),
            tagged(9, ALLOWED_GSM_ALGORITHMS),
            tagged(10, ALLOWED_UMTS_ALGORITHMS),
            tagged(11, RADIO_RESOURCE_LIST),
            tagged(8, EXTENSION_CONTAINER),
            tagged(12, RAB_ID),
            tagged(13, BSSMAP_SERVICE_HANDOVER),
            tagged(14, RANAP_SERVICE_HANDOVER),
            tagged(15, BSSMAP_SERVICE_HANDOVER_LIST),
            tagged(20, ASCI_CALL_REFERENCE),
            tagged(16, GERAN_CLASSMARK),
            tagged(17, IU_CURRENTLY_USED_CODEC),
            tagged(18, IU_SUPPORTED_CODECS_LIST),
            tagged(19, RAB_CONFIGURATION_INDICATOR),
            tagged(21, UESBI_IU),
            tagged(22, IMEISV),
            tagged(23, ALTERNATIVE_CHANNEL_TYPE),
            tagged(25, TRACE_PROPAGATION_LIST),
            tagged(26, AOIP_SUPPORTED_CODECS_LIST_ANCHOR),
            tagged(27, REGIONAL_SUBSCRIPTION_DATA),
            tagged(28, LCLS_GLOBAL_CALL_REFERENCE),
            tagged(29, LCLS_NEGOTIATION),
            tagged(30, LCLS_CONFIGURATION_PREFERENCE),
            tagged(31, CSG_SUBSCRIPTION_DATA_LIST));

    private static final Layout PREPARE_HO_RES = layout(
            "PrepareHO-Res",
            3,
            TAGGED_3,
            tagged(0, HANDOVER_NUMBER),
            tagged(1, RELOCATION_NUMBER_LIST),
            tagged(2, AN_APDU),
            tagged(3, MULTICALL_BEARER_INFO),
            untagged(Tags.NULL, MULTIPLE_BEARER_NOT_SUPPORTED),
            tagged(5, SELECTED_UMTS_ALGORITHMS),
            tagged(6, CHOSEN_RADIO_RESOURCE_INFORMATION),
            tagged(4, EXTENSION_CONTAINER),
            tagged(7, IU_SELECTED_CODEC),
            tagged(8, IU_AVAILABLE_CODECS_LIST),
            tagged(9, AOIP_SELECTED_CODEC_TARGET),
            tagged(10, AOIP_AVAILABLE_CODECS_LIST_MAP));

    private static final Layout SUBSEQUENT_ARG = layout(
            "PrepareSubsequentHO-Arg",
            3,
            TAGGED_3,
            tagged(0, TARGET_CELL_ID),
            tagged(1, TARGET_MSC_NUMBER).required(),
            tagged(2, TARGET_RNC_ID),
            tagged(3, AN_APDU),
            tagged(4, SELECTED_RAB_ID),
            tagged(5, EXTENSION_CONTAINER),
            tagged(6, GERAN_CLASSMARK),
            tagged(7, RAB_CONFIGURATION_INDICATOR));

    private static final Layout SUBSEQUENT_RES = layout(
            "PrepareSubsequentHO-Res",
            3,
            TAGGED_3,
            untagged(Tags.SEQUENCE, AN_APDU).required(),
            tagged(0, EXTENSION_CONTAINER));

    private static final Layout END_SIGNAL_ARG = layout(
            "SendEndSignal-Arg",
            3,
            TAGGED_3,
            untagged(Tags.SEQUENCE, AN_APDU).required(),
            tagged(0, EXTENSION_CONTAINER));

    private static final Layout END_SIGNAL_RES =
            layout("SendEndSignal-Res", 3, Tags.SEQUENCE, tagged(0, EXTENSION_CONTAINER));

    private static final Layout PROCESS_ARG = layout(
            "ProcessAccessSignalling-Arg",
            3,
            TAGGED_3,
            untagged(Tags.SEQUENCE, AN_APDU).required(),
            tagged(1, SELECTED_UMTS_ALGORITHMS),
            tagged(2, SELECTED_GSM_ALGORITHM),
            tagged(3, CHOSEN_RADIO_RESOURCE_INFORMATION),
            tagged(4, SELECTED_RAB_ID),
            tagged(0, EXTENSION_CONTAINER),
            tagged(5, IU_SELECTED_CODEC),
            tagged(6, IU_AVAILABLE_CODECS_LIST),
            tagged(7, AOIP_SELECTED_CODEC_TARGET),
            tagged(8, AOIP_AVAILABLE_CODECS_LIST_MAP));

    private static final Layout FORWARD_ARG = layout(
            "ForwardAccessSignalling-Arg",
            3,
            TAGGED_3,
            untagged(Tags.SEQUENCE, AN_APDU).required(),
            tagged(0, INTEGRITY_PROTECTION_INFO),
            tagged(1, ENCRYPTION_INFO),
            tagged(2, KEY_STATUS),
            tagged(4, ALLOWED_GSM_ALGORITHMS),
            tagged(5, ALLOWED_UMTS_ALGORITHMS),
            tagged(6, RADIO_RESOURCE_INFORMATION),
            tagged(3, EXTENSION_CONTAINER),
            tagged(7, RADIO_RESOURCE_LIST),
            // A draft of the text had it at [7], where the list is constructed and this is primitive.
            tagged(9, BSSMAP_SERVICE_HANDOVER).formerly(Tags.primitive(7)),
            tagged(8, RANAP_SERVICE_HANDOVER),
            tagged(10, BSSMAP_SERVICE_HANDOVER_LIST),
            tagged(11, CURRENTLY_USED_CODEC),
            tagged(12, IU_SUPPORTED_CODECS_LIST),
            tagged(13, RAB_CONFIGURATION_INDICATOR),
            tagged(14, IU_SELECTED_CODEC),
            tagged(15, ALTERNATIVE_CHANNEL_TYPE),
            tagged(17, TRACE_PROPAGATION_LIST),
            tagged(18, AOIP_SUPPORTED_CODECS_LIST_ANCHOR),
            tagged(19, AOIP_SELECTED_CODEC_TARGET),
            tagged(20, UESBI_IU),
            tagged(21, IMEISV));

    private static final Layout V2_PREPARE_HO_ARG = layout(
            "PrepareHO-Arg",
            2,
            Tags.SEQUENCE,
            untagged(Tags.OCTET_STRING, TARGET_CELL_ID),
            untagged(Tags.NULL, HO_NUMBER_NOT_REQUIRED),
            untagged(Tags.SEQUENCE, AN_APDU));

    private static final Layout V2_PREPARE_HO_RES = layout(
            "PrepareHO-Res",
            2,
            Tags.SEQUENCE,
            untagged(Tags.OCTET_STRING, HANDOVER_NUMBER),
            untagged(Tags.SEQUENCE, AN_APDU));

    private static final Layout V2_SUBSEQUENT_ARG = layout(
            "PrepareSubsequentHO-Arg",
            2,
            Tags.SEQUENCE,
            untagged(Tags.OCTET_STRING, TARGET_CELL_ID).required(),
            untagged(Tags.OCTET_STRING, TARGET_MSC_NUMBER).required(),
            untagged(Tags.SEQUENCE, AN_APDU).required());

    private static final Layout V2_BSS_APDU =
            layout("bss-APDU", 2, Layout.BARE, untagged(Tags.SEQUENCE, AN_APDU).required());

    private static final Layout V2_END_SIGNAL_RES = layout("sendEndSignal result", 2, Tags.SEQUENCE);

    private Layouts() {}

    static Layout argument(Operation operation, int version) {
        boolean v3 = isVersion3(version);
        return switch (operation) {
            case PREPARE_HANDOVER -> v3 ? PREPARE_HO_ARG : V2_PREPARE_HO_ARG;
            case PREPARE_SUBSEQUENT_HANDOVER -> v3 ? SUBSEQUENT_ARG : V2_SUBSEQUENT_ARG;
            case SEND_END_SIGNAL -> v3 ? END_SIGNAL_ARG : V2_BSS_APDU;
            case PROCESS_ACCESS_SIGNALLING -> v3 ? PROCESS_ARG : V2_BSS_APDU;
            case FORWARD_ACCESS_SIGNALLING -> v3 ? FORWARD_ARG : V2_BSS_APDU;
        };
    }

    static @Nullable Layout result(Operation operation, int version) {
        boolean v3 = isVersion3(version);
        return switch (operation) {
            case PREPARE_HANDOVER -> v3 ? PREPARE_HO_RES : V2_PREPARE_HO_RES;
            case PREPARE_SUBSEQUENT_HANDOVER -> v3 ? SUBSEQUENT_RES : V2_BSS_APDU;
            case SEND_END_SIGNAL -> v3 ? END_SIGNAL_RES : V2_END_SIGNAL_RES;
            case PROCESS_ACCESS_SIGNALLING, FORWARD_ACCESS_SIGNALLING -> null;
        };
    }

    private static boolean isVersion3(int version) {
        Constraints.range("the MAP version", version, 2, 3);
        return version == 3;
    }

    private static Layout layout(String name, int version, int tag, Field... fields) {
        return new Layout("MAP v" + version + " " + name, version, tag, List.of(fields));
    }

    private static Field tagged(int number, Parameter<?> parameter) {
        return new Field(parameter.isConstructed() ? Tags.constructed(number) : Tags.primitive(number), parameter);
    }

    private static Field untagged(int tag, Parameter<?> parameter) {
        return new Field(tag, parameter);
    }
}
