package org.baton.bssmap;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.baton.base.OctetReader;
import org.baton.base.Octets;
import org.baton.base.Plmn;
import org.jspecify.annotations.Nullable;

/**
 * An information element of TS 48.008 3.2.2: its format on the wire, and the key to its typed value in {@link
 * Elements}. There is one instance for each identifier.
 *
 * @param <T> the value: {@link Octets} where it is opaque (and empty for a flag), Integer where it is one plain octet
 */
public final class Ie<T> {
    /** What follows the identifier octet. */
    public enum Format {
        /** Nothing. */
        T,
        /** A value of fixed length. */
        TV,
        /** One length octet and the value. */
        TLV,
        /** Two length octets and the value. */
        TLV16
    }

    private static final int VARIABLE = -1;
    private static final @Nullable Ie<?>[] BY_ID = new Ie<?>[256];

    public static final Ie<CircuitIdentityCode> CIRCUIT_IDENTITY_CODE =
            tv(0x01, "Circuit Identity Code", 2, CircuitIdentityCode::read, CircuitIdentityCode::encode);
    public static final Ie<Octets> RESOURCE_AVAILABLE = tv(0x03, "Resource Available", 20);
    public static final Ie<Cause> CAUSE = tlv(0x04, "Cause", Cause::read, Cause::encode);
    public static final Ie<CellIdentifier> CELL_IDENTIFIER =
            tlv(0x05, "Cell Identifier", CellCoding::read, CellCoding::encode);
    public static final Ie<Priority> PRIORITY = tlv(0x06, "Priority", Priority::read, Priority::encode);
    public static final Ie<Octets> LAYER_3_HEADER_INFORMATION = tlv(0x07, "Layer 3 Header Information");
    public static final Ie<String> IMSI = tlv(0x08, "IMSI", Values::readImsi, Values::encodeImsi);
    public static final Ie<Octets> TMSI = tlv(0x09, "TMSI");
    public static final Ie<EncryptionInformation> ENCRYPTION_INFORMATION =
            tlv(0x0A, "Encryption Information", EncryptionInformation::read, EncryptionInformation::encode);
    public static final Ie<ChannelType> CHANNEL_TYPE =
            tlv(0x0B, "Channel Type", ChannelCoding::read, ChannelCoding::encode);
    public static final Ie<Integer> PERIODICITY = octet(0x0C, "Periodicity");
    public static final Ie<Integer> EXTENDED_RESOURCE_INDICATOR = octet(0x0D, "Extended Resource Indicator");
    public static final Ie<Integer> NUMBER_OF_MSS = octet(0x0E, "Number Of MSs");
    public static final Ie<Octets> CLASSMARK_2 = tlv(0x12, "Classmark Information Type 2");
    public static final Ie<Octets> CLASSMARK_3 = tlv(0x13, "Classmark Information Type 3");
    public static final Ie<Integer> INTERFERENCE_BAND_TO_BE_USED = octet(0x14, "Interference Band To Be Used");
    public static final Ie<Integer> RR_CAUSE = octet(0x15, "RR Cause");
    public static final Ie<Octets> LAYER_3_INFORMATION = tlv(0x17, "Layer 3 Information");
    public static final Ie<Integer> DLCI = octet(0x18, "DLCI");
    public static final Ie<Integer> DOWNLINK_DTX_FLAG = octet(0x19, "Downlink DTX Flag");
    public static final Ie<CellIdentifierList> CELL_IDENTIFIER_LIST =
            tlv(0x1A, "Cell Identifier List", CellCoding::readList, CellCoding::encodeList);
    public static final Ie<Octets> RESPONSE_REQUEST = flag(0x1B, "Response Request");
    public static final Ie<Integer> RESOURCE_INDICATION_METHOD = octet(0x1C, "Resource Indication Method");
    public static final Ie<Integer> CLASSMARK_1 = octet(0x1D, "Classmark Information Type 1");
    public static final Ie<Octets> CIRCUIT_IDENTITY_CODE_LIST = tlv(0x1E, "Circuit Identity Code List");
    public static final Ie<Octets> DIAGNOSTIC = tlv(0x1F, "Diagnostic");
    public static final Ie<Octets> LAYER_3_MESSAGE_CONTENTS = tlv(0x20, "Layer 3 Message Contents");
    public static final Ie<Integer> CHOSEN_CHANNEL = octet(0x21, "Chosen Channel");
    public static final Ie<Octets> TOTAL_RESOURCE_ACCESSIBLE = tv(0x22, "Total Resource Accessible", 4);
    public static final Ie<Integer> CIPHER_RESPONSE_MODE = octet(0x23, "Cipher Response Mode");
    public static final Ie<Integer> CHANNEL_NEEDED = octet(0x24, "Channel Needed");
    public static final Ie<Integer> TRACE_TYPE = octet(0x25, "Trace Type");
    public static final Ie<Octets> TRIGGER_ID = tlv(0x26, "Trigger ID");
    public static final Ie<Octets> TRACE_REFERENCE = tv(0x27, "Trace Reference", 2);
    public static final Ie<Octets> TRANSACTION_ID = tlv(0x28, "Transaction ID");
    public static final Ie<Octets> MOBILE_IDENTITY = tlv(0x29, "Mobile Identity");
    public static final Ie<Octets> OMC_ID = tlv(0x2A, "OMC ID");
    public static final Ie<Integer> FORWARD_INDICATOR = octet(0x2B, "Forward Indicator");
    public static final Ie<Integer> CHOSEN_ENCRYPTION_ALGORITHM = octet(0x2C, "Chosen Encryption Algorithm");
    public static final Ie<Integer> CIRCUIT_POOL = octet(0x2D, "Circuit Pool");
    public static final Ie<Octets> CIRCUIT_POOL_LIST = tlv(0x2E, "Circuit Pool List");
    public static final Ie<Integer> TIME_INDICATION = octet(0x2F, "Time Indication");
    public static final Ie<Octets> RESOURCE_SITUATION = tlv(0x30, "Resource Situation");
    public static final Ie<Integer> CURRENT_CHANNEL_TYPE_1 = octet(0x31, "Current Channel Type 1");
    public static final Ie<Integer> QUEUING_INDICATOR = octet(0x32, "Queuing Indicator");
    public static final Ie<Integer> ASSIGNMENT_REQUIREMENT = octet(0x33, "Assignment Requirement");
    public static final Ie<Octets> TALKER_FLAG = flag(0x35, "Talker Flag");
    public static final Ie<Octets> CONNECTION_RELEASE_REQUESTED = flag(0x36, "Connection Release Requested");
    public static final Ie<Octets> GROUP_CALL_REFERENCE = tlv(0x37, "Group Call Reference");
    public static final Ie<Integer> EMLPP_PRIORITY = octet(0x38, "eMLPP Priority");
    public static final Ie<Integer> CONFIGURATION_EVOLUTION_INDICATION =
            octet(0x39, "Configuration Evolution Indication");
    public static final Ie<Octets> OLD_BSS_TO_NEW_BSS = tlv(0x3A, "Old BSS to New BSS Information");
    public static final Ie<Octets> LSA_IDENTIFIER = tlv(0x3B, "LSA Identifier");
    public static final Ie<Octets> LSA_IDENTIFIER_LIST = tlv(0x3C, "LSA Identifier List");
    public static final Ie<Octets> LSA_INFORMATION = tlv(0x3D, "LSA Information");
    public static final Ie<Octets> LCS_QOS = tlv(0x3E, "LCS QoS");
    public static final Ie<Integer> LSA_ACCESS_CONTROL_SUPPRESSION = octet(0x3F, "LSA Access Control Suppression");
    public static final Ie<SpeechVersion> SPEECH_VERSION =
            tv(0x40, "Speech Version", 1, SpeechVersion::read, SpeechVersion::encode);
    public static final Ie<Octets> LCS_PRIORITY = tlv(0x43, "LCS Priority");
    public static final Ie<Octets> LOCATION_TYPE = tlv(0x44, "Location Type");
    public static final Ie<Octets> LOCATION_ESTIMATE = tlv(0x45, "Location Estimate");
    public static final Ie<Octets> POSITIONING_DATA = tlv(0x46, "Positioning Data");
    public static final Ie<Octets> LCS_CAUSE = tlv(0x47, "LCS Cause");
    public static final Ie<Octets> LCS_CLIENT_TYPE = tlv(0x48, "LCS Client Type");
    public static final Ie<Octets> APDU =
            new Ie<>(0x49, "APDU", Format.TLV16, VARIABLE, OctetReader::rest, value -> value);
    public static final Ie<Octets> NETWORK_ELEMENT_IDENTITY = tlv(0x4A, "Network Element Identity");
    public static final Ie<Octets> GPS_ASSISTANCE_DATA = tlv(0x4B, "GPS Assistance Data");
    public static final Ie<Octets> DECIPHERING_KEYS = tlv(0x4C, "Deciphering Keys");
    public static final Ie<Octets> RETURN_ERROR_REQUEST = tlv(0x4D, "Return Error Request");
    public static final Ie<Octets> RETURN_ERROR_CAUSE = tlv(0x4E, "Return Error Cause");
    public static final Ie<Octets> SEGMENTATION = tlv(0x4F, "Segmentation");
    public static final Ie<Octets> SERVICE_HANDOVER = tlv(0x50, "Service Handover");
    public static final Ie<Octets> SOURCE_TO_TARGET_RNC_UMTS =
            tlv(0x51, "Source RNC to Target RNC Transparent Information (UMTS)");
    public static final Ie<Octets> SOURCE_TO_TARGET_RNC_CDMA2000 =
            tlv(0x52, "Source RNC to Target RNC Transparent Information (cdma2000)");
    public static final Ie<Octets> GERAN_CLASSMARK = tlv(0x53, "GERAN Classmark");
    public static final Ie<Octets> GERAN_BSC_CONTAINER = tlv(0x54, "GERAN BSC Container");
    public static final Ie<Octets> VELOCITY_ESTIMATE = tlv(0x55, "Velocity Estimate");
    public static final Ie<Octets> NEW_BSS_TO_OLD_BSS = tlv(0x61, "New BSS to Old BSS Information");
    public static final Ie<Octets> INTER_SYSTEM_INFORMATION = tlv(0x63, "Inter-System Information");
    public static final Ie<Octets> SNA_ACCESS_INFORMATION = tlv(0x64, "SNA Access Information");
    public static final Ie<Octets> VSTK_RAND_INFORMATION = tlv(0x65, "VSTK_RAND Information");
    public static final Ie<Octets> VSTK_INFORMATION = tlv(0x66, "VSTK Information");
    public static final Ie<Integer> PAGING_INFORMATION = octet(0x67, "Paging Information");
    public static final Ie<Octets> IMEI = tlv(0x68, "IMEI");
    public static final Ie<Octets> VGCS_FEATURE_FLAGS = tlv(0x69, "VGCS Feature Flags");
    public static final Ie<Integer> TALKER_PRIORITY = octet(0x6A, "Talker Priority");
    public static final Ie<Octets> EMERGENCY_SET_INDICATION = flag(0x6B, "Emergency Set Indication");
    public static final Ie<Octets> TALKER_IDENTITY = tlv(0x6C, "Talker Identity");
    public static final Ie<Octets> CELL_IDENTIFIER_LIST_SEGMENT = tlv(0x6D, "Cell Identifier List Segment");
    public static final Ie<Octets> SMS_TO_VGCS = tlv(0x6E, "SMS to VGCS");
    public static final Ie<Octets> VGCS_TALKER_MODE = tlv(0x6F, "VGCS Talker Mode");
    public static final Ie<Octets> VGCS_VBS_CELL_STATUS = tlv(0x70, "VGCS/VBS Cell Status");
    public static final Ie<Octets> SEGMENT_ESTABLISHED =
            tlv(0x71, "Cell Identifier List Segment for established cells");
    public static final Ie<Octets> SEGMENT_TO_BE_ESTABLISHED =
            tlv(0x72, "Cell Identifier List Segment for cells to be established");
    public static final Ie<Octets> SEGMENT_RELEASED =
            tlv(0x73, "Cell Identifier List Segment for released cells - no user present");
    public static final Ie<Octets> SEGMENT_NOT_ESTABLISHED =
            tlv(0x74, "Cell Identifier List Segment for not established cells - no establishment possible");
    public static final Ie<Octets> GANSS_ASSISTANCE_DATA = tlv(0x75, "GANSS Assistance Data");
    public static final Ie<Octets> GANSS_POSITIONING_DATA = tlv(0x76, "GANSS Positioning Data");
    public static final Ie<Octets> GANSS_LOCATION_TYPE = tlv(0x77, "GANSS Location Type");
    public static final Ie<Octets> APPLICATION_DATA = tlv(0x78, "Application Data");
    public static final Ie<Octets> DATA_IDENTITY = tlv(0x79, "Data Identity");
    public static final Ie<Octets> APPLICATION_DATA_INFORMATION = tlv(0x7A, "Application Data Information");
    public static final Ie<Octets> MSISDN = tlv(0x7B, "MSISDN");
    public static final Ie<AoipAddress> AOIP_ADDRESS =
            tlv(0x7C, "AoIP Transport Layer Address", AoipAddress::read, AoipAddress::encode);
    public static final Ie<SpeechCodecList> SPEECH_CODEC_LIST =
            tlv(0x7D, "Speech Codec List", SpeechCodecList::read, SpeechCodecList::encode);
    public static final Ie<SpeechCodec> SPEECH_CODEC =
            tlv(0x7E, "Speech Codec", SpeechCodec::read, SpeechCodec::encode);
    public static final Ie<Integer> CALL_IDENTIFIER =
            tv(0x7F, "Call Identifier", 4, Values::readCallId, Values::encodeCallId);
    public static final Ie<List<Integer>> CALL_IDENTIFIER_LIST =
            tlv(0x80, "Call Identifier List", Values::readCallIds, Values::encodeCallIds);
    public static final Ie<Integer> A_INTERFACE_SELECTOR = octet(0x81, "A-Interface Selector for RESET");
    public static final Ie<Octets> KC128 = tv(0x83, "Kc128", 16);
    public static final Ie<Octets> CSG_IDENTIFIER = tlv(0x84, "CSG Identifier");
    public static final Ie<Octets> REDIRECT_ATTEMPT_FLAG = flag(0x85, "Redirect Attempt Flag");
    public static final Ie<Integer> REROUTE_REJECT_CAUSE = octet(0x86, "Reroute Reject Cause");
    public static final Ie<Integer> SEND_SEQUENCE_NUMBER = octet(0x87, "Send Sequence Number");
    public static final Ie<Integer> REROUTE_COMPLETE_OUTCOME = octet(0x88, "Reroute Complete Outcome");
    public static final Ie<Octets> GLOBAL_CALL_REFERENCE = tlv(0x89, "Global Call Reference");
    public static final Ie<Integer> LCLS_CONFIGURATION = octet(0x8A, "LCLS-Configuration");
    public static final Ie<Integer> LCLS_CONNECTION_STATUS_CONTROL = octet(0x8B, "LCLS-Connection-Status-Control");
    public static final Ie<Octets> LCLS_CORRELATION_NOT_NEEDED = flag(0x8C, "LCLS-Correlation-Not-Needed");
    public static final Ie<Integer> LCLS_BSS_STATUS = octet(0x8D, "LCLS-BSS-Status");
    public static final Ie<Octets> LCLS_BREAK_REQUEST = flag(0x8E, "LCLS-Break-Request");
    public static final Ie<Octets> CSFB_INDICATION = flag(0x8F, "CSFB Indication");
    public static final Ie<Octets> CS_TO_PS_SRVCC = flag(0x90, "CS to PS SRVCC");
    public static final Ie<Octets> SOURCE_TO_TARGET_ENB =
            tlv(0x91, "Source eNB to Target eNB Transparent Information (E-UTRAN)");
    public static final Ie<Octets> CS_TO_PS_SRVCC_INDICATION = flag(0x92, "CS to PS SRVCC Indication");
    public static final Ie<Octets> CN_TO_MS_TRANSPARENT_INFORMATION = tlv(0x93, "CN to MS Transparent Information");
    public static final Ie<Plmn> SELECTED_PLMN_ID = tv(0x94, "Selected PLMN ID", 3, Plmn::read, Plmn::encode);
    public static final Ie<Plmn> LAST_USED_EUTRAN_PLMN_ID =
            tv(0x95, "Last Used E-UTRAN PLMN ID", 3, Plmn::read, Plmn::encode);
    public static final Ie<Octets> OLD_LAI = tv(0x96, "Old Location Area Identification", 5);
    public static final Ie<Octets> ATTACH_INDICATOR = flag(0x97, "Attach Indicator");
    public static final Ie<Plmn> SELECTED_OPERATOR = tv(0x98, "Selected Operator", 3, Plmn::read, Plmn::encode);
    public static final Ie<Plmn> PS_REGISTERED_OPERATOR =
            tv(0x99, "PS Registered Operator", 3, Plmn::read, Plmn::encode);
    public static final Ie<Plmn> CS_REGISTERED_OPERATOR =
            tv(0x9A, "CS Registered Operator", 3, Plmn::read, Plmn::encode);

