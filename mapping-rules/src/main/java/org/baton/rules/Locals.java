package org.baton.rules;

import java.net.InetSocketAddress;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.baton.base.Octets;
import org.baton.bssmap.AoipAddress;
import org.baton.bssmap.Bssmap;
import org.baton.bssmap.ChannelType;
import org.baton.bssmap.CircuitIdentityCode;
import org.baton.bssmap.Ie;
import org.baton.bssmap.SpeechCodec;
import org.baton.bssmap.SpeechCodecList;
import org.baton.map.AccessProtocol;
import org.baton.map.ChosenRadioResourceInformation;
import org.baton.map.Parameter;
import org.baton.map.RadioResource;
import org.baton.ranap.Criticality;
import org.baton.ranap.RabSetupItem;
import org.baton.ranap.RanapIe;
import org.baton.ranap.RanapMessage;
import org.baton.ranap.RequestType;
import org.jspecify.annotations.Nullable;

/** The values and facts that the gateway works out itself, which rows name as {@code local.name}. */
final class Locals {
    private static final Octets YES = Octets.EMPTY;
    static final Names<Source> ALL = new Names<>("local value");

    static {
        situation();
        cells();
        security();
        channels();
        rabs();
    }

    private Locals() {}

    private static void situation() {
        fact("towards-radio", context -> context.isTowards(Towards.RADIO));
        fact("towards-core", context -> context.isTowards(Towards.CORE));
        fact("towards-relay", context -> context.isTowards(Towards.RELAY));
        fact("towards-anchor", context -> context.isTowards(Towards.ANCHOR));
        fact("from-bssap", context -> isFrom(context, AccessProtocol.BSSAP));
        fact("passed-on", Context::isPassedOn);
        fact("unknown-critical-element", Locals::hasUnknownCriticalElement);
        fact("granted", context -> context.step() == Step.ASSIGNMENT_COMPLETE);
        fact("queued", context -> context.step() == Step.QUEUING);
        fact("failed", context -> context.step() == Step.ASSIGNMENT_FAILURE);
        fact("report-wanted", context -> context.trigger() == Event.LOCATION_WANTED);
        fact("direct-report", context -> {
            RequestType type = context.get(RanapIe.REQUEST_TYPE);
            return type != null && type.event() == RequestType.Event.DIRECT;
        });
        ALL.add(
                "connection-id",
                context -> RanapIe.IU_SIG_CON_ID.encode(context.destination().connectionId()));
    }

    private static void cells() {
        fact("to-umts", context -> context.target() != null && context.target().umts());
        fact("in-umts", context -> Cells.isUmts(context.stored().cell()));
        fact("request-to-umts", context -> {
            Pdu pdu = context.pdu();
            Bssmap message = pdu == null ? null : pdu.bssmap();
            return message == null || Cells.isUmts(message.elements().get(Ie.CELL_IDENTIFIER, 1));
        });
        ALL.add("target", context -> {
            Target target = context.target();
            return target == null ? null : Ie.CELL_IDENTIFIER.encode(target.identifier());
        });
        ALL.add("target-cell-id", context -> {
            Target target = context.target();
            return target == null || target.umts()
                    ? null
                    : Parameter.TARGET_CELL_ID.encode(RecordMapper.INSTANCE.toCellId(target));
        });
        ALL.add("target-rnc-id", context -> {
            Target target = context.target();
            return target == null || !target.umts()
                    ? null
                    : Parameter.TARGET_RNC_ID.encode(RecordMapper.INSTANCE.toRncId(target));
        });
        ALL.add("service-area", context -> {
            Octets cell = context.stored().get(StoredItem.CELL);
            return cell == null ? null : Cells.toAreaIdentity(cell);
        });
    }

    private static void security() {
        ALL.add("gsm-encryption", Security::gsmEncryption);
        ALL.add("kc128", Security::kc128);
        ALL.add("integrity", Security::integrity);
        ALL.add("encryption", Security::encryption);
        ALL.add("allowed-gsm-algorithms", Security::allowedGsm);
        ALL.add("allowed-umts-algorithms", Security::allowedUmts);
        ALL.add("selected-umts-algorithms", Security::selectedUmts);
        ALL.add("stand-in-integrity-algorithm", Security::standInIntegrity);
        fact("umts-keys-missing", context -> UmtsKeys.areMissing(context.stored()));
    }

