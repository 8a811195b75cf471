package org.baton.ranap;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.baton.base.Octets;
import org.baton.base.Plmn;
import org.jspecify.annotations.Nullable;

/** Makes values from the whole range of each type, with every optional field sometimes present. */
final class RandomValues {
    private final Random random;
    private final Map<RanapIe<?>, Supplier<?>> makers = new HashMap<>();

    RandomValues(long seed) {
        random = new Random(seed);
        identities();
        security();
        rabs();
        strings();
        define(RanapIe.CAUSE, this::cause);
        define(RanapIe.CN_DOMAIN_INDICATOR, () -> any(CnDomain.values()));
        define(RanapIe.RELOCATION_TYPE, () -> any(RelocationType.values()));
        define(RanapIe.SAPI, () -> any(Sapi.values()));
        define(RanapIe.NUMBER_OF_STEPS, () -> number(1, 16));
        define(
                RanapIe.REQUEST_TYPE,
                () -> new RequestType(
                        any(RequestType.Event.values()),
                        any(RequestType.ReportArea.values()),
                        optional(127),
                        extensions().additions()));
        define(
                RanapIe.LOCATION_RELATED_DATA_REQUEST_TYPE,
                () -> new LocationDataRequestType(
                        any(LocationDataRequestType.Data.values()),
                        maybe(() -> octets(1, 38)),
                        extensions().additions()));
    }

    private <T> void define(RanapIe<T> ie, Supplier<T> maker) {
        makers.put(ie, maker);
    }

    /** An element without a maker is opaque: if it is not, its encoder fails on the octets. */
    @SuppressWarnings("unchecked")
    <T> T value(RanapIe<T> ie) {
        return (T) makers.getOrDefault(ie, () -> octets(1, 20)).get();
    }

    RanapMessage message(MessageType type) {
        MessageBuilder builder = RanapMessage.builder(type);
        List<Slot> slots = new ArrayList<>(type.layout());
        Collections.shuffle(slots, random);
        for (Slot slot : slots) {
            if (slot.mandatory() || flag()) {
                add(builder, slot.ie());
            }
        }
        few(0, 1, this::unknownElement).forEach(builder::add);
        few(0, 1, this::unknownElement).forEach(builder::addExtension);
        return builder.build();
    }

    private <T> void add(MessageBuilder builder, RanapIe<T> ie) {
        builder.add(ie, value(ie));
    }

    private void identities() {
        define(RanapIe.PERMANENT_NAS_UE_ID, () -> new Imsi("001010123456789".substring(0, number(5, 15))));
        define(RanapIe.LAI, this::lai);
        define(RanapIe.SAI, this::sai);
        define(RanapIe.RAC, () -> number(0, 255));
        define(RanapIe.GLOBAL_RNC_ID, () -> new GlobalRncId(plmn(), number(0, 4095)));
        define(RanapIe.GLOBAL_CN_ID, () -> new GlobalCnId(plmn(), number(0, 4095)));
        define(RanapIe.EXTENDED_RNC_ID, () -> number(4096, 65_535));
        define(RanapIe.SELECTED_PLMN_ID, this::plmn);
        define(RanapIe.ANCHOR_PLMN_ID, this::plmn);
        define(RanapIe.SOURCE_ID, () -> any(sai(), new SourceRncId(plmn(), number(0, 65_535)), alternative()));
        define(
                RanapIe.TARGET_ID,
                () -> any(
                        new TargetRncId(lai(), optional(255), number(0, 4095), ieExtensions()),
                        new Cgi(plmn(), number(0, 65_535), number(0, 65_535), ieExtensions()),
                        alternative()));
        define(
                RanapIe.AREA_IDENTITY,
                () -> any(sai(), new AreaIdentity.GeographicalArea(Octets.fromHex("40001040010001")), alternative()));
        define(RanapIe.IU_SIG_CON_ID, () -> number(0, 0xFF_FFFF));
        define(RanapIe.IU_SIG_CON_ID_RANGE_END, () -> number(0, 0xFF_FFFF));
        define(
                RanapIe.IU_SIG_CON_ID_LIST,
                () -> few(1, 4, () -> new ResetResourceItem(number(0, 0xFF_FFFF), extensions())));
    }

