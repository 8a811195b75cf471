package org.baton.ranap;

import static org.baton.ranap.Criticality.IGNORE;
import static org.baton.ranap.Criticality.REJECT;

import java.util.Arrays;
import java.util.List;

/** Which elements each message has, in order and with their criticality (TS 25.413 9.3.3). */
final class Layouts {
    private static final Layout[] BY_TYPE = new Layout[MessageType.values().length];

    static {
        Arrays.fill(BY_TYPE, Layout.NONE);
        relocationPreparation();
        relocationInTarget();
        bearersAndSecurity();
        transferAndIdentity();
        reportsAndRelease();
        enquiries();
        interfaceManagement();
    }

    private Layouts() {}

    static Layout of(MessageType type) {
        return BY_TYPE[type.ordinal()];
    }

    private static void relocationPreparation() {
        define(
                MessageType.RELOCATION_REQUIRED,
                mandatory(RanapIe.RELOCATION_TYPE, REJECT),
                mandatory(RanapIe.CAUSE, IGNORE),
                mandatory(RanapIe.SOURCE_ID, IGNORE),
                mandatory(RanapIe.TARGET_ID, REJECT),
                optional(RanapIe.CLASSMARK_INFORMATION_2, REJECT),
                optional(RanapIe.CLASSMARK_INFORMATION_3, IGNORE),
                optional(RanapIe.SOURCE_TO_TARGET_CONTAINER, REJECT),
                optional(RanapIe.OLD_BSS_TO_NEW_BSS_INFORMATION, IGNORE),
                extension(RanapIe.GERAN_CLASSMARK, IGNORE),
                extension(RanapIe.SOURCE_BSS_TO_TARGET_BSS_TRANSPARENT_CONTAINER, IGNORE),
                extension(RanapIe.SRVCC_HO_INDICATION, REJECT),
                extension(RanapIe.CSG_ID, REJECT),
                extension(RanapIe.CELL_ACCESS_MODE, REJECT),
                extension(RanapIe.RSRVCC_HO_INDICATION, REJECT),
                extension(RanapIe.UE_APPLICATION_LAYER_MEASUREMENT_CONFIGURATION_FOR_RELOCATION, IGNORE));
        define(
                MessageType.RELOCATION_COMMAND,
                optional(RanapIe.TARGET_TO_SOURCE_CONTAINER, REJECT),
                optional(RanapIe.L3_INFORMATION, IGNORE),
                optional(RanapIe.RAB_RELOCATION_RELEASE_LIST, IGNORE),
                optional(RanapIe.RAB_DATA_FORWARDING_LIST, IGNORE),
                optional(RanapIe.CRITICALITY_DIAGNOSTICS, IGNORE),
                extension(RanapIe.INTER_SYSTEM_INFORMATION_TRANSPARENT_CONTAINER, IGNORE),
                extension(RanapIe.TARGET_BSS_TO_SOURCE_BSS_TRANSPARENT_CONTAINER, IGNORE),
                extension(RanapIe.SRVCC_INFORMATION, REJECT),
                extension(RanapIe.RSRVCC_INFORMATION, REJECT));
        define(
                MessageType.RELOCATION_PREPARATION_FAILURE,
                mandatory(RanapIe.CAUSE, IGNORE),
                optional(RanapIe.CRITICALITY_DIAGNOSTICS, IGNORE),
                extension(RanapIe.INTER_SYSTEM_INFORMATION_TRANSPARENT_CONTAINER, IGNORE));
        define(MessageType.RELOCATION_CANCEL, mandatory(RanapIe.CAUSE, IGNORE));
        define(MessageType.RELOCATION_CANCEL_ACKNOWLEDGE, optional(RanapIe.CRITICALITY_DIAGNOSTICS, IGNORE));
    }

