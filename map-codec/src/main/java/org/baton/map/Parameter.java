package org.baton.map;

import static org.baton.map.Primitives.bits;
import static org.baton.map.Primitives.integer;
import static org.baton.map.Primitives.octets;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.baton.base.DecodeException;
import org.baton.base.Octets;
import org.jspecify.annotations.Nullable;

/**
 * A parameter of the handover operations (TS 29.002 17.7.1), and the type of its value. One constant serves every
 * operation and version that has the parameter. A NULL is {@code true} when it is present. A type that Baton only
 * carries has its contents octets as its value.
 */
public final class Parameter<T> {
    private static final List<Parameter<?>> ALL = new ArrayList<>();

    // The target, and the circuit to it.
    public static final Parameter<GlobalCellId> TARGET_CELL_ID = open("targetCellId", Primitives.GLOBAL_CELL_ID);
    public static final Parameter<RncId> TARGET_RNC_ID = open("targetRNCId", Primitives.RNC_ID);
    public static final Parameter<IsdnAddress> TARGET_MSC_NUMBER = open("targetMSC-Number", Primitives.ISDN_ADDRESS);
    public static final Parameter<Boolean> HO_NUMBER_NOT_REQUIRED = open("ho-NumberNotRequired", Primitives.NULL);
    public static final Parameter<IsdnAddress> HANDOVER_NUMBER = open("handoverNumber", Primitives.ISDN_ADDRESS);
    public static final Parameter<List<RelocationNumber>> RELOCATION_NUMBER_LIST =
            open("relocationNumberList", Structures.RELOCATION_NUMBERS);

    /** In version 2, the bss-APDU. It is secret because the message in it may hold keys. */
    public static final Parameter<AccessSignal> AN_APDU = secret("an-APDU", SignalInfos.SYNTAX);

    // The subscriber and the mobile.
    public static final Parameter<String> IMSI = open("imsi", Primitives.IMSI);
    public static final Parameter<Octets> IMEISV = open("imeisv", octets(8, 8));
    public static final Parameter<Octets> GERAN_CLASSMARK = open("geran-classmark", octets(2, 87));
    public static final Parameter<Octets> UESBI_IU = open("uesbi-Iu", Structures.OPAQUE);
    public static final Parameter<Octets> REGIONAL_SUBSCRIPTION_DATA =
            open("regionalSubscriptionData", Structures.OPAQUE);
    public static final Parameter<Octets> CSG_SUBSCRIPTION_DATA_LIST =
            open("csg-SubscriptionDataList", Structures.OPAQUE);

    // Security. The first two are RANAP's types in aligned PER: a list of algorithms and a key.
    public static final Parameter<Octets> INTEGRITY_PROTECTION_INFO =
            secret("integrityProtectionInfo", octets(18, 100));
    public static final Parameter<Octets> ENCRYPTION_INFO = secret("encryptionInfo", octets(18, 100));
    public static final Parameter<KeyStatus> KEY_STATUS = open("keyStatus", Primitives.KEY_STATUS);
    public static final Parameter<Octets> ALLOWED_GSM_ALGORITHMS = open("allowedGSM-Algorithms", octets(1, 1));
    public static final Parameter<AllowedUmtsAlgorithms> ALLOWED_UMTS_ALGORITHMS =
            open("allowedUMTS-Algorithms", Structures.ALLOWED_UMTS_ALGORITHMS);
    public static final Parameter<Octets> SELECTED_GSM_ALGORITHM = open("selectedGSM-Algorithm", octets(1, 1));
    public static final Parameter<SelectedUmtsAlgorithms> SELECTED_UMTS_ALGORITHMS =
            open("selectedUMTS-Algorithms", Structures.SELECTED_UMTS_ALGORITHMS);

    // Bearers, and Multicall.
    public static final Parameter<Octets> RADIO_RESOURCE_INFORMATION = open("radioResourceInformation", octets(3, 13));
    public static final Parameter<Octets> ALTERNATIVE_CHANNEL_TYPE = open("alternativeChannelType", octets(3, 13));
    public static final Parameter<List<RadioResource>> RADIO_RESOURCE_LIST =
            open("radioResourceList", Structures.RADIO_RESOURCES);
    public static final Parameter<ChosenRadioResourceInformation> CHOSEN_RADIO_RESOURCE_INFORMATION =
            open("chosenRadioResourceInformation", Structures.CHOSEN_RADIO_RESOURCE);
    public static final Parameter<Integer> RAB_ID = open("rab-Id", Primitives.RAB_ID);
    public static final Parameter<Integer> SELECTED_RAB_ID = open("selectedRab-Id", Primitives.RAB_ID);
    public static final Parameter<Boolean> RAB_CONFIGURATION_INDICATOR =
            open("rab-ConfigurationIndicator", Primitives.NULL);
    public static final Parameter<Boolean> MULTIPLE_BEARER_REQUESTED = open("multipleBearerRequested", Primitives.NULL);
    public static final Parameter<Boolean> MULTIPLE_BEARER_NOT_SUPPORTED =
            open("multipleBearerNotSupported", Primitives.NULL);
    public static final Parameter<Integer> MULTICALL_BEARER_INFO = open("multicallBearerInfo", integer(1, 7));
    public static final Parameter<Octets> BSSMAP_SERVICE_HANDOVER = open("bssmap-ServiceHandover", octets(1, 1));
    public static final Parameter<Octets> RANAP_SERVICE_HANDOVER = open("ranap-ServiceHandover", octets(1, 1));
    public static final Parameter<List<ServiceHandoverInfo>> BSSMAP_SERVICE_HANDOVER_LIST =
            open("bssmap-ServiceHandoverList", Structures.SERVICE_HANDOVERS);

