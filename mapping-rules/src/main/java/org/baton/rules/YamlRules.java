package org.baton.rules;

import java.io.StringReader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

    private final String file;
    private final int layer;
    private final RuleRows rows;

    YamlRules(String file, int layer, RuleRows rows) {
        this.file = file;
        this.layer = layer;
        this.rows = rows;
    }

    void read(String text) {
        Node root;
        try {
            root = new Yaml(new LoaderOptions()).compose(new StringReader(text));
        } catch (MarkedYAMLException e) {
            int line = e.getProblemMark() == null ? 0 : e.getProblemMark().getLine() + 1;
            rows.report(file, line, "not YAML: " + e.getProblem());
            return;
        } catch (YAMLException e) {
            rows.report(file, 0, "not YAML: " + e.getMessage());
            return;
        }
        if (root == null) {
            rows.report(file, 0, "the file is empty");
            return;
        }
        attempt(
                root,
                () -> pairs(root, "sections, such as 'causes:'")
                        .forEach(pair -> attempt(pair.getKeyNode(), () -> readSection(pair))));
    }

    private void readSection(NodeTuple pair) {
        String name = text(pair.getKeyNode());
        Node body = pair.getValueNode();
        if (Names.key(name).equals("format")) {
            if (!text(body).equals(FORMAT)) {
                throw new IllegalArgumentException("this release reads format " + FORMAT + ", not " + text(body));
            }
            return;
        }
        Section section = Section.NAMES.get(name);
        if (!section.grouped) {
            readRows(section, "", body);
            return;
        }
        for (NodeTuple group : pairs(body, "a name for each group of rows")) {
            attempt(group.getKeyNode(), () -> readRows(section, text(group.getKeyNode()), group.getValueNode()));
        }
    }

    private void readRows(Section section, String group, Node body) {
        if (section == Section.CAUSES && body instanceof MappingNode shortForm) {
            for (NodeTuple pair : shortForm.getValue()) {
                attempt(
                        pair.getKeyNode(),
                        () -> add(
                                section,
                                group,
                                pair.getKeyNode(),
                                Map.of("from", texts(pair.getKeyNode()), "to", texts(pair.getValueNode()))));
            }
        } else if (body instanceof SequenceNode list) {
            Names<String> keys = section.keys();
            list.getValue().forEach(row -> attempt(row, () -> add(section, group, row, values(row, keys))));
        } else if (!isEmpty(body)) {
            throw new IllegalArgumentException("expected a list of rows, each beginning with '-'");
        }
    }

    private static Map<String, List<String>> values(Node row, Names<String> keys) {
        Map<String, List<String>> values = new HashMap<>();
        for (NodeTuple pair : pairs(row, "a row, such as {from: ..., to: ...}")) {
            String key = keys.get(text(pair.getKeyNode()));
            if (values.put(key, texts(pair.getValueNode())) != null) {
                throw new IllegalArgumentException("the row has '" + key + "' twice");
            }
        }
        return values;
    }

    private void add(Section section, String group, Node at, Map<String, List<String>> values) {
        rows.add(new RuleRow(section, group, values, file, lineOf(at), layer));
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
        if (node instanceof SequenceNode list) {
            return list.getValue().stream().map(YamlRules::text).toList();
        }
        return isEmpty(node) ? List.of() : List.of(text(node));
    }

    private static String text(Node node) {
        if (node instanceof ScalarNode scalar) {
            return scalar.getValue().strip();
        }
        throw new IllegalArgumentException("expected a single word or name");
    }

    private static boolean isEmpty(Node node) {
        return node.getTag().equals(Tag.NULL);
    }

    private static int lineOf(Node node) {
        return node.getStartMark().getLine() + 1;
    }

    private void attempt(Node at, Runnable reading) {
        try {
            reading.run();
        } catch (IllegalArgumentException e) {
            rows.report(file, lineOf(at), String.valueOf(e.getMessage()));
        }
    }
}
