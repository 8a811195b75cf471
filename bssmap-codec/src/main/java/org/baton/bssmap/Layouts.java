package org.baton.bssmap;

import java.util.List;
import java.util.stream.Stream;

/** The elements of each message, in the order of its table in TS 48.008 3.2.1. */
final class Layouts {
    private Layouts() {}

    static List<Slot> of(MessageType type) {
        return Stream.of(preparation(type), execution(type), channel(type), connection(type), global(type))
                .flatMap(List::stream)
                .toList();
    }

    private static List<Slot> preparation(MessageType type) {
        return switch (type) {
            case HANDOVER_REQUEST ->
                List.of(
                        must(Ie.CHANNEL_TYPE),
                        must(Ie.ENCRYPTION_INFORMATION),
                        may(Ie.CLASSMARK_1),
                        may(Ie.CLASSMARK_2),
                        must(Ie.CELL_IDENTIFIER),
                        may(Ie.PRIORITY),
                        may(Ie.CIRCUIT_IDENTITY_CODE),
                        may(Ie.DOWNLINK_DTX_FLAG),
                        must(Ie.CELL_IDENTIFIER),
                        may(Ie.INTERFERENCE_BAND_TO_BE_USED),
                        may(Ie.CAUSE),
                        may(Ie.CLASSMARK_3),
                        may(Ie.CURRENT_CHANNEL_TYPE_1),
                        may(Ie.SPEECH_VERSION),
                        may(Ie.GROUP_CALL_REFERENCE),
                        may(Ie.TALKER_FLAG),
                        may(Ie.CONFIGURATION_EVOLUTION_INDICATION),
                        may(Ie.CHOSEN_ENCRYPTION_ALGORITHM),
                        may(Ie.OLD_BSS_TO_NEW_BSS),
                        may(Ie.LSA_INFORMATION),
                        may(Ie.LSA_ACCESS_CONTROL_SUPPRESSION),
                        may(Ie.SERVICE_HANDOVER),
                        may(Ie.IMSI),
                        may(Ie.SOURCE_TO_TARGET_RNC_UMTS),
                        may(Ie.SOURCE_TO_TARGET_RNC_CDMA2000),
                        may(Ie.SNA_ACCESS_INFORMATION),
                        may(Ie.TALKER_PRIORITY),
                        may(Ie.AOIP_ADDRESS),
                        may(Ie.SPEECH_CODEC_LIST),
                        may(Ie.CALL_IDENTIFIER),
                        may(Ie.KC128),
                        may(Ie.GLOBAL_CALL_REFERENCE),
                        may(Ie.LCLS_CONFIGURATION),
                        may(Ie.LCLS_CONNECTION_STATUS_CONTROL));
            case HANDOVER_REQUIRED ->
                List.of(
                        must(Ie.CAUSE),
                        may(Ie.RESPONSE_REQUEST),
                        must(Ie.CELL_IDENTIFIER_LIST),
                        may(Ie.CIRCUIT_POOL_LIST),
                        may(Ie.CURRENT_CHANNEL_TYPE_1),
                        may(Ie.SPEECH_VERSION),
                        may(Ie.QUEUING_INDICATOR),
                        may(Ie.OLD_BSS_TO_NEW_BSS),
                        may(Ie.SOURCE_TO_TARGET_RNC_UMTS),
                        may(Ie.SOURCE_TO_TARGET_RNC_CDMA2000),
                        may(Ie.GERAN_CLASSMARK),
                        may(Ie.TALKER_PRIORITY),
                        may(Ie.SPEECH_CODEC),
                        may(Ie.CSG_IDENTIFIER));
            case HANDOVER_REQUIRED_REJECT -> List.of(must(Ie.CAUSE), may(Ie.NEW_BSS_TO_OLD_BSS));
            case HANDOVER_REQUEST_ACKNOWLEDGE ->
                List.of(
                        must(Ie.LAYER_3_INFORMATION),
                        may(Ie.CHOSEN_CHANNEL),
                        may(Ie.CHOSEN_ENCRYPTION_ALGORITHM),
                        may(Ie.CIRCUIT_POOL),
                        may(Ie.SPEECH_VERSION),
                        may(Ie.CIRCUIT_IDENTITY_CODE),
                        may(Ie.LSA_IDENTIFIER),
                        may(Ie.NEW_BSS_TO_OLD_BSS),
                        may(Ie.INTER_SYSTEM_INFORMATION),
                        may(Ie.TALKER_PRIORITY),
                        may(Ie.AOIP_ADDRESS),
                        may(Ie.SPEECH_CODEC_LIST),
                        may(Ie.SPEECH_CODEC),
                        may(Ie.LCLS_BSS_STATUS));
            default -> List.of();
        };
    }

