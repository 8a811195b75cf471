package org.baton.gateway.conformance;

import java.nio.file.Path;
import java.util.List;
import org.baton.gateway.config.Configuration;
import org.baton.simulator.conformance.Release;

/** The gateway that is tested when no other system is named. */
final class Embedded {
    private static final String YAML = """
            version: 1
            name: Baton
            plmn: 001-01
            point-code: 200
            number: 99970000200
            handover-numbers: 99970002000-99970002999
            rules: {base: %s}
            core: {point-code: 210}
            radio-nodes:
              - {name: bss, type: bss, point-code: 201, alias: 211, areas: [{lac: 20}]}
              - {name: rns, type: rns, point-code: 202, alias: 212, areas: [{lac: 21, rnc: 22}]}
            neighbours:
              - name: west
                point-code: 100
                number: 99970000100
                trunks: 1-1000
                circuit: true
                areas: [{lac: 10}, {lac: 11, rnc: 12}]
            links:
              - name: test
                transport: tcp
                port: 0
                servers:
                  - {name: bss, routing-context: 201, asp-ids: 201}
                  - {name: rns, routing-context: 202, asp-ids: 202}
                  - {name: core, routing-context: 210, asp-ids: 210}
                  - {name: west, routing-context: 100, asp-ids: 100}
            """;

    private Embedded() {}

    static Configuration configuration(Release release, List<Path> ruleFiles) {
        return Configuration.parse(YAML.replace("%s", release.toString())).withRuleFiles(ruleFiles);
    }
}
