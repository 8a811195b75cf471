package org.baton.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.baton.rules.BearerFixtures.CELL;
import static org.baton.rules.BearerFixtures.RNC;
import static org.baton.rules.BearerFixtures.RULES;
import static org.baton.rules.BearerFixtures.WIDEBAND_MOBILE;
import static org.baton.rules.BearerFixtures.amr;
import static org.baton.rules.BearerFixtures.assignment;
import static org.baton.rules.BearerFixtures.bssmap;
import static org.baton.rules.BearerFixtures.data;
import static org.baton.rules.BearerFixtures.hex;
import static org.baton.rules.BearerFixtures.rabAssignment;
import static org.baton.rules.BearerFixtures.utran;
import static org.baton.rules.BearerFixtures.with;
import static org.baton.rules.Towards.RADIO;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.baton.bssmap.ChannelType;
import org.baton.bssmap.Ie;
import org.baton.bssmap.MessageType;
import org.baton.map.Parameter;
import org.baton.ranap.RabParameters;
import org.baton.ranap.RabSetupItem;
import org.baton.ranap.SduFormat;
import org.baton.ranap.SduParameters;
import org.baton.ranap.UserPlaneInformation;
import org.baton.rules.BearerFixtures.Call;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The tables of RABs and channels: what they give, and how an operator's rows are checked. */
class ServicesTest {
    @TempDir
    Path folder;

    @Test
    void everyDerivedRabMeetsTheConditionsOfRanap() {
        List<RabSetupItem> rabs = new ArrayList<>();
        for (int rateAndType : new int[] {0x08, 0x09, 0x0A, 0x0B, 0x1A, 0x1B, 0x20, 0x21, 0x23, 0x27, 0x30, 0x37}) {
            for (int code = 0; code < 128; code++) {
                ChannelType.Data channel = new ChannelType.Data(rateAndType, code < 64, code % 64);
                Call call = Call.in(CELL)
                        .down(assignment(Ie.CHANNEL_TYPE.encode(channel).hex()));
                if (channel.bitRate() == 0) {
                    assertThatThrownBy(call::rabAtRns).isInstanceOf(Refusal.class);
                } else {
                    rabs.add(call.rabAtRns());
                    assertThat(!channel.transparent()
                                    || call.rabAtRns().parameters().maxBitrate().contains(channel.bitRate()))
                            .isTrue();
                }
            }
        }
        for (int codec : new int[] {5, 6, 10}) {
            rabs.add(Call.in(CELL)
                    .down(with(assignment("0108a101"), Parameter.IU_SUPPORTED_CODECS_LIST, utran(codec)))
                    .rabAtRns());
        }

        assertThat(rabs).allSatisfy(ServicesTest::assertConditions);
        assertThat(rabs.stream().map(RabSetupItem::parameters).distinct())
                .as("every profile is reached")
                .hasSameSizeAs(RULES.rows().stream()
                        .filter(row -> row.table().equals("rabs"))
                        .toList());
    }

