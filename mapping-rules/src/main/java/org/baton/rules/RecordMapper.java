package org.baton.rules;

import java.util.List;
import org.baton.bssmap.CellIdentifier;
import org.baton.bssmap.Priority;
import org.baton.map.GlobalCellId;
import org.baton.map.KeyStatus;
import org.baton.map.RncId;
import org.baton.ranap.AllocationOrRetentionPriority;
import org.baton.ranap.Cgi;
import org.baton.ranap.Extensions;
import org.baton.ranap.RabCauseItem;
import org.baton.ranap.RabParameters;
import org.baton.ranap.RabReleasedItem;
import org.baton.ranap.RabSetupItem;
import org.baton.ranap.RabSetupOrModifyItem;
import org.baton.ranap.RabSetupOrModifySecond;
import org.baton.ranap.Sai;
import org.baton.ranap.TransportLayerInformation;
import org.baton.ranap.UserPlaneInformation;
import org.jspecify.annotations.Nullable;
import org.mapstruct.Mapper;
import org.mapstruct.Mapping;
import org.mapstruct.ReportingPolicy;

/** The elements that mean the same in two protocols, field by field. A field that nothing fills fails the build. */
@Mapper(
        unmappedTargetPolicy = ReportingPolicy.ERROR,
        imports = {Extensions.class, List.class, RabSetupOrModifySecond.class})
interface RecordMapper {
    RecordMapper INSTANCE = new RecordMapperImpl();

    /** Level 0 is spare in BSSMAP, and an error in RANAP (TS 25.413 9.2.1.3). */
    @Mapping(
            target = "priorityLevel",
            expression = "java(priority.level() == 0 ? Bearers.NO_PRIORITY : priority.level())")
    @Mapping(target = "mayTriggerPreemption", source = "mayPreempt")
    @Mapping(target = "extensions", expression = "java(Extensions.NONE)")
    AllocationOrRetentionPriority toRanap(Priority priority);

    @Mapping(target = "level", source = "priorityLevel")
    @Mapping(target = "mayPreempt", source = "mayTriggerPreemption")
    Priority toBssmap(AllocationOrRetentionPriority priority);

    org.baton.ranap.KeyStatus toRanap(KeyStatus status);

    KeyStatus toMap(org.baton.ranap.KeyStatus status);

    @Mapping(target = "transport", source = "transport")
    @Mapping(target = "extensions", expression = "java(Extensions.NONE)")
    @Mapping(target = "second", expression = "java(RabSetupOrModifySecond.EMPTY)")
    @Mapping(target = "withTransport", ignore = true)
    RabSetupOrModifyItem toAssign(RabSetupItem rab, TransportLayerInformation transport);

    @Mapping(target = "address", source = "bearer.address")
    @Mapping(target = "association", source = "bearer.association")
    @Mapping(target = "dataVolumeReporting", ignore = true)
    @Mapping(target = "pdpTypes", expression = "java(List.of())")
    @Mapping(target = "extensions", expression = "java(Extensions.NONE)")
    RabSetupItem toRelocate(RabSetupOrModifyItem item, TransportLayerInformation bearer);

    /** What a modification leaves out stays as it was. */
    @Mapping(target = "rabId", source = "rab.rabId")
    @Mapping(
            target = "nasSynchronisationIndicator",
            source = "item.nasSynchronisationIndicator",
            defaultExpression = "java(rab.nasSynchronisationIndicator())")
    @Mapping(target = "parameters", source = "item.parameters", defaultExpression = "java(rab.parameters())")
    @Mapping(target = "userPlane", source = "item.userPlane", defaultExpression = "java(rab.userPlane())")
    @Mapping(
            target = "serviceHandover",
            source = "item.serviceHandover",
            defaultExpression = "java(rab.serviceHandover())")
    @Mapping(target = "extensions", source = "rab.extensions")
    RabSetupItem modified(RabSetupItem rab, RabSetupOrModifyItem item);

    @Mapping(target = "nasSynchronisationIndicator", source = "codec")
    @Mapping(target = "parameters", source = "parameters")
    @Mapping(target = "userPlane", source = "userPlane")
    @Mapping(target = "extensions", source = "rab.extensions")
    RabSetupItem configured(
            RabSetupItem rab, @Nullable Integer codec, RabParameters parameters, UserPlaneInformation userPlane);

    @Mapping(target = "nasSynchronisationIndicator", source = "codec")
    @Mapping(target = "parameters", source = "parameters")
    @Mapping(target = "userPlane", source = "userPlane")
    @Mapping(target = "extensions", source = "item.extensions")
    @Mapping(target = "withTransport", ignore = true)
    RabSetupOrModifyItem configured(
            RabSetupOrModifyItem item,
            @Nullable Integer codec,
            RabParameters parameters,
            @Nullable UserPlaneInformation userPlane);

    @Mapping(target = "dataVolumes", expression = "java(List.of())")
    @Mapping(target = "dlGtpSequenceNumber", ignore = true)
    @Mapping(target = "ulGtpSequenceNumber", ignore = true)
    @Mapping(target = "extensions", expression = "java(Extensions.NONE)")
    RabReleasedItem released(RabCauseItem asked);

    CellIdentifier.Sai toBssmap(Sai area);

    CellIdentifier.Cgi toBssmap(Cgi cell);

    CellIdentifier.Cgi toBssmap(GlobalCellId cell);

    CellIdentifier.PlmnLacRnc toBssmap(RncId rnc);

    @Mapping(target = "extensions", expression = "java(Extensions.NONE)")
    Sai toRanap(CellIdentifier.Sai area);

    /** Towards a core on Iu, a GSM cell stands as the service area of the same number. */
    @Mapping(target = "sac", source = "ci")
    @Mapping(target = "extensions", expression = "java(Extensions.NONE)")
    Sai toRanap(CellIdentifier.Cgi cell);

    @Mapping(target = "ci", source = "id")
    GlobalCellId toCellId(Target target);

    @Mapping(target = "rncId", source = "id")
    RncId toRncId(Target target);
}
