package org.baton.rules;

import java.util.Arrays;
import org.baton.base.OctetReader;
import org.baton.base.Octets;
import org.baton.base.Tbcd;
import org.baton.bssmap.CellIdentifier;
import org.baton.bssmap.Ie;
import org.jspecify.annotations.Nullable;

/** What a call remembers: immutable, and packed into one array, since a million of these may be held. */
public final class Stored {
    public static final Stored EMPTY = new Stored(new byte[0]);

    private static final int HEADER = 3;

    /** For each item that is present: its ordinal, two octets of length, and its value. */
    private final byte[] packed;

    /** One bit an item. Rules mostly ask for items that are absent, and this spares them the search. */
    private final long present;

    private Stored(byte[] packed) {
        this.packed = packed;
        long bits = 0;
        for (int at = 0; at < packed.length; at = after(at)) {
            bits |= 1L << packed[at];
        }
        present = bits;
    }

    /** @throws DecodeException unless the octets are what {@link #toOctets} gave */
    public static Stored fromOctets(Octets octets) {
        OctetReader reader = new OctetReader("stored data", octets);
        while (reader.hasRemaining()) {
            reader.skip(1);
            reader.skip(reader.u16());
        }
        return new Stored(octets.toByteArray());
    }

    /** These hold the call's keys. */
    public Octets toOctets() {
        return Octets.copyOf(packed);
    }

    public @Nullable String imsi() {
        Octets imsi = get(StoredItem.IMSI);
        return imsi == null ? null : Tbcd.decode(imsi);
    }

    public @Nullable CellIdentifier cell() {
        Octets cell = get(StoredItem.CELL);
        return cell == null ? null : Ie.CELL_IDENTIFIER.decode(cell);
    }

    public @Nullable String cellName() {
        CellIdentifier cell = cell();
        return cell == null ? null : Cells.name(cell);
    }

    public Stored withCell(CellIdentifier cell) {
        return with(StoredItem.CELL, Ie.CELL_IDENTIFIER.encode(cell));
    }

    boolean has(StoredItem item) {
        return find(item) >= 0;
    }

    @Nullable
    Octets get(StoredItem item) {
        int at = find(item);
        return at < 0 ? null : Octets.wrap(Arrays.copyOfRange(packed, at + HEADER, after(at)));
    }

    Stored with(StoredItem item, Octets value) {
        return with(new StoredItem[] {item}, new Octets[] {value}, 1);
    }

    /** Sets the first {@code count} items, which all differ. An empty value erases. */
    Stored with(StoredItem[] items, Octets[] values, int count) {
        long replaced = 0;
        int room = packed.length;
        for (int i = 0; i < count; i++) {
            int at = find(items[i]);
            replaced |= 1L << items[i].ordinal();
            room += (values[i].isEmpty() ? 0 : HEADER + values[i].length()) - (at < 0 ? 0 : after(at) - at);
        }
        byte[] next = new byte[room];
        int end = 0;
        for (int at = 0; at < packed.length; at = after(at)) {
            if ((replaced >>> packed[at] & 1) == 0) {
                System.arraycopy(packed, at, next, end, after(at) - at);
                end += after(at) - at;
            }
        }
        for (int i = 0; i < count; i++) {
            int length = values[i].length();
            if (length > 0) {
                next[end] = (byte) items[i].ordinal();
                next[end + 1] = (byte) (length >> 8);
                next[end + 2] = (byte) length;
                values[i].copyTo(next, end + HEADER);
                end += HEADER + length;
            }
        }
        return Arrays.equals(packed, next) ? this : new Stored(next);
    }

    private int find(StoredItem item) {
        if ((present >>> item.ordinal() & 1) == 0) {
            return -1;
        }
        for (int at = 0; at < packed.length; at = after(at)) {
            if (packed[at] == item.ordinal()) {
                return at;
            }
        }
        return -1;
    }

    private int after(int at) {
        return at + HEADER + ((packed[at + 1] & 0xFF) << 8 | (packed[at + 2] & 0xFF));
    }

    @Override
    public String toString() {
        return "Stored[" + packed.length + " octets]";
    }
}