    private static void relocationInTarget() {
        define(
                MessageType.RELOCATION_REQUEST,
                optional(RanapIe.PERMANENT_NAS_UE_ID, IGNORE),
                mandatory(RanapIe.CAUSE, IGNORE),
                mandatory(RanapIe.CN_DOMAIN_INDICATOR, REJECT),
                mandatory(RanapIe.SOURCE_TO_TARGET_CONTAINER, REJECT),
                optional(RanapIe.RAB_SETUP_LIST_RELOC_REQ, REJECT),
                optional(RanapIe.INTEGRITY_PROTECTION_INFORMATION, IGNORE),
                optional(RanapIe.ENCRYPTION_INFORMATION, IGNORE),
                mandatory(RanapIe.IU_SIG_CON_ID, IGNORE),
                extension(RanapIe.GLOBAL_CN_ID, REJECT),
                extension(RanapIe.SNA_ACCESS_INFORMATION, IGNORE),
                extension(RanapIe.UESBI_IU, IGNORE),
                extension(RanapIe.SELECTED_PLMN_ID, IGNORE),
                extension(RanapIe.CN_MBMS_LINKING_INFORMATION, IGNORE),
                extension(RanapIe.UE_AGGREGATE_MAXIMUM_BIT_RATE, IGNORE),
                extension(RanapIe.CSG_ID, REJECT),
                extension(RanapIe.CSG_MEMBERSHIP_STATUS, IGNORE),
                extension(RanapIe.MSISDN, IGNORE),
                extension(RanapIe.ANCHOR_PLMN_ID, IGNORE),
                extension(RanapIe.POWER_SAVING_INDICATOR, IGNORE),
                extension(RanapIe.UE_APPLICATION_LAYER_MEASUREMENT_CONFIGURATION_FOR_RELOCATION, IGNORE));
        define(
                MessageType.RELOCATION_REQUEST_ACKNOWLEDGE,
                optional(RanapIe.TARGET_TO_SOURCE_CONTAINER, IGNORE),
                optional(RanapIe.RAB_SETUP_LIST_RELOC_REQ_ACK, IGNORE),
                optional(RanapIe.RAB_FAILED_LIST, IGNORE),
                optional(RanapIe.CHOSEN_INTEGRITY_PROTECTION_ALGORITHM, IGNORE),
                optional(RanapIe.CHOSEN_ENCRYPTION_ALGORITHM, IGNORE),
                optional(RanapIe.CRITICALITY_DIAGNOSTICS, IGNORE),
                extension(RanapIe.NEW_BSS_TO_OLD_BSS_INFORMATION, IGNORE),
                extension(RanapIe.CSG_ID, IGNORE));
        define(
                MessageType.RELOCATION_FAILURE,
                mandatory(RanapIe.CAUSE, IGNORE),
                optional(RanapIe.CRITICALITY_DIAGNOSTICS, IGNORE),
                extension(RanapIe.NEW_BSS_TO_OLD_BSS_INFORMATION, IGNORE),
                extension(RanapIe.GERAN_CLASSMARK, IGNORE));
        define(MessageType.RELOCATION_DETECT);
        define(
                MessageType.RELOCATION_COMPLETE,
                extension(RanapIe.HIGHER_BITRATES_THAN_16_MBPS_FLAG, IGNORE),
                extension(RanapIe.TUNNEL_INFORMATION_FOR_BBF, IGNORE),
                extension(RanapIe.LHN_ID, IGNORE));
    }

