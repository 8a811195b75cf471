package org.baton.rules;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.baton.ranap.RabParameters;
import org.baton.ranap.SduFormat;
import org.baton.ranap.SduParameters;
import org.baton.ranap.UserPlaneInformation;
import org.jspecify.annotations.Nullable;

/** The conditions among a RAB's parameters (TS 25.413 9.2.1.3 and 8.2.2), in the words of a rule file. */
final class RabConditions {
    private RabConditions() {}

    /** The first condition that a symmetric RAB breaks, or null. */
    static @Nullable String breach(RabParameters rab, UserPlaneInformation userPlane) {
        int maxRate = rab.maxBitrate().get(0);
        int guaranteed = rab.guaranteedBitrate().get(0);
        List<SduParameters> subflows = rab.sduParameters();
        List<SduFormat> first = subflows.get(0).formats();
        if (guaranteed > maxRate) {
            return "'guaranteed-rate' is above 'max-rate'";
        }
        if (subflows.size() > 1 && !subflows.stream().allMatch(subflow -> hasSizes(subflow, first.size()))) {
            return "each of several subflows needs 'sizes', and all need as many";
        }
        if (first.isEmpty()) {
            return null;
        }
        if (userPlane.mode() != UserPlaneInformation.Mode.SUPPORT) {
            return "'sizes' and 'rates' are only for the support mode";
        }
        if (first.get(0).subflowSduSize() == null) {
            return breachOfRates(first.stream().map(RabConditions::rate).toList(), maxRate, guaranteed);
        }
        List<Integer> sizes = compoundSizes(rab);
        if (Collections.max(sizes) != rab.maxSduSize() || rab.maxSduSize() == 0) {
            return "'max-sdu' must be the size of the largest combination, which is " + Collections.max(sizes);
        }
        if (subflows.size() == 1 && Collections.min(sizes) == rab.maxSduSize()) {
            return "a single subflow has 'sizes' only if they differ from 'max-sdu': give 'rates'";
        }
        List<Integer> rates = sizes.stream()
                .map(size -> (int) ((long) size * maxRate / rab.maxSduSize()))
                .toList();
        return breachOfRates(rates, maxRate, guaranteed);
    }

    /** The bits of all subflows together, for each combination. */
    static List<Integer> compoundSizes(RabParameters rab) {
        return IntStream.range(0, rab.sduParameters().get(0).formats().size())
                .mapToObj(combination -> compoundSize(rab, combination))
                .toList();
    }

    private static int compoundSize(RabParameters rab, int combination) {
        int bits = 0;
        for (SduParameters subflow : rab.sduParameters()) {
            if (combination < subflow.formats().size()) {
                bits += Objects.requireNonNullElse(
                        subflow.formats().get(combination).subflowSduSize(), 0);
            }
        }
        return bits;
    }

    private static @Nullable String breachOfRates(List<Integer> rates, int maxRate, int guaranteed) {
        if (Collections.max(rates) > maxRate) {
            return "one of 'rates' is above 'max-rate'";
        }
        return rates.contains(guaranteed) ? null : "'guaranteed-rate' must be the rate of a combination: " + rates;
    }

    private static boolean hasSizes(SduParameters subflow, int count) {
        return count > 0
                && subflow.formats().size() == count
                && subflow.formats().get(0).subflowSduSize() != null;
    }

    private static int rate(SduFormat format) {
        return Objects.requireNonNullElse(format.combinationBitRate(), 0);
    }
}