    private static void channels() {
        ALL.add("channel-type", context -> Ie.CHANNEL_TYPE.encode(channel(context)));
        ALL.add("priority", context -> Bearers.priority(context.stored()));
        ALL.add("ranap-service-handover", context -> Bearers.ranapServiceHandover(context.stored()));
        fact("over-ip", context -> endpoint(context) != null);
        ALL.add("aoip-address", context -> {
            InetSocketAddress endpoint = endpoint(context);
            return endpoint == null
                    ? null
                    : Ie.AOIP_ADDRESS.encode(new AoipAddress(endpoint.getAddress(), endpoint.getPort()));
        });
        ALL.add(
                "call-identifier",
                context -> Ie.CALL_IDENTIFIER.encode(context.destination().connectionId()));
        ALL.add("circuit", context -> {
            Integer circuit = hasBearer(context) ? context.destination().circuit() : null;
            return circuit == null ? null : Ie.CIRCUIT_IDENTITY_CODE.encode(new CircuitIdentityCode(circuit));
        });
        ALL.add("codecs", context -> {
            Octets given = context.stored().get(StoredItem.CODECS);
            List<SpeechCodec> codecs = given == null ? Channels.codecs(channel(context)) : List.of();
            return codecs.isEmpty() ? given : Ie.SPEECH_CODEC_LIST.encode(new SpeechCodecList(codecs));
        });
        ALL.add("chosen-radio-resource", context -> {
            Pdu pdu = context.pdu();
            Bssmap message = pdu == null ? null : pdu.bssmap();
            Octets channel = message == null ? null : message.elements().raw(Ie.CHOSEN_CHANNEL.id(), 0);
            Octets version = message == null ? null : message.elements().raw(Ie.SPEECH_VERSION.id(), 0);
            return channel == null && version == null
                    ? null
                    : Parameter.CHOSEN_RADIO_RESOURCE_INFORMATION.encode(
                            new ChosenRadioResourceInformation(channel, version));
        });
    }

    private static void rabs() {
        fact("bearer", Locals::hasBearer);
        fact("several-bearers", context -> Bearers.ids(context.stored()).size() > 1);
        fact("several-rabs-to-relocate", context -> context.rabs().size() > 1);
        fact("several-rabs-requested", context -> {
            List<RabSetupItem> rabs = context.get(RanapIe.RAB_SETUP_LIST_RELOC_REQ);
            return rabs != null && rabs.size() > 1;
        });
        fact(
                "too-many-bearers",
                context -> Bearers.ids(context.stored()).size()
                        > context.destination().maxBearers());
        ALL.add("multicall-limit", context -> {
            int limit = context.destination().maxBearers();
            return limit > 1 ? Parameter.MULTICALL_BEARER_INFO.encode(limit) : null;
        });
        ALL.add("rab-id", context -> {
            List<Integer> ids = Bearers.ids(context.stored());
            return ids.isEmpty() || ids.get(0) == 0 ? null : Parameter.RAB_ID.encode(ids.get(0));
        });
        fact("rab-id-is-1", context -> Bearers.ids(context.stored()).indexOf(1) == 0);
        ALL.add("rabs-to-relocate", RabLists::toRelocate);
        ALL.add("rabs-to-assign", RabLists::toAssign);
        ALL.add("rabs-left-behind", RabLists::leftBehind);
        ALL.add("rabs-to-release", RabLists::toRelease);
        ALL.add("rabs-remaining", RabLists::remaining);
        ALL.add("rabs-after-assignment", RabLists::afterAssignment);
        ALL.add("radio-resources-after-request", RabLists::radioResourcesAfter);
        ALL.add("radio-resource", context -> {
            List<RadioResource> resources = RabLists.radioResources(context);
            return resources.size() == 1 ? resources.get(0).channelType() : null;
        });
        ALL.add("radio-resource-list", context -> {
            List<RadioResource> resources = RabLists.radioResources(context);
            return resources.size() > 1 ? Parameter.RADIO_RESOURCE_LIST.encode(resources) : null;
        });
    }

    private static boolean isFrom(Context context, AccessProtocol protocol) {
        Pdu pdu = context.pdu();
        return pdu != null && pdu.protocol() == protocol;
    }

    private static boolean hasUnknownCriticalElement(Context context) {
        Pdu pdu = context.pdu();
        RanapMessage message = pdu == null ? null : pdu.ranap();
        return message != null
                && Stream.concat(
                                message.elements().protocolIes().stream(),
                                message.elements().protocolExtensions().stream())
                        .anyMatch(element ->
                                element.criticality() == Criticality.REJECT && RanapIe.byId(element.id()) == null);
    }

    private static ChannelType channel(Context context) {
        ChannelType channel = Bearers.channel(context.stored());
        if (channel == null) {
            throw new Refusal(Event.UNSUPPORTED_BEARER, "GSM has no channel for the call's RAB");
        }
        return channel;
    }

    private static boolean hasBearer(Context context) {
        return !Bearers.ids(context.stored()).isEmpty();
    }

    private static @Nullable InetSocketAddress endpoint(Context context) {
        return hasBearer(context) && !context.towards().isAcrossE()
                ? context.destination().endpoint(0)
                : null;
    }

    private static void fact(String name, Predicate<Context> holds) {
        ALL.add(name, context -> holds.test(context) ? YES : null);
    }
}