    private static List<Slot> execution(MessageType type) {
        return switch (type) {
            case HANDOVER_COMMAND ->
                List.of(must(Ie.LAYER_3_INFORMATION), may(Ie.CELL_IDENTIFIER), may(Ie.NEW_BSS_TO_OLD_BSS));
            case HANDOVER_COMPLETE ->
                List.of(
                        may(Ie.RR_CAUSE),
                        may(Ie.TALKER_PRIORITY),
                        may(Ie.SPEECH_CODEC),
                        may(Ie.SPEECH_CODEC_LIST),
                        may(Ie.CHOSEN_ENCRYPTION_ALGORITHM),
                        may(Ie.CHOSEN_CHANNEL),
                        may(Ie.LCLS_BSS_STATUS));
            case HANDOVER_FAILURE ->
                List.of(
                        must(Ie.CAUSE),
                        may(Ie.RR_CAUSE),
                        may(Ie.CIRCUIT_POOL),
                        may(Ie.CIRCUIT_POOL_LIST),
                        may(Ie.GERAN_CLASSMARK),
                        may(Ie.NEW_BSS_TO_OLD_BSS),
                        may(Ie.INTER_SYSTEM_INFORMATION),
                        may(Ie.TALKER_PRIORITY),
                        may(Ie.SPEECH_CODEC_LIST));
            case HANDOVER_PERFORMED ->
                List.of(
                        must(Ie.CAUSE),
                        must(Ie.CELL_IDENTIFIER),
                        may(Ie.CHOSEN_CHANNEL),
                        may(Ie.CHOSEN_ENCRYPTION_ALGORITHM),
                        may(Ie.SPEECH_VERSION),
                        may(Ie.LSA_IDENTIFIER),
                        may(Ie.TALKER_PRIORITY),
                        may(Ie.SPEECH_CODEC_LIST),
                        may(Ie.SPEECH_CODEC),
                        may(Ie.LCLS_BSS_STATUS));
            case INTERNAL_HANDOVER_REQUIRED_REJECT -> List.of(must(Ie.CAUSE), may(Ie.SPEECH_CODEC_LIST));
            case HANDOVER_DETECT -> List.of(may(Ie.TALKER_PRIORITY));
            default -> List.of();
        };
    }

