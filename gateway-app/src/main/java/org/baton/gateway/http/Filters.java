package org.baton.gateway.http;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.baton.gateway.trace.Words;
import org.jspecify.annotations.Nullable;

/** How a query's values match. An empty one matches everything, and letter case never matters. */
final class Filters {
    private Filters() {}

    static boolean is(String wanted, @Nullable String value) {
        return wanted.isEmpty() || wanted.equalsIgnoreCase(value);
    }

    static boolean begins(String wanted, @Nullable String value) {
        return wanted.isEmpty() || (value != null && value.startsWith(wanted));
    }

    /** Whether one of the values contains the text. */
    static boolean within(String wanted, @Nullable String... values) {
        String text = wanted.toLowerCase(Locale.ROOT);
        return text.isEmpty()
                || Arrays.stream(values)
                        .anyMatch(value ->
                                value != null && value.toLowerCase(Locale.ROOT).contains(text));
    }

    /** A cell named 001-01 LAC 20 CI 1 is found by whole words of that, such as LAC 20, or by its last numbers: 20-1. */
    static Predicate<@Nullable String> cell(String wanted) {
        if (wanted.isEmpty()) {
            return cell -> true;
        }
        String words = wanted.matches("[\\d\\W]+")
                ? String.join("\\D+", wanted.split("\\D+")) + "$"
                : Pattern.quote(wanted) + "\\b";
        Pattern pattern = Pattern.compile("\\b" + words, Pattern.CASE_INSENSITIVE);
        return cell -> cell != null && pattern.matcher(cell).find();
    }

    /** Refuses a word that nothing could ever match, so that a slip is not taken for an empty result. */
    static void oneOf(String name, String wanted, Enum<?>[] values, String... more) {
        List<String> words = Stream.concat(Arrays.stream(values).map(Words::of), Arrays.stream(more))
                .toList();
        if (words.stream().noneMatch(word -> is(wanted, word))) {
            throw Problems.badRequest("'" + name + "' must be one of " + String.join(", ", words) + ".");
        }
    }
}
