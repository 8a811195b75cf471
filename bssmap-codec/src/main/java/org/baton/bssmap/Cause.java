package org.baton.bssmap;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.baton.base.OctetReader;
import org.baton.base.Octets;
import org.jspecify.annotations.Nullable;

/**
 * A cause (TS 48.008 3.2.2.5).
 *
 * @param value 0x00 to 0x7F for one octet; 0x8000 to 0xFFFF for two, the extension bit included
 */
public record Cause(int value) {
    private static final int EXTENDED = 0x80;
    private static final @Nullable String[] NAMES = new String[EXTENDED];
    private static final Map<String, Cause> BY_NAME = new HashMap<>();

    public static final Cause RADIO_INTERFACE_MESSAGE_FAILURE = named(0x00, "Radio interface message failure");
    public static final Cause RADIO_INTERFACE_FAILURE = named(0x01, "Radio interface failure");
    public static final Cause UPLINK_QUALITY = named(0x02, "Uplink quality");
    public static final Cause UPLINK_STRENGTH = named(0x03, "Uplink strength");
    public static final Cause DOWNLINK_QUALITY = named(0x04, "Downlink quality");
    public static final Cause DOWNLINK_STRENGTH = named(0x05, "Downlink strength");
    public static final Cause DISTANCE = named(0x06, "Distance");
    public static final Cause O_AND_M_INTERVENTION = named(0x07, "O and M intervention");
    public static final Cause RESPONSE_TO_MSC_INVOCATION = named(0x08, "Response to MSC invocation");
    public static final Cause CALL_CONTROL = named(0x09, "Call control");
    public static final Cause REVERSION_TO_OLD_CHANNEL =
            named(0x0A, "Radio interface failure, reversion to old channel");
    public static final Cause HANDOVER_SUCCESSFUL = named(0x0B, "Handover successful");
    public static final Cause BETTER_CELL = named(0x0C, "Better cell");
    public static final Cause DIRECTED_RETRY = named(0x0D, "Directed retry");
    public static final Cause JOINED_GROUP_CALL_CHANNEL = named(0x0E, "Joined group call channel");
    public static final Cause TRAFFIC = named(0x0F, "Traffic");
    public static final Cause REDUCE_LOAD_IN_SERVING_CELL = named(0x10, "Reduce load in serving cell");
    public static final Cause TARGET_LOAD_HIGHER =
            named(0x11, "Traffic load in target cell higher than in source cell");
    public static final Cause RELOCATION_TRIGGERED = named(0x12, "Relocation triggered");
    public static final Cause REQUESTED_OPTION_NOT_AUTHORISED = named(0x14, "Requested option not authorised");
    public static final Cause ALTERNATIVE_CHANNEL_CONFIGURATION_REQUESTED =
            named(0x15, "Alternative channel configuration requested");
    public static final Cause RESPONSE_TO_INTERNAL_HANDOVER_ENQUIRY =
            named(0x16, "Response to an INTERNAL HANDOVER ENQUIRY message");
    public static final Cause INTERNAL_HANDOVER_ENQUIRY_REJECT = named(0x17, "INTERNAL HANDOVER ENQUIRY reject");
    public static final Cause REDUNDANCY_LEVEL_NOT_ADEQUATE = named(0x18, "Redundancy level not adequate");
    public static final Cause EQUIPMENT_FAILURE = named(0x20, "Equipment failure");
    public static final Cause NO_RADIO_RESOURCE_AVAILABLE = named(0x21, "No radio resource available");
    public static final Cause TERRESTRIAL_RESOURCE_UNAVAILABLE =
            named(0x22, "Requested terrestrial resource unavailable");
    public static final Cause CCCH_OVERLOAD = named(0x23, "CCCH overload");
    public static final Cause PROCESSOR_OVERLOAD = named(0x24, "Processor overload");
    public static final Cause BSS_NOT_EQUIPPED = named(0x25, "BSS not equipped");
    public static final Cause MS_NOT_EQUIPPED = named(0x26, "MS not equipped");
    public static final Cause INVALID_CELL = named(0x27, "Invalid cell");
    public static final Cause TRAFFIC_LOAD = named(0x28, "Traffic load");
    public static final Cause PREEMPTION = named(0x29, "Preemption");
    public static final Cause DTM_HANDOVER_SGSN_FAILURE = named(0x2A, "DTM handover - SGSN failure");
    public static final Cause DTM_HANDOVER_PS_ALLOCATION_FAILURE = named(0x2B, "DTM handover - PS allocation failure");
    public static final Cause TRANSCODING_UNAVAILABLE = named(0x30, "Requested transcoding/rate adaption unavailable");
    public static final Cause CIRCUIT_POOL_MISMATCH = named(0x31, "Circuit pool mismatch");
    public static final Cause SWITCH_CIRCUIT_POOL = named(0x32, "Switch circuit pool");
    public static final Cause SPEECH_VERSION_UNAVAILABLE = named(0x33, "Requested speech version unavailable");
    public static final Cause LSA_NOT_ALLOWED = named(0x34, "LSA not allowed");
    public static final Cause CODEC_UNAVAILABLE =
            named(0x35, "Requested codec type or codec configuration unavailable");
    public static final Cause A_INTERFACE_TYPE_UNAVAILABLE = named(0x36, "Requested A-interface type unavailable");
    public static final Cause INVALID_CSG_CELL = named(0x37, "Invalid CSG cell");
    public static final Cause REDUNDANCY_LEVEL_NOT_AVAILABLE = named(0x3F, "Requested redundancy level not available");
    public static final Cause CIPHERING_ALGORITHM_NOT_SUPPORTED = named(0x40, "Ciphering algorithm not supported");
    public static final Cause GERAN_IU_MODE_FAILURE = named(0x41, "GERAN Iu-mode failure");
    public static final Cause PUESBINE = named(0x42, "Incoming relocation not supported due to PUESBINE feature");
    public static final Cause SHARED_NETWORK_RESTRICTION = named(0x43, "Access restricted due to shared networks");
    public static final Cause CODEC_NOT_SUPPORTED =
            named(0x44, "Requested codec type or codec configuration not supported");
    public static final Cause A_INTERFACE_TYPE_NOT_SUPPORTED = named(0x45, "Requested A-interface type not supported");
    public static final Cause REDUNDANCY_LEVEL_NOT_SUPPORTED = named(0x46, "Requested redundancy level not supported");
    public static final Cause TERRESTRIAL_CIRCUIT_ALREADY_ALLOCATED =
            named(0x50, "Terrestrial circuit already allocated");
    public static final Cause INVALID_MESSAGE_CONTENTS = named(0x51, "Invalid message contents");
    public static final Cause INFORMATION_ELEMENT_MISSING = named(0x52, "Information element or field missing");
    public static final Cause INCORRECT_VALUE = named(0x53, "Incorrect value");
    public static final Cause UNKNOWN_MESSAGE_TYPE = named(0x54, "Unknown message type");
    public static final Cause UNKNOWN_INFORMATION_ELEMENT = named(0x55, "Unknown information element");
    public static final Cause DTM_HANDOVER_INVALID_PS_INDICATION = named(0x56, "DTM handover - invalid PS indication");
    public static final Cause CALL_IDENTIFIER_ALREADY_ALLOCATED = named(0x57, "Call identifier already allocated");
    public static final Cause PROTOCOL_ERROR = named(0x60, "Protocol error between BSS and MSC");
    public static final Cause VGCS_VBS_CALL_NON_EXISTENT = named(0x61, "VGCS/VBS call non existent");
    public static final Cause DTM_HANDOVER_TIMER_EXPIRY = named(0x62, "DTM handover - timer expiry");

