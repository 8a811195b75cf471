package org.baton.simulator.trace;

import java.net.InetAddress;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.baton.base.Plmn;
import org.baton.bssmap.AoipAddress;
import org.baton.bssmap.CircuitIdentityCode;
import org.baton.bssmap.SpeechCodec;
import org.baton.bssmap.SpeechVersion;
import org.baton.ranap.ErrorRatio;
import org.baton.ranap.Imsi;
import org.baton.ranap.IuTransportAssociation;
import org.baton.ranap.TransportLayerAddress;
import org.jspecify.annotations.Nullable;

/** The values that read best on one line. */
final class Phrases {
    private static final Map<SpeechVersion, String> SPEECH_VERSIONS = Map.of(
            SpeechVersion.FR, "GSM FR",
            SpeechVersion.EFR, "GSM EFR",
            SpeechVersion.FR_AMR, "FR AMR",
            SpeechVersion.OFR_AMR_WB, "OFR AMR-WB",
            SpeechVersion.FR_AMR_WB, "FR AMR-WB",
            SpeechVersion.HR, "GSM HR",
            SpeechVersion.HR_AMR, "HR AMR",
            SpeechVersion.OHR_AMR, "OHR AMR",
            SpeechVersion.OHR_AMR_WB, "OHR AMR-WB");
    private static final Map<Integer, String> CODECS = Map.of(
            SpeechCodec.GSM_FR, "GSM FR",
            SpeechCodec.GSM_HR, "GSM HR",
            SpeechCodec.GSM_EFR, "GSM EFR",
            SpeechCodec.FR_AMR, "FR AMR",
            SpeechCodec.HR_AMR, "HR AMR",
            SpeechCodec.FR_AMR_WB, "FR AMR-WB",
            SpeechCodec.OHR_AMR, "OHR AMR",
            SpeechCodec.OFR_AMR_WB, "OFR AMR-WB",
            SpeechCodec.OHR_AMR_WB, "OHR AMR-WB",
            SpeechCodec.CS_DATA, "CSData");
    private static final List<String> CODEC_FLAGS = List.of("FI", "PI", "PT", "TF");

    private Phrases() {}

    /** Null for a record or a list that needs lines of its own. */
    static @Nullable String of(Object value) {
        if (value instanceof org.baton.bssmap.Cause cause) {
            return Cause.of(cause).toString();
        } else if (value instanceof org.baton.ranap.Cause cause) {
            return Cause.of(cause).toString();
        } else if (value instanceof SpeechVersion version) {
            return SPEECH_VERSIONS.getOrDefault(version, Values.hex(version.value()));
        } else if (value instanceof SpeechCodec codec) {
            return codec(codec);
        } else if (value instanceof CircuitIdentityCode cic) {
            return cic.value() + " (multiplex " + cic.multiplex() + ", timeslot " + cic.timeslot() + ")";
        } else if (value instanceof Imsi imsi) {
            return imsi.digits();
        } else if (value instanceof ErrorRatio ratio) {
            return ratio.mantissa() + "e-" + ratio.exponent();
        } else if (value instanceof IuTransportAssociation.BindingId id) {
            return String.format(Locale.ROOT, "binding id 0x%08x", id.value());
        } else if (value instanceof IuTransportAssociation.GtpTei tei) {
            return String.format(Locale.ROOT, "GTP TEI 0x%08x", tei.value());
        } else if (value instanceof TransportLayerAddress address) {
            InetAddress ip = address.toInetAddress();
            return ip == null ? address.octets().hex() : ip.getHostAddress();
        } else if (value instanceof Enum<?> constant) {
            return Values.words(constant.name());
        }
        boolean speaksForItself = value instanceof Plmn || value instanceof AoipAddress;
        return speaksForItself || !(value instanceof Record || value instanceof List<?>) ? value.toString() : null;
    }

    /** TS 25.413 9.2.1.11 and 9.2.1.12: ciphering counts from UEA0, integrity from UIA1. */
    static String algorithms(boolean ciphering, List<?> codes) {
        return codes.stream()
                .map(code -> (Integer) code)
                .map(code -> ciphering ? "UEA" + code : code == 15 ? "no value" : "UIA" + (code + 1))
                .collect(Collectors.joining(", "));
    }

    private static String codec(SpeechCodec codec) {
        StringBuilder details = new StringBuilder();
        for (int i = 0; i < CODEC_FLAGS.size(); i++) {
            details.append((codec.flags() & SpeechCodec.FI >> i) == 0 ? "" : " " + CODEC_FLAGS.get(i));
        }
        details.append(codec.configuration() == 0 ? "" : " configuration " + Values.hex(codec.configuration()));
        String name = CODECS.getOrDefault(codec.type(), "codec " + Values.hex(codec.type()));
        return details.isEmpty() ? name : name + " (" + details.substring(1) + ")";
    }
}
