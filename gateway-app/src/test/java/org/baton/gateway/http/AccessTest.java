package org.baton.gateway.http;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.baton.gateway.Gateway;
import org.baton.gateway.SimulatedLab;
import org.baton.gateway.StartException;
import org.baton.gateway.config.Configuration;
import org.baton.gateway.config.HttpSettings;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class AccessTest {
    private static Gateway gateway;
    private static HttpServer guarded;
    private static HttpServer readOnly;

    private record Operation(String method, String path) {}

    @BeforeAll
    static void start() {
        gateway = new Gateway(Configuration.parse(SimulatedLab.yaml())).start();
        guarded = HttpServer.start(gateway, new HttpSettings(InetAddress.getLoopbackAddress(), 0, "sesame"));
        readOnly = HttpServer.start(gateway, HttpSettings.onLoopback(0));
    }

    @AfterAll
    static void stop() {
        guarded.close();
        readOnly.close();
        gateway.close();
    }

    /** From the description, which is made from the controllers, so a new operation is tested too. */
    private static List<Operation> operations() {
        List<Operation> all = new ArrayList<>();
        JsonNode paths = new Client(guarded, null).get("openapi.json").get("paths");
        for (String path : paths.propertyNames()) {
            for (String method : paths.get(path).propertyNames()) {
                all.add(new Operation(method.toUpperCase(Locale.ROOT), path.replace("{id}", "1")));
            }
        }
        assertThat(all).contains(new Operation("DELETE", "/api/v1/calls/1"), new Operation("POST", "/api/v1/drain"));
        all.remove(new Operation("GET", "/api/v1/openapi.json"));
        return all;
    }

    @Test
    void withATokenEveryOperationNeedsIt() {
        for (String token : Arrays.asList(null, "sesam", "sesame2", "SESAME")) {
            Client client = new Client(guarded, token);
            operations().forEach(each -> client.json(each.method(), each.path(), "{}", 401));
        }
        assertThat(gateway.isReady()).isTrue();
        assertThat(new Client(guarded, "sesame").get("status").get("readOnly").asBoolean())
                .isFalse();
    }

    @Test
    void withoutOneItOnlyReads() {
        Client client = new Client(readOnly, "sesame");
        for (Operation each : operations()) {
            if (each.method().equals("GET")) {
                assertThat(client.status("GET", each.path())).as(each.path()).isIn(200, 404);
            } else {
                client.json(each.method(), each.path(), "{}", 403);
            }
        }
        assertThat(gateway.isReady()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"/actuator/health/readiness", "/actuator/health/liveness", "/actuator/prometheus", "/"})
    void healthMetricsAndTheConsoleFilesNeedNoToken(String path) {
        HttpResponse<byte[]> response = new Client(guarded, null).send("GET", path, "");
        assertThat(response.statusCode()).isEqualTo(200);
        assertThat(response.headers().firstValue("Content-Security-Policy").orElseThrow())
                .contains("default-src 'none'");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/console/../api/v1/calls", "/actuator/health/../../api/v1/calls", "/%61pi/v1/calls"})
    void anotherSpellingOfAPathNeedsTheTokenToo(String path) throws IOException {
        assertThat(statusOf(guarded, path, "localhost")).isEqualTo(401);
    }

    @ParameterizedTest
    @CsvSource({"localhost:1, 200", "127.0.0.1, 200", "[::1]:80, 200", "other.example, 403", "127.0.0.1.example, 403"})
    void withoutATokenOnlyALoopbackNameIsAnswered(String host, int status) throws IOException {
        assertThat(statusOf(readOnly, "/api/v1/calls", host)).isEqualTo(status);
    }

    @ParameterizedTest
    @CsvSource({"Content-Length: 99999999, 413", "Transfer-Encoding: chunked, 411"})
    void aBodyThatMayBeTooLongIsRefusedUnread(String header, int status) throws IOException {
        String request = "POST /api/v1/captures HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer sesame\r\n"
                + "Content-Type: application/json\r\n" + header;
        assertThat(statusOf(guarded, request)).isEqualTo(status);
    }

    @Test
    void everyReferenceInTheDescriptionHasItsSchema() {
        JsonNode description = new Client(readOnly, null).get("openapi.json");
        assertThat(description.findValuesAsString("$ref"))
                .contains("#/components/schemas/HandoverReport")
                .allSatisfy(ref -> assertThat(description.at(ref.substring(1)).get("properties"))
                        .isNotEmpty());
    }

    @Test
    void aPortThatIsTakenIsNamed() {
        assertThatThrownBy(() -> HttpServer.start(
                        gateway, HttpSettings.onLoopback(readOnly.uri().getPort())))
                .isInstanceOf(StartException.class)
                .hasMessageContaining("port " + readOnly.uri().getPort())
                .hasMessageContaining("http.port");
    }

    /** The request goes to our own server as it is written, whatever its Host header says. */
    private static int statusOf(HttpServer server, String path, String host) throws IOException {
        return statusOf(server, "GET " + path + " HTTP/1.1\r\nHost: " + host);
    }

    private static int statusOf(HttpServer server, String head) throws IOException {
        try (Socket socket =
                new Socket(InetAddress.getLoopbackAddress(), server.uri().getPort())) {
            socket.getOutputStream().write((head + "\r\nConnection: close\r\n\r\n").getBytes(US_ASCII));
            socket.shutdownOutput();
            return Integer.parseInt(new String(socket.getInputStream().readAllBytes(), US_ASCII).split(" ")[1]);
        }
    }
}
