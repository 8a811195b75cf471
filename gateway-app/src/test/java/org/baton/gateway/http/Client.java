package org.baton.gateway.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import org.baton.gateway.trace.Json;
import tools.jackson.databind.JsonNode;

/** Calls a gateway's API, and remembers every answer but the captures. */
final class Client {
    private static final HttpClient HTTP = HttpClient.newHttpClient();

    final StringBuffer heard = new StringBuffer();
    private final URI base;
    private final String token;

    Client(HttpServer server, String token) {
        base = server.uri();
        this.token = token;
    }

    /** A path that does not begin with a slash lies under /api/v1. */
    HttpResponse<byte[]> send(String method, String path, String body) {
        String whole = path.startsWith("/") ? path.substring(1) : "api/v1/" + path;
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(base + whole))
                .header("Content-Type", "application/json")
                .method(method, HttpRequest.BodyPublishers.ofString(body.replace('\'', '"')));
        if (token != null) {
            request.header("Authorization", "Bearer " + token);
        }
        HttpResponse<byte[]> response = HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofByteArray())
                .join();
        heard.append(path.endsWith("pcap") ? "" : new String(response.body(), UTF_8));
        return response;
    }

    int status(String method, String path) {
        return send(method, path, "").statusCode();
    }

    JsonNode json(String method, String path, String body, int status) {
        HttpResponse<byte[]> response = send(method, path, body);
        assertThat(response.statusCode()).as(new String(response.body(), UTF_8)).isEqualTo(status);
        if (status >= 400) {
            assertThat(response.headers().firstValue("Content-Type")).hasValue("application/problem+json");
        }
        return Json.MAPPER.readTree(response.body());
    }

    JsonNode get(String path) {
        return json("GET", path, "", 200);
    }

    String text(String path) {
        return new String(send("GET", path, "").body(), UTF_8);
    }
}
