package org.baton.rules;

import java.io.StringReader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/** Reads a YAML rule file as nodes, which keep their lines, and in which 4.10 and 0x0C stay as they are written. */
final class YamlRules {
    private static final String FORMAT = "1";
    private static final int LONGEST_TEXT = 1000;
    private static final int LONGEST_LIST = 1000;

    /** A first line of plain words, which no rule file can begin with. */
    private static final Pattern TITLE = Pattern.compile("\\A(\\s*+)[\\p{L}\\p{N}][^:\\n]*+(?=\\n)");

    /** A name for a group of rows, and its line. */
    private record Group(Section section, String name, int line) {}

    private final String file;
    private final int layer;
    private final RuleRows rows;

    YamlRules(String file, int layer, RuleRows rows) {
        this.file = file;
        this.layer = layer;
        this.rows = rows;
    }

    void read(String text) {
        Node root = compose(TITLE.matcher(text.replace('\u00a0', ' ')).replaceFirst("$1"));
        if (root != null) {
            attempt(root, () -> readSections(pairs(root, "sections such as 'causes:', or CSV under table,from,to")));
        }
    }

    private @Nullable Node compose(String text) {
        try {
            Node root = new Yaml(new LoaderOptions()).compose(new StringReader(text));
            if (root == null) {
                rows.report(file, 0, "the file is empty; one that changes nothing holds 'format: " + FORMAT + "'");
            }
            return root;
        } catch (MarkedYAMLException e) {
            int line = e.getProblemMark() == null ? 0 : e.getProblemMark().getLine() + 1;
            rows.report(file, line, "not YAML: " + e.getProblem());
        } catch (YAMLException | IllegalArgumentException e) {
            // The library lets the second through for an escape that names no character.
            rows.report(file, 0, "not YAML: " + e.getMessage());
        }
        return null;
    }

    /** Another format's sections would give faults that mislead, so its version is all that is reported. */
    private void readSections(List<NodeTuple> sections) {
        for (NodeTuple pair : sections) {
            if (isFormat(pair) && !text(pair.getValueNode()).equals(FORMAT)) {
                String message = "this release reads format " + FORMAT + ", not " + text(pair.getValueNode());
                rows.report(file, lineOf(pair.getKeyNode()), message);
                return;
            }
        }
        sections.stream()
                .filter(pair -> !isFormat(pair))
                .forEach(pair -> attempt(pair.getKeyNode(), () -> readSection(pair)));
    }

    private static boolean isFormat(NodeTuple pair) {
        return pair.getKeyNode() instanceof ScalarNode key
                && Names.key(key.getValue()).equals("format");
    }

    private void readSection(NodeTuple pair) {
        Section section = Section.NAMES.get(text(pair.getKeyNode()));
        if (!section.grouped) {
            readRows(new Group(section, "", lineOf(pair.getKeyNode())), pair.getValueNode());
            return;
        }
        for (NodeTuple group : pairs(pair.getValueNode(), "a name for each group of rows")) {
            Node name = group.getKeyNode();
            attempt(name, () -> readRows(new Group(section, text(name), lineOf(name)), group.getValueNode()));
        }
    }

    private void readRows(Group group, Node body) {
        if (group.section() == Section.CAUSES && body instanceof MappingNode shortForm) {
            for (NodeTuple pair : shortForm.getValue()) {
                Node from = pair.getKeyNode();
                attempt(from, () -> add(group, from, Map.of("from", texts(from), "to", texts(pair.getValueNode()))));
            }
        } else if (body instanceof SequenceNode list) {
            Names<String> keys = group.section().keys();
            list.getValue().forEach(row -> attempt(row, () -> readRow(group, row, keys)));
        } else if (!isEmpty(body)) {
            throw new IllegalArgumentException("expected a list of rows, each beginning with '-'");
        }
    }

    private void readRow(Group group, Node row, Names<String> keys) {
        Map<String, List<String>> values = new HashMap<>();
        boolean sound = true;
        for (NodeTuple pair : pairs(row, "a row, such as {from: ..., to: ...}")) {
            sound &= attempt(pair.getKeyNode(), () -> readValue(pair, keys, values));
        }
        if (sound) {
            add(group, row, values);
        }
    }

    private static void readValue(NodeTuple pair, Names<String> keys, Map<String, List<String>> values) {
        String written = text(pair.getKeyNode());
        if (keys.find(written) == null && isEmpty(pair.getValueNode())) {
            throw new IllegalArgumentException("'" + written + "' stands alone: quote a name that holds a comma");
        }
        String key = keys.get(written);
        if (values.put(key, texts(pair.getValueNode())) != null) {
            throw new IllegalArgumentException("the row has '" + key + "' twice");
        }
    }

    private void add(Group group, Node at, Map<String, List<String>> values) {
        rows.add(new RuleRow(group.section(), group.name(), group.line(), values, file, lineOf(at), layer));
    }

    private static List<NodeTuple> pairs(Node node, String expected) {
        if (node instanceof MappingNode mapping) {
            return mapping.getValue();
        }
        if (isEmpty(node)) {
            return List.of();
        }
        throw new IllegalArgumentException("expected " + expected);
    }

    private static List<String> texts(Node node) {
        if (node instanceof SequenceNode list && list.getValue().size() > LONGEST_LIST) {
            throw new IllegalArgumentException("a list has at most " + LONGEST_LIST + " names");
        }
        if (node instanceof SequenceNode list) {
            return list.getValue().stream().map(YamlRules::text).toList();
        }
        return isEmpty(node) ? List.of() : List.of(text(node));
    }

    private static String text(Node node) {
        if (!(node instanceof ScalarNode scalar)) {
            throw new IllegalArgumentException("expected a single word or name");
        }
        if (scalar.getValue().length() > LONGEST_TEXT) {
            throw new IllegalArgumentException("a name or note has at most " + LONGEST_TEXT + " characters");
        }
        return scalar.getValue().replaceAll("\\p{Cc}", " ").strip();
    }

    private static boolean isEmpty(Node node) {
        return node.getTag().equals(Tag.NULL);
    }

    private static int lineOf(Node node) {
        return node.getStartMark().getLine() + 1;
    }

    /** Reports what the reading throws, and tells whether it went well. */
    private boolean attempt(Node at, Runnable reading) {
        if (rows.isStopped()) {
            return false;
        }
        try {
            reading.run();
            return true;
        } catch (IllegalArgumentException e) {
            rows.report(file, lineOf(at), String.valueOf(e.getMessage()));
            return false;
        }
    }
}
