package org.baton.simulator.trace;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.baton.base.Octets;
import org.baton.bssmap.CellIdentifier;
import org.baton.bssmap.ChannelType;
import org.baton.bssmap.SpeechCodecList;
import org.baton.ranap.EncryptionInformation;
import org.baton.ranap.Extensions;
import org.jspecify.annotations.Nullable;

/** The codecs' typed values as fields. A record shows its components, so a new one needs no code here. */
final class Values {
    private static final Set<String> KEY_COMPONENTS = Set.of("key", "integrityKey", "cipheringKey");
    private static final Set<String> ACRONYMS = Set.of(
            "plmn", "lac", "lai", "ci", "cgi", "rac", "sac", "sai", "rnc", "rab", "sdu", "rrc", "cn", "cs", "ps", "ue",
            "nas", "pdp", "gtp", "rnti", "bss", "cic", "gsm", "umts", "utran", "geran", "ber", "dch", "dsch", "usch");

    private Values() {}

    static Field field(Walk walk, String name, Object value, Span within) {
        String plain = Phrases.of(value);
        if (plain != null) {
            return new Field(name, plain);
        }
        if (value instanceof List<?> items) {
            return list(walk, name, items, within);
        }
        if (value instanceof SpeechCodecList list) {
            return list(walk, name, list.codecs(), within);
        }
        boolean isChoice = value instanceof CellIdentifier || value instanceof ChannelType;
        String kind = isChoice ? words(value.getClass().getSimpleName()) : "";
        return new Field(name, kind, components(walk, (Record) value, within));
    }

    static List<Field> components(Walk walk, Record record, Span within) {
        List<Field> fields = new ArrayList<>();
        for (RecordComponent component : record.getClass().getRecordComponents()) {
            Object value = read(component, record);
            String name = words(component.getName());
            if (value instanceof Extensions extensions) {
                fields.addAll(RanapTree.elements(walk, extensions.elements(), within));
                extensions.additions().forEach(addition -> fields.add(walk.secret("addition", addition)));
            } else if (value instanceof Octets key && KEY_COMPONENTS.contains(component.getName())) {
                fields.add(walk.secret(name, key));
            } else if (value instanceof List<?> algorithms
                    && component.getName().equals("permittedAlgorithms")) {
                fields.add(new Field(name, Phrases.algorithms(record instanceof EncryptionInformation, algorithms)));
            } else if (value != null && !value.equals(List.of()) && !value.equals(Octets.EMPTY)) {
                fields.add(field(walk, name, value, within));
            }
        }
        return fields;
    }

    /** "targetCellId" as "target cell id", and an enum constant's name likewise. */
    static String words(String identifier) {
        List<String> words = new ArrayList<>();
        for (String word : identifier.split("_|(?<=[a-z])(?=[A-Z])")) {
            String lower = word.toLowerCase(Locale.ROOT);
            words.add(lower.equals("iu") ? "Iu" : ACRONYMS.contains(lower) ? lower.toUpperCase(Locale.ROOT) : lower);
        }
        return String.join(" ", words);
    }

    static String hex(int octet) {
        return String.format(Locale.ROOT, "0x%02x", octet);
    }

    private static Field list(Walk walk, String name, List<?> items, Span within) {
        if (items.stream().allMatch(item -> Phrases.of(item) != null)) {
            return new Field(name, items.stream().map(Phrases::of).collect(Collectors.joining(", ")));
        }
        List<Field> fields = new ArrayList<>();
        for (Object item : items) {
            fields.add(field(walk, "item " + (fields.size() + 1), item, within));
        }
        return new Field(name, "", fields);
    }

    private static @Nullable Object read(RecordComponent component, Record record) {
        try {
            return component.getAccessor().invoke(record);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("cannot read " + component, e);
        }
    }
}
