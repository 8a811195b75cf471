package org.baton.ranap;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.baton.base.Octets;
import org.baton.base.Plmn;
import org.jspecify.annotations.Nullable;

/**
 * The typed key of an element (TS 25.413 9.3.6). There is one instance for each id.
 *
 * @param <T> what its value decodes to
 */
public final class RanapIe<T> {
    private static final @Nullable RanapIe<?>[] BY_ID = new RanapIe<?>[300];

    // Elements with a typed value. To pass a container on unopened, use Elements.raw.
    public static final RanapIe<AreaIdentity> AREA_IDENTITY =
            typed(0, "AreaIdentity", Codec.of(Fields::readAreaIdentity, Fields::writeAreaIdentity));
    public static final RanapIe<CnDomain> CN_DOMAIN_INDICATOR = typed(3, "CN-DomainIndicator", CnDomain.CODEC);
    public static final RanapIe<Cause> CAUSE = typed(4, "Cause", Codec.of(Cause::read, Cause::write));
    public static final RanapIe<Integer> CHOSEN_ENCRYPTION_ALGORITHM =
            typed(5, "ChosenEncryptionAlgorithm", Codec.integer(0, Fields.MAX_ALGORITHM));
    public static final RanapIe<Integer> CHOSEN_INTEGRITY_PROTECTION_ALGORITHM =
            typed(6, "ChosenIntegrityProtectionAlgorithm", Codec.integer(0, Fields.MAX_ALGORITHM));
    public static final RanapIe<EncryptionInformation> ENCRYPTION_INFORMATION =
            secret(11, "EncryptionInformation", Codec.of(EncryptionInformation::read, EncryptionInformation::write));
    public static final RanapIe<IntegrityProtectionInformation> INTEGRITY_PROTECTION_INFORMATION = secret(
            12,
            "IntegrityProtectionInformation",
            Codec.of(IntegrityProtectionInformation::read, IntegrityProtectionInformation::write));
    public static final RanapIe<IuTransportAssociation> IU_TRANSPORT_ASSOCIATION =
            typed(13, "IuTransportAssociation", Codec.of(Fields::readAssociation, Fields::writeAssociation));
    public static final RanapIe<Lai> LAI = typed(15, "LAI", Codec.of(Lai::read, Lai::write));
    public static final RanapIe<Integer> NUMBER_OF_STEPS = typed(18, "NumberOfSteps", Codec.integer(1, 16));
    public static final RanapIe<Imsi> PERMANENT_NAS_UE_ID =
            typed(23, "PermanentNAS-UE-ID", Codec.of(Imsi::read, Imsi::write));
    public static final RanapIe<List<RabIdItem>> RAB_CONTEXT_REQUEST_LIST = typed(
            29,
            "RAB-DataForwardingList-SRNS-CtxReq",
            ItemList.rabs(27, Criticality.REJECT, RabIdItem::read, RabIdItem::write));
    public static final RanapIe<List<RabIdItem>> RAB_DATA_VOLUME_REPORT_REQUEST_LIST = typed(
            33,
            "RAB-DataVolumeReportRequestList",
            ItemList.rabs(32, Criticality.REJECT, RabIdItem::read, RabIdItem::write));
    public static final RanapIe<List<RabCauseItem>> RAB_FAILED_LIST =
            typed(35, "RAB-FailedList", ItemList.rabs(34, Criticality.IGNORE, RabCauseItem::read, RabCauseItem::write));
    public static final RanapIe<List<RabIdItem>> RAB_QUEUED_LIST =
            typed(38, "RAB-QueuedList", ItemList.rabs(37, Criticality.IGNORE, RabIdItem::read, RabIdItem::write));
    public static final RanapIe<List<RabCauseItem>> RAB_RELEASE_FAILED_LIST = typed(
            39,
            "RAB-ReleaseFailedList",
            ItemList.rabs(34, Criticality.IGNORE, RabCauseItem::read, RabCauseItem::write));
    public static final RanapIe<List<RabCauseItem>> RAB_RELEASE_LIST = typed(
            41, "RAB-ReleaseList", ItemList.rabs(40, Criticality.IGNORE, RabCauseItem::read, RabCauseItem::write));
    public static final RanapIe<List<RabReleasedItem>> RAB_RELEASED_LIST = typed(
            43,
            "RAB-ReleasedList",
            ItemList.rabs(42, Criticality.IGNORE, RabReleasedItem::read, RabReleasedItem::write));
    public static final RanapIe<List<RabIdItem>> RAB_RELOCATION_RELEASE_LIST = typed(
            46, "RAB-RelocationReleaseList", ItemList.rabs(45, Criticality.IGNORE, RabIdItem::read, RabIdItem::write));
    public static final RanapIe<List<RabSetupItem>> RAB_SETUP_LIST_RELOC_REQ = typed(
            49,
            "RAB-SetupList-RelocReq",
            ItemList.rabs(47, Criticality.REJECT, RabSetupItem::read, RabSetupItem::write));
    public static final RanapIe<List<RabSetupAckItem>> RAB_SETUP_LIST_RELOC_REQ_ACK = typed(
            50,
            "RAB-SetupList-RelocReqAck",
            ItemList.rabs(48, Criticality.REJECT, RabSetupAckItem::read, RabSetupAckItem::write));
    public static final RanapIe<List<RabSetupOrModifiedItem>> RAB_SETUP_OR_MODIFIED_LIST = typed(
            52,
            "RAB-SetupOrModifiedList",
            ItemList.rabs(51, Criticality.IGNORE, RabSetupOrModifiedItem::read, RabSetupOrModifiedItem::write));
    public static final RanapIe<List<RabSetupOrModifyItem>> RAB_SETUP_OR_MODIFY_LIST =
            typed(54, "RAB-SetupOrModifyList", ItemList.setupOrModify(53));
    public static final RanapIe<Integer> RAC = typed(55, "RAC", Codec.bits(8));
    public static final RanapIe<RelocationType> RELOCATION_TYPE = typed(56, "RelocationType", RelocationType.CODEC);
    public static final RanapIe<RequestType> REQUEST_TYPE =
            typed(57, "RequestType", Codec.of(RequestType::read, RequestType::write));
    public static final RanapIe<Sai> SAI = typed(58, "SAI", Codec.of(Sai::read, Sai::write));
    public static final RanapIe<Sapi> SAPI = typed(59, "SAPI", Sapi.CODEC);
    public static final RanapIe<SourceId> SOURCE_ID =
            typed(60, "SourceID", Codec.of(Fields::readSourceId, Fields::writeSourceId));
    public static final RanapIe<SourceToTargetContainer> SOURCE_TO_TARGET_CONTAINER = secret(
            61,
            "Source-ToTarget-TransparentContainer",
            Codec.of(SourceToTargetContainer::read, SourceToTargetContainer::write));
    public static final RanapIe<TargetId> TARGET_ID =
            typed(62, "TargetID", Codec.of(Fields::readTargetId, Fields::writeTargetId));
    public static final RanapIe<TargetToSourceContainer> TARGET_TO_SOURCE_CONTAINER = typed(
            63,
            "Target-ToSource-TransparentContainer",
            Codec.of(TargetToSourceContainer::read, TargetToSourceContainer::write));
    public static final RanapIe<TransportLayerAddress> TRANSPORT_LAYER_ADDRESS =
            typed(67, "TransportLayerAddress", Codec.of(TransportLayerAddress::read, TransportLayerAddress::write));
    public static final RanapIe<List<RabCauseItem>> RAB_FAILED_TO_REPORT_LIST = typed(
            72,
            "RAB-FailedtoReportList",
            ItemList.rabs(71, Criticality.IGNORE, RabCauseItem::read, RabCauseItem::write));
    public static final RanapIe<KeyStatus> KEY_STATUS = typed(75, "KeyStatus", KeyStatus.CODEC);
    public static final RanapIe<List<ResetResourceItem>> IU_SIG_CON_ID_LIST = typed(
            77,
            "IuSigConIdList",
            ItemList.of(78, 250, Criticality.REJECT, ResetResourceItem::read, ResetResourceItem::write));
    public static final RanapIe<Integer> IU_SIG_CON_ID = typed(79, "IuSigConId", Codec.bits(24));
    public static final RanapIe<List<RabCauseItem>> RAB_CONTEXT_FAILED_LIST = typed(
            85,
            "RAB-ContextFailedtoTransferList",
            ItemList.rabs(84, Criticality.IGNORE, RabCauseItem::read, RabCauseItem::write));
    public static final RanapIe<GlobalRncId> GLOBAL_RNC_ID =
            typed(86, "GlobalRNC-ID", Codec.of(GlobalRncId::read, GlobalRncId::write));
    public static final RanapIe<LocationDataRequestType> LOCATION_RELATED_DATA_REQUEST_TYPE = typed(
            95,
            "LocationRelatedDataRequestType",
            Codec.of(LocationDataRequestType::read, LocationDataRequestType::write));
    public static final RanapIe<GlobalCnId> GLOBAL_CN_ID =
            typed(96, "GlobalCN-ID", Codec.of(GlobalCnId::read, GlobalCnId::write));
    public static final RanapIe<List<GeranRabFailedItem>> GERAN_IU_MODE_RAB_FAILED_LIST = typed(
            110,
            "GERAN-Iumode-RAB-FailedList-RABAssgntResponse",
            ItemList.rabs(109, Criticality.IGNORE, GeranRabFailedItem::read, GeranRabFailedItem::write));
    public static final RanapIe<Plmn> SELECTED_PLMN_ID =
            typed(127, "SelectedPLMN-ID", Codec.of(Fields::readPlmn, Fields::writePlmn));
    public static final RanapIe<Integer> EXTENDED_RNC_ID = typed(171, "ExtendedRNC-ID", Codec.integer(4096, 65_535));
    public static final RanapIe<Plmn> ANCHOR_PLMN_ID =
            typed(261, "AnchorPLMN-ID", Codec.of(Fields::readPlmn, Fields::writePlmn));
    public static final RanapIe<Integer> IU_SIG_CON_ID_RANGE_END = typed(282, "IuSigConIdRangeEnd", Codec.bits(24));

