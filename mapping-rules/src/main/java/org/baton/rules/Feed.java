package org.baton.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.baton.base.Octets;
import org.jspecify.annotations.Nullable;

/** The rows that fill one place. The first that applies and has a value wins. */
final class Feed {
    private record Way(Predicate<Context> when, Source source) {}

    private final List<Way> ways = new ArrayList<>(1);

    /** Reads the keys that element rows and store rows share: from, via, value and when. */
    void add(RuleRow row) {
        String value = row.find("value");
        String via = row.find("via");
        Predicate<Context> when = Vocabulary.condition(row.find("when"));
        if (value != null) {
            if (row.find("from") != null || via != null) {
                throw new IllegalArgumentException("a row has 'value' or 'from', not both");
            }
            Octets constant = RuleRow.octets("value", value);
            ways.add(new Way(when, context -> constant));
        } else if (!row.is("from", "none")) {
            Source source = Vocabulary.source(row.get("from"));
            ways.add(new Way(when, via == null ? source : converted(source, Conversions.ALL.get(via))));
        }
    }

    private static Source converted(Source source, Conversions.Conversion conversion) {
        return context -> {
            Octets value = source.read(context);
            return value == null ? null : conversion.apply(value, context);
        };
    }

    @Nullable
    Octets read(Context context) {
        for (int i = 0; i < ways.size(); i++) {
            Way way = ways.get(i);
            Octets value = way.when().test(context) ? way.source().read(context) : null;
            if (value != null) {
                return value;
            }
        }
        return null;
    }
}