    private void security() {
        Supplier<List<Integer>> algorithms = () -> few(1, 16, () -> number(0, 15));
        Supplier<Octets> key = () -> octets(16, 16);
        Supplier<TrChId> channel = () -> new TrChId(optional(255), optional(255), optional(255), extensions());
        define(RanapIe.KEY_STATUS, () -> any(KeyStatus.values()));
        define(RanapIe.CHOSEN_ENCRYPTION_ALGORITHM, () -> number(0, 15));
        define(RanapIe.CHOSEN_INTEGRITY_PROTECTION_ALGORITHM, () -> number(0, 15));
        define(
                RanapIe.ENCRYPTION_INFORMATION,
                () -> new EncryptionInformation(algorithms.get(), key.get(), ieExtensions()));
        define(
                RanapIe.INTEGRITY_PROTECTION_INFORMATION,
                () -> new IntegrityProtectionInformation(algorithms.get(), key.get(), ieExtensions()));
        define(
                RanapIe.TARGET_TO_SOURCE_CONTAINER,
                () -> new TargetToSourceContainer(octets(0, 200), optional(1_048_575), extensions()));
        define(
                RanapIe.SOURCE_TO_TARGET_CONTAINER,
                () -> new SourceToTargetContainer(
                        octets(0, 200),
                        number(1, 2),
                        any(RelocationType.values()),
                        optional(15),
                        maybe(key),
                        optional(15),
                        maybe(key),
                        optional(15),
                        optional(15),
                        optional(1_048_575),
                        optional(268_435_455),
                        few(0, 2, () -> new RabTrChMapping(rabId(), few(1, 7, channel), extensions())),
                        extensions()));
    }

    private void rabs() {
        Supplier<List<RabCauseItem>> withCauses =
                () -> few(1, 3, () -> new RabCauseItem(rabId(), cause(), extensions()));
        Supplier<List<RabIdItem>> alone = () -> few(1, 3, () -> new RabIdItem(rabId(), extensions()));
        define(RanapIe.TRANSPORT_LAYER_ADDRESS, this::address);
        define(RanapIe.IU_TRANSPORT_ASSOCIATION, this::association);
        define(RanapIe.RAB_FAILED_LIST, withCauses);
        define(RanapIe.RAB_RELEASE_LIST, withCauses);
        define(RanapIe.RAB_RELEASE_FAILED_LIST, withCauses);
        define(RanapIe.RAB_FAILED_TO_REPORT_LIST, withCauses);
        define(RanapIe.RAB_CONTEXT_FAILED_LIST, withCauses);
        define(RanapIe.RAB_CONTEXT_REQUEST_LIST, alone);
        define(RanapIe.RAB_DATA_VOLUME_REPORT_REQUEST_LIST, alone);
        define(RanapIe.RAB_QUEUED_LIST, alone);
        define(RanapIe.RAB_RELOCATION_RELEASE_LIST, alone);
        define(RanapIe.RAB_SETUP_LIST_RELOC_REQ, () -> few(1, 3, this::setupItem));
        define(RanapIe.RAB_SETUP_OR_MODIFY_LIST, () -> few(1, 3, this::setupOrModifyItem));
        define(
                RanapIe.RAB_SETUP_LIST_RELOC_REQ_ACK,
                () -> few(
                        1,
                        3,
                        () -> new RabSetupAckItem(
                                rabId(), maybe(this::address), maybe(this::association), extensions())));
        define(
                RanapIe.RAB_SETUP_OR_MODIFIED_LIST,
                () -> few(
                        1,
                        3,
                        () -> new RabSetupOrModifiedItem(
                                rabId(), maybe(this::address), maybe(this::association), volumes(), extensions())));
        define(
                RanapIe.RAB_RELEASED_LIST,
                () -> few(
                        1,
                        3,
                        () -> new RabReleasedItem(
                                rabId(), volumes(), optional(65_535), optional(65_535), extensions())));
        define(
                RanapIe.GERAN_IU_MODE_RAB_FAILED_LIST,
                () -> few(
                        1, 3, () -> new GeranRabFailedItem(rabId(), cause(), maybe(() -> octets(0, 9)), extensions())));
    }

    private void strings() {
        define(RanapIe.NAS_PDU, () -> octets(0, 300));
        define(RanapIe.TRACE_TYPE, () -> octets(1, 1));
        define(RanapIe.TRACE_REFERENCE, () -> octets(2, 3));
        define(RanapIe.TRIGGER_ID, () -> octets(3, 22));
        define(RanapIe.OMC_ID, () -> octets(3, 22));
    }

    private RabSetupItem setupItem() {
        return new RabSetupItem(
                rabId(),
                optional(15),
                parameters(),
                maybe(() -> any(DataVolumeReporting.values())),
                few(0, 2, () -> any(PdpType.values())),
                userPlane(),
                address(),
                association(),
                maybe(() -> any(ServiceHandover.values())),
                extensions());
    }

