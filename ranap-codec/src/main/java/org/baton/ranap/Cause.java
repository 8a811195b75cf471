package org.baton.ranap;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Why something happened (TS 25.413 9.2.1.4). The groups of causes do not overlap, so the number alone names one.
 *
 * @param value from 1 to 512
 */
public record Cause(int value) {
    private static final int MAX = 512;
    /** Where each alternative of the CHOICE starts; the last is the one extension, radioNetworkExtension. */
    private static final int[] GROUP_START = {1, 65, 81, 97, 113, 129, 257};

    private static final int EXTENSION = GROUP_START.length - 1;
    private static final @Nullable String[] NAMES = new String[MAX + 1];
    private static final Map<String, Cause> BY_NAME = new HashMap<>();

    public static final Cause RAB_PRE_EMPTED = named(1, "rab-pre-empted");
    public static final Cause TRELOCOVERALL_EXPIRY = named(2, "trelocoverall-expiry");
    public static final Cause TRELOCPREP_EXPIRY = named(3, "trelocprep-expiry");
    public static final Cause TRELOCCOMPLETE_EXPIRY = named(4, "treloccomplete-expiry");
    public static final Cause TQUEUING_EXPIRY = named(5, "tqueing-expiry");
    public static final Cause RELOCATION_TRIGGERED = named(6, "relocation-triggered");
    public static final Cause TRELOCALLOC_EXPIRY = named(7, "trellocalloc-expiry");
    public static final Cause UNABLE_TO_ESTABLISH_DURING_RELOCATION = named(8, "unable-to-establish-during-relocation");
    public static final Cause UNKNOWN_TARGET_RNC = named(9, "unknown-target-rnc");
    public static final Cause RELOCATION_CANCELLED = named(10, "relocation-cancelled");
    public static final Cause SUCCESSFUL_RELOCATION = named(11, "successful-relocation");
    public static final Cause ALGORITHMS_NOT_SUPPORTED =
            named(12, "requested-ciphering-and-or-integrity-protection-algorithms-not-supported");
    public static final Cause CONFLICT_WITH_EXISTING_SECURITY_INFORMATION =
            named(13, "conflict-with-already-existing-integrity-protection-and-or-ciphering-information");
    public static final Cause FAILURE_IN_THE_RADIO_INTERFACE_PROCEDURE =
            named(14, "failure-in-the-radio-interface-procedure");
    public static final Cause RELEASE_DUE_TO_UTRAN_GENERATED_REASON =
            named(15, "release-due-to-utran-generated-reason");
    public static final Cause USER_INACTIVITY = named(16, "user-inactivity");
    public static final Cause TIME_CRITICAL_RELOCATION = named(17, "time-critical-relocation");
    public static final Cause REQUESTED_TRAFFIC_CLASS_NOT_AVAILABLE =
            named(18, "requested-traffic-class-not-available");
    public static final Cause INVALID_RAB_PARAMETERS_VALUE = named(19, "invalid-rab-parameters-value");
    public static final Cause REQUESTED_MAXIMUM_BIT_RATE_NOT_AVAILABLE =
            named(20, "requested-maximum-bit-rate-not-available");
    public static final Cause REQUESTED_GUARANTEED_BIT_RATE_NOT_AVAILABLE =
            named(21, "requested-guaranteed-bit-rate-not-available");
    public static final Cause REQUESTED_TRANSFER_DELAY_NOT_ACHIEVABLE =
            named(22, "requested-transfer-delay-not-achievable");
    public static final Cause INVALID_RAB_PARAMETERS_COMBINATION = named(23, "invalid-rab-parameters-combination");
    public static final Cause CONDITION_VIOLATION_FOR_SDU_PARAMETERS =
            named(24, "condition-violation-for-sdu-parameters");
    public static final Cause CONDITION_VIOLATION_FOR_TRAFFIC_HANDLING_PRIORITY =
            named(25, "condition-violation-for-traffic-handling-priority");
    public static final Cause CONDITION_VIOLATION_FOR_GUARANTEED_BIT_RATE =
            named(26, "condition-violation-for-guaranteed-bit-rate");
    public static final Cause USER_PLANE_VERSIONS_NOT_SUPPORTED = named(27, "user-plane-versions-not-supported");
    public static final Cause IU_UP_FAILURE = named(28, "iu-up-failure");
    public static final Cause RELOCATION_FAILURE_IN_TARGET =
            named(29, "relocation-failure-in-target-CN-RNC-or-target-system");
    public static final Cause INVALID_RAB_ID = named(30, "invalid-RAB-ID");
    public static final Cause NO_REMAINING_RAB = named(31, "no-remaining-rab");
    public static final Cause INTERACTION_WITH_OTHER_PROCEDURE = named(32, "interaction-with-other-procedure");
    public static final Cause REQUESTED_MAXIMUM_BIT_RATE_FOR_DL_NOT_AVAILABLE =
            named(33, "requested-maximum-bit-rate-for-dl-not-available");
    public static final Cause REQUESTED_MAXIMUM_BIT_RATE_FOR_UL_NOT_AVAILABLE =
            named(34, "requested-maximum-bit-rate-for-ul-not-available");
    public static final Cause REQUESTED_GUARANTEED_BIT_RATE_FOR_DL_NOT_AVAILABLE =
            named(35, "requested-guaranteed-bit-rate-for-dl-not-available");
    public static final Cause REQUESTED_GUARANTEED_BIT_RATE_FOR_UL_NOT_AVAILABLE =
            named(36, "requested-guaranteed-bit-rate-for-ul-not-available");
    public static final Cause REPEATED_INTEGRITY_CHECKING_FAILURE = named(37, "repeated-integrity-checking-failure");
    public static final Cause REQUESTED_REQUEST_TYPE_NOT_SUPPORTED = named(38, "requested-request-type-not-supported");
    public static final Cause REQUEST_SUPERSEDED = named(39, "request-superseded");
    public static final Cause UE_RELEASED_SIGNALLING_CONNECTION =
            named(40, "release-due-to-UE-generated-signalling-connection-release");
    public static final Cause RESOURCE_OPTIMISATION_RELOCATION = named(41, "resource-optimisation-relocation");
    public static final Cause REQUESTED_INFORMATION_NOT_AVAILABLE = named(42, "requested-information-not-available");
    public static final Cause RELOCATION_DESIRABLE_FOR_RADIO_REASONS =
            named(43, "relocation-desirable-for-radio-reasons");
    public static final Cause RELOCATION_NOT_SUPPORTED_IN_TARGET =
            named(44, "relocation-not-supported-in-target-RNC-or-target-system");
    public static final Cause DIRECTED_RETRY = named(45, "directed-retry");
    public static final Cause RADIO_CONNECTION_WITH_UE_LOST = named(46, "radio-connection-with-UE-Lost");
    public static final Cause RNC_UNABLE_TO_ESTABLISH_ALL_RFCS = named(47, "rNC-unable-to-establish-all-RFCs");
    public static final Cause DECIPHERING_KEYS_NOT_AVAILABLE = named(48, "deciphering-keys-not-available");
    public static final Cause DEDICATED_ASSISTANCE_DATA_NOT_AVAILABLE =
            named(49, "dedicated-assistance-data-not-available");
    public static final Cause RELOCATION_TARGET_NOT_ALLOWED = named(50, "relocation-target-not-allowed");
    public static final Cause LOCATION_REPORTING_CONGESTION = named(51, "location-reporting-congestion");
    public static final Cause REDUCE_LOAD_IN_SERVING_CELL = named(52, "reduce-load-in-serving-cell");
    public static final Cause NO_RADIO_RESOURCES_AVAILABLE_IN_TARGET_CELL =
            named(53, "no-radio-resources-available-in-target-cell");
    public static final Cause GERAN_IUMODE_FAILURE = named(54, "gERAN-Iumode-failure");
    public static final Cause ACCESS_RESTRICTED_DUE_TO_SHARED_NETWORKS =
            named(55, "access-restricted-due-to-shared-networks");
    public static final Cause INCOMING_RELOCATION_NOT_SUPPORTED_DUE_TO_PUESBINE_FEATURE =
            named(56, "incoming-relocation-not-supported-due-to-PUESBINE-feature");
    public static final Cause TRAFFIC_LOAD_HIGHER_IN_TARGET_CELL =
            named(57, "traffic-load-in-the-target-cell-higher-than-in-the-source-cell");
    public static final Cause MBMS_NO_MULTICAST_SERVICE_FOR_THIS_UE =
            named(58, "mBMS-no-multicast-service-for-this-UE");
    public static final Cause MBMS_UNKNOWN_UE_ID = named(59, "mBMS-unknown-UE-ID");
    public static final Cause SUCCESSFUL_MBMS_SESSION_START_NO_DATA_BEARER_NECESSARY =
            named(60, "successful-MBMS-session-start-no-data-bearer-necessary");
    public static final Cause MBMS_SUPERSEDED_DUE_TO_NNSF = named(61, "mBMS-superseded-due-to-NNSF");
    public static final Cause MBMS_UE_LINKING_ALREADY_DONE = named(62, "mBMS-UE-linking-already-done");
    public static final Cause MBMS_UE_DE_LINKING_FAILURE_NO_EXISTING_UE_LINKING =
            named(63, "mBMS-UE-de-linking-failure-no-existing-UE-linking");
    public static final Cause TMGI_UNKNOWN = named(64, "tMGI-unknown");
    public static final Cause SIGNALLING_TRANSPORT_RESOURCE_FAILURE =
            named(65, "signalling-transport-resource-failure");
    public static final Cause IU_TRANSPORT_CONNECTION_FAILED_TO_ESTABLISH =
            named(66, "iu-transport-connection-failed-to-establish");
    public static final Cause USER_RESTRICTION_START_INDICATION = named(81, "user-restriction-start-indication");
    public static final Cause USER_RESTRICTION_END_INDICATION = named(82, "user-restriction-end-indication");
    public static final Cause NORMAL_RELEASE = named(83, "normal-release");
    public static final Cause CSG_SUBSCRIPTION_EXPIRY = named(84, "csg-subscription-expiry");
    public static final Cause TRANSFER_SYNTAX_ERROR = named(97, "transfer-syntax-error");
    public static final Cause SEMANTIC_ERROR = named(98, "semantic-error");
    public static final Cause MESSAGE_NOT_COMPATIBLE_WITH_RECEIVER_STATE =
            named(99, "message-not-compatible-with-receiver-state");
    public static final Cause ABSTRACT_SYNTAX_ERROR_REJECT = named(100, "abstract-syntax-error-reject");
    public static final Cause ABSTRACT_SYNTAX_ERROR_IGNORE_AND_NOTIFY =
            named(101, "abstract-syntax-error-ignore-and-notify");
    public static final Cause ABSTRACT_SYNTAX_ERROR_FALSELY_CONSTRUCTED_MESSAGE =
            named(102, "abstract-syntax-error-falsely-constructed-message");
    public static final Cause OM_INTERVENTION = named(113, "om-intervention");
    public static final Cause NO_RESOURCE_AVAILABLE = named(114, "no-resource-available");
    public static final Cause UNSPECIFIED_FAILURE = named(115, "unspecified-failure");
    public static final Cause NETWORK_OPTIMISATION = named(116, "network-optimisation");
    public static final Cause IP_MULTICAST_ADDRESS_AND_APN_NOT_VALID =
            named(257, "iP-multicast-address-and-APN-not-valid");
    public static final Cause MBMS_DE_REGISTRATION_REJECTED_DUE_TO_IMPLICIT_REGISTRATION =
            named(258, "mBMS-de-registration-rejected-due-to-implicit-registration");
    public static final Cause MBMS_REQUEST_SUPERSEDED = named(259, "mBMS-request-superseded");
    public static final Cause MBMS_DE_REGISTRATION_DURING_SESSION_NOT_ALLOWED =
            named(260, "mBMS-de-registration-during-session-not-allowed");
    public static final Cause MBMS_NO_DATA_BEARER_NECESSARY = named(261, "mBMS-no-data-bearer-necessary");
    public static final Cause PERIODIC_LOCATION_INFORMATION_NOT_AVAILABLE =
            named(262, "periodicLocationInformationNotAvailable");
    public static final Cause GTP_RESOURCES_UNAVAILABLE = named(263, "gTP-Resources-Unavailable");
    public static final Cause TMGI_IN_USE_OVERLAPPING_MBMS_SERVICE_AREA =
            named(264, "tMGI-inUse-overlapping-MBMS-service-area");
    public static final Cause MBMS_NO_CELL_IN_MBMS_SERVICE_AREA = named(265, "mBMS-no-cell-in-MBMS-service-area");
    public static final Cause NO_IU_CS_UP_RELOCATION = named(266, "no-Iu-CS-UP-relocation");
    public static final Cause SUCCESSFUL_MBMS_SESSION_START_IP_MULTICAST_BEARER_ESTABLISHED =
            named(267, "successful-MBMS-Session-Start-IP-Multicast-Bearer-established");
    public static final Cause CS_FALLBACK_TRIGGERED = named(268, "cS-fallback-triggered");
    public static final Cause INVALID_CSG_ID = named(269, "invalid-CSG-Id");