    private static List<Slot> channel(MessageType type) {
        return switch (type) {
            case ASSIGNMENT_REQUEST ->
                List.of(
                        must(Ie.CHANNEL_TYPE),
                        may(Ie.LAYER_3_HEADER_INFORMATION),
                        may(Ie.PRIORITY),
                        may(Ie.CIRCUIT_IDENTITY_CODE),
                        may(Ie.DOWNLINK_DTX_FLAG),
                        may(Ie.INTERFERENCE_BAND_TO_BE_USED),
                        may(Ie.CLASSMARK_2),
                        may(Ie.GROUP_CALL_REFERENCE),
                        may(Ie.TALKER_FLAG),
                        may(Ie.CONFIGURATION_EVOLUTION_INDICATION),
                        may(Ie.LSA_ACCESS_CONTROL_SUPPRESSION),
                        may(Ie.SERVICE_HANDOVER),
                        may(Ie.ENCRYPTION_INFORMATION),
                        may(Ie.TALKER_PRIORITY),
                        may(Ie.AOIP_ADDRESS),
                        may(Ie.SPEECH_CODEC_LIST),
                        may(Ie.CALL_IDENTIFIER),
                        may(Ie.KC128),
                        may(Ie.GLOBAL_CALL_REFERENCE),
                        may(Ie.LCLS_CONFIGURATION),
                        may(Ie.LCLS_CONNECTION_STATUS_CONTROL),
                        may(Ie.LCLS_CORRELATION_NOT_NEEDED));
            case ASSIGNMENT_COMPLETE ->
                List.of(
                        may(Ie.RR_CAUSE),
                        may(Ie.CIRCUIT_IDENTITY_CODE),
                        may(Ie.CELL_IDENTIFIER),
                        may(Ie.CHOSEN_CHANNEL),
                        may(Ie.CHOSEN_ENCRYPTION_ALGORITHM),
                        may(Ie.CIRCUIT_POOL),
                        may(Ie.SPEECH_VERSION),
                        may(Ie.LSA_IDENTIFIER),
                        may(Ie.TALKER_PRIORITY),
                        may(Ie.AOIP_ADDRESS),
                        may(Ie.SPEECH_CODEC),
                        may(Ie.SPEECH_CODEC_LIST),
                        may(Ie.LCLS_BSS_STATUS));
            case ASSIGNMENT_FAILURE ->
                List.of(
                        must(Ie.CAUSE),
                        may(Ie.RR_CAUSE),
                        may(Ie.CIRCUIT_POOL),
                        may(Ie.CIRCUIT_POOL_LIST),
                        may(Ie.TALKER_PRIORITY),
                        may(Ie.SPEECH_CODEC_LIST));
            case CHANNEL_MODIFY_REQUEST -> List.of(must(Ie.CAUSE));
            case CLEAR_COMMAND -> List.of(may(Ie.LAYER_3_HEADER_INFORMATION), must(Ie.CAUSE), may(Ie.CSFB_INDICATION));
            case CLEAR_REQUEST -> List.of(must(Ie.CAUSE));
            case CIPHER_MODE_COMMAND ->
                List.of(
                        may(Ie.LAYER_3_HEADER_INFORMATION),
                        must(Ie.ENCRYPTION_INFORMATION),
                        may(Ie.CIPHER_RESPONSE_MODE),
                        may(Ie.KC128));
            case CLASSMARK_UPDATE -> List.of(must(Ie.CLASSMARK_2), may(Ie.CLASSMARK_3), may(Ie.TALKER_PRIORITY));
            case CIPHER_MODE_COMPLETE -> List.of(may(Ie.LAYER_3_MESSAGE_CONTENTS), may(Ie.CHOSEN_ENCRYPTION_ALGORITHM));
            case CIPHER_MODE_REJECT -> List.of(must(Ie.CAUSE));
            default -> List.of();
        };
    }

    private static List<Slot> connection(MessageType type) {
        return switch (type) {
            case SAPI_N_REJECT -> List.of(must(Ie.DLCI), must(Ie.CAUSE));
            case CONFUSION -> List.of(must(Ie.CAUSE), must(Ie.DIAGNOSTIC));
            case PERFORM_LOCATION_REQUEST ->
                List.of(
                        must(Ie.LOCATION_TYPE),
                        may(Ie.CELL_IDENTIFIER),
                        may(Ie.CLASSMARK_3),
                        may(Ie.LCS_CLIENT_TYPE),
                        may(Ie.CHOSEN_CHANNEL),
                        may(Ie.LCS_PRIORITY),
                        may(Ie.LCS_QOS),
                        may(Ie.GPS_ASSISTANCE_DATA),
                        may(Ie.APDU),
                        may(Ie.IMSI),
                        may(Ie.IMEI),
                        may(Ie.GANSS_LOCATION_TYPE),
                        may(Ie.GANSS_ASSISTANCE_DATA));
            case LCLS_CONNECT_CONTROL_ACK -> List.of(must(Ie.LCLS_BSS_STATUS));
            case LSA_INFORMATION -> List.of(must(Ie.LSA_INFORMATION));
            case PERFORM_LOCATION_RESPONSE ->
                List.of(
                        may(Ie.LOCATION_ESTIMATE),
                        may(Ie.POSITIONING_DATA),
                        may(Ie.DECIPHERING_KEYS),
                        may(Ie.LCS_CAUSE),
                        may(Ie.VELOCITY_ESTIMATE),
                        may(Ie.GANSS_POSITIONING_DATA));
            case PERFORM_LOCATION_ABORT -> List.of(must(Ie.LCS_CAUSE));
            case COMMON_ID ->
                List.of(
                        must(Ie.IMSI),
                        may(Ie.SNA_ACCESS_INFORMATION),
                        may(Ie.SELECTED_PLMN_ID),
                        may(Ie.LAST_USED_EUTRAN_PLMN_ID));
            case MSC_INVOKE_TRACE ->
                List.of(
                        must(Ie.TRACE_TYPE),
                        may(Ie.TRIGGER_ID),
                        must(Ie.TRACE_REFERENCE),
                        may(Ie.TRANSACTION_ID),
                        may(Ie.MOBILE_IDENTITY),
                        may(Ie.OMC_ID));
            case BSS_INVOKE_TRACE ->
                List.of(
                        must(Ie.TRACE_TYPE),
                        may(Ie.FORWARD_INDICATOR),
                        may(Ie.TRIGGER_ID),
                        must(Ie.TRACE_REFERENCE),
                        may(Ie.TRANSACTION_ID),
                        may(Ie.OMC_ID));
            case COMPLETE_LAYER_3_INFORMATION ->
                List.of(
                        must(Ie.CELL_IDENTIFIER),
                        must(Ie.LAYER_3_INFORMATION),
                        may(Ie.CHOSEN_CHANNEL),
                        may(Ie.LSA_IDENTIFIER_LIST),
                        may(Ie.APDU),
                        may(Ie.SPEECH_CODEC_LIST),
                        may(Ie.REDIRECT_ATTEMPT_FLAG),
                        may(Ie.SEND_SEQUENCE_NUMBER),
                        may(Ie.IMSI));
            default -> List.of();
        };
    }

