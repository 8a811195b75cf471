package org.baton.sigtran.isup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.Random;
import org.baton.base.DecodeException;
import org.baton.base.Octets;
import org.baton.sigtran.isup.IsupMessage.Gra;
import org.baton.sigtran.isup.IsupMessage.Grs;
import org.baton.sigtran.isup.IsupMessage.Iam;
import org.baton.sigtran.isup.IsupMessage.Rel;
import org.baton.sigtran.isup.IsupMessage.Signal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class IsupCodecTest {
    private final Random random = new Random(763);

    private static IsupMessage decode(String hex) {
        return IsupCodec.decode(Octets.fromHex(hex));
    }

    @ParameterizedTest
    @EnumSource(MessageType.class)
    void everyMessageComesBackAndNoTruncationOfItDecodes(MessageType type) {
        for (int i = 0; i < 200; i++) {
            IsupMessage message = message(type, random.nextInt(4096));
            Octets octets = IsupCodec.encode(message);
            assertThat(IsupCodec.decode(octets)).isEqualTo(message);
            Octets cut = octets.slice(0, random.nextInt(octets.length()));
            assertThatExceptionOfType(DecodeException.class).isThrownBy(() -> IsupCodec.decode(cut));
        }
    }

    @Test
    void aCalledNumberMayBeOddEndInStAndHaveUnreadableCompany() {
        Iam iam = new Iam(1, 0, 4, "99970002000");
        assertThat(decode("0100010020000a00020008" + "8410997900200000")).isEqualTo(iam);
        assertThat(decode("0100010020000a00020008" + "04109979002000f0")).isEqualTo(iam);
        assertThat(decode("0100010020000a00020a08" + "8410997900200000" + "0a01fffe0000"))
                .isEqualTo(iam);
    }

    @ParameterizedTest
    @ValueSource(strings = {"028090", "03008090", "04809001ff", "028010"})
    void aCauseMayHaveARecommendationOrDiagnostics(String cause) {
        assertThat(decode("01000c0200" + cause)).isEqualTo(new Rel(1, 16));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "01000cff00028090",
                "01000c0200ff8090",
                "01000c020000",
                "01000c02000180",
                "01000901297f00",
                "010017010120",
                "010017010100",
                "01002901021f00"
            })
    void aLyingPointerLengthOrRangeIsRefused(String hex) {
        assertThatExceptionOfType(DecodeException.class).isThrownBy(() -> decode(hex));
    }

    private IsupMessage message(MessageType type, int cic) {
        int range = 1 + random.nextInt(31);
        return switch (type) {
            case IAM -> new Iam(cic, random.nextInt(4), random.nextInt(128), digits());
            case REL -> new Rel(cic, random.nextInt(128));
            case GRS -> new Grs(cic, range);
            case GRA -> new Gra(cic, range, Octets.of(random.nextInt(4)).concat(Octets.wrap(new byte[range / 8])));
            default -> new Signal(cic, type);
        };
    }

    private String digits() {
        StringBuilder digits = new StringBuilder();
        random.ints(1 + random.nextInt(32), 0, 10).forEach(digits::append);
        return digits.toString();
    }
}