    private static void bearersAndSecurity() {
        define(
                MessageType.RAB_ASSIGNMENT_REQUEST,
                optional(RanapIe.RAB_SETUP_OR_MODIFY_LIST, IGNORE),
                optional(RanapIe.RAB_RELEASE_LIST, IGNORE),
                extension(RanapIe.UE_AGGREGATE_MAXIMUM_BIT_RATE, IGNORE),
                extension(RanapIe.MSISDN, IGNORE));
        define(
                MessageType.RAB_ASSIGNMENT_RESPONSE,
                optional(RanapIe.RAB_SETUP_OR_MODIFIED_LIST, IGNORE),
                optional(RanapIe.RAB_RELEASED_LIST, IGNORE),
                optional(RanapIe.RAB_QUEUED_LIST, IGNORE),
                optional(RanapIe.RAB_FAILED_LIST, IGNORE),
                optional(RanapIe.RAB_RELEASE_FAILED_LIST, IGNORE),
                optional(RanapIe.CRITICALITY_DIAGNOSTICS, IGNORE),
                extension(RanapIe.GERAN_IU_MODE_RAB_FAILED_LIST, IGNORE));
        define(
                MessageType.SECURITY_MODE_COMMAND,
                mandatory(RanapIe.INTEGRITY_PROTECTION_INFORMATION, REJECT),
                optional(RanapIe.ENCRYPTION_INFORMATION, IGNORE),
                mandatory(RanapIe.KEY_STATUS, REJECT));
        define(
                MessageType.SECURITY_MODE_COMPLETE,
                mandatory(RanapIe.CHOSEN_INTEGRITY_PROTECTION_ALGORITHM, REJECT),
                optional(RanapIe.CHOSEN_ENCRYPTION_ALGORITHM, IGNORE),
                optional(RanapIe.CRITICALITY_DIAGNOSTICS, IGNORE));
        define(
                MessageType.SECURITY_MODE_REJECT,
                mandatory(RanapIe.CAUSE, IGNORE),
                optional(RanapIe.CRITICALITY_DIAGNOSTICS, IGNORE));
        define(MessageType.RAB_RELEASE_REQUEST, mandatory(RanapIe.RAB_RELEASE_LIST, IGNORE));
    }

    private static void transferAndIdentity() {
        define(
                MessageType.DIRECT_TRANSFER,
                mandatory(RanapIe.NAS_PDU, IGNORE),
                optional(RanapIe.LAI, IGNORE),
                optional(RanapIe.RAC, IGNORE),
                optional(RanapIe.SAI, IGNORE),
                optional(RanapIe.SAPI, IGNORE),
                extension(RanapIe.REDIRECTION_INDICATION, IGNORE),
                extension(RanapIe.REDIRECTION_COMPLETED, IGNORE),
                extension(RanapIe.SUBSCRIBER_PROFILE_ID_FOR_RFP, IGNORE),
                extension(RanapIe.LGW_TRANSPORT_LAYER_ADDRESS, IGNORE),
                extension(RanapIe.SIPTO_LGW_TRANSPORT_LAYER_ADDRESS, IGNORE),
                extension(RanapIe.LHN_ID, IGNORE));
        define(
                MessageType.INITIAL_UE_MESSAGE,
                mandatory(RanapIe.CN_DOMAIN_INDICATOR, IGNORE),
                mandatory(RanapIe.LAI, IGNORE),
                optional(RanapIe.RAC, IGNORE),
                mandatory(RanapIe.SAI, IGNORE),
                mandatory(RanapIe.NAS_PDU, IGNORE),
                mandatory(RanapIe.IU_SIG_CON_ID, IGNORE),
                mandatory(RanapIe.GLOBAL_RNC_ID, IGNORE),
                extension(RanapIe.GERAN_CLASSMARK, IGNORE),
                extension(RanapIe.SELECTED_PLMN_ID, IGNORE),
                extension(RanapIe.PERMANENT_NAS_UE_ID, IGNORE),
                extension(RanapIe.NAS_SEQUENCE_NUMBER, IGNORE),
                extension(RanapIe.REDIRECT_ATTEMPT_FLAG, IGNORE),
                extension(RanapIe.EXTENDED_RNC_ID, REJECT),
                extension(RanapIe.CSG_ID, REJECT),
                extension(RanapIe.CELL_ACCESS_MODE, REJECT),
                extension(RanapIe.LGW_TRANSPORT_LAYER_ADDRESS, IGNORE),
                extension(RanapIe.HIGHER_BITRATES_THAN_16_MBPS_FLAG, IGNORE),
                extension(RanapIe.TUNNEL_INFORMATION_FOR_BBF, IGNORE),
                extension(RanapIe.SIPTO_LGW_TRANSPORT_LAYER_ADDRESS, IGNORE),
                extension(RanapIe.LHN_ID, IGNORE),
                extension(RanapIe.SGSN_GROUP_IDENTITY, IGNORE),
                extension(RanapIe.UE_USAGE_TYPE, IGNORE),
                extension(RanapIe.DCN_ID, IGNORE),
                extension(RanapIe.UE_APPLICATION_LAYER_MEASUREMENT_CAPABILITY, IGNORE));
        define(
                MessageType.COMMON_ID,
                mandatory(RanapIe.PERMANENT_NAS_UE_ID, IGNORE),
                extension(RanapIe.SNA_ACCESS_INFORMATION, IGNORE),
                extension(RanapIe.UESBI_IU, IGNORE),
                extension(RanapIe.SELECTED_PLMN_ID, IGNORE),
                extension(RanapIe.SUBSCRIBER_PROFILE_ID_FOR_RFP, IGNORE),
                extension(RanapIe.SRVCC_OPERATION_POSSIBLE, IGNORE),
                extension(RanapIe.CSG_MEMBERSHIP_STATUS, IGNORE),
                extension(RanapIe.MANAGEMENT_BASED_MDT_ALLOWED, IGNORE),
                extension(RanapIe.MANAGEMENT_BASED_MDT_PLMN_LIST, IGNORE),
                extension(RanapIe.RSRVCC_OPERATION_POSSIBLE, IGNORE),
                extension(RanapIe.LAST_E_UTRAN_PLMN_IDENTITY, IGNORE),
                extension(RanapIe.POWER_SAVING_INDICATOR, IGNORE));
        define(
                MessageType.PAGING,
                mandatory(RanapIe.CN_DOMAIN_INDICATOR, IGNORE),
                mandatory(RanapIe.PERMANENT_NAS_UE_ID, IGNORE),
                optional(RanapIe.TEMPORARY_UE_ID, IGNORE),
                optional(RanapIe.PAGING_AREA_ID, IGNORE),
                optional(RanapIe.PAGING_CAUSE, IGNORE),
                optional(RanapIe.NON_SEARCHING_INDICATION, IGNORE),
                optional(RanapIe.DRX_CYCLE_LENGTH_COEFFICIENT, IGNORE),
                extension(RanapIe.GLOBAL_CN_ID, IGNORE),
                extension(RanapIe.CSG_ID_LIST, IGNORE));
    }

