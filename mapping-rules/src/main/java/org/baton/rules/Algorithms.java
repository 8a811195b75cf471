package org.baton.rules;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The algorithms that the gateway permits.
 *
 * @param gsm a bitmap, as in Encryption Information: bit n permits A5/n
 * @param integrity RANAP's numbers, in which 0 is UIA1; the most preferred first
 * @param encryption RANAP's numbers, in which 0 is UEA0; the most preferred first
 */
public record Algorithms(int gsm, List<Integer> integrity, List<Integer> encryption) {
    private static final Pattern NAME = Pattern.compile("A5[/_ -]?([0-7])|UIA ?([12])|UEA ?([012])");

    public Algorithms {
        integrity = List.copyOf(integrity);
        encryption = List.copyOf(encryption);
    }

    /**
     * From names such as A5/1, UIA1 and UEA0. Within UIA and UEA the strongest is preferred.
     *
     * @throws IllegalArgumentException if a name is unknown, or one of the three families has none
     */
    public static Algorithms of(List<String> names) {
        int gsm = 0;
        Set<Integer> integrity = new TreeSet<>(Comparator.reverseOrder());
        Set<Integer> encryption = new TreeSet<>(Comparator.reverseOrder());
        for (String name : names) {
            Matcher matcher = NAME.matcher(name.strip().toUpperCase(Locale.ROOT));
            if (!matcher.matches()) {
                throw new IllegalArgumentException(
                        "'" + name + "' is no algorithm: use A5/0 to A5/7, UIA1, UIA2, or UEA0 to UEA2");
            } else if (matcher.group(1) != null) {
                gsm |= 1 << Integer.parseInt(matcher.group(1));
            } else if (matcher.group(2) != null) {
                integrity.add(Integer.parseInt(matcher.group(2)) - 1);
            } else {
                encryption.add(Integer.parseInt(matcher.group(3)));
            }
        }
        if (gsm == 0 || integrity.isEmpty() || encryption.isEmpty()) {
            throw new IllegalArgumentException("name at least one each of A5, UIA and UEA, such as A5/3, UIA1, UEA1");
        }
        return new Algorithms(gsm, List.copyOf(integrity), List.copyOf(encryption));
    }
}