    private RabSetupOrModifyItem setupOrModifyItem() {
        var second = new RabSetupOrModifySecond(
                few(0, 2, () -> any(PdpType.values())),
                maybe(() -> any(DataVolumeReporting.values())),
                optional(65_535),
                optional(65_535),
                optional(65_535),
                optional(65_535),
                extensions());
        return new RabSetupOrModifyItem(
                rabId(),
                optional(15),
                maybe(this::parameters),
                maybe(this::userPlane),
                maybe(() -> new TransportLayerInformation(address(), association(), extensions())),
                maybe(() -> any(ServiceHandover.values())),
                extensions(),
                second);
    }

    private RabParameters parameters() {
        return new RabParameters(
                any(RabParameters.TrafficClass.values()),
                any(RabParameters.Asymmetry.values()),
                few(1, 2, () -> number(1, 16_000_000)),
                few(0, 2, () -> number(0, 16_000_000)),
                flag(),
                number(0, 32_768),
                few(1, 7, this::subflow),
                optional(65_535),
                optional(15),
                maybe(() -> new AllocationOrRetentionPriority(number(0, 15), flag(), flag(), flag(), extensions())),
                maybe(() -> any(RabParameters.SourceStatistics.values())),
                maybe(() -> any(RabParameters.RelocationRequirement.values())),
                extensions());
    }

    private SduParameters subflow() {
        return new SduParameters(
                maybe(() -> new ErrorRatio(number(1, 9), number(1, 6), ieExtensions())),
                new ErrorRatio(number(1, 9), number(1, 8), ieExtensions()),
                any(SduParameters.DeliveryOfErroneousSdu.values()),
                few(0, 4, () -> new SduFormat(optional(4095), optional(16_000_000), extensions())),
                extensions());
    }

    private UserPlaneInformation userPlane() {
        return new UserPlaneInformation(any(UserPlaneInformation.Mode.values()), number(0, 65_535), extensions());
    }

    private List<DataVolume> volumes() {
        return few(0, 2, () -> new DataVolume(random.nextLong() >>> number(32, 63), optional(255), extensions()));
    }

    private TransportLayerAddress address() {
        Octets whole = octets(0, 24);
        int odd = number(1, 7);
        return flag()
                ? new TransportLayerAddress(whole)
                : new TransportLayerAddress(
                        whole.concat(Octets.of(random.nextInt() << (8 - odd))), 8 * whole.length() + odd);
    }

    private IuTransportAssociation association() {
        return any(
                new IuTransportAssociation.GtpTei(random.nextInt()),
                new IuTransportAssociation.BindingId(random.nextInt()),
                alternative());
    }

    private int rabId() {
        return number(0, 255);
    }

    private Cause cause() {
        return new Cause(number(1, 512));
    }

    private Plmn plmn() {
        return Plmn.parse(any("001-01", "310-410"));
    }

    private Lai lai() {
        return new Lai(plmn(), number(0, 65_535), ieExtensions());
    }

    private Sai sai() {
        return new Sai(plmn(), number(0, 65_535), number(0, 65_535), ieExtensions());
    }

    private ExtensionAlternative alternative() {
        return new ExtensionAlternative(number(1, 63), octets(1, 9));
    }

    private ProtocolIe unknownElement() {
        return new ProtocolIe(number(1000, 65_535), any(Criticality.values()), octets(1, 9));
    }

    private Extensions ieExtensions() {
        return random.nextInt(4) > 0 ? Extensions.NONE : new Extensions(few(1, 2, this::unknownElement), List.of());
    }

    private Extensions extensions() {
        List<Octets> additions = random.nextInt(4) > 0 ? List.of() : few(1, 3, () -> octets(0, 3));
        return new Extensions(ieExtensions().elements(), additions);
    }

    /** Favours both ends of the range, and spreads the rest over every magnitude. */
    private int number(int min, int max) {
        return switch (random.nextInt(6)) {
            case 0 -> min;
            case 1 -> max;
            case 2 -> min + (random.nextInt(max - min + 1) >> random.nextInt(24));
            default -> min + random.nextInt(max - min + 1);
        };
    }

    private @Nullable Integer optional(int max) {
        return maybe(() -> number(0, max));
    }

    Octets octets(int min, int max) {
        byte[] bytes = new byte[number(min, max)];
        random.nextBytes(bytes);
        return Octets.wrap(bytes);
    }

    private boolean flag() {
        return random.nextBoolean();
    }

    private <T> @Nullable T maybe(Supplier<T> maker) {
        return flag() ? maker.get() : null;
    }

    private <T> List<T> few(int min, int max, Supplier<T> maker) {
        return Stream.generate(maker).limit(number(min, max)).toList();
    }

    @SafeVarargs
    private <T> T any(T... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
