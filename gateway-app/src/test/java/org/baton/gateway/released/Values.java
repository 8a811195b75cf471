package org.baton.gateway.released;

import java.lang.reflect.RecordComponent;
import java.net.InetAddress;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.platform.commons.support.ReflectionSupport;

/** Flattens records into lines of {@code path = value}, so that a new component adds lines and changes none. */
final class Values {
    private final List<String> lines = new ArrayList<>();

    List<String> lines() {
        return lines;
    }

    Values add(String path, Object value) {
        if (value instanceof Record record) {
            for (RecordComponent part : record.getClass().getRecordComponents()) {
                add(path + "." + part.getName(), ReflectionSupport.invokeMethod(part.getAccessor(), record));
            }
        } else if (value instanceof List<?> list && list.stream().anyMatch(Record.class::isInstance)) {
            add(path + ".size", list.size());
            for (int i = 0; i < list.size(); i++) {
                add(path + "[" + i + "]", list.get(i));
            }
        } else if (value instanceof Map<?, ?> map) {
            add(path + ".size", map.size());
            new TreeMap<>(map).forEach((key, each) -> add(path + "[" + key + "]", each));
        } else {
            lines.add(path + " = " + text(value));
        }
        return this;
    }

    private static String text(Object value) {
        if (value instanceof Collection<?> many) {
            var each = many.stream().map(Values::text);
            return (many instanceof Set ? each.sorted() : each).collect(Collectors.joining(", ", "[", "]"));
        }
        return value instanceof InetAddress address ? address.getHostAddress() : String.valueOf(value);
    }
}
