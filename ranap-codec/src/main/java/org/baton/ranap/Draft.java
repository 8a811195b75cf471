package org.baton.ranap;

import java.util.Arrays;
import java.util.List;
import org.baton.base.Octets;
import org.jspecify.annotations.Nullable;

/** Elements that are being changed. It keeps them in the order of their message's layout. */
final class Draft {
    private final @Nullable MessageType type;
    private final Layout layout;
    private final List<Octets> additions;
    /** The protocolIEs up to {@code split}, then the protocolExtensions up to {@code count}. */
    private ProtocolIe[] fields;

    private int split;
    private int count;

    Draft(@Nullable MessageType type, Elements start) {
        this.type = type;
        layout = type == null ? Layout.NONE : Layouts.of(type);
        additions = start.additions;
        split = start.ies.length;
        count = split + start.extensions.length;
        fields = new ProtocolIe[count + 8];
        if (count > 0) {
            System.arraycopy(start.ies, 0, fields, 0, split);
            System.arraycopy(start.extensions, 0, fields, split, count - split);
        }
    }

    Draft put(int id, Octets value) {
        for (int i = 0; i < count; i++) {
            if (fields[i].id() == id) {
                fields[i] = new ProtocolIe(id, fields[i].criticality(), value);
                return this;
            }
        }
        Slot slot = layout.slot(id);
        if (slot == null) {
            throw new IllegalArgumentException(
                    (type == null ? "this message" : type.specName()) + " has no place for element " + id);
        }
        insert(new ProtocolIe(id, slot.criticality(), value), slot.isExtension());
        return this;
    }

    /** Puts a known element straight after those that the layout has before it, and an unknown one last. */
    void insert(ProtocolIe field, boolean isExtension) {
        int first = isExtension ? split : 0;
        int at = isExtension ? count : split;
        int rank = layout.rank(field.id());
        while (rank != Layout.UNKNOWN && at > first && layout.rank(fields[at - 1].id()) > rank) {
            at--;
        }
        if (count == fields.length) {
            fields = Arrays.copyOf(fields, 2 * count);
        }
        for (int i = count; i > at; i--) {
            fields[i] = fields[i - 1];
        }
        fields[at] = field;
        count++;
        split += isExtension ? 0 : 1;
    }

    Draft remove(int id) {
        for (int i = count - 1; i >= 0; i--) {
            if (fields[i].id() == id) {
                count--;
                System.arraycopy(fields, i + 1, fields, i, count - i);
                split -= i < split ? 1 : 0;
            }
        }
        return this;
    }

    Elements toElements() {
        return new Elements(type, copy(0, split), copy(split, count), additions);
    }

    private ProtocolIe[] copy(int from, int to) {
        return from == to ? Elements.NO_FIELDS : Arrays.copyOfRange(fields, from, to);
    }
}