    /** TS 25.413 9.2.1.3, written from its table and apart from the loader's own check. */
    private static void assertConditions(RabSetupItem item) {
        RabParameters rab = item.parameters();
        int maxRate = rab.maxBitrate().get(0);
        assertThat(rab.trafficClass())
                .isIn(RabParameters.TrafficClass.CONVERSATIONAL, RabParameters.TrafficClass.STREAMING);
        assertThat(rab.asymmetry()).isEqualTo(RabParameters.Asymmetry.SYMMETRIC_BIDIRECTIONAL);
        assertThat(rab.maxBitrate()).hasSize(1);
        assertThat(rab.guaranteedBitrate()).hasSize(1).allMatch(rate -> rate <= maxRate);
        assertThat(rab.transferDelay()).isNotNull();
        assertThat(rab.sourceStatistics()).isNotNull();
        assertThat(rab.trafficHandlingPriority()).isNull();
        assertThat(rab.relocationRequirement()).isNull();
        int combinations = rab.sduParameters().get(0).formats().size();
        for (SduParameters subflow : rab.sduParameters()) {
            assertThat(subflow.sduErrorRatio() == null)
                    .isEqualTo(subflow.deliveryOfErroneousSdu()
                            == SduParameters.DeliveryOfErroneousSdu.NO_ERROR_DETECTION_CONSIDERATION);
            assertThat(subflow.formats()).hasSize(combinations);
        }
        assertThat(combinations > 0).isEqualTo(item.userPlane().mode() == UserPlaneInformation.Mode.SUPPORT);
        if (rab.sduParameters().size() > 1) {
            List<Integer> sizes = IntStream.range(0, combinations)
                    .mapToObj(at -> rab.sduParameters().stream()
                            .mapToInt(subflow -> subflow.formats().get(at).subflowSduSize())
                            .sum())
                    .toList();
            assertThat(rab.maxSduSize()).isEqualTo(Collections.max(sizes));
            assertThat(sizes).map(size -> size * maxRate / rab.maxSduSize()).containsAll(rab.guaranteedBitrate());
        } else if (combinations > 0) {
            List<SduFormat> formats = rab.sduParameters().get(0).formats();
            assertThat(formats).extracting(SduFormat::subflowSduSize).containsOnlyNulls();
            assertThat(formats)
                    .extracting(SduFormat::combinationBitRate)
                    .containsAll(rab.guaranteedBitrate())
                    .allMatch(rate -> rate <= maxRate);
        }
    }

    @ParameterizedTest
    @CsvSource({"00, 15", "04, 1", "38, 14"})
    void theSparePriorityLevelIsNotPassedToAnRns(String priority, int level) {
        Call call = Call.in(CELL)
                .down(bssmap(MessageType.ASSIGNMENT_REQUEST, Ie.CHANNEL_TYPE, "0108a101", Ie.PRIORITY, priority));

        assertThat(call.rabAtRns().parameters().priority().priorityLevel()).isEqualTo(level);
    }

    /** The mobile's bearer capability is given from octet 6c on. */
    @ParameterizedTest
    @CsvSource({
        ",           false, 14400, 020858",
        ",           false, 57600, 022356",
        ",           true,  28800, 020839",
        ",           true,  65000,",
        "a0,         false, 57600, 020840",
        "a0,         true,  14400,",
        "2002d8,     false, 14400, 020858",
        "2004d9,     false, 28800, 022153",
        "2004d9,     false, 57600, 022153",
        "2004d9,     true,  28800, 02211a",
        "20045804c0, true,  28800, 020839",
        "200880,     true,  64000,"
    })
    void aDataRabGetsAChannelThatTheMobileHas(String capability, boolean transparent, int rate, String channelType) {
        Call call = Call.in(RNC).down(rabAssignment(data(1, transparent, rate)));
        Call known = capability == null
                ? call
                : call.saying("030504%02xa18889211563%s".formatted(6 + capability.length() / 2, capability));

        if (channelType == null) {
            assertThatThrownBy(known::channelType).isInstanceOf(Refusal.class);
        } else {
            assertThat(known.channelType()).isEqualTo(channelType);
        }
    }

