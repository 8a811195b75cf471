package org.baton.rules;

/**
 * What a call remembers (TS 29.010 4.5.5, 4.7.5, 4.8.5). Each is kept as it is coded in the protocol named. The order
 * is part of the format of {@link Stored#toOctets}, so a new item goes last.
 */
enum StoredItem {
    // As in MAP.
    IMSI,
    IMEISV,
    UESBI,
    RAB_ID,
    RADIO_RESOURCES,
    KEY_STATUS,
    ALLOWED_GSM_ALGORITHMS,
    ALLOWED_UMTS_ALGORITHMS,
    SELECTED_UMTS_ALGORITHMS,
    IU_CODECS,
    ALTERNATIVE_CHANNEL_TYPE,
    RANAP_SERVICE_HANDOVER,
    TRACE_PROPAGATION,

    // As in BSSMAP.
    CELL,
    CLASSMARK_1,
    CLASSMARK_2,
    CLASSMARK_3,
    GERAN_CLASSMARK,
    CHANNEL_TYPE,
    CODECS,
    PRIORITY,
    DOWNLINK_DTX,
    BSSMAP_SERVICE_HANDOVER,
    CHOSEN_CHANNEL,
    GSM_ENCRYPTION,
    KC128,
    CHOSEN_GSM_ALGORITHM,
    LSA_INFORMATION,
    BSSMAP_SNA,
    TRACE_TYPE,
    TRACE_REFERENCE,
    TRIGGER_ID,
    OMC_ID,

    // As in RANAP.
    RABS,
    INTEGRITY,
    ENCRYPTION,
    RANAP_SNA,
    RANAP_UESBI,
    LOCATION_REPORTING,

    /** Present if the last AUTHENTICATION REQUEST had an AUTN. */
    UMTS_CHALLENGE,
    /** Present if the Kc in use comes from such a challenge. */
    UMTS_CONTEXT,
    /** CK and then IK, from the operator. */
    SUPPLIED_KEYS,
    /** Present if the last challenge was answered with SRES alone, as a SIM does. */
    GSM_RESPONSE,
    /** As in RANAP. */
    RANAP_TRACE_PROPAGATION,
    /** As in RANAP: the LOCATION REPORTING CONTROL that gave the standing order. */
    LOCATION_ORDER,
    /** The Kc in use, if it is known to come from a GSM response. */
    GSM_CONTEXT,
    /** As in MAP: an IMEISV that was learnt after the last handover was asked for. */
    IMEISV_TO_SEND,
    /** As RANAP's UE-ID: whom the trace names. */
    TRACED_IDENTITY,

    /** Present if the call came from an anchor. */
    RELAYED,
    /** As a codec bitmap of TS 24.008 10.5.4.32, for both systems together. */
    MOBILE_CODECS,
    /** Octets 6e and 6g of the mobile's bearer capability for data. */
    MOBILE_CHANNEL_CODINGS,
    /** As in MAP, where an MSC has said which. */
    IU_CODEC_IN_USE,
    /** Present if the anchor sent the RAB Configuration Indicator. */
    RAB_FOR_PREFERRED_CODEC,
    /** As in MAP: the anchor's list for A over IP. */
    AOIP_CODECS,
    /** As in BSSMAP. */
    SPEECH_VERSION,
    /** As in BSSMAP. */
    CHOSEN_CODEC,
    /** As in MAP: an entry for each bearer. */
    BSSMAP_SERVICE_HANDOVERS,
    /** The id of the call's only bearer, if the last assignment took it away. */
    RELEASED_RAB
}