    private static List<Slot> global(MessageType type) {
        return switch (type) {
            case RESET -> List.of(must(Ie.CAUSE), may(Ie.A_INTERFACE_SELECTOR));
            case RESET_ACKNOWLEDGE -> List.of(may(Ie.A_INTERFACE_SELECTOR));
            case OVERLOAD -> List.of(must(Ie.CAUSE), may(Ie.CELL_IDENTIFIER));
            case RESET_CIRCUIT -> List.of(must(Ie.CIRCUIT_IDENTITY_CODE), must(Ie.CAUSE));
            case RESET_CIRCUIT_ACKNOWLEDGE -> List.of(must(Ie.CIRCUIT_IDENTITY_CODE));
            case RESET_IP_RESOURCE -> List.of(must(Ie.CAUSE), must(Ie.CALL_IDENTIFIER_LIST));
            case RESET_IP_RESOURCE_ACKNOWLEDGE -> List.of(must(Ie.CALL_IDENTIFIER_LIST));
            case BLOCK -> List.of(must(Ie.CIRCUIT_IDENTITY_CODE), must(Ie.CAUSE), may(Ie.CONNECTION_RELEASE_REQUESTED));
            case BLOCKING_ACKNOWLEDGE -> List.of(must(Ie.CIRCUIT_IDENTITY_CODE));
            case UNBLOCK -> List.of(must(Ie.CIRCUIT_IDENTITY_CODE));
            case UNBLOCKING_ACKNOWLEDGE -> List.of(must(Ie.CIRCUIT_IDENTITY_CODE));
            case CIRCUIT_GROUP_BLOCK ->
                List.of(must(Ie.CAUSE), must(Ie.CIRCUIT_IDENTITY_CODE), must(Ie.CIRCUIT_IDENTITY_CODE_LIST));
            case CIRCUIT_GROUP_BLOCKING_ACKNOWLEDGE ->
                List.of(must(Ie.CIRCUIT_IDENTITY_CODE), must(Ie.CIRCUIT_IDENTITY_CODE_LIST));
            case CIRCUIT_GROUP_UNBLOCK -> List.of(must(Ie.CIRCUIT_IDENTITY_CODE), must(Ie.CIRCUIT_IDENTITY_CODE_LIST));
            case CIRCUIT_GROUP_UNBLOCKING_ACKNOWLEDGE ->
                List.of(must(Ie.CIRCUIT_IDENTITY_CODE), must(Ie.CIRCUIT_IDENTITY_CODE_LIST));
            case UNEQUIPPED_CIRCUIT -> List.of(must(Ie.CIRCUIT_IDENTITY_CODE), may(Ie.CIRCUIT_IDENTITY_CODE_LIST));
            case PAGING ->
                List.of(
                        must(Ie.IMSI),
                        may(Ie.TMSI),
                        must(Ie.CELL_IDENTIFIER_LIST),
                        may(Ie.CHANNEL_NEEDED),
                        may(Ie.EMLPP_PRIORITY),
                        may(Ie.PAGING_INFORMATION));
            default -> List.of();
        };
    }

    private static Slot must(Ie<?> ie) {
        return new Slot(ie, true);
    }

    private static Slot may(Ie<?> ie) {
        return new Slot(ie, false);
    }
}
