package org.baton.ranap;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.baton.base.Octets;

/**
 * A ProtocolIE-ContainerList or ProtocolIE-ContainerPairList (TS 25.413 9.3.7), as a plain list of its items.
 *
 * <p>Each container should hold one field, with the criticality that the specification gives it. A list that came in
 * any other shape remembers its octets, so that passing it on loses nothing.
 */
final class ItemList<T> implements Codec<List<T>> {
    private static final int MAX_RABS = 256;

    private final int itemId;
    private final int max;
    private final boolean pairs;
    private final Criticality criticality;
    private final FieldReader<T> reader;
    private final BiConsumer<T, PerWriter> writer;

    /** Reads what follows a field's id and first criticality. */
    private interface FieldReader<T> {
        T read(PerReader in, Shape shape);
    }

    private static final class Shape {
        boolean regular = true;
    }

    private ItemList(
            int itemId,
            int max,
            boolean pairs,
            Criticality criticality,
            FieldReader<T> reader,
            BiConsumer<T, PerWriter> writer) {
        this.itemId = itemId;
        this.max = max;
        this.pairs = pairs;
        this.criticality = criticality;
        this.reader = reader;
        this.writer = writer;
    }

    static <T> ItemList<T> of(
            int itemId, int max, Criticality criticality, Function<PerReader, T> read, BiConsumer<T, PerWriter> write) {
        FieldReader<T> reader = (in, shape) -> {
            PerReader value = in.open();
            return value.finish(read.apply(value));
        };
        return new ItemList<>(itemId, max, false, criticality, reader, (item, out) -> {
            int value = out.open();
            write.accept(item, out);
            out.close(value);
        });
    }

    static <T> ItemList<T> rabs(
            int itemId, Criticality criticality, Function<PerReader, T> read, BiConsumer<T, PerWriter> write) {
        return of(itemId, MAX_RABS, criticality, read, write);
    }

    /** RANAP's one list of pairs. */
    static ItemList<RabSetupOrModifyItem> setupOrModify(int itemId) {
        FieldReader<RabSetupOrModifyItem> reader = (in, shape) -> {
            PerReader first = in.open();
            shape.regular &= Criticality.read(in) == Criticality.IGNORE;
            PerReader second = in.open();
            return first.finish(RabSetupOrModifyItem.read(first, second.finish(RabSetupOrModifySecond.read(second))));
        };
        return new ItemList<>(itemId, MAX_RABS, true, Criticality.REJECT, reader, (item, out) -> {
            int first = out.open();
            item.writeFirst(out);
            out.close(first);
            Criticality.IGNORE.write(out);
            int second = out.open();
            item.second().write(out);
            out.close(second);
        });
    }

    @Override
    public List<T> decode(String layer, Octets encoded) {
        PerReader in = new PerReader(layer, encoded);
        Shape shape = new Shape();
        List<T> items = new ArrayList<>(1);
        for (int left = in.integer(1, max); left > 0; left--) {
            readContainer(in, shape, items);
        }
        List<T> fixed = items.size() == 1 ? List.of(items.get(0)) : List.copyOf(items);
        return in.finish(shape.regular ? fixed : new AsReceived<>(this, fixed, encoded));
    }

    private void readContainer(PerReader in, Shape shape, List<T> items) {
        int before = items.size();
        int fields = in.aligned(16);
        shape.regular &= fields == 1;
        for (int i = 0; i < fields; i++) {
            int id = in.aligned(16);
            shape.regular &= Criticality.read(in) == criticality;
            if (id == itemId) {
                items.add(reader.read(in, shape));
            } else {
                skipValues(in);
            }
        }
        if (items.size() == before) {
            throw in.fault("an entry of the list lacks its item, element " + itemId);
        }
    }

    private void skipValues(PerReader in) {
        in.open();
        if (pairs) {
            Criticality.read(in);
            in.open();
        }
    }

    @Override
    public Octets encode(List<T> items) {
        if (items instanceof AsReceived<T> received && received.codec == this) {
            return received.encoded;
        }
        PerWriter out = new PerWriter(128);
        out.integer(items.size(), 1, max);
        for (int i = 0; i < items.size(); i++) {
            out.aligned(1, 16);
            out.bits(itemId, 16);
            criticality.write(out);
            writer.accept(items.get(i), out);
        }
        return out.finish();
    }

    private static final class AsReceived<T> extends AbstractList<T> {
        private final ItemList<T> codec;
        private final List<T> items;
        private final Octets encoded;

        AsReceived(ItemList<T> codec, List<T> items, Octets encoded) {
            this.codec = codec;
            this.items = items;
            this.encoded = encoded;
        }

        @Override
        public T get(int index) {
            return items.get(index);
        }

        @Override
        public int size() {
            return items.size();
        }
    }
}
