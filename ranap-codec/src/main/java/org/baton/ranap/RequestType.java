package org.baton.ranap;

import java.util.List;
import org.baton.base.Octets;
import org.jspecify.annotations.Nullable;

/**
 * What a location report is to hold, and when it is to come (TS 25.413 9.2.1.16).
 *
 * @param additions what follows the extension marker, as in {@link Extensions}
 */
public record RequestType(
        Event event, ReportArea reportArea, @Nullable Integer accuracyCode, List<Octets> additions) {
    private static final int MAX_ACCURACY = 127;
    private static final Enumerated<Event> EVENT = Enumerated.extensible(Event.values(), 3);
    private static final Enumerated<ReportArea> AREA = Enumerated.extensible(ReportArea.values(), 2);

    public enum Event {
        STOP_CHANGE_OF_SERVICE_AREA,
        DIRECT,
        CHANGE_OF_SERVICE_AREA,
        STOP_DIRECT,
        PERIODIC,
        STOP_PERIODIC
    }

    public enum ReportArea {
        SERVICE_AREA,
        GEOGRAPHICAL_AREA
    }

    public RequestType {
        additions = List.copyOf(additions);
    }

    public RequestType(Event event, ReportArea reportArea) {
        this(event, reportArea, null, List.of());
    }

    static RequestType read(PerReader in) {
        boolean extended = in.bit();
        boolean hasAccuracy = in.bit();
        return new RequestType(
                EVENT.read(in),
                AREA.read(in),
                Fields.readOptional(in, hasAccuracy, MAX_ACCURACY),
                extended ? Extensions.readAdditions(in) : List.of());
    }

    void write(PerWriter out) {
        out.bit(!additions.isEmpty());
        out.bit(accuracyCode != null);
        EVENT.write(event, out);
        AREA.write(reportArea, out);
        Fields.writeOptional(accuracyCode, MAX_ACCURACY, out);
        Extensions.writeAdditions(additions, out);
    }
}