    // OCTET STRING elements: the value is the content, without its length.
    public static final RanapIe<Octets> CLASSMARK_INFORMATION_2 = octetString(7, "ClassmarkInformation2");
    public static final RanapIe<Octets> CLASSMARK_INFORMATION_3 = octetString(8, "ClassmarkInformation3");
    public static final RanapIe<Octets> L3_INFORMATION = octetString(14, "L3-Information");
    public static final RanapIe<Octets> NAS_PDU = octetString(16, "NAS-PDU");
    public static final RanapIe<Octets> OMC_ID = typed(19, "OMC-ID", Codec.octetString(3, 22));
    public static final RanapIe<Octets> OLD_BSS_TO_NEW_BSS_INFORMATION = octetString(20, "OldBSS-ToNewBSS-Information");
    public static final RanapIe<Octets> TRACE_REFERENCE = typed(65, "TraceReference", Codec.octetString(2, 3));
    public static final RanapIe<Octets> TRACE_TYPE = typed(66, "TraceType", Codec.octetString(1, 1));
    public static final RanapIe<Octets> TRIGGER_ID = typed(68, "TriggerID", Codec.octetString(3, 22));
    public static final RanapIe<Octets> NEW_BSS_TO_OLD_BSS_INFORMATION =
            octetString(100, "NewBSS-To-OldBSS-Information");
    public static final RanapIe<Octets> GERAN_BSC_CONTAINER = octetString(107, "GERAN-BSC-Container");
    public static final RanapIe<Octets> GERAN_CLASSMARK = octetString(108, "GERAN-Classmark");

