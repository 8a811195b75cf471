package org.baton.map;

import static org.baton.map.Tlv.hex;
import static org.baton.map.Tlv.random;
import static org.baton.map.Tlv.tlv;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.baton.base.Octets;
import org.baton.base.Plmn;

/** Random values for every parameter, over the whole of each size and range. */
final class Samples {
    static final String PRIVATE_EXTENSION = tlv("a0", tlv("30", tlv("06", "2a0304"), tlv("04", "c0ffee")));

    private final Random random;

    Samples(Random random) {
        this.random = random;
    }

    /** The mandatory parameters of a layout, and any of the others. */
    Parameters some(Layout layout) {
        Parameters all = all(layout.version());
        Parameters some = Parameters.EMPTY;
        for (Layout.Field field : layout.fields()) {
            if (field.mandatory() || random.nextBoolean()) {
                some = copy(field.parameter(), all, some);
            }
        }
        return some;
    }

    private static <T> Parameters copy(Parameter<T> parameter, Parameters from, Parameters to) {
        return to.with(parameter, from.get(parameter));
    }

    Parameters all(int version) {
        AccessSignal signal = version == 2
                ? new AccessSignal(AccessProtocol.BSSAP, octets(1, 200))
                : new AccessSignal(AccessProtocol.values()[random.nextInt(2)], octets(1, 2560));
        return Parameters.builder()
                .put(Parameter.TARGET_CELL_ID, new GlobalCellId(plmn(), u16(), u16()))
                .put(Parameter.TARGET_RNC_ID, new RncId(plmn(), u16(), u16()))
                .put(Parameter.TARGET_MSC_NUMBER, number())
                .put(Parameter.HO_NUMBER_NOT_REQUIRED, true)
                .put(Parameter.HANDOVER_NUMBER, number())
                .put(Parameter.RELOCATION_NUMBER_LIST, list(1, 7, () -> new RelocationNumber(number(), rabId())))
                .put(Parameter.AN_APDU, signal)
                .put(Parameter.IMSI, digits(5, 16))
                .put(Parameter.IMEISV, octets(8, 8))
                .put(Parameter.GERAN_CLASSMARK, octets(2, 87))
                .put(Parameter.UESBI_IU, hex(tlv("80", "00a5")))
                .put(Parameter.REGIONAL_SUBSCRIPTION_DATA, hex(tlv("04", "0007")))
                .put(Parameter.CSG_SUBSCRIPTION_DATA_LIST, hex(tlv("30", tlv("03", "0500000120"))))
                .put(Parameter.INTEGRITY_PROTECTION_INFO, octets(18, 100))
                .put(Parameter.ENCRYPTION_INFO, octets(18, 100))
                .put(Parameter.KEY_STATUS, KeyStatus.values()[random.nextInt(2)])
                .put(Parameter.ALLOWED_GSM_ALGORITHMS, octets(1, 1))
                .put(Parameter.ALLOWED_UMTS_ALGORITHMS, new AllowedUmtsAlgorithms(maybe(9), maybe(9)))
                .put(Parameter.SELECTED_GSM_ALGORITHM, octets(1, 1))
                .put(Parameter.SELECTED_UMTS_ALGORITHMS, new SelectedUmtsAlgorithms(maybe(1), maybe(1)))
                .put(Parameter.RADIO_RESOURCE_INFORMATION, octets(3, 13))
                .put(Parameter.ALTERNATIVE_CHANNEL_TYPE, octets(3, 13))
                .put(Parameter.RADIO_RESOURCE_LIST, list(1, 7, () -> new RadioResource(octets(3, 13), rabId())))
                .put(
                        Parameter.CHOSEN_RADIO_RESOURCE_INFORMATION,
                        new ChosenRadioResourceInformation(maybe(1), maybe(1)))
                .put(Parameter.RAB_ID, rabId())
                .put(Parameter.SELECTED_RAB_ID, rabId())
                .put(Parameter.RAB_CONFIGURATION_INDICATOR, true)
                .put(Parameter.MULTIPLE_BEARER_REQUESTED, true)
                .put(Parameter.MULTIPLE_BEARER_NOT_SUPPORTED, true)
                .put(Parameter.MULTICALL_BEARER_INFO, random.nextInt(1, 8))
                .put(Parameter.BSSMAP_SERVICE_HANDOVER, octets(1, 1))
                .put(Parameter.RANAP_SERVICE_HANDOVER, octets(1, 1))
                .put(
                        Parameter.BSSMAP_SERVICE_HANDOVER_LIST,
                        list(1, 7, () -> new ServiceHandoverInfo(octets(1, 1), rabId())))
                .put(Parameter.IU_CURRENTLY_USED_CODEC, codec())
                .put(Parameter.CURRENTLY_USED_CODEC, codec())
                .put(Parameter.IU_SELECTED_CODEC, codec())
                .put(
                        Parameter.IU_SUPPORTED_CODECS_LIST,
                        new SupportedCodecsList(list(0, 8, this::codec), list(0, 8, this::codec)))
                .put(Parameter.IU_AVAILABLE_CODECS_LIST, list(1, 8, this::codec))
                .put(Parameter.AOIP_SELECTED_CODEC_TARGET, octets(1, 3))
                .put(Parameter.AOIP_SUPPORTED_CODECS_LIST_ANCHOR, list(1, 8, () -> octets(1, 3)))
                .put(Parameter.AOIP_AVAILABLE_CODECS_LIST_MAP, list(1, 8, () -> octets(1, 3)))
                .put(Parameter.ASCI_CALL_REFERENCE, octets(1, 8))
                .put(Parameter.TRACE_PROPAGATION_LIST, hex(tlv("80", "0102")))
                .put(Parameter.LCLS_GLOBAL_CALL_REFERENCE, octets(13, 15))
                .put(Parameter.LCLS_NEGOTIATION, hex("0680"))
                .put(Parameter.LCLS_CONFIGURATION_PREFERENCE, hex("04a0"))
                .put(Parameter.EXTENSION_CONTAINER, hex(PRIVATE_EXTENSION))
                .build();
    }

    private Octets octets(int min, int max) {
        return random(random, min, max);
    }

    private Octets maybe(int max) {
        return random.nextInt(4) == 0 ? null : octets(1, max);
    }

    private Plmn plmn() {
        return Plmn.parse(digits(3, 3) + "-" + digits(2, 3));
    }

    private int u16() {
        return random.nextInt(0x10000);
    }

    private int rabId() {
        return random.nextInt(1, 256);
    }

    private Codec codec() {
        return new Codec(random.nextInt(256), octets(0, 3));
    }

    private IsdnAddress number() {
        int plan = random.nextInt(11);
        return new IsdnAddress(random.nextInt(8), plan == 10 ? 15 : plan, text("0123456789*#abc", 0, 16));
    }

    private String digits(int min, int max) {
        return text("0123456789", min, max);
    }

    private String text(String alphabet, int min, int max) {
        return list(min, max, () -> alphabet.charAt(random.nextInt(alphabet.length()))).stream()
                .map(String::valueOf)
                .collect(Collectors.joining());
    }

    private <T> List<T> list(int min, int max, Supplier<T> item) {
        return Stream.generate(item).limit(random.nextInt(min, max + 1)).toList();
    }
}
