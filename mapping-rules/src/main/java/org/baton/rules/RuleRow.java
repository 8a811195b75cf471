package org.baton.rules;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.baton.base.Octets;
import org.baton.map.AccessProtocol;
import org.jspecify.annotations.Nullable;

/**
 * A row as a file has it, before its names are looked up.
 *
 * @param group empty in a section without groups
 * @param groupLine where the group is named
 * @param layer the place of its file in the order of loading
 */
record RuleRow(
        Section section,
        String group,
        int groupLine,
        Map<String, List<String>> values,
        String file,
        int line,
        int layer) {
    @Nullable
    String find(String key) {
        List<String> list = list(key);
        if (list.size() > 1) {
            throw new IllegalArgumentException("'" + key + "' takes one value");
        }
        return list.isEmpty() ? null : list.get(0);
    }

    String get(String key) {
        String value = find(key);
        if (value == null) {
            throw new IllegalArgumentException("the row lacks '" + key + "'");
        }
        return value;
    }

    List<String> list(String key) {
        return values.getOrDefault(key, List.of());
    }

    boolean is(String key, String word) {
        String value = find(key);
        return value != null && value.strip().equalsIgnoreCase(word);
    }

    String oneOf(String key, String... words) {
        return Arrays.stream(words)
                .filter(word -> is(key, word))
                .findFirst()
                .orElseThrow(() -> Names.unknown("word for " + key, get(key), List.of(words)));
    }

    boolean isTrue(String key) {
        return find(key) != null && List.of("true", "yes").contains(oneOf(key, "true", "false", "yes", "no"));
    }

    /** A decimal number, or a hexadecimal one with 0x. */
    int number(String key, int least, int most) {
        return number(key, get(key), least, most);
    }

    List<Integer> numbers(String key, int least, int most) {
        return list(key).stream().map(text -> number(key, text, least, most)).toList();
    }

    private static int number(String key, String text, int least, int most) {
        int value = -1;
        if (text.matches("0[xX]\\p{XDigit}{1,7}")) {
            value = Integer.parseInt(text.substring(2), 16);
        } else if (text.matches("\\d{1,9}")) {
            value = Integer.parseInt(text);
        }
        if (value < least || value > most) {
            throw new IllegalArgumentException(
                    "'" + key + "' takes a whole number from " + least + " to " + most + ", not '" + text + "'");
        }
        return value;
    }

    static Octets octets(String key, String text) {
        String digits = text.replaceAll("(?i)0x|[\\s:]", "");
        if (digits.length() % 2 != 0 || !digits.chars().allMatch(HexFormat::isHexDigit)) {
            throw new IllegalArgumentException("'" + key + "' takes whole octets in hex, such as \"0a01\"");
        }
        return Octets.fromHex(digits);
    }

    String clause() {
        return Objects.requireNonNullElse(find("clause"), "");
    }

    /** A row may list several triggers, which is short for a row each. */
    Stream<RuleRow> expand() {
        String key = section.identity.get(0);
        if (list(key).size() < 2) {
            return Stream.of(this);
        }
        return list(key).stream().map(value -> {
            Map<String, List<String>> single = new HashMap<>(values);
            single.put(key, List.of(value));
            return new RuleRow(section, group, groupLine, single, file, line, layer);
        });
    }

    /** What the row applies to, in a form that does not depend on how it is written. */
    String identity() {
        return canonical(group) + canonical(section.identity) + protocol();
    }

    String alternative() {
        return identity() + canonical(section.alternatives);
    }

    private String canonical(List<String> keys) {
        return keys.stream()
                .map(key -> "|" + key + canonical(String.join(",", list(key))))
                .collect(Collectors.joining());
    }

    private static String canonical(String name) {
        MessageKind message = Vocabulary.MESSAGES.find(name);
        return Names.key(message == null ? name : message.qualifiedName());
    }

    /** A trigger has a row of messages for each protocol that it can be answered in. */
    private String protocol() {
        if (section != Section.MESSAGES) {
            return "";
        }
        MessageKind to = Vocabulary.MESSAGES.find(String.join(",", list(is("to", "same") ? "from" : "to")));
        AccessProtocol in = to != null ? to.protocol() : Vocabulary.PROTOCOLS.find(String.join(",", list("in")));
        return in != null ? " in " + in : is("to", "same") ? " in its own protocol" : "";
    }

    Row toRow() {
        String table = Names.written(section) + (group.isEmpty() ? "" : ": " + group);
        List<String> given = Stream.concat(section.alternatives.stream(), section.results.stream())
                .toList();
        return toRow(table, describe(section.identity) + protocol(), describe(given));
    }

    Row toRow(String table, String key, String result) {
        return new Row(table, key, result, clause(), isTrue("checked"), file + ":" + line);
    }

    private String describe(List<String> keys) {
        StringJoiner text = new StringJoiner(", ");
        for (String key : keys) {
            boolean obvious = text.length() == 0
                    && List.of("from", "to", "message", "id", "step", "codec", "service")
                            .contains(key);
            if (values.containsKey(key)) {
                text.add((obvious ? "" : key + " ") + String.join(", ", list(key)));
            }
        }
        return text.toString();
    }
}