    public Cause {
        if (value >>> 7 != 0 && value >>> 15 != 1) {
            throw new IllegalArgumentException(
                    "a cause is 0x00 to 0x7f or 0x8000 to 0xffff, not 0x" + Integer.toHexString(value));
        }
    }

    /** Finds a cause by the specification's name, whatever its letter case, spaces and punctuation. */
    public static @Nullable Cause byName(String name) {
        return BY_NAME.get(key(name));
    }

    /** Every cause that has a name, by rising value. */
    public static List<Cause> all() {
        return BY_NAME.values().stream()
                .sorted(Comparator.comparingInt(Cause::value))
                .toList();
    }

    public boolean isExtended() {
        return value >= EXTENDED;
    }

    /** The specification's name, or the value in hex where it gives none. */
    public String name() {
        String name = isExtended() ? null : NAMES[value];
        return name != null ? name : "0x" + encode().hex();
    }

    @Override
    public String toString() {
        return name();
    }

    static Cause read(OctetReader reader) {
        return new Cause(reader.peek() < EXTENDED ? reader.u8() : reader.u16());
    }

    Octets encode() {
        return isExtended() ? Octets.of(value >> 8, value) : Octets.of(value);
    }

    private static Cause named(int value, String name) {
        Cause cause = new Cause(value);
        NAMES[value] = name;
        BY_NAME.put(key(name), cause);
        return cause;
    }

    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT).replace("&", "and").replaceAll("[^a-z0-9]", "");
    }
}
