package org.baton.gateway.config;

import java.io.StringReader;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;

/** Parses YAML only as far as its tree, so that each value keeps its line and its spelling, leading zeros included. */
final class YamlText {
    /** A first line of plain words, after any comments. With a colon it would be a key. */
    private static final Pattern TITLE = Pattern.compile("\\A((?:[ \\t]*+(?:#.*+)?\\n)*+)[\\p{L}\\p{N}][^:\\n]*+\\n");

    private YamlText() {}

    static MappingNode parse(String text, String file) {
        LoaderOptions options = new LoaderOptions();
        options.setMergeOnCompose(true);
        String plain = TITLE.matcher(text.replace('\u00a0', ' ')).replaceFirst("$1\n");
        try {
            if (new Yaml(options).compose(new StringReader(plain)) instanceof MappingNode root) {
                return root;
            }
        } catch (MarkedYAMLException e) {
            // The library's own message quotes the line, which may hold the token.
            String place = e.getProblemMark() == null
                    ? file
                    : file + ":" + (e.getProblemMark().getLine() + 1);
            String begun = e.getContextMark() == null || e.getContext() == null
                    ? ""
                    : " (" + e.getContext() + " on line " + (e.getContextMark().getLine() + 1) + ")";
            throw new ConfigurationException(place, "", "not valid YAML: " + e.getProblem() + begun);
        } catch (YAMLException e) {
            throw new ConfigurationException(file, "", "not valid YAML: " + e.getMessage());
        }
        throw new ConfigurationException(file, "", "it holds no settings; begin with the line 'version: 1'");
    }
}
