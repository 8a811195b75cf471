package org.baton.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.baton.base.Octets;
import org.baton.ranap.MessageBuilder;
import org.baton.ranap.MessageType;
import org.baton.ranap.ProtocolIe;
import org.baton.ranap.RanapCodec;
import org.baton.ranap.RanapIe;
import org.baton.ranap.RanapMessage;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** Baton's codec on one message: every element is opened, and every element is built from its value. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public class RanapBenchmark {
    private static final int MIXED_ROUNDS = 20_000;

    @Param("")
    public String hex = "";

    private Octets octets = Octets.EMPTY;
    private Fields fields = new Fields(MessageType.IU_RELEASE_COMMAND, List.of());

    private record Field<T>(RanapIe<T> ie, T value) {
        /** A list is copied, because a decoded one may remember its octets. */
        @SuppressWarnings("unchecked")
        static <T> Field<T> of(RanapIe<T> ie, Octets encoded) {
            T value = ie.decode(encoded);
            return new Field<>(ie, value instanceof List<?> items ? (T) List.copyOf(items) : value);
        }

        void addTo(MessageBuilder builder) {
            builder.add(ie, value);
        }
    }

    private record Fields(MessageType type, List<Field<?>> all) {
        static Fields of(Octets octets) {
            RanapMessage message = RanapCodec.decode(octets);
            List<Field<?>> all = new ArrayList<>();
            for (ProtocolIe element : message.elements().protocolIes()) {
                all.add(Field.of(requireNonNull(RanapIe.byId(element.id())), element.value()));
            }
            return new Fields(requireNonNull(message.type()), all);
        }

        Octets encode() {
            MessageBuilder builder = RanapMessage.builder(type);
            for (Field<?> field : all) {
                field.addTo(builder);
            }
            return RanapCodec.encode(builder.build());
        }
    }

    /** The compiler first sees all four kinds, as in a gateway, so that it cannot specialise the codec for one. */
    @Setup
    public void setUp() {
        octets = Octets.fromHex(hex);
        fields = Fields.of(octets);
        List<Octets> mixed = new ArrayList<>(RanapMessages.own());
        mixed.add(octets);
        for (int i = 0; i < MIXED_ROUNDS; i++) {
            for (Octets each : mixed) {
                if (!Fields.of(each).encode().equals(each)) {
                    throw new IllegalStateException("the fields do not encode to the same octets: " + each);
                }
            }
        }
    }

    @Benchmark
    public void decode(Blackhole sink) {
        RanapMessage message = RanapCodec.decode(octets);
        sink.consume(message);
        for (ProtocolIe element : message.elements().protocolIes()) {
            sink.consume(requireNonNull(RanapIe.byId(element.id())).decode(element.value()));
        }
    }

    @Benchmark
    public Octets encode() {
        return fields.encode();
    }
}