    // Opaque elements: the value stays PER-encoded.
    public static final RanapIe<Octets> CRITICALITY_DIAGNOSTICS = opaque(9, "CriticalityDiagnostics");
    public static final RanapIe<Octets> NON_SEARCHING_INDICATION = opaque(17, "NonSearchingIndication");
    public static final RanapIe<Octets> PAGING_AREA_ID = opaque(21, "PagingAreaID");
    public static final RanapIe<Octets> PAGING_CAUSE = opaque(22, "PagingCause");
    static final RanapIe<Octets> RAB_CONTEXT_LIST = opaque(25, "RAB-ContextList");
    public static final RanapIe<Octets> RAB_DATA_FORWARDING_LIST = opaque(28, "RAB-DataForwardingList");
    public static final RanapIe<Octets> RAB_DATA_VOLUME_REPORT_LIST = opaque(31, "RAB-DataVolumeReportList");
    public static final RanapIe<Octets> RAB_RELEASED_LIST_IU_REL_COMP = opaque(44, "RAB-ReleasedList-IuRelComp");
    public static final RanapIe<Octets> TEMPORARY_UE_ID = opaque(64, "TemporaryUE-ID");
    public static final RanapIe<Octets> UE_ID = opaque(69, "UE-ID");
    public static final RanapIe<Octets> DRX_CYCLE_LENGTH_COEFFICIENT = opaque(76, "DRX-CycleLengthCoefficient");
    static final RanapIe<Octets> BROADCAST_DECIPHERING_KEYS =
            secret(94, "BroadcastAssistanceDataDecipheringKeys", Codec.opaque());
    public static final RanapIe<Octets> LAST_KNOWN_SERVICE_AREA = opaque(97, "LastKnownServiceArea");
    public static final RanapIe<Octets> INTER_SYSTEM_INFORMATION_TRANSPARENT_CONTAINER =
            opaque(99, "InterSystemInformation-TransparentContainer");
    public static final RanapIe<Octets> SNA_ACCESS_INFORMATION = opaque(105, "SNA-Access-Information");
    public static final RanapIe<Octets> VERTICAL_ACCURACY_CODE = opaque(111, "VerticalAccuracyCode");
    public static final RanapIe<Octets> RESPONSE_TIME = opaque(112, "ResponseTime");
    public static final RanapIe<Octets> POSITIONING_PRIORITY = opaque(113, "PositioningPriority");
    public static final RanapIe<Octets> CLIENT_TYPE = opaque(114, "ClientType");
    static final RanapIe<Octets> GERAN_LOCATION_RELATED_DATA_REQUEST_TYPE =
            opaque(115, "LocationRelatedDataRequestTypeSpecificToGERANIuMode");
    public static final RanapIe<Octets> UESBI_IU = opaque(118, "UESBI-Iu");
    public static final RanapIe<Octets> POSITION_DATA = opaque(119, "PositionData");
    public static final RanapIe<Octets> POSITION_DATA_SPECIFIC_TO_GERAN_IU_MODE =
            opaque(120, "PositionDataSpecificToGERANIuMode");
    public static final RanapIe<Octets> ACCURACY_FULFILMENT_INDICATOR = opaque(122, "AccuracyFulfilmentIndicator");
    public static final RanapIe<Octets> TRACE_PROPAGATION_PARAMETERS = opaque(125, "TracePropagationParameters");
    public static final RanapIe<Octets> REDIRECTION_COMPLETED = opaque(128, "RedirectionCompleted");
    public static final RanapIe<Octets> REDIRECTION_INDICATION = opaque(129, "RedirectionIndication");
    public static final RanapIe<Octets> NAS_SEQUENCE_NUMBER = opaque(130, "NAS-SequenceNumber");
    public static final RanapIe<Octets> CN_MBMS_LINKING_INFORMATION = opaque(133, "CNMBMSLinkingInformation");
    public static final RanapIe<Octets> SOURCE_BSS_TO_TARGET_BSS_TRANSPARENT_CONTAINER =
            secret(161, "SourceBSS-ToTargetBSS-TransparentContainer", Codec.opaque());
    public static final RanapIe<Octets> TARGET_BSS_TO_SOURCE_BSS_TRANSPARENT_CONTAINER =
            opaque(162, "TargetBSS-ToSourceBSS-TransparentContainer");
    public static final RanapIe<Octets> INCLUDE_VELOCITY = opaque(164, "IncludeVelocity");
    public static final RanapIe<Octets> VELOCITY_ESTIMATE = opaque(165, "VelocityEstimate");
    public static final RanapIe<Octets> REDIRECT_ATTEMPT_FLAG = opaque(166, "RedirectAttemptFlag");
    public static final RanapIe<Octets> PERIODIC_LOCATION_INFO = opaque(168, "PeriodicLocationInfo");
    static final RanapIe<Octets> REQUESTED_GANSS_ASSISTANCE_DATA = opaque(185, "RequestedGANSSAssistanceData");
    static final RanapIe<Octets> BROADCAST_GANSS_DECIPHERING_KEYS =
            secret(186, "BroadcastGANSSAssistanceDataDecipheringKeys", Codec.opaque());
    public static final RanapIe<Octets> SUBSCRIBER_PROFILE_ID_FOR_RFP = opaque(202, "SubscriberProfileIDforRFP");
    public static final RanapIe<Octets> CSG_ID = opaque(203, "CSG-Id");
    public static final RanapIe<Octets> SRVCC_HO_INDICATION = opaque(226, "SRVCC-HO-Indication");
    public static final RanapIe<Octets> SRVCC_INFORMATION = opaque(227, "SRVCC-Information");
    public static final RanapIe<Octets> SRVCC_OPERATION_POSSIBLE = opaque(228, "SRVCC-Operation-Possible");
    public static final RanapIe<Octets> CSG_ID_LIST = opaque(229, "CSG-Id-List");
    public static final RanapIe<Octets> UE_AGGREGATE_MAXIMUM_BIT_RATE = opaque(233, "UE-AggregateMaximumBitRate");
    public static final RanapIe<Octets> CSG_MEMBERSHIP_STATUS = opaque(234, "CSG-Membership-Status");
    public static final RanapIe<Octets> CELL_ACCESS_MODE = opaque(235, "Cell-Access-Mode");
    public static final RanapIe<Octets> MSISDN = opaque(239, "MSISDN");
    public static final RanapIe<Octets> LGW_TRANSPORT_LAYER_ADDRESS = opaque(241, "LGW-TransportLayerAddress");
    public static final RanapIe<Octets> MDT_CONFIGURATION = opaque(244, "MDT-Configuration");
    public static final RanapIe<Octets> PRIORITY_CLASS_INDICATOR = opaque(245, "Priority-Class-Indicator");
    public static final RanapIe<Octets> MANAGEMENT_BASED_MDT_ALLOWED = opaque(249, "Management-Based-MDT-Allowed");
    public static final RanapIe<Octets> HIGHER_BITRATES_THAN_16_MBPS_FLAG = opaque(250, "HigherBitratesThan16MbpsFlag");
    public static final RanapIe<Octets> TRACE_COLLECTION_ENTITY_IP_ADDRESS =
            opaque(251, "Trace-Collection-Entity-IP-Addess");
    public static final RanapIe<Octets> END_OF_CSFB = opaque(252, "End-Of-CSFB");
    public static final RanapIe<Octets> OUT_OF_UTRAN = opaque(254, "Out-Of-UTRAN");
    static final RanapIe<Octets> VOICE_SUPPORT_MATCH_INDICATOR = opaque(258, "VoiceSupportMatchIndicator");
    public static final RanapIe<Octets> RSRVCC_HO_INDICATION = opaque(259, "RSRVCC-HO-Indication");
    public static final RanapIe<Octets> RSRVCC_INFORMATION = opaque(260, "RSRVCC-Information");
    public static final RanapIe<Octets> TUNNEL_INFORMATION_FOR_BBF = opaque(262, "Tunnel-Information-for-BBF");
    public static final RanapIe<Octets> MANAGEMENT_BASED_MDT_PLMN_LIST = opaque(263, "Management-Based-MDT-PLMN-List");
    public static final RanapIe<Octets> RSRVCC_OPERATION_POSSIBLE = opaque(272, "RSRVCC-Operation-Possible");
    public static final RanapIe<Octets> SIPTO_LGW_TRANSPORT_LAYER_ADDRESS =
            opaque(273, "SIPTO-LGW-TransportLayerAddress");
    public static final RanapIe<Octets> LHN_ID = opaque(275, "LHN-ID");
    public static final RanapIe<Octets> LAST_E_UTRAN_PLMN_IDENTITY = opaque(277, "LastE-UTRANPLMNIdentity");
    public static final RanapIe<Octets> BAROMETRIC_PRESSURE = opaque(283, "BarometricPressure");
    public static final RanapIe<Octets> CIVIC_ADDRESS = opaque(285, "CivicAddress");
    public static final RanapIe<Octets> SGSN_GROUP_IDENTITY = opaque(286, "SGSN-Group-Identity");
    public static final RanapIe<Octets> POWER_SAVING_INDICATOR = opaque(289, "PowerSavingIndicator");
    public static final RanapIe<Octets> UE_USAGE_TYPE = opaque(290, "UE-Usage-Type");
    public static final RanapIe<Octets> DCN_ID = opaque(291, "DCN-ID");
    public static final RanapIe<Octets> UE_APPLICATION_LAYER_MEASUREMENT_CONFIGURATION =
            opaque(292, "UE-Application-Layer-Measurement-Configuration");
    public static final RanapIe<Octets> UE_APPLICATION_LAYER_MEASUREMENT_CONFIGURATION_FOR_RELOCATION =
            opaque(293, "UE-Application-Layer-Measurement-Configuration-For-Relocation");
    public static final RanapIe<Octets> UE_APPLICATION_LAYER_MEASUREMENT_CAPABILITY =
            opaque(294, "UE-Application-Layer-Measurement-Capability");

