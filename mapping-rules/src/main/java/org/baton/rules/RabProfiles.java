package org.baton.rules;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.baton.ranap.ErrorRatio;
import org.baton.ranap.Extensions;
import org.baton.ranap.RabParameters;
import org.baton.ranap.RabParameters.SourceStatistics;
import org.baton.ranap.RabParameters.TrafficClass;
import org.baton.ranap.SduFormat;
import org.baton.ranap.SduParameters;
import org.baton.ranap.SduParameters.DeliveryOfErroneousSdu;
import org.baton.ranap.UserPlaneInformation;
import org.jspecify.annotations.Nullable;

/** The sections "rabs" and "subflows": the RAB for each circuit-switched service. */
final class RabProfiles {
    record Profile(RabParameters parameters, UserPlaneInformation userPlane) {}

    static final int MAX_RATE = 16_000_000;
    private static final int MAX_SUBFLOWS = 7;
    private static final int MAX_COMBINATIONS = 64;

    /** The rows of one RAB. */
    private static final class Draft {
        final List<RuleRow> rows = new ArrayList<>();
        final SortedMap<Integer, SduParameters> subflows = new TreeMap<>();
        boolean faulty;
    }

    private final Names<Draft> drafts = new Names<>("RAB");
    private final Map<Draft, Profile> profiles = new HashMap<>();

    RabProfiles(RuleRows source) {
        List<Draft> all = new ArrayList<>();
        source.each(Section.RABS, row -> {
            Draft draft = new Draft();
            drafts.add(row.get("id"), draft);
            draft.rows.add(row);
            all.add(draft);
        });
        source.each(Section.SUBFLOWS, row -> {
            Draft draft = drafts.get(row.get("rab"));
            boolean before = draft.faulty;
            draft.faulty = true;
            draft.subflows.put(row.number("subflow", 1, MAX_SUBFLOWS), subflow(row));
            draft.rows.add(row);
            draft.faulty = before;
        });
        all.forEach(draft -> source.attempt(draft.rows.get(0), row -> complete(draft, source)));
    }

    /**
     * Null if its rows are faulty, which has been reported.
     *
     * @throws IllegalArgumentException if there is none of that id, or it is for the other kind of source
     */
    @Nullable
    Profile get(String id, boolean speech) {
        Draft draft = drafts.get(id);
        Profile profile = profiles.get(draft);
        if (profile != null && (profile.parameters().sourceStatistics() == SourceStatistics.SPEECH) != speech) {
            throw new IllegalArgumentException("the RAB '" + id + "' is " + (speech ? "not " : "") + "for speech");
        }
        return profile;
    }

    private void complete(Draft draft, RuleRows source) {
        RuleRow head = draft.rows.get(0);
        Profile profile = profile(head, List.copyOf(draft.subflows.values()));
        if (draft.faulty) {
            return;
        }
        String breach = draft.subflows.isEmpty() || draft.subflows.lastKey() != draft.subflows.size()
                ? "its rows under 'subflows' must be numbered from 1, without a gap"
                : RabConditions.breach(profile.parameters(), profile.userPlane());
        if (breach == null) {
            profiles.put(draft, profile);
        } else {
            // The rows agreed until the last file came, so the fault is shown there.
            RuleRow latest = draft.rows.stream()
                    .max(Comparator.comparingInt(RuleRow::layer))
                    .orElse(head);
            source.report(latest, "the RAB '" + head.get("id") + "': " + breach);
        }
    }

    private static Profile profile(RuleRow row, List<SduParameters> subflows) {
        RabParameters parameters = RabParameters.symmetric(
                constant(TrafficClass.class, row.oneOf("class", "conversational", "streaming")),
                row.number("max-rate", 1, MAX_RATE),
                row.number("guaranteed-rate", 0, MAX_RATE),
                row.number("max-sdu", 0, 32_768),
                subflows,
                row.number("delay", 0, 65_535),
                constant(SourceStatistics.class, row.oneOf("source", "speech", "unknown")));
        int versions = 0;
        for (int version : row.numbers("versions", 1, 16)) {
            versions |= 1 << (version - 1);
        }
        if (versions == 0) {
            throw new IllegalArgumentException("the row lacks 'versions'");
        }
        UserPlaneInformation.Mode mode =
                constant(UserPlaneInformation.Mode.class, row.oneOf("mode", "support", "transparent"));
        return new Profile(parameters, new UserPlaneInformation(mode, versions));
    }

    private static SduParameters subflow(RuleRow row) {
        DeliveryOfErroneousSdu delivery = row.find("erroneous") == null
                ? DeliveryOfErroneousSdu.NO_ERROR_DETECTION_CONSIDERATION
                : row.oneOf("erroneous", "deliver", "discard").equals("deliver")
                        ? DeliveryOfErroneousSdu.YES
                        : DeliveryOfErroneousSdu.NO;
        if ((row.find("erroneous") == null) != (row.find("sdu-errors") == null)) {
            throw new IllegalArgumentException("a row has both 'erroneous' and 'sdu-errors', or neither");
        }
        List<SduFormat> formats = new ArrayList<>();
        row.numbers("sizes", 0, 4095).forEach(size -> formats.add(new SduFormat(size)));
        if (!formats.isEmpty() && !row.list("rates").isEmpty()) {
            throw new IllegalArgumentException("a row has 'sizes' or 'rates', not both");
        }
        row.numbers("rates", 0, MAX_RATE).forEach(rate -> formats.add(new SduFormat(null, rate, Extensions.NONE)));
        if (formats.size() > MAX_COMBINATIONS) {
            throw new IllegalArgumentException("a RAB has at most " + MAX_COMBINATIONS + " combinations");
        }
        return new SduParameters(
                row.find("sdu-errors") == null ? null : ratio(row, "sdu-errors", 6),
                ratio(row, "bit-errors", 8),
                delivery,
                formats);
    }

    private static ErrorRatio ratio(RuleRow row, String key, int maxExponent) {
        String text = row.get(key);
        if (text.matches("\\d{1,9}(\\.\\d{1,12})?([eE][-+]?\\d{1,2})?")) {
            BigDecimal ratio = new BigDecimal(text).stripTrailingZeros();
            if (ratio.precision() == 1 && ratio.scale() >= 1 && ratio.scale() <= maxExponent) {
                return new ErrorRatio(ratio.unscaledValue().intValue(), ratio.scale());
            }
        }
        throw new IllegalArgumentException("'" + key + "' takes one digit and a power of ten, from 1e-" + maxExponent
                + " to 9e-1, not '" + text + "'");
    }

    private static <E extends Enum<E>> E constant(Class<E> type, String word) {
        return Enum.valueOf(type, word.toUpperCase(Locale.ROOT));
    }
}
