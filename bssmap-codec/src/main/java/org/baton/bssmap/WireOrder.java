package org.baton.bssmap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Places elements by a layout. Peers parse in the order of TS 48.008 3.2.1, and may drop what comes out of turn. */
final class WireOrder {
    private WireOrder() {}

    static Elements sort(List<Slot> layout, List<Element> elements) {
        // Each key is the slot above the position, so that sorting plain numbers is stable.
        long[] keys = new long[elements.size()];
        for (int i = 0; i < keys.length; i++) {
            keys[i] = (long) slotOf(layout, elements, i) << Integer.SIZE | i;
        }
        Arrays.sort(keys);
        Element[] sorted = new Element[keys.length];
        for (int i = 0; i < keys.length; i++) {
            sorted[i] = elements.get((int) keys[i]);
        }
        return Elements.of(sorted);
    }

    /** Inserts before the first element that belongs in a later slot, and otherwise at the end. */
    static Elements insert(List<Slot> layout, List<Element> elements, Element added) {
        int slot = slotOf(layout, List.of(added), 0);
        int position = 0;
        while (position < elements.size()) {
            int other = slotOf(layout, elements, position);
            if (other > slot && other < layout.size()) {
                break;
            }
            position++;
        }
        List<Element> longer = new ArrayList<>(elements);
        longer.add(position, added);
        return Elements.of(longer);
    }

    /** A surplus repeat shares its element's last slot. An element outside the layout gets the layout's size. */
    private static int slotOf(List<Slot> layout, List<Element> elements, int position) {
        int id = elements.get(position).id();
        int earlier = 0;
        for (int i = 0; i < position; i++) {
            if (elements.get(i).id() == id) {
                earlier++;
            }
        }
        int slot = layout.size();
        for (int i = 0; i < layout.size() && earlier >= 0; i++) {
            if (layout.get(i).ie().id() == id) {
                slot = i;
                earlier--;
            }
        }
        return slot;
    }
}