    static {
        NestedIes.define();
    }

    private static final List<RanapIe<?>> ALL =
            Arrays.stream(BY_ID).filter(Objects::nonNull).toList();

    private final int id;
    private final String name;
    private final String layer;
    private final Codec<T> codec;
    private final boolean secret;

    private RanapIe(int id, String name, Codec<T> codec, boolean secret) {
        this.id = id;
        this.name = name;
        this.layer = "RANAP " + name;
        this.codec = codec;
        this.secret = secret;
    }

    private static <T> RanapIe<T> define(RanapIe<T> ie) {
        BY_ID[ie.id] = ie;
        return ie;
    }

    private static <T> RanapIe<T> typed(int id, String name, Codec<T> codec) {
        return define(new RanapIe<>(id, name, codec, false));
    }

    static <T> RanapIe<T> secret(int id, String name, Codec<T> codec) {
        return define(new RanapIe<>(id, name, codec, true));
    }

    private static RanapIe<Octets> octetString(int id, String name) {
        return typed(id, name, Codec.octetString());
    }

    static RanapIe<Octets> opaque(int id, String name) {
        return typed(id, name, Codec.opaque());
    }

    public static @Nullable RanapIe<?> byId(int id) {
        return id >= 0 && id < BY_ID.length ? BY_ID[id] : null;
    }

    /** In the order of their ids. */
    public static List<RanapIe<?>> all() {
        return ALL;
    }

    public int id() {
        return id;
    }

    /** The ASN.1 name without "id-", such as "NAS-PDU". */
    public String name() {
        return name;
    }

    /** Whether the value may hold a key, and so must never be shown. */
    public boolean isSecret() {
        return secret;
    }

    /** @throws DecodeException if the octets are anything but one whole value */
    public T decode(Octets encoded) {
        return codec.decode(layer, encoded);
    }

    /** @throws IllegalArgumentException if a number or a size is outside its type */
    public Octets encode(T value) {
        try {
            return codec.encode(value);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(layer + ": " + e.getMessage(), e);
        }
    }

    @Override
    public String toString() {
        return name;
    }
}
