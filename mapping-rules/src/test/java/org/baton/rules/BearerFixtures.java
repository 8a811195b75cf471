package org.baton.rules;

import java.net.InetSocketAddress;
import java.util.Arrays;
import java.util.List;
import org.baton.base.Octets;
import org.baton.base.Plmn;
import org.baton.bssmap.Bssmap;
import org.baton.bssmap.BssmapBuilder;
import org.baton.bssmap.Dtap;
import org.baton.bssmap.Element;
import org.baton.bssmap.Ie;
import org.baton.map.AccessProtocol;
import org.baton.map.Codec;
import org.baton.map.Parameter;
import org.baton.map.Parameters;
import org.baton.map.SupportedCodecsList;
import org.baton.ranap.Cause;
import org.baton.ranap.ErrorRatio;
import org.baton.ranap.MessageBuilder;
import org.baton.ranap.MessageType;
import org.baton.ranap.RabCauseItem;
import org.baton.ranap.RabParameters;
import org.baton.ranap.RabParameters.SourceStatistics;
import org.baton.ranap.RabParameters.TrafficClass;
import org.baton.ranap.RabSetupAckItem;
import org.baton.ranap.RabSetupItem;
import org.baton.ranap.RabSetupOrModifyItem;
import org.baton.ranap.RanapIe;
import org.baton.ranap.RanapMessage;
import org.baton.ranap.SduFormat;
import org.baton.ranap.SduParameters;
import org.baton.ranap.UserPlaneInformation;

/** A call as the rules see it, and the messages about its bearers. */
final class BearerFixtures {
    static final RuleSet RULES = RuleSet.load("default", List.of());
    static final Target CELL = new Target(false, Plmn.parse("001-01"), 20, 1);
    static final Target RNC = new Target(true, Plmn.parse("001-01"), 21, 22);

    /** A SETUP with FR AMR-WB, FR AMR, EFR and FR, and for UMTS with AMR, AMR 2 and AMR-WB. */
    static final String WIDEBAND_MOBILE = "0305" + "04052008040280" + "5e03812143" + "400404026004";

    private static final UserPlaneInformation SUPPORT = new UserPlaneInformation(UserPlaneInformation.Mode.SUPPORT, 1);

    private BearerFixtures() {}

    record To(Towards towards, int maxBearers) implements Destination {
        @Override
        public Algorithms algorithms() {
            return Algorithms.of(List.of("A5/0", "A5/1", "UIA1", "UEA0", "UEA1"));
        }

        @Override
        public InetSocketAddress endpoint(int rabId) {
            return new InetSocketAddress("127.0.0.1", 4000 + 2 * rabId);
        }
    }

    /** What a call has stored, under one set of rules. */
    record Call(RuleSet rules, Stored stored) {
        static Call in(Target place) {
            return new Call(RULES, Stored.EMPTY.with(StoredItem.CLASSMARK_2, Octets.fromHex("5758a6"))).at(place);
        }

        Call at(Target place) {
            return new Call(rules, stored.withCell(place.identifier()));
        }

        Call under(RuleSet other) {
            return new Call(other, stored);
        }

        Call down(Signal signal) {
            return new Call(rules, rules.learn(stored, signal, Direction.DOWNLINK));
        }

        Call up(Signal signal) {
            return new Call(rules, rules.learn(stored, signal, Direction.UPLINK));
        }

        Call saying(String nas) {
            return up(Signal.of(Pdu.of(new Dtap(0, Octets.fromHex(nas)))));
        }

        Signal tell(Step step, Trigger trigger, Towards towards, AccessProtocol protocol, Signal request) {
            int bearers = protocol == AccessProtocol.RANAP ? 7 : 1;
            return rules.translate(
                    step, trigger, new Situation(new To(towards, bearers), protocol, stored, request, null));
        }

