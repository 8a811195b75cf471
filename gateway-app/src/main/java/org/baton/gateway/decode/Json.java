package org.baton.gateway.decode;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.baton.simulator.trace.Field;
import tools.jackson.core.json.JsonWriteFeature;
import tools.jackson.databind.json.JsonMapper;

/** JSON Lines, in ASCII so that the locale cannot spoil them. */
final class Json {
    private static final JsonMapper MAPPER =
            JsonMapper.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

    private Json() {}

    static String line(Map<String, Object> object) {
        return MAPPER.writeValueAsString(object) + "\n";
    }

    /** A list, because order and repeats matter in a PDU. */
    static List<Map<String, Object>> fields(List<Field> fields) {
        return fields.stream().map(Json::field).toList();
    }

    private static Map<String, Object> field(Field field) {
        Map<String, Object> object = new LinkedHashMap<>();
        object.put("name", field.name());
        if (!field.value().isEmpty()) {
            object.put("value", field.value());
        }
        if (!field.children().isEmpty()) {
            object.put("fields", fields(field.children()));
        }
        return object;
    }
}
