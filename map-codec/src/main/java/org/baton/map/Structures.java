package org.baton.map;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.function.UnaryOperator;
import org.baton.base.DecodeException;
import org.baton.base.Octets;
import org.baton.map.ber.BerGuard;
import org.baton.map.ber.BerReader;
import org.baton.map.ber.BerWriter;
import org.baton.map.ber.Tags;
import org.jspecify.annotations.Nullable;

/**
 * The syntaxes of the constructed types (TS 29.002 17.7.1). Every SEQUENCE is extensible, so a decoder passes over
 * what follows the fields that it knows; {@link Parameters} keeps the octets, and so loses none of it.
 */
final class Structures {
    static final int MAX_CODECS = 8;
    private static final int MAX_BEARERS = 7;
    private static final int USUAL_OCTETS = 32;

    /** A type that Baton carries without looking inside: only its BER is checked. */
    static final Syntax<Octets> OPAQUE = opaque();

    static final Syntax<List<RelocationNumber>> RELOCATION_NUMBERS = perBearer(
            Primitives.ISDN_ADDRESS, RelocationNumber::new, RelocationNumber::handoverNumber, RelocationNumber::rabId);

    static final Syntax<List<RadioResource>> RADIO_RESOURCES =
            perBearer(Primitives.octets(3, 13), RadioResource::new, RadioResource::channelType, RadioResource::rabId);

    static final Syntax<List<ServiceHandoverInfo>> SERVICE_HANDOVERS = perBearer(
            Primitives.octets(1, 1),
            ServiceHandoverInfo::new,
            ServiceHandoverInfo::serviceHandover,
            ServiceHandoverInfo::rabId);

    static final Syntax<SelectedUmtsAlgorithms> SELECTED_UMTS_ALGORITHMS = new Syntax<>(
            true,
            contents -> decodePair(contents, Tags.primitive(0), SelectedUmtsAlgorithms::new),
            value -> encodePair(Tags.primitive(0), value.integrity(), value.encryption()));

    static final Syntax<AllowedUmtsAlgorithms> ALLOWED_UMTS_ALGORITHMS = new Syntax<>(
            true,
            contents -> decodePair(contents, Tags.primitive(0), AllowedUmtsAlgorithms::new),
            value -> encodePair(Tags.primitive(0), value.integrity(), value.encryption()));

    static final Syntax<ChosenRadioResourceInformation> CHOSEN_RADIO_RESOURCE = new Syntax<>(
            true,
            contents -> decodePair(contents, Tags.primitive(0), ChosenRadioResourceInformation::new),
            value -> encodePair(Tags.primitive(0), value.channel(), value.speechVersion()));

    static final Syntax<List<Codec>> CODECS = codecList(Primitives.CODEC);
    static final Syntax<List<Octets>> AOIP_CODECS = codecList(Primitives.AOIP_CODEC);

    static final Syntax<SupportedCodecsList> SUPPORTED_CODECS = new Syntax<>(
            true,
            contents -> decodePair(
                    contents,
                    Tags.constructed(0),
                    (utran, geran) -> new SupportedCodecsList(codecs(utran), codecs(geran))),
            value -> encodePair(
                    Tags.constructed(0),
                    value.utran().isEmpty() ? null : CODECS.encode(value.utran()),
                    value.geran().isEmpty() ? null : CODECS.encode(value.geran())));

    private interface Pair<T> {
        T of(@Nullable Octets first, @Nullable Octets second);
    }

    private Structures() {}

    private static Syntax<Octets> opaque() {
        UnaryOperator<Octets> decoder = contents -> {
            BerGuard.WIDEST.check("MAP", BerWriter.wrap(Tags.SEQUENCE, contents));
            return contents;
        };
        return new Syntax<>(true, decoder, value -> {
            try {
                return decoder.apply(value);
            } catch (DecodeException e) {
                throw new IllegalArgumentException("the value is not a run of BER elements: " + e.reason(), e);
            }
        });
    }

    /** Two optional fields with consecutive tags. */
    private static <T> T decodePair(Octets contents, int firstTag, Pair<T> pair) {
        BerReader fields = new BerReader("MAP", contents);
        T value = pair.of(fields.optional(firstTag), fields.optional(firstTag + 1));
        while (fields.hasNext()) {
            if (Tags.same(fields.peek(), firstTag) || Tags.same(fields.peek(), firstTag + 1)) {
                throw fields.fault("a field is repeated or out of order");
            }
            fields.skip();
        }
        return value;
    }

    private static Octets encodePair(int firstTag, @Nullable Octets first, @Nullable Octets second) {
        return new BerWriter(USUAL_OCTETS)
                .element(firstTag, first)
                .element(firstTag + 1, second)
                .toOctets();
    }

    /** A SEQUENCE OF entries that each have an octet string and a RAB id. */
    private static <V, T> Syntax<List<T>> perBearer(
            Syntax<V> syntax, BiFunction<V, Integer, T> entry, Function<T, V> valueOf, ToIntFunction<T> rabIdOf) {
        return new Syntax<>(
                true,
                contents -> {
                    List<T> list = new ArrayList<>();
                    for (BerReader entries = new BerReader("MAP", contents); entries.hasNext(); ) {
                        BerReader fields = entries.enter(Tags.SEQUENCE);
                        V value = syntax.decode(fields.contents(Tags.OCTET_STRING));
                        list.add(entry.apply(value, Primitives.RAB_ID.decode(fields.contents(Tags.INTEGER))));
                    }
                    Constraints.range("the number of bearers", list.size(), 1, MAX_BEARERS);
                    return List.copyOf(list);
                },
                list -> {
                    Constraints.range("the number of bearers", list.size(), 1, MAX_BEARERS);
                    BerWriter out = new BerWriter(USUAL_OCTETS);
                    for (T item : list) {
                        int mark = out.open(Tags.SEQUENCE);
                        out.element(Tags.OCTET_STRING, syntax.encode(valueOf.apply(item)))
                                .integer(Tags.INTEGER, rabIdOf.applyAsInt(item))
                                .close(mark);
                    }
                    return out.toOctets();
                });
    }

    /** A SEQUENCE of codec1 [1] to codec8 [8], of which only the first is mandatory. */
    private static <T> Syntax<List<T>> codecList(Syntax<T> codec) {
        return new Syntax<>(
                true,
                contents -> {
                    BerReader fields = new BerReader("MAP", contents);
                    List<T> list = new ArrayList<>();
                    for (int place = 1; place <= MAX_CODECS; place++) {
                        int tag = Tags.primitive(place);
                        Octets field = place == 1 ? fields.contents(tag) : fields.optional(tag);
                        if (field != null) {
                            list.add(codec.decode(field));
                        }
                    }
                    return List.copyOf(list);
                },
                list -> {
                    Constraints.range("the number of codecs", list.size(), 1, MAX_CODECS);
                    BerWriter out = new BerWriter(USUAL_OCTETS);
                    for (int i = 0; i < list.size(); i++) {
                        out.element(Tags.primitive(i + 1), codec.encode(list.get(i)));
                    }
                    return out.toOctets();
                });
    }

    private static List<Codec> codecs(@Nullable Octets contents) {
        return contents == null ? List.of() : CODECS.decode(contents);
    }
}
