package org.baton.rules;

import org.baton.bssmap.CellIdentifier;
import org.baton.bssmap.Priority;
import org.baton.map.GlobalCellId;
import org.baton.map.RncId;
import org.baton.ranap.AllocationOrRetentionPriority;
import org.baton.ranap.Cgi;
import org.baton.ranap.Extensions;
import org.baton.ranap.Sai;
import org.mapstruct.Mapper;
import org.mapstruct.Mapping;
import org.mapstruct.ReportingPolicy;

/** The elements that mean the same in two protocols, field by field. A field that nothing fills fails the build. */
@Mapper(unmappedTargetPolicy = ReportingPolicy.ERROR, imports = Extensions.class)
interface RecordMapper {
    RecordMapper INSTANCE = new RecordMapperImpl();

    @Mapping(target = "priorityLevel", source = "level")
    @Mapping(target = "mayTriggerPreemption", source = "mayPreempt")
    @Mapping(target = "extensions", expression = "java(Extensions.NONE)")
    AllocationOrRetentionPriority toRanap(Priority priority);

    @Mapping(target = "level", source = "priorityLevel")
    @Mapping(target = "mayPreempt", source = "mayTriggerPreemption")
    Priority toBssmap(AllocationOrRetentionPriority priority);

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