        /** What is sent on for an assignment. */
        Signal assign(Signal request, Towards towards, AccessProtocol protocol) {
            return down(request).tell(Step.ASSIGNMENT_REQUEST, request, towards, protocol, null);
        }

        Signal relocationRequest(Towards towards) {
            return request(towards, AccessProtocol.RANAP, RNC);
        }

        Signal handoverRequest(Towards towards) {
            return request(towards, AccessProtocol.BSSAP, CELL);
        }

        private Signal request(Towards towards, AccessProtocol protocol, Target target) {
            Signal required = ranap(RanapMessage.builder(MessageType.RELOCATION_REQUIRED)
                    .add(RanapIe.CAUSE, Cause.TIME_CRITICAL_RELOCATION)
                    .addRaw(RanapIe.SOURCE_TO_TARGET_CONTAINER.id(), Octets.of(0)));
            To to = new To(towards, target.umts() ? 7 : 1);
            return rules.translate(Step.REQUEST, required, new Situation(to, protocol, stored, required, target));
        }

        String channelType() {
            return hex(handoverRequest(Towards.RADIO), Ie.CHANNEL_TYPE);
        }

        RabSetupItem rabAtRns() {
            return firstRab(relocationRequest(Towards.RADIO));
        }
    }

    static RabSetupItem firstRab(Signal relocationRequest) {
        return relocationRequest.pdu().get(RanapIe.RAB_SETUP_LIST_RELOC_REQ).get(0);
    }

    static String hex(Signal signal, Ie<?> ie) {
        Octets value = signal.pdu().bssmap().elements().raw(ie.id(), 0);
        return value == null ? null : value.hex();
    }

    /** The elements are given as an identifier and a value in turn. */
    static Signal bssmap(org.baton.bssmap.MessageType type, Object... elements) {
        BssmapBuilder message = Bssmap.builder(type);
        for (int i = 0; i < elements.length; i += 2) {
            if (elements[i + 1] != null) {
                message.add(new Element(((Ie<?>) elements[i]).id(), Octets.fromHex((String) elements[i + 1])));
            }
        }
        return Signal.of(Pdu.of(message.build()));
    }

    static Signal ranap(MessageBuilder message) {
        return Signal.of(Pdu.of(message.build()));
    }

    static <T> Signal with(Signal signal, Parameter<T> parameter, T value) {
        return Signal.of(signal.pdu(), signal.parameters().with(parameter, value));
    }

    /** As it comes across E, where a message has at least one parameter. */
    static Signal inMap(Signal signal) {
        Parameters parameters = signal.parameters();
        return Signal.of(signal.pdu(), parameters.with(Parameter.HO_NUMBER_NOT_REQUIRED, true));
    }

    static Signal assignment(String channelType) {
        return bssmap(org.baton.bssmap.MessageType.ASSIGNMENT_REQUEST, Ie.CHANNEL_TYPE, channelType);
    }

    static Signal assignmentOverIp(String channelType, String codecs) {
        return bssmap(
                org.baton.bssmap.MessageType.ASSIGNMENT_REQUEST,
                Ie.CHANNEL_TYPE,
                channelType,
                Ie.AOIP_ADDRESS,
                "7f0000019c42",
                Ie.SPEECH_CODEC_LIST,
                codecs);
    }

    static Signal anchorsHandoverRequest(String channelType) {
        return inMap(bssmap(org.baton.bssmap.MessageType.HANDOVER_REQUEST, Ie.CHANNEL_TYPE, channelType));
    }

    static Signal anchorsRelocationRequest(RabSetupOrModifyItem... rabs) {
        List<RabSetupItem> list = Arrays.stream(rabs)
                .map(rab -> RecordMapper.INSTANCE.toRelocate(rab, RabLists.NO_TRANSPORT))
                .toList();
        return inMap(ranap(
                RanapMessage.builder(MessageType.RELOCATION_REQUEST).add(RanapIe.RAB_SETUP_LIST_RELOC_REQ, list)));
    }