    private static void reportsAndRelease() {
        define(
                MessageType.LOCATION_REPORTING_CONTROL,
                mandatory(RanapIe.REQUEST_TYPE, IGNORE),
                extension(RanapIe.VERTICAL_ACCURACY_CODE, IGNORE),
                extension(RanapIe.RESPONSE_TIME, IGNORE),
                extension(RanapIe.POSITIONING_PRIORITY, IGNORE),
                extension(RanapIe.CLIENT_TYPE, IGNORE),
                extension(RanapIe.INCLUDE_VELOCITY, IGNORE),
                extension(RanapIe.PERIODIC_LOCATION_INFO, IGNORE));
        define(
                MessageType.LOCATION_REPORT,
                optional(RanapIe.AREA_IDENTITY, IGNORE),
                optional(RanapIe.CAUSE, IGNORE),
                optional(RanapIe.REQUEST_TYPE, IGNORE),
                extension(RanapIe.LAST_KNOWN_SERVICE_AREA, IGNORE),
                extension(RanapIe.POSITION_DATA, IGNORE),
                extension(RanapIe.POSITION_DATA_SPECIFIC_TO_GERAN_IU_MODE, IGNORE),
                extension(RanapIe.ACCURACY_FULFILMENT_INDICATOR, IGNORE),
                extension(RanapIe.VELOCITY_ESTIMATE, IGNORE),
                extension(RanapIe.BAROMETRIC_PRESSURE, IGNORE),
                extension(RanapIe.CIVIC_ADDRESS, IGNORE));
        define(
                MessageType.CN_INVOKE_TRACE,
                optional(RanapIe.TRACE_TYPE, IGNORE),
                mandatory(RanapIe.TRACE_REFERENCE, IGNORE),
                optional(RanapIe.TRIGGER_ID, IGNORE),
                optional(RanapIe.UE_ID, IGNORE),
                optional(RanapIe.OMC_ID, IGNORE),
                extension(RanapIe.TRACE_PROPAGATION_PARAMETERS, IGNORE),
                extension(RanapIe.MDT_CONFIGURATION, IGNORE),
                extension(RanapIe.TRACE_COLLECTION_ENTITY_IP_ADDRESS, IGNORE),
                extension(RanapIe.UE_APPLICATION_LAYER_MEASUREMENT_CONFIGURATION, IGNORE));
        define(MessageType.IU_RELEASE_REQUEST, mandatory(RanapIe.CAUSE, IGNORE));
        define(
                MessageType.IU_RELEASE_COMMAND,
                mandatory(RanapIe.CAUSE, IGNORE),
                extension(RanapIe.END_OF_CSFB, IGNORE),
                extension(RanapIe.OUT_OF_UTRAN, IGNORE),
                extension(RanapIe.LAST_E_UTRAN_PLMN_IDENTITY, IGNORE));
        define(
                MessageType.IU_RELEASE_COMPLETE,
                optional(RanapIe.RAB_DATA_VOLUME_REPORT_LIST, IGNORE),
                optional(RanapIe.RAB_RELEASED_LIST_IU_REL_COMP, IGNORE),
                optional(RanapIe.CRITICALITY_DIAGNOSTICS, IGNORE));
        define(
                MessageType.CN_DEACTIVATE_TRACE,
                mandatory(RanapIe.TRACE_REFERENCE, IGNORE),
                optional(RanapIe.TRIGGER_ID, IGNORE));
    }

