package org.baton.gateway.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.baton.base.Plmn;
import org.baton.gateway.Checkout;
import org.baton.handover.Area;
import org.baton.handover.Range;
import org.baton.handover.Settings;
import org.baton.handover.Timeouts;
import org.baton.rules.Algorithms;
import org.baton.sigtran.isup.IsupSettings;
import org.baton.sigtran.link.ApplicationServer;
import org.baton.sigtran.link.LinkSettings;
import org.baton.sigtran.link.Protocol;
import org.baton.sigtran.link.TrafficMode;
import org.baton.sigtran.link.Transport;
import org.baton.sigtran.sccp.SccpSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.core.env.MapPropertySource;
import org.springframework.core.env.SystemEnvironmentPropertySource;

class ConfigurationTest {
    private static final String LAB = Checkout.lab();

    @TempDir
    Path folder;

    @Test
    void readsTheLab() {
        Configuration lab = Configuration.parse(LAB);
        Settings settings = lab.node().handover();
        assertThat(lab.node().localPointCodes()).containsExactly(200, 211, 212);
        assertThat(settings.handoverNumbers()).isEqualTo(new Range(99970002000L, 99970002999L));
        assertThat(settings.radioNodes().get(1).areas())
                .containsExactly(new Area(Plmn.parse("001-01"), 21, 22, Set.of()));
        assertThat(settings.timeouts()).isEqualTo(Timeouts.DEFAULTS);
        assertThat(lab.node().signalling().isup().trunkGroups())
                .contains(new IsupSettings.TrunkGroup(200, 300, 1, 1000));
        assertThat(lab.links().get(0).servers())
                .contains(ApplicationServer.of("west", 100)
                        .withRoutingContext(100)
                        .withAspIds(100));
    }

    @Test
    void readsLinksToAnStp() {
        Configuration stp = Configuration.load(Checkout.file("examples/stp.yaml"));
        LinkSettings first = stp.links().get(0);
        assertThat(first.transport()).isEqualTo(Transport.SCTP);
        assertThat(first.remotePort()).isEqualTo(2905);
        assertThat(first.trafficMode()).isEqualTo(TrafficMode.LOAD_SHARE);
        assertThat(first.localPointCodes()).containsExactly(200, 201, 202);
        assertThat(first.pointCodes()).containsExactly(185, 189, 100, 1);
        LinkSettings lite = stp.links().get(2);
        assertThat(lite.protocol()).isEqualTo(Protocol.IPA);
        assertThat(lite.localPort()).isEqualTo(5000);
        assertThat(lite.localPointCodes()).containsExactly(200);
        assertThat(stp.rules().of("south").base()).isEqualTo("later");
    }