    @Test
    void eachTableIsChangedRowByRow() throws IOException {
        RuleSet rules = load("""
                subflows:
                  - {rab: AMR, subflow: 3, sizes: [60, 0, 0, 0, 0], bit-errors: 0.001}
                codecs:
                  - {codec: fr_amr, rab: amr, configurations: 2}
                  - {codec: UMTS AMR-WB, rab: none}
                codec-choices:
                  - {from: UMTS AMR 2, to: [HR AMR, FR AMR]}
                channels:
                  - {service: signalling, to: "030000"}
                data-rabs:
                  - {service: non-transparent, up-to: 14500, rab: non-transparent-28800}
                """);
        Call call = Call.in(RNC).under(rules);
        Signal request = call.down(rabAssignment(amr(1, 6))).handoverRequest(RADIO);
        RabParameters speech = call.saying(WIDEBAND_MOBILE)
                .down(assignment("0108c221"))
                .rabAtRns()
                .parameters();

        assertThat(hex(request, Ie.CHANNEL_TYPE)).isEqualTo("010ba521");
        assertThat(hex(request, Ie.SPEECH_CODEC_LIST)).isEqualTo("843f07830200");
        assertThat(speech.sduParameters())
                .extracting(subflow -> subflow.residualBitErrorRatio().mantissa())
                .containsExactly(1, 1, 1);
        assertThat(call.channelType()).isEqualTo("030000");
        assertThat(call.down(assignment("020858")).rabAtRns().parameters().maxBitrate())
                .containsExactly(28_800);
        assertThat(rules.rows()).hasSameSizeAs(RULES.rows());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            rabs          | id: amr, class: streaming                                      | the row lacks 'max-rate'
            rabs          | id: new, $R, max-rate: 12.2                                    | 'max-rate' takes a whole number from 1 to 16000000, not '12.2'
            rabs          | id: new, $R, max-rate: 12200                                   | the RAB 'new': its rows under 'subflows' must be numbered from 1
            rabs          | id: amr, $R, max-rate: 4000                                    | 'guaranteed-rate' is above 'max-rate'
            rabs          | id: amr, $R, max-rate: 12000                                   | 'guaranteed-rate' must be the rate of a combination
            subflows      | rab: amrr, subflow: 1, bit-errors: 1e-3                        | unknown RAB 'amrr'; the nearest is 'amr'
            subflows      | rab: amr, subflow: 3, sizes: [60, 0], bit-errors: 1e-3         | all need as many
            subflows      | rab: amr, subflow: 3, sizes: [61, 0, 0, 0, 0], bit-errors: 1e-3 | the largest combination, which is 245
            subflows      | rab: amr, subflow: 3, bit-errors: 15e-4                        | 'bit-errors' takes one digit and a power of ten
            subflows      | rab: amr, subflow: 3, bit-errors: 1e-3, erroneous: deliver     | both 'erroneous' and 'sdu-errors', or neither
            subflows      | rab: non-transparent-14400, subflow: 1, sizes: 576, bit-errors: 1e-3 | only if they differ from 'max-sdu'
            subflows      | rab: transparent-64000, subflow: 1, rates: 64000, bit-errors: 1e-4 | only for the support mode
            codecs        | codec: UMTS AMR3, rab: amr                                     | unknown codec 'UMTS AMR3'
            codecs        | codec: UMTS AMR 2, rab: none                                   | is a default codec on Iu
            codecs        | codec: UMTS AMR-WB, rab: transparent-9600                      | is not for speech
            codecs        | codec: HR AMR                                                  | the row lacks 'configurations'
            codec-choices | from: UMTS AMR, to: UMTS AMR 2                                 | are of the same system
            channels      | service: transparent, up-to: 9600, to: '020858'                | is no Channel Type for transparent service
            channels      | service: signalling, to: '07'                                  | '07' is no Channel Type
            data-rabs     | service: transparent, up-to: 9600, rab: amr                    | is for speech
            """)
    void aFaultyRowIsReportedOnceAndAtItsOwnLine(String section, String row, String message) {
        String rest =
                "class: conversational, source: speech, guaranteed-rate: 4750, max-sdu: 244, delay: 80, mode: support, versions: 1";

        RuleException faults = catchThrowableOfType(
                RuleException.class, () -> load(section + ":\n  - {" + row.replace("$R", rest) + "}\n"));

        assertThat(faults.problems()).singleElement().asString().contains("services.txt:2: ", message);
    }

    private RuleSet load(String text) throws IOException {
        return RuleSet.load("default", List.of(Files.writeString(folder.resolve("services.txt"), text)));
    }
}