    private static void enquiries() {
        define(
                MessageType.LOCATION_RELATED_DATA_REQUEST,
                optional(RanapIe.LOCATION_RELATED_DATA_REQUEST_TYPE, REJECT),
                extension(RanapIe.GERAN_LOCATION_RELATED_DATA_REQUEST_TYPE, REJECT),
                extension(RanapIe.REQUESTED_GANSS_ASSISTANCE_DATA, REJECT));
        define(
                MessageType.LOCATION_RELATED_DATA_RESPONSE,
                optional(RanapIe.BROADCAST_DECIPHERING_KEYS, IGNORE),
                extension(RanapIe.CRITICALITY_DIAGNOSTICS, IGNORE),
                extension(RanapIe.BROADCAST_GANSS_DECIPHERING_KEYS, IGNORE));
        define(
                MessageType.LOCATION_RELATED_DATA_FAILURE,
                mandatory(RanapIe.CAUSE, IGNORE),
                extension(RanapIe.CRITICALITY_DIAGNOSTICS, IGNORE));
        define(MessageType.DATA_VOLUME_REPORT_REQUEST, mandatory(RanapIe.RAB_DATA_VOLUME_REPORT_REQUEST_LIST, IGNORE));
        define(
                MessageType.DATA_VOLUME_REPORT,
                optional(RanapIe.RAB_DATA_VOLUME_REPORT_LIST, IGNORE),
                optional(RanapIe.RAB_FAILED_TO_REPORT_LIST, IGNORE),
                optional(RanapIe.CRITICALITY_DIAGNOSTICS, IGNORE));
        define(MessageType.SRNS_CONTEXT_REQUEST, mandatory(RanapIe.RAB_CONTEXT_REQUEST_LIST, IGNORE));
        define(
                MessageType.SRNS_CONTEXT_RESPONSE,
                optional(RanapIe.RAB_CONTEXT_LIST, IGNORE),
                optional(RanapIe.RAB_CONTEXT_FAILED_LIST, IGNORE),
                optional(RanapIe.CRITICALITY_DIAGNOSTICS, IGNORE));
        define(
                MessageType.UE_RADIO_CAPABILITY_MATCH_RESPONSE,
                mandatory(RanapIe.VOICE_SUPPORT_MATCH_INDICATOR, REJECT));
        define(
                MessageType.ENHANCED_RELOCATION_COMPLETE_FAILURE,
                mandatory(RanapIe.CAUSE, IGNORE),
                optional(RanapIe.CRITICALITY_DIAGNOSTICS, IGNORE));
    }