    // Codecs. An AoIP codec is a BSSMAP Speech Codec Element with its four flags zero.
    /** Of prepareHandover; forwardAccessSignalling calls it {@link #CURRENTLY_USED_CODEC}. */
    public static final Parameter<Codec> IU_CURRENTLY_USED_CODEC = open("iuCurrentlyUsedCodec", Primitives.CODEC);

    public static final Parameter<Codec> CURRENTLY_USED_CODEC = open("currentlyUsedCodec", Primitives.CODEC);

    /** processAccessSignalling spells it iUSelectedCodec. */
    public static final Parameter<Codec> IU_SELECTED_CODEC = open("iuSelectedCodec", Primitives.CODEC);

    public static final Parameter<SupportedCodecsList> IU_SUPPORTED_CODECS_LIST =
            open("iuSupportedCodecsList", Structures.SUPPORTED_CODECS);
    public static final Parameter<List<Codec>> IU_AVAILABLE_CODECS_LIST =
            open("iuAvailableCodecsList", Structures.CODECS);
    public static final Parameter<Octets> AOIP_SELECTED_CODEC_TARGET =
            open("aoipSelectedCodecTarget", Primitives.AOIP_CODEC);
    public static final Parameter<List<Octets>> AOIP_SUPPORTED_CODECS_LIST_ANCHOR =
            open("aoipSupportedCodecsListAnchor", Structures.AOIP_CODECS);
    public static final Parameter<List<Octets>> AOIP_AVAILABLE_CODECS_LIST_MAP =
            open("aoipAvailableCodecsListMap", Structures.AOIP_CODECS);

    // Group calls, trace, local switching, and private extensions.
    public static final Parameter<Octets> ASCI_CALL_REFERENCE = open("asciCallReference", octets(1, 8));
    public static final Parameter<Octets> TRACE_PROPAGATION_LIST = open("tracePropagationList", Structures.OPAQUE);
    public static final Parameter<Octets> LCLS_GLOBAL_CALL_REFERENCE = open("lclsGlobalCallReference", octets(13, 15));
    public static final Parameter<Octets> LCLS_NEGOTIATION = open("lcls-Negotiation", bits(2, 8));
    public static final Parameter<Octets> LCLS_CONFIGURATION_PREFERENCE =
            open("lcls-Configuration-Preference", bits(4, 8));
    public static final Parameter<Octets> EXTENSION_CONTAINER = open("extensionContainer", Structures.OPAQUE);

    private final int index;
    private final String name;
    private final Syntax<T> syntax;
    private final boolean secret;

    private Parameter(String name, Syntax<T> syntax, boolean secret) {
        this.index = ALL.size();
        this.name = name;
        this.syntax = syntax;
        this.secret = secret;
    }

    private static <T> Parameter<T> open(String name, Syntax<T> syntax) {
        return register(new Parameter<>(name, syntax, false));
    }

    private static <T> Parameter<T> secret(String name, Syntax<T> syntax) {
        return register(new Parameter<>(name, syntax, true));
    }

    private static <T> Parameter<T> register(Parameter<T> parameter) {
        if (parameter.index >= Long.SIZE) {
            throw new IllegalStateException("Parameters marks what is present in a long, which is full");
        }
        ALL.add(parameter);
        return parameter;
    }

    public static List<Parameter<?>> all() {
        return Collections.unmodifiableList(ALL);
    }

    /** The parameter with this ASN.1 name, or null if there is none. */
    public static @Nullable Parameter<?> named(String name) {
        return ALL.stream().filter(p -> p.name.equals(name)).findFirst().orElse(null);
    }

    /** The ASN.1 name. */
    public String name() {
        return name;
    }

    /** Whether the octets may hold a key, and so must not be shown. */
    public boolean isSecret() {
        return secret;
    }

    /**
     * The value in contents octets, which have no tag or length before them.
     *
     * @throws MapDataException if the value is outside the type
     * @throws DecodeException if the structure is wrong
     */
    public T decode(Octets contents) {
        return decode(contents, 0);
    }

    /** @param origin where the contents start in the argument or result, for the error */
    T decode(Octets contents, int origin) {
        try {
            return syntax.decode(contents);
        } catch (IllegalArgumentException e) {
            throw new MapDataException(
                    MapError.UNEXPECTED_DATA_VALUE, "MAP " + name, origin, String.valueOf(e.getMessage()));
        } catch (DecodeException e) {
            throw new DecodeException("MAP " + name, origin + e.offset(), e.reason());
        }
    }

    /**
     * The contents octets of a value.
     *
     * @throws IllegalArgumentException if the value is outside the type
     */
    public Octets encode(T value) {
        try {
            return syntax.encode(value);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(name + ": " + e.getMessage(), e);
        }
    }

    int index() {
        return index;
    }

    boolean isConstructed() {
        return syntax.constructed();
    }

    @Override
    public String toString() {
        return name;
    }
}
