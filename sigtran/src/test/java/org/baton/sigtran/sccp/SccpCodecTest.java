package org.baton.sigtran.sccp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.baton.sigtran.Lab.filler;
import static org.baton.sigtran.sccp.OptionalPart.NONE;

import java.util.Random;
import org.baton.base.DecodeException;
import org.baton.base.Octets;
import org.baton.sigtran.sccp.OptionalPart.Parameter;
import org.baton.sigtran.sccp.SccpMessage.Cc;
import org.baton.sigtran.sccp.SccpMessage.Rlsd;
import org.baton.sigtran.sccp.SccpMessage.Udt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SccpCodecTest {
    private final Random random = new Random(713);

    private static SccpMessage decode(String hex) {
        return SccpCodec.decode(Octets.fromHex(hex));
    }

    @Test
    void everyMessageComesBackAndNoTruncationOfItDecodes() {
        for (int i = 0; i < 1200; i++) {
            SccpMessage message = message(i % 12);
            Octets octets = SccpCodec.encode(message);
            assertThat(SccpCodec.decode(octets)).isEqualTo(message);
            for (int length : new int[] {random.nextInt(octets.length()), octets.length() - 1}) {
                assertThatExceptionOfType(DecodeException.class)
                        .isThrownBy(() -> SccpCodec.decode(octets.slice(0, length)));
            }
        }
    }

    @Test
    void anOptionalPartOfOnlyItsEndMarkerIsNone() {
        assertThat(decode("020104000101b4020100")).isEqualTo(new Cc(0x000401, 0xb40101, 2, NONE));
        assertThat(decode("04000005011fe4000100")).isEqualTo(new Rlsd(0x050000, 0xe41f01, 0, NONE));
    }

    @Test
    void thePartsMayComeInAnyOrder() {
        assertThat(decode("0900" + "080401" + "01aa" + "024207" + "024208"))
                .isEqualTo(decode("0900" + "030507" + "024208" + "024207" + "01aa"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "0900ff050702420802420701aa",
                "090000050702420802420701aa",
                "0900030507ff420802420701aa",
                "0900030507024208024207ffaa",
                "090003050702430802420701aa",
                "0200000100000202010fffaa00"
            })
    void aLyingPointerOrLengthIsRefused(String hex) {
        assertThatExceptionOfType(DecodeException.class).isThrownBy(() -> decode(hex));
    }

    @Test
    void addressesHaveTheFormsOfQ713() {
        Udt udt = new Udt(1, SccpAddress.ofGlobalTitle("99970000200", 8), SccpAddress.ofPointCode(100, 8), filler(1));
        assertThat(SccpCodec.encode(udt).hex())
                .isEqualTo("0901030e12" + "0b1208001104997900000200" + "0443640008" + "0100");
    }

    private SccpMessage message(int type) {
        return switch (type) {
            case 0 -> new SccpMessage.Cr(reference(), octet(), address(), optional());
            case 1 -> new Cc(reference(), reference(), octet(), optional());
            case 2 -> new SccpMessage.Cref(reference(), octet(), optional());
            case 3 -> new Rlsd(reference(), reference(), octet(), optional());
            case 4 -> new SccpMessage.Rlc(reference(), reference());
            case 5 -> new SccpMessage.Dt1(reference(), random.nextBoolean(), data(255));
            case 6 -> new SccpMessage.Err(reference(), octet());
            case 7 -> new SccpMessage.It(reference(), reference(), octet(), random.nextInt(1 << 16), octet());
            case 8 -> new Udt(octet(), address(), address(), data(255));
            case 9 -> new SccpMessage.Udts(octet(), address(), address(), data(255));
            case 10 -> new SccpMessage.Xudt(octet(), octet(), address(), address(), data(200), optional());
            default -> new SccpMessage.Xudts(octet(), octet(), address(), address(), data(200), optional());
        };
    }

    private SccpAddress address() {
        GlobalTitle title =
                switch (random.nextInt(5)) {
                    case 0 -> null;
                    case 1 -> new GlobalTitle(1, 0, 0, 1 + random.nextInt(2), random.nextInt(128), data(8));
                    case 2 -> new GlobalTitle(2, octet(), 0, 0, 0, data(8));
                    case 3 -> new GlobalTitle(3, octet(), random.nextInt(16), random.nextInt(16), 0, data(8));
                    default -> new GlobalTitle(4, octet(), random.nextInt(16), random.nextInt(16), octet(), data(8));
                };
        return new SccpAddress(
                random.nextBoolean(),
                random.nextBoolean(),
                random.nextBoolean() ? SccpAddress.ABSENT : random.nextInt(1 << 14),
                random.nextBoolean() ? SccpAddress.ABSENT : octet(),
                title);
    }

    private OptionalPart optional() {
        return random.nextBoolean()
                ? NONE
                : OptionalPart.of(
                        Parameter.of(OptionalPart.CALLING_ADDRESS, address()),
                        new Parameter(OptionalPart.DATA, data(128)),
                        new Parameter(0x80 | octet(), data(4)));
    }

    private Octets data(int most) {
        byte[] bytes = new byte[1 + random.nextInt(most)];
        random.nextBytes(bytes);
        return Octets.wrap(bytes);
    }

    private int reference() {
        return random.nextInt(1 << 24);
    }

    private int octet() {
        return random.nextInt(256);
    }
}