    static Signal rabAssignment(RabSetupOrModifyItem... rabs) {
        return ranap(RanapMessage.builder(MessageType.RAB_ASSIGNMENT_REQUEST)
                .add(RanapIe.RAB_SETUP_OR_MODIFY_LIST, List.of(rabs)));
    }

    static Signal rabRelease(int id) {
        return ranap(RanapMessage.builder(MessageType.RAB_ASSIGNMENT_REQUEST)
                .add(RanapIe.RAB_RELEASE_LIST, List.of(new RabCauseItem(id, new Cause(83)))));
    }

    /** An RNS's acknowledgement. It fails RABs with cause 20. */
    static Signal rnsAcknowledges(List<Integer> taken, List<Integer> failed) {
        MessageBuilder message = RanapMessage.builder(MessageType.RELOCATION_REQUEST_ACKNOWLEDGE)
                .addRaw(RanapIe.TARGET_TO_SOURCE_CONTAINER.id(), Octets.of(0, 1, 0x10));
        if (!taken.isEmpty()) {
            message.add(
                    RanapIe.RAB_SETUP_LIST_RELOC_REQ_ACK,
                    RabLists.map(taken, id -> new RabSetupAckItem(id, null, null)));
        }
        if (!failed.isEmpty()) {
            message.add(RanapIe.RAB_FAILED_LIST, RabLists.map(failed, id -> new RabCauseItem(id, new Cause(20))));
        }
        return ranap(message);
    }

    static Signal bssAcknowledges(String speechVersion, String codec) {
        return bssmap(
                org.baton.bssmap.MessageType.HANDOVER_REQUEST_ACKNOWLEDGE,
                Ie.LAYER_3_INFORMATION,
                "062b",
                Ie.CHOSEN_CHANNEL,
                "98",
                Ie.CHOSEN_ENCRYPTION_ALGORITHM,
                "02",
                Ie.SPEECH_VERSION,
                speechVersion,
                Ie.SPEECH_CODEC,
                codec);
    }

    static SupportedCodecsList utran(Integer... ids) {
        return new SupportedCodecsList(RabLists.map(List.of(ids), id -> new Codec(id, Octets.EMPTY)), List.of());
    }

    /** AMR at 12.2 kbit/s alone, which is not how the gateway would describe it. */
    static RabSetupOrModifyItem amr(int id, Integer indicator) {
        return rab(id, indicator, TrafficClass.CONVERSATIONAL, SourceStatistics.SPEECH, 12_200, 81, 103, 60);
    }

    /** AMR-WB at 23.85 kbit/s alone. */
    static RabSetupOrModifyItem amrWb(int id, Integer indicator) {
        return rab(id, indicator, TrafficClass.CONVERSATIONAL, SourceStatistics.SPEECH, 23_850, 72, 405);
    }

    static RabSetupOrModifyItem data(int id, boolean transparent, int rate) {
        TrafficClass type = transparent ? TrafficClass.CONVERSATIONAL : TrafficClass.STREAMING;
        return rab(id, null, type, SourceStatistics.UNKNOWN, rate, 576);
    }

    private static RabSetupOrModifyItem rab(
            int id, Integer indicator, TrafficClass type, SourceStatistics source, int rate, int... sizes) {
        List<SduParameters> subflows = Arrays.stream(sizes)
                .mapToObj(size -> new SduParameters(
                        null,
                        new ErrorRatio(1, 3),
                        SduParameters.DeliveryOfErroneousSdu.NO_ERROR_DETECTION_CONSIDERATION,
                        List.of(new SduFormat(size))))
                .toList();
        RabParameters parameters =
                RabParameters.symmetric(type, rate, rate, Arrays.stream(sizes).sum(), subflows, 80, source);
        return new RabSetupOrModifyItem(id, indicator, parameters, SUPPORT, RabLists.NO_TRANSPORT, null);
    }
}