    private static void interfaceManagement() {
        define(
                MessageType.RESET,
                mandatory(RanapIe.CAUSE, IGNORE),
                mandatory(RanapIe.CN_DOMAIN_INDICATOR, REJECT),
                optional(RanapIe.GLOBAL_RNC_ID, IGNORE),
                extension(RanapIe.GLOBAL_CN_ID, IGNORE),
                extension(RanapIe.EXTENDED_RNC_ID, REJECT));
        define(
                MessageType.RESET_ACKNOWLEDGE,
                mandatory(RanapIe.CN_DOMAIN_INDICATOR, REJECT),
                optional(RanapIe.CRITICALITY_DIAGNOSTICS, IGNORE),
                optional(RanapIe.GLOBAL_RNC_ID, IGNORE),
                extension(RanapIe.GLOBAL_CN_ID, IGNORE),
                extension(RanapIe.EXTENDED_RNC_ID, REJECT));
        define(
                MessageType.ERROR_INDICATION,
                optional(RanapIe.CAUSE, IGNORE),
                optional(RanapIe.CRITICALITY_DIAGNOSTICS, IGNORE),
                optional(RanapIe.CN_DOMAIN_INDICATOR, IGNORE),
                optional(RanapIe.GLOBAL_RNC_ID, IGNORE),
                extension(RanapIe.GLOBAL_CN_ID, IGNORE),
                extension(RanapIe.EXTENDED_RNC_ID, REJECT));
        define(
                MessageType.OVERLOAD,
                optional(RanapIe.NUMBER_OF_STEPS, IGNORE),
                optional(RanapIe.GLOBAL_RNC_ID, IGNORE),
                extension(RanapIe.CN_DOMAIN_INDICATOR, IGNORE),
                extension(RanapIe.GLOBAL_CN_ID, IGNORE),
                extension(RanapIe.EXTENDED_RNC_ID, REJECT),
                extension(RanapIe.PRIORITY_CLASS_INDICATOR, IGNORE));
        define(
                MessageType.RESET_RESOURCE,
                mandatory(RanapIe.CN_DOMAIN_INDICATOR, REJECT),
                mandatory(RanapIe.CAUSE, IGNORE),
                mandatory(RanapIe.IU_SIG_CON_ID_LIST, IGNORE),
                optional(RanapIe.GLOBAL_RNC_ID, IGNORE),
                extension(RanapIe.GLOBAL_CN_ID, IGNORE),
                extension(RanapIe.EXTENDED_RNC_ID, REJECT));
        define(
                MessageType.RESET_RESOURCE_ACKNOWLEDGE,
                mandatory(RanapIe.CN_DOMAIN_INDICATOR, REJECT),
                mandatory(RanapIe.IU_SIG_CON_ID_LIST, IGNORE),
                optional(RanapIe.GLOBAL_RNC_ID, IGNORE),
                optional(RanapIe.CRITICALITY_DIAGNOSTICS, IGNORE),
                extension(RanapIe.GLOBAL_CN_ID, IGNORE),
                extension(RanapIe.EXTENDED_RNC_ID, REJECT));
    }

    private static void define(MessageType type, Slot... slots) {
        BY_TYPE[type.ordinal()] = new Layout(List.of(slots));
    }

    private static Slot mandatory(RanapIe<?> ie, Criticality criticality) {
        return new Slot(ie, criticality, true, false);
    }

    private static Slot optional(RanapIe<?> ie, Criticality criticality) {
        return new Slot(ie, criticality, false, false);
    }

    private static Slot extension(RanapIe<?> ie, Criticality criticality) {
        return new Slot(ie, criticality, false, true);
    }
}
