package org.baton.map.tcap;

import static org.assertj.core.api.Assertions.assertThat;
import static org.baton.map.Tlv.hex;
import static org.baton.map.Tlv.tlv;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.baton.base.DecodeException;
import org.baton.base.Octets;
import org.baton.map.Tlv;

class TcapPropertiesTest {
    private Random random = new Random(773);

    @Property(seed = "773", tries = 1000)
    void everyMessageComesBackInEitherLengthForm(@ForAll long seed) {
        random = new Random(seed);
        TcapMessage message = message();
        Octets octets = TcapCodec.encode(message);

        assertThat(TcapCodec.decode(octets)).isEqualTo(message);
        assertThat(TcapCodec.decode(hex(Tlv.mixLengths(octets, random)))).isEqualTo(message);
    }

    /** Crosses each change of length form, and each edge of the buffers beneath. */
    @Example
    void aParameterOfEverySizeComesBack() {
        for (int size = 0; size <= 2700; size++) {
            Octets parameter = hex(tlv("04", "a5".repeat(size)));
            TcapMessage message = new TcapMessage.End(
                    hex("01"), null, List.of(Component.result(1, 68, parameter), Component.invoke(2, 33, parameter)));
            assertThat(TcapCodec.decode(TcapCodec.encode(message))).isEqualTo(message);
        }
    }

    @Example
    void damageGivesOnlyDecodeExceptionAndPrintsNothing() {
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        PrintStream out = System.out;
        PrintStream err = System.err;
        System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
        System.setErr(System.out);
        int refused = 0;
        try {
            for (int i = 0; i < 1000; i++) {
                Octets whole = TcapCodec.encode(message());
                for (int j = 0; j < 30; j++) {
                    refused += isRefused(Tlv.mutate(whole, random)) ? 1 : 0;
                }
            }
        } finally {
            System.setOut(out);
            System.setErr(err);
        }
        assertThat(printed.toString(StandardCharsets.UTF_8)).isEmpty();
        assertThat(refused).isBetween(5_000, 29_000);
    }

    private static boolean isRefused(Octets damaged) {
        TransactionPortion salvaged = TcapCodec.salvage(damaged);
        TcapMessage message;
        try {
            message = TcapCodec.decode(damaged);
        } catch (DecodeException expected) {
            return true;
        }
        assertThat(salvaged.type()).isEqualTo(message.type());
        assertThat(TcapCodec.decode(TcapCodec.encode(message))).isEqualTo(message);
        return false;
    }

    private TcapMessage message() {
        List<Component> components =
                Stream.generate(this::component).limit(random.nextInt(4)).toList();
        return switch (random.nextInt(6)) {
            case 0 -> new TcapMessage.Begin(id(), maybe(request()), components);
            case 1 -> new TcapMessage.Continue(id(), id(), maybe(response()), components);
            case 2 -> new TcapMessage.End(id(), maybe(response()), components);
            case 3 -> TcapMessage.Abort.byProvider(id(), new AbortCause(random.nextInt(128)));
            case 4 ->
                TcapMessage.Abort.byUser(
                        id(), new DialoguePortion.Abort(any(DialoguePortion.Source.values()), information()));
            default -> new TcapMessage.Unidirectional(maybe(request()), components);
        };
    }

    private DialoguePortion.Request request() {
        return new DialoguePortion.Request(context(), information());
    }

    private DialoguePortion response() {
        return new DialoguePortion.Response(
                context(), random.nextBoolean(), any(DialoguePortion.Diagnostic.values()), information());
    }

    private Component component() {
        int id = (byte) random.nextInt();
        return switch (random.nextInt(5)) {
            case 0 -> new Component.Invoke(id, maybe(-1 - id), code(), maybe(parameter()));
            case 1 -> new Component.ReturnResult(id, random.nextBoolean(), code(), maybe(parameter()));
            case 2 -> new Component.ReturnResult(id, random.nextBoolean(), null, null);
            case 3 -> new Component.ReturnError(id, code(), maybe(parameter()));
            default -> new Component.Reject(maybe(id), problem());
        };
    }

    private Problem problem() {
        Problem.Kind kind = any(Problem.Kind.values());
        int codes =
                switch (kind) {
                    case GENERAL, RETURN_RESULT -> 3;
                    case INVOKE -> 8;
                    case RETURN_ERROR -> 5;
                };
        return new Problem(kind, random.nextInt(codes));
    }

    private Code code() {
        return random.nextInt(4) == 0 ? new Code.Global(oid()) : Code.local(random.nextInt() >> random.nextInt(32));
    }

    private ApplicationContext context() {
        return random.nextBoolean()
                ? ApplicationContext.handoverControl(random.nextInt(1, 4))
                : new ApplicationContext(oid());
    }

    private Octets oid() {
        return ObjectIds.of(
                new long[] {random.nextInt(3), random.nextInt(40), random.nextLong() >>> random.nextInt(1, 64)});
    }

    private Octets parameter() {
        String leaf = tlv(
                "04", Tlv.random(random, 0, random.nextInt(8) == 0 ? 300 : 6).hex());
        return hex(any(new String[] {leaf, tlv("a3", tlv("30", leaf), "0500"), tlv("bf8105", leaf)}));
    }

    private Octets information() {
        return maybe(any(MapAbort.User.values()).toDialogue().userInformation());
    }

    private Octets id() {
        return Tlv.random(random, 1, 4);
    }

    private <T> T maybe(T value) {
        return random.nextBoolean() ? value : null;
    }

    private <T> T any(T[] values) {
        return values[random.nextInt(values.length)];
    }
}
