package org.baton.rules;

import static org.baton.rules.Conversions.conversion;
import static org.baton.rules.Conversions.plain;
import static org.baton.rules.Locals.fact;
import static org.baton.rules.Locals.value;

import java.util.List;
import java.util.function.Function;
import org.baton.base.Octets;
import org.baton.bssmap.Ie;
import org.baton.map.Parameter;
import org.jspecify.annotations.Nullable;

/** The local values and the conversions that codecs.yaml names. */
final class CodecTerms {
    private CodecTerms() {}

    static void defineLocals() {
        fact("speech", CodecTerms::isAboutSpeech);
        fact("from-map", context -> !context.parameters().isEmpty());

        value(
                "iu-supported-codecs",
                context -> isAboutSpeech(context) ? context.bearers().codecs().supported() : null);
        value("iu-selected-codec", context -> iuCodec(context, IuCodecs::selected));
        value("iu-current-codec", context -> iuCodec(context, IuCodecs::current));
        value("iu-default-codec", context -> iuCodec(context, IuCodecs::defaultCodec));
        fact(
                "rab-for-preferred-codec",
                context -> isAboutSpeech(context) && context.bearers().codecs().isConfiguredForPreferred());

        value("codecs", AoipCodecs::preferred);
        value("aoip-supported-codecs", context -> isAboutSpeech(context) ? AoipCodecs.supported(context) : null);
        value("chosen-codec", AoipCodecs::chosen);
        value("speech-version", context -> {
            CodecType codec = AoipCodecs.told(context);
            return codec == null || codec.version == null ? null : Ie.SPEECH_VERSION.encode(codec.version);
        });
    }

    /** Whether the call has a bearer for speech, and the procedure is not one for its other bearers alone. */
    private static boolean isAboutSpeech(Context context) {
        Integer id = context.bearers().speechId();
        Signal request = context.step() == Step.ASSIGNMENT_REQUEST ? context.signal() : context.request();
        return id != null && RabLists.isAskedFor(id, request == null ? null : request.pdu());
    }

    private static @Nullable Octets iuCodec(Context context, Function<IuCodecs, CodecType> which) {
        if (!isAboutSpeech(context)) {
            return null;
        }
        IuCodecs codecs = context.bearers().codecs();
        return Parameter.IU_SELECTED_CODEC.encode(codecs.withModes(which.apply(codecs)));
    }

    static void defineConversions() {
        conversion("codecs-in-nas", Capabilities::codecs);
        plain("channel-codings-in-nas", Capabilities::channelCodings);
        conversion("iu-codecs-with-it-first", IuCodecs::ordering);
        plain("aoip-codec-to-map", AoipCodecs::codecToMap);
        plain("aoip-codecs-to-map", AoipCodecs::listToMap);
        conversion("aoip-codec-from-map", AoipCodecs::codecFromMap);
        plain("aoip-codec-as-list", value -> Parameter.AOIP_SUPPORTED_CODECS_LIST_ANCHOR.encode(List.of(value)));
        plain(
                "first-codec",
                value -> Ie.SPEECH_CODEC_LIST.decode(value).codecs().stream()
                        .findFirst()
                        .map(codec -> Ie.SPEECH_CODEC.encode(AoipCodecs.single(codec)))
                        .orElse(null));
        plain(
                "version-of-radio-resource",
                value -> Parameter.CHOSEN_RADIO_RESOURCE_INFORMATION
                        .decode(value)
                        .speechVersion());
    }
}