    static Stream<Arguments> savedOtherwise() {
        return Stream.of(
                Arguments.of("a byte order mark", "\uFEFF" + LAB, "UTF-8"),
                Arguments.of("UTF-16", LAB, "UTF-16LE"),
                Arguments.of("CRLF", LAB.replace("\n", "\r\n"), "UTF-8"),
                Arguments.of("a title", "Lab gateway, second floor\n\n" + LAB, "UTF-8"),
                Arguments.of(
                        "camel case", LAB.replace("point-code", "pointCode").replace("tcp", "TCP"), "UTF-8"),
                Arguments.of(
                        "capitals", LAB.replace("radio-nodes", "RADIO_NODES").replace("UIA1", "uia1"), "UTF-8"),
                Arguments.of("3-8-3", LAB.replace("point-code: 200", "point-code: 0-25-0"), "UTF-8"),
                Arguments.of("leading zeros", LAB.replace("lac: 20", "lac: 020"), "UTF-8"),
                Arguments.of("a plus sign", LAB.replace("99970000100", "+999 7000 0100"), "UTF-8"),
                Arguments.of("semicolons", LAB.replaceAll("\\[A5.*]", "A5/1; A5/3; UIA1; UEA0; UEA1"), "UTF-8"),
                Arguments.of("empty sections", LAB + "timeouts:\nrules:\n", "UTF-8"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("savedOtherwise")
    void readsAFileAsPeopleSaveIt(String how, String text, Charset charset) throws IOException {
        Path file = Files.writeString(folder.resolve("lab.yaml"), text, charset);
        assertThat(Configuration.load(file)).isEqualTo(Configuration.parse(LAB));
    }

    @ParameterizedTest(name = "{2}")
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            version: 1        | version: 2          | :6: version: this Baton reads version 1, not 2
            version: 1        | ""                  | version: missing: add 'version:'
            point-code: 200   | point-cod: 200      | :10: point-cod: no such key; did you mean 'point-code'?
            point-code: 200   | point-code: 16384   | :10: point-code: '16384' is not a point code: write a number from 0 to 16383
            point-code: 202   | point-code: 0-25-1  | radio-nodes[1].point-code: point code 201 already belongs to bss
            alias: 211        | alais: 211          | :22: radio-nodes[0].alais: no such key; did you mean 'alias'?
            alias: 211        | alias: [211]        | radio-nodes[0].alias: write a plain value
            type: rns         | type: enb           | radio-nodes[1].type: 'enb' is not one of bss, rns
            "lac: 21, rnc: 22" | lac: 21            | radio-nodes[1].areas[0].rnc: missing: an RNS needs its RNC id
            lac: 30           | lac: 10             | neighbours[1].areas[0].lac: LAC 10 of 001-01 already belongs to west
            name: east        | name: West          | neighbours[1].name: the name 'west' already belongs to a neighbour
            trunks: 1-1000    | trunks: 1-5000      | neighbours[0].trunks: '5000' is not a whole number from 0 to 4095
            trunks: 1-1000    | circuit: true       | neighbours[0].trunks: missing: 'circuit: true' needs 'trunks:'
            plmn: 001-01      | plmn: 00101         | plmn: '00101' is not a PLMN: write MCC-MNC
            UIA1              | UIA99               | :13: algorithms:
            "name: west, r"   | "name: wets, r"     | links[0].servers[3].name: 'wets' is not a peer; the nearest is 'west'
            servers:          | severs:             | links[0].severs: no such key; did you mean 'servers'?
            transport: tcp    | connect: 127.0.0.1  | links[0].connect: a link listens or connects
            listen: 127.0.0.1 | listen: 127.0.0.1:1 | links[0].listen: '127.0.0.1:1' is not an IP address or a host name; the port
            context: 300      | context: 100        | links[0]: link lab: two application servers have routing context 100
            address: 127.0.0.1 | address: 0.0.0.0   | http: 0.0.0.0 is not a loopback address, so the API needs a token
            port: 8080        | token-file: nowhere | http.token-file: nowhere: no such file
            name: lab         | drain-limit: 20     | drain-limit: '20' is not a duration: write a number and its unit
            name: lab         | PLMN: 001-02        | :9: plmn: it is also given at configuration:7
            name: lab         | colour: blue        | :7: colour: no such key; the nearest is
            name: lab         | name: [lab          | not valid YAML
            """)
    void namesThePlaceTheKeyAndTheFix(String right, String wrong, String message) {
        String text = LAB.replaceFirst(Pattern.quote(right), Matcher.quoteReplacement(wrong));
        assertThatThrownBy(() -> Configuration.parse(text))
                .isInstanceOf(ConfigurationException.class)
                .hasMessageStartingWith("configuration:")
                .hasMessageContaining(message)
                .hasMessageNotContaining("\n");
    }

    @Test
    void anEmptyFileSaysHowToBegin() {
        assertThatThrownBy(() -> Configuration.parse("# nothing\n")).hasMessageContaining("'version: 1'");
    }

    @Test
    void propertiesWinOverTheEnvironmentAndThatOverTheFile() {
        Configuration lab = overridden(
                Map.of("baton.timeouts.prepare", "3s", "server.port", "9090", "baton.algorithms", "A5/3, UIA2, UEA2"),
                Map.of(
                        "BATON_TIMEOUTS_PREPARE", "4s",
                        "BATON_LINKS_0_PORT", "2906",
                        "BATON_LINKS_0_LISTEN_0", "127.0.0.2",
                        "BATON_RADIONODES_1_POINTCODE", "0-25-5",
                        "BATON_SCCP_ROUTES_0_POINT_CODE", "7",
                        "BATON_HTTP_TOKEN", "sesame"));
        assertThat(lab.node().handover().timeouts().prepare()).isEqualTo(Duration.ofSeconds(3));
        assertThat(lab.node().handover().algorithms()).isEqualTo(new Algorithms(8, List.of(1), List.of(2)));
        assertThat(lab.node().handover().radioNodes().get(1).pointCode()).isEqualTo(205);
        assertThat(lab.node().signalling().sccp().routes()).containsExactly(new SccpSettings.Route("", 7));
        assertThat(lab.links().get(0).localPort()).isEqualTo(2906);
        assertThat(lab.links().get(0).localAddresses()).containsExactly("127.0.0.2");
        assertThat(lab.http().port()).isEqualTo(9090);
        assertThat(lab.http().token()).isEqualTo("sesame");
        assertThat(lab.toString()).doesNotContain("sesame");
    }

    @Test
    void aWrongOverrideIsNamed() {
        assertThatThrownBy(() -> overridden(Map.of(), Map.of("BATON_TIMEOUTS_PREPARE", "soon")))
                .hasMessageStartingWith("environment variable BATON_TIMEOUTS_PREPARE: timeouts.prepare: 'soon'");
        assertThatThrownBy(() -> overridden(Map.of(), Map.of("BATON_TIMEOUT_PREPARE", "1s")))
                .hasMessageEndingWith("the nearest is baton.timeouts.prepare");
        assertThatThrownBy(() -> overridden(Map.of("baton.colour", "blue"), Map.of()))
                .hasMessageStartingWith("property baton.colour: no such key");
        assertThatThrownBy(() -> overridden(Map.of("server.address", "0.0.0.0"), Map.of()))
                .hasMessageContaining("needs a token");
    }

    @Test
    void theVariablesOfAKubernetesServiceAreNotSettings() {
        Map<String, Object> pod = Map.of(
                "BATON_SERVICE_HOST", "10.0.0.1",
                "BATON_SERVICE_PORT", "8080",
                "BATON_PORT_8080_TCP_PROTO", "tcp",
                "BATON_CORE_SERVICE_HOST", "10.0.0.2",
                "BATON_HOME", "/opt/baton",
                "BATON_HTTP_PORT", "tcp://10.0.0.1:8080");
        assertThat(overridden(Map.of(), pod)).isEqualTo(Configuration.parse(LAB));
    }

    @Test
    void filesLieBesideTheConfiguration() throws IOException {
        Files.writeString(folder.resolve("token"), "\uFEFFsesame\r\n");
        Path file =
                Files.writeString(folder.resolve("lab.yaml"), LAB + "  token-file: token\nrules: {files: mine.yaml}\n");
        Configuration lab = Configuration.load(file).withRuleFiles(List.of(Path.of("more.yaml")));
        assertThat(lab.http().token()).isEqualTo("sesame");
        assertThat(lab.rules().of("west").files()).containsExactly(folder.resolve("mine.yaml"), Path.of("more.yaml"));
    }

    @Test
    void aSyntaxErrorDoesNotQuoteTheToken() {
        assertThatThrownBy(() -> Configuration.parse(LAB + "  token: sesame: x\n"))
                .hasMessageContaining("not valid YAML")
                .hasMessageNotContaining("sesame");
    }

    private static Configuration overridden(Map<String, Object> properties, Map<String, Object> environment) {
        return Configuration.load(
                Checkout.file("examples/lab.yaml"),
                List.of(
                        new MapPropertySource("properties", properties),
                        new SystemEnvironmentPropertySource("environment", environment)));
    }
}
