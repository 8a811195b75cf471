package org.baton.gateway.decode;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.baton.gateway.cli.CommandException;
import org.baton.sigtran.m3ua.PointCode;

/** The names that the user has given to point codes. */
final class Nodes {
    private static final int MAX_NAME = 24;

    private final Map<Integer, String> names = new LinkedHashMap<>();
    private final Map<String, Integer> firstPointCodes = new HashMap<>();

    private Nodes() {}

    /** Each definition is NAME=PC, with any further point codes after commas. */
    static Nodes parse(List<String> definitions) {
        Nodes nodes = new Nodes();
        for (String definition : definitions) {
            String[] parts = definition.split("=", 2);
            String name = parts[0].strip();
            if (parts.length < 2 || name.isEmpty() || name.length() > MAX_NAME) {
                throw CommandException.wrongCall("--node takes a name of up to " + MAX_NAME
                        + " characters and its point codes, such as Baton=0.23.1,188; not '" + definition + "'");
            }
            for (String text : parts[1].split(",", -1)) {
                int pointCode = pointCode(text.strip());
                nodes.names.put(pointCode, name);
                nodes.firstPointCodes.putIfAbsent(name, pointCode);
            }
        }
        return nodes;
    }

    /** In the order given. */
    Map<Integer, String> names() {
        return names;
    }

    /** The same number for every point code of a node. */
    int node(int pointCode) {
        String name = names.get(pointCode);
        return name == null ? pointCode : firstPointCodes.getOrDefault(name, pointCode);
    }

    private static int pointCode(String text) {
        try {
            // SCCPlite's ports stand in for point codes, and exceed their range.
            return text.matches("\\d{1,8}") ? Integer.parseInt(text) : PointCode.parse(text);
        } catch (IllegalArgumentException e) {
            throw CommandException.wrongCall("--node: " + e.getMessage());
        }
    }
}