    public Cause {
        if (value < 1 || value > MAX) {
            throw new IllegalArgumentException("RANAP cause " + value + " is outside 1.." + MAX);
        }
    }

    private static Cause named(int value, String name) {
        Cause cause = new Cause(value);
        NAMES[value] = name;
        BY_NAME.put(simplified(name), cause);
        return cause;
    }

    /** Finds a cause by its ASN.1 name, whatever the letter case, spaces and punctuation. */
    public static @Nullable Cause byName(String name) {
        return BY_NAME.get(simplified(name));
    }

    private static String simplified(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    }

    /** The causes that have a name, in order. */
    public static List<Cause> all() {
        return BY_NAME.values().stream()
                .sorted(Comparator.comparingInt(Cause::value))
                .toList();
    }

    /** The ASN.1 name, such as "normal-release"; or "cause-200" where the specification gives none. */
    public String name() {
        String name = NAMES[value];
        return name == null ? "cause-" + value : name;
    }

    static Cause read(PerReader in) {
        if (!in.bit()) {
            int group = in.integer(0, EXTENSION - 1);
            return new Cause(in.integer(GROUP_START[group], GROUP_START[group + 1] - 1));
        }
        if (in.small() != 0) {
            throw in.fault("a group of causes of a later release");
        }
        PerReader extension = in.open();
        return extension.finish(new Cause(extension.integer(GROUP_START[EXTENSION], MAX)));
    }

    void write(PerWriter out) {
        boolean extended = value >= GROUP_START[EXTENSION];
        out.bit(extended);
        if (extended) {
            out.small(0);
            int extension = out.open();
            out.integer(value, GROUP_START[EXTENSION], MAX);
            out.close(extension);
            return;
        }
        int group = 0;
        while (value >= GROUP_START[group + 1]) {
            group++;
        }
        out.integer(group, 0, EXTENSION - 1);
        out.integer(value, GROUP_START[group], GROUP_START[group + 1] - 1);
    }

    @Override
    public String toString() {
        return name() + " (" + value + ")";
    }
}
