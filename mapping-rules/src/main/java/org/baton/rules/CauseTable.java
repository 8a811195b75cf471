package org.baton.rules;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.baton.map.AccessProtocol;
import org.jspecify.annotations.Nullable;

/**
 * One mapping of causes.
 *
 * @param ifNone what happens to a cause that the table marks as having no counterpart
 * @param entries in the order of the file, with the default among them
 */
public record CauseTable(
        String id, AccessProtocol from, AccessProtocol to, String clause, IfNone ifNone, List<Entry> entries) {
    public enum IfNone {
        /** The procedure is refused. */
        REFUSE,
        /** The cause is treated as any unlisted one. */
        DEFAULT,
        /** No message is sent. */
        SILENCE
    }

    /**
     * @param from null for the default row, which a file writes as "other"
     * @param to null where a file writes "none"
     * @param note why there is none; otherwise usually empty
     */
    public record Entry(@Nullable Integer from, @Nullable Integer to, String note, Row row) {}

    public CauseTable {
        entries = List.copyOf(entries);
    }

    /** The row for a cause; the default one if the cause is unlisted, or absent from its message. */
    public Entry lookUp(@Nullable Integer cause) {
        Entry other = null;
        for (Entry entry : entries) {
            if (entry.from() == null) {
                other = entry;
            } else if (entry.from().equals(cause)) {
                return entry;
            }
        }
        return requireNonNull(other, "the checker demands a default");
    }

    /** The row whose cause goes on the wire. Its {@code to} is null if there is a refusal or silence instead. */
    public Entry apply(@Nullable Integer cause) {
        Entry entry = lookUp(cause);
        return entry.to() == null && ifNone == IfNone.DEFAULT ? lookUp(null) : entry;
    }
}
