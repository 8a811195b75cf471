package org.baton.simulator.trace;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A node of a decoded tree.
 *
 * @param value empty where the children say it all
 */
public record Field(String name, String value, List<Field> children) {
    public Field {
        children = List.copyOf(children);
    }

    public Field(String name, String value) {
        this(name, value, List.of());
    }

    /** The first field of this name, depth first, starting with this one. */
    public @Nullable Field find(String wanted) {
        if (name.equals(wanted)) {
            return this;
        }
        for (Field child : children) {
            Field found = child.find(wanted);
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    /** A line for each field, indented by its depth. */
    public String render() {
        StringBuilder text = new StringBuilder();
        render(text, "");
        return text.toString();
    }

    private void render(StringBuilder text, String indent) {
        text.append(indent)
                .append(name)
                .append(value.isEmpty() ? "" : ": " + value)
                .append('\n');
        children.forEach(child -> child.render(text, indent + "  "));
    }

    Field with(List<Field> more) {
        List<Field> all = new ArrayList<>(children);
        all.addAll(more);
        return new Field(name, value, all);
    }
}
