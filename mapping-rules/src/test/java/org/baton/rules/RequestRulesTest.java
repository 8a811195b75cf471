package org.baton.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.baton.base.Octets;
import org.baton.map.AccessProtocol;
import org.baton.ranap.RanapIe;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rows of requests.yaml: what exactly the gateway answers. */
class RequestRulesTest {
    private static final RuleSet RULES = RuleSet.load("default", List.of());

    private static Signal signal(AccessProtocol protocol, String hex) {
        return Signal.of(Pdu.decode(protocol, Octets.fromHex(hex.replace(" ", ""))));
    }

    private static Situation answering(Signal request, Towards sender) {
        return Situation.of(new Bearerless(sender), request.pdu().protocol(), Stored.EMPTY)
                .answering(request);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "INTERNAL HANDOVER REQUIRED, BSSAP, RADIO, 0004 70 040102, 0004 71 040135",
        "INTERNAL HANDOVER ENQUIRY, BSSAP, CORE, 0004 73 7e0180, 0004 16 040117",
        "INTERNAL HANDOVER COMMAND, BSSAP, CORE, 0004 72 7e0180, 0004 16 04010a",
        "the same from an anchor, BSSAP, ANCHOR, 0004 72 7e0180, 0009 26 040160 1f03010072",
        "LCLS-CONNECT-CONTROL, BSSAP, CORE, 0003 74 8b00, 0003 75 8d01",
        "an unknown type without its contents, BSSAP, CORE, 0005 ee 0a02aabb, 0009 26 040154 1f030100ee",
        "CONFUSION, BSSAP, CORE, 0009 26 040154 1f030100ee,",
        "an unknown procedure to reject, RANAP, CORE, 00c800 03 000000, 001640 0f 000002 0004400133 0009400370c800",
        "an unknown procedure to notify, RANAP, RADIO, 00c880 03 000000, 001640 0f 000002 0004400134 0009400370c820",
        "an unknown procedure to ignore, RANAP, CORE, 00c840 03 000000,",
        "an unknown answer, RANAP, CORE, 20c800 03 000000,",
        "an ERROR INDICATION marked reject, RANAP, CORE, 001600 08 000001 0004400133,",
        "DATA VOLUME REPORT REQUEST, RANAP, CORE, 000700 10 000001 00214009 00 0001 002000020140, "
                + "200700 11 000001 0048400a 00 0001 004740030141d0",
        "SRNS CONTEXT REQUEST, RANAP, CORE, 000500 10 000001 001d4009 00 0001 001b00020140, "
                + "200500 11 000001 0055400a 00 0001 005440030141d0",
        "the same without its list, RANAP, CORE, 000500 03 000000, 001640 0f 000002 0004400132 00094003700500",
        "UE RADIO CAPABILITY MATCH REQUEST, RANAP, CORE, 002f40 03 000000, 602f40 08 000001 0102000140"
    })
    void declines(String what, AccessProtocol protocol, Towards sender, String hex, String expected) {
        Signal request = signal(protocol, hex);

        Signal answer = RULES.translate(Step.DECLINE, request, answering(request, sender));

        assertThat(answer == null ? null : answer.pdu().octets().hex())
                .isEqualTo(expected == null ? null : expected.replace(" ", ""));
    }

    @ParameterizedTest
    @CsvSource({"00, 48", "08, 48", "10, 49", "18, 49"})
    void assistanceFailsWithTheCauseForWhatWasAsked(String type, int cause) {
        Signal request = signal(AccessProtocol.RANAP, "001e00 08 000001 005f0001" + type);

        Signal failure =
                RULES.translate(Step.ASSISTANCE_FAILURE, Event.NO_COUNTERPART, answering(request, Towards.CORE));

        assertThat(failure.pdu().get(RanapIe.CAUSE).value()).isEqualTo(cause);
    }

    @Test
    void aClassmarkThatNobodyHasIsConfusion() {
        Signal request = signal(AccessProtocol.BSSAP, "0001 58");
        Situation toRnc = answering(request, Towards.RADIO).in(AccessProtocol.RANAP);

        assertThatThrownBy(() -> RULES.translate(Step.CLASSMARK_REQUEST, request, toRnc))
                .isInstanceOf(Refusal.class);
        assertThat(RULES.translate(Step.DECLINE, request, answering(request, Towards.CORE))
                        .pdu()
                        .octets()
                        .hex())
                .isEqualTo("000926" + "040152" + "1f03010058");
    }
}
