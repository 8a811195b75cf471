package org.baton.rules;

import java.util.List;
import org.baton.base.DecodeException;
import org.baton.base.Octets;
import org.jspecify.annotations.Nullable;

/** The section "stores": what a call remembers of each message. Every row reads the state before the message. */
final class StoreTable {
    private record Entry(StoredItem item, Feed feed) {}

    private final List<List<Entry>> entries = RuleRows.lists(MessageKind.COUNT * Direction.values().length);
    private final BearerTables bearers;

    StoreTable(RuleRows source, BearerTables bearers) {
        this.bearers = bearers;
        source.each(Section.STORES, row -> {
            MessageKind message = Vocabulary.MESSAGES.get(row.group());
            StoredItem item = Vocabulary.STORED.get(row.get("to"));
            String only = row.find("direction");
            for (Direction direction :
                    only == null ? List.of(Direction.values()) : List.of(Vocabulary.DIRECTIONS.get(only))) {
                feedFor(entriesFor(message, direction), item).add(row);
            }
        });
    }

    private static Feed feedFor(List<Entry> list, StoredItem item) {
        if (list.stream().noneMatch(entry -> entry.item() == item)) {
            list.add(new Entry(item, new Feed()));
        }
        return list.stream()
                .filter(entry -> entry.item() == item)
                .findFirst()
                .orElseThrow()
                .feed();
    }

    private List<Entry> entriesFor(MessageKind message, Direction direction) {
        return entries.get(message.index() * 2 + direction.ordinal());
    }

    Stored learn(Stored stored, Signal signal, Direction direction) {
        List<Entry> list = entriesFor(signal.pdu().kind(), direction);
        if (list.isEmpty()) {
            return stored;
        }
        Context context = new Context(signal, stored, bearers);
        StoredItem[] items = new StoredItem[list.size()];
        Octets[] values = new Octets[list.size()];
        int count = 0;
        for (Entry entry : list) {
            Octets value = read(entry, context);
            if (value != null) {
                items[count] = entry.item();
                values[count++] = value;
            }
        }
        return count == 0 ? stored : stored.with(items, values, count);
    }

    private static @Nullable Octets read(Entry entry, Context context) {
        try {
            return entry.feed().read(context);
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new DecodeException(Names.written(entry.item()), 0, String.valueOf(e.getMessage()));
        }
    }
}
