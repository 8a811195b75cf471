package org.baton.ranap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.baton.base.DecodeException;
import org.baton.base.Octets;

class RoundTripTest {
    private static final List<MessageType> TYPES = Stream.of(MessageType.values())
            .filter(type -> type != MessageType.PRIVATE_MESSAGE)
            .toList();
    private static final List<MessageType> WITH_LAYOUT =
            TYPES.stream().filter(type -> !type.layout().isEmpty()).toList();

    @Property(seed = "25413", tries = 100)
    void everyValueComesBack(@ForAll long seed) {
        RandomValues values = new RandomValues(seed);
        RanapIe.all().forEach(ie -> comesBack(ie, values));
    }

    private static <T> void comesBack(RanapIe<T> ie, RandomValues values) {
        T value = values.value(ie);
        assertThat(ie.decode(ie.encode(value))).as(ie.name()).isEqualTo(value);
    }

    @Property(seed = "25413", tries = 30)
    void everyMessageComesBack(@ForAll long seed) {
        RandomValues values = new RandomValues(seed);
        for (MessageType type : TYPES) {
            RanapMessage message = values.message(type);
            Octets pdu = RanapCodec.encode(message);

            assertThat(message.type()).isEqualTo(type);
            assertThat(message.missingElement()).isNull();
            assertThat(RanapCodec.decode(pdu)).isEqualTo(message).hasSameHashCodeAs(message);
            assertThat(RanapCodec.encode(Rebuild.fromTypedValues(message))).isEqualTo(pdu);
        }
    }

    @Property(seed = "25413", tries = 3)
    void whatIsCutShortIsRefused(@ForAll long seed) {
        RandomValues values = new RandomValues(seed);
        for (MessageType type : WITH_LAYOUT) {
            everyPrefixIsRefused(RanapCodec.encode(values.message(type)), RanapCodec::decode);
        }
        for (RanapIe<?> ie : List.of(
                RanapIe.CAUSE,
                RanapIe.TARGET_ID,
                RanapIe.ENCRYPTION_INFORMATION,
                RanapIe.SOURCE_TO_TARGET_CONTAINER,
                RanapIe.RAB_SETUP_LIST_RELOC_REQ,
                RanapIe.RAB_SETUP_OR_MODIFY_LIST)) {
            everyPrefixIsRefused(encodeAny(ie, values), ie::decode);
        }
    }

    private static void everyPrefixIsRefused(Octets whole, Function<Octets, ?> decoder) {
        for (int length = 0; length < whole.length(); length++) {
            Octets prefix = whole.slice(0, length);
            assertThatThrownBy(() -> decoder.apply(prefix)).isInstanceOf(DecodeException.class);
        }
    }

    @Property(seed = "25413", tries = 100)
    void damageIsRefusedOrGivesSomethingThatComesBack(@ForAll long seed) {
        RandomValues values = new RandomValues(seed);
        Random random = new Random(seed);
        for (MessageType type : WITH_LAYOUT) {
            survives(RanapCodec.encode(values.message(type)), RanapCodec::decode, RanapCodec::encode, random);
        }
        RanapIe.all().forEach(ie -> survives(ie, values, random));
    }

    private static <T> void survives(RanapIe<T> ie, RandomValues values, Random random) {
        survives(encodeAny(ie, values), ie::decode, ie::encode, random);
    }

    private static <T> void survives(
            Octets good, Function<Octets, T> decoder, Function<T, Octets> encoder, Random random) {
        for (int i = 0; i < 10; i++) {
            byte[] bytes = good.toByteArray();
            bytes[random.nextInt(bytes.length)] ^= (byte) (i % 2 == 0 ? 1 << random.nextInt(8) : random.nextInt());
            T value;
            try {
                value = decoder.apply(Octets.wrap(bytes));
            } catch (DecodeException refused) {
                assertThat(refused.offset()).isBetween(0, bytes.length);
                continue;
            }
            assertThat(decoder.apply(encoder.apply(value))).isEqualTo(value);
        }
    }

    private static <T> Octets encodeAny(RanapIe<T> ie, RandomValues values) {
        return ie.encode(values.value(ie));
    }
}