    // Osmocom's extensions. They have no length octet, so reading them as unknown elements would lose the message.
    public static final Ie<Octets> OSMUX_SUPPORT = flag(0xF0, "Osmux Support");
    public static final Ie<Integer> OSMUX_CID = octet(0xF1, "Osmux CID");

    private static final List<Ie<?>> ALL =
            Arrays.stream(BY_ID).filter(Objects::nonNull).toList();

    private final int id;
    private final String name;
    private final String layer;
    private final Format format;
    private final int fixedLength;
    private final Function<OctetReader, T> decoder;
    private final Function<T, Octets> encoder;

    private Ie(
            int id,
            String name,
            Format format,
            int fixedLength,
            Function<OctetReader, T> decoder,
            Function<T, Octets> encoder) {
        this.id = id;
        this.name = name;
        this.layer = "BSSMAP " + name;
        this.format = format;
        this.fixedLength = fixedLength;
        this.decoder = decoder;
        this.encoder = encoder;
        BY_ID[id] = this;
    }

    public static @Nullable Ie<?> byId(int id) {
        return id >= 0 && id < BY_ID.length ? BY_ID[id] : null;
    }

    /** Every known element, by rising identifier. */
    public static List<Ie<?>> all() {
        return ALL;
    }

    public int id() {
        return id;
    }

