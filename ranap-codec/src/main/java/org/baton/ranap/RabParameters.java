package org.baton.ranap;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The quality of service of a RAB (TS 25.413 9.2.1.3).
 *
 * @param maxBitrate in bits a second: one value, or downlink then uplink
 * @param guaranteedBitrate likewise; empty where absent
 * @param maxSduSize in bits
 * @param transferDelay in milliseconds
 */
public record RabParameters(
        TrafficClass trafficClass,
        Asymmetry asymmetry,
        List<Integer> maxBitrate,
        List<Integer> guaranteedBitrate,
        boolean deliveryOrderRequested,
        int maxSduSize,
        List<SduParameters> sduParameters,
        @Nullable Integer transferDelay,
        @Nullable Integer trafficHandlingPriority,
        @Nullable AllocationOrRetentionPriority priority,
        @Nullable SourceStatistics sourceStatistics,
        @Nullable RelocationRequirement relocationRequirement,
        Extensions extensions) {
    private static final Enumerated<TrafficClass> TRAFFIC_CLASS = Enumerated.extensible(TrafficClass.values(), 4);
    private static final Enumerated<Asymmetry> ASYMMETRY = Enumerated.extensible(Asymmetry.values(), 4);
    private static final Enumerated<SourceStatistics> SOURCE = Enumerated.extensible(SourceStatistics.values(), 2);
    private static final Enumerated<RelocationRequirement> RELOCATION =
            Enumerated.extensible(RelocationRequirement.values(), 2);

    public enum TrafficClass {
        CONVERSATIONAL,
        STREAMING,
        INTERACTIVE,
        BACKGROUND
    }

    public enum Asymmetry {
        SYMMETRIC_BIDIRECTIONAL,
        ASYMMETRIC_UNIDIRECTIONAL_DOWNLINK,
        ASYMMETRIC_UNIDIRECTIONAL_UPLINK,
        ASYMMETRIC_BIDIRECTIONAL
    }

    public enum SourceStatistics {
        SPEECH,
        UNKNOWN
    }

    public enum RelocationRequirement {
        LOSSLESS,
        NONE,
        REALTIME
    }

    public RabParameters {
        maxBitrate = List.copyOf(maxBitrate);
        guaranteedBitrate = List.copyOf(guaranteedBitrate);
        sduParameters = List.copyOf(sduParameters);
    }

    /** A circuit-switched RAB: the same both ways, delivered in order, and with no priority. */
    public static RabParameters symmetric(
            TrafficClass trafficClass,
            int maxBitrate,
            int guaranteedBitrate,
            int maxSduSize,
            List<SduParameters> sduParameters,
            int transferDelay,
            SourceStatistics sourceStatistics) {
        return new RabParameters(
                trafficClass,
                Asymmetry.SYMMETRIC_BIDIRECTIONAL,
                List.of(maxBitrate),
                List.of(guaranteedBitrate),
                true,
                maxSduSize,
                sduParameters,
                transferDelay,
                null,
                null,
                sourceStatistics,
                null,
                Extensions.NONE);
    }

    public RabParameters withPriority(@Nullable AllocationOrRetentionPriority replacement) {
        return new RabParameters(
                trafficClass,
                asymmetry,
                maxBitrate,
                guaranteedBitrate,
                deliveryOrderRequested,
                maxSduSize,
                sduParameters,
                transferDelay,
                trafficHandlingPriority,
                replacement,
                sourceStatistics,
                relocationRequirement,
                extensions);
    }

    static RabParameters read(PerReader in) {
        boolean extended = in.bit();
        boolean hasGuaranteedBitrate = in.bit();
        boolean hasTransferDelay = in.bit();
        boolean hasTrafficHandlingPriority = in.bit();
        boolean hasPriority = in.bit();
        boolean hasSourceStatistics = in.bit();
        boolean hasRelocationRequirement = in.bit();
        boolean hasExtensions = in.bit();
        return new RabParameters(
                TRAFFIC_CLASS.read(in),
                ASYMMETRY.read(in),
                in.list(2, item -> item.integer(1, Fields.MAX_BITRATE)),
                hasGuaranteedBitrate ? in.list(2, item -> item.integer(0, Fields.MAX_BITRATE)) : List.of(),
                !in.bit(),
                in.integer(0, 32_768),
                in.list(Fields.MAX_SUBFLOWS, SduParameters::read),
                hasTransferDelay ? in.integer(0, 65_535) : null,
                hasTrafficHandlingPriority ? in.integer(0, 15) : null,
                hasPriority ? AllocationOrRetentionPriority.read(in) : null,
                hasSourceStatistics ? SOURCE.read(in) : null,
                hasRelocationRequirement ? RELOCATION.read(in) : null,
                Extensions.read(in, hasExtensions, extended));
    }

    void write(PerWriter out) {
        out.bit(extensions.hasAdditions());
        out.bit(!guaranteedBitrate.isEmpty());
        out.bit(transferDelay != null);
        out.bit(trafficHandlingPriority != null);
        out.bit(priority != null);
        out.bit(sourceStatistics != null);
        out.bit(relocationRequirement != null);
        out.bit(extensions.hasElements());
        TRAFFIC_CLASS.write(trafficClass, out);
        ASYMMETRY.write(asymmetry, out);
        out.list(maxBitrate, 2, (rate, item) -> item.integer(rate, 1, Fields.MAX_BITRATE));
        if (!guaranteedBitrate.isEmpty()) {
            out.list(guaranteedBitrate, 2, (rate, item) -> item.integer(rate, 0, Fields.MAX_BITRATE));
        }
        out.bit(!deliveryOrderRequested);
        out.integer(maxSduSize, 0, 32_768);
        out.list(sduParameters, Fields.MAX_SUBFLOWS, SduParameters::write);
        Fields.writeOptional(transferDelay, 65_535, out);
        Fields.writeOptional(trafficHandlingPriority, 15, out);
        if (priority != null) {
            priority.write(out);
        }
        if (sourceStatistics != null) {
            SOURCE.write(sourceStatistics, out);
        }
        if (relocationRequirement != null) {
            RELOCATION.write(relocationRequirement, out);
        }
        extensions.write(out);
    }
}