    /** The specification's name, such as "Cell Identifier". */
    public String name() {
        return name;
    }

    public Format format() {
        return format;
    }

    /** The length of the value where the format fixes it, and otherwise -1. */
    public int fixedLength() {
        return fixedLength;
    }

    /** Whether the value can hold a key, and so must never be shown. A Diagnostic can: it quotes a whole message. */
    public boolean isSecret() {
        return this == ENCRYPTION_INFORMATION
                || this == KC128
                || this == DECIPHERING_KEYS
                || this == VSTK_INFORMATION
                || this == DIAGNOSTIC;
    }

    /**
     * Reads a value part. Spare bits, and octets that a later release may add at the end, are ignored.
     *
     * @throws DecodeException if it is malformed; the offset counts from the start of the value
     */
    public T decode(Octets value) {
        OctetReader reader = new OctetReader(layer, value);
        if (!fits(value)) {
            throw reader.fault(misfit(value));
        }
        return decoder.apply(reader);
    }

    /** Writes a value part, without identifier or length. */
    public Octets encode(T value) {
        Octets octets = encoder.apply(value);
        checkLength(octets);
        return octets;
    }

    @Override
    public String toString() {
        return name;
    }

    void checkLength(Octets value) {
        if (!fits(value)) {
            throw new IllegalArgumentException(name + " " + misfit(value));
        }
    }

    private boolean fits(Octets value) {
        return fixedLength == VARIABLE || fixedLength == value.length();
    }

    private String misfit(Octets value) {
        return "takes " + fixedLength + " octets, not " + value.length();
    }

    private static Ie<Octets> flag(int id, String name) {
        return new Ie<>(id, name, Format.T, 0, OctetReader::rest, value -> value);
    }

    private static Ie<Integer> octet(int id, String name) {
        return tv(id, name, 1, OctetReader::u8, value -> Octets.of(Values.unsigned(name, value, 8)));
    }

    private static Ie<Octets> tv(int id, String name, int length) {
        return tv(id, name, length, OctetReader::rest, value -> value);
    }

    private static <T> Ie<T> tv(
            int id, String name, int length, Function<OctetReader, T> decoder, Function<T, Octets> encoder) {
        return new Ie<>(id, name, Format.TV, length, decoder, encoder);
    }

    private static Ie<Octets> tlv(int id, String name) {
        return tlv(id, name, OctetReader::rest, value -> value);
    }

    private static <T> Ie<T> tlv(int id, String name, Function<OctetReader, T> decoder, Function<T, Octets> encoder) {
        return new Ie<>(id, name, Format.TLV, VARIABLE, decoder, encoder);
    }
}
