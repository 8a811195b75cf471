package org.baton.containers;

import static org.awaitility.Awaitility.await;

import com.github.dockerjava.api.DockerClient;
import io.fabric8.kubernetes.api.model.Container;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.baton.helm.Launch;
import org.testcontainers.containers.GenericContainer;
import org.testcontainers.containers.startupcheck.StartupCheckStrategy;

/** One of the chart's pods, as a container. */
final class Pod extends GenericContainer<Pod> {
    private static final Duration PATIENCE = Duration.ofMinutes(5);
    private static final int HTTP_PORT = 8080;
    private static final HttpClient HTTP = HttpClient.newHttpClient();

    private final String name;
    private final Container spec;
    private final Launch launch;

    Pod(String name, Container spec, Launch launch) {
        super(Image.NAME);
        this.name = name;
        this.spec = spec;
        this.launch = launch;
        withImagePullPolicy(image -> false);
        withStartupCheckStrategy(new StartupCheckStrategy() {
            @Override
            public StartupStatus checkStartupState(DockerClient client, String id) {
                return StartupStatus.SUCCESSFUL;
            }
        });
    }

    /** The tests say what they wait for, so that pods can start side by side. */
    @Override
    protected void waitUntilContainerStarted() {}

    void awaitProbes() {
        Stream.of(spec.getStartupProbe(), spec.getLivenessProbe(), spec.getReadinessProbe())
                .map(probe -> probe.getHttpGet().getPath())
                .forEach(path -> awaitThat(path + " answers", () -> get(path).statusCode() == 200));
    }

    void awaitThat(String what, Callable<Boolean> condition) {
        try {
            await(name + ": " + what)
                    .atMost(PATIENCE)
                    .pollInterval(Duration.ofMillis(250))
                    .ignoreExceptionsInstanceOf(IOException.class)
                    .failFast("it has ended", () -> !isRunning())
                    .until(condition);
        } catch (RuntimeException e) {
            throw new AssertionError(name + " was awaited until " + what + "; its log:\n" + getLogs(), e);
        }
    }

    int awaitExit() {
        await(name + " ends")
                .atMost(PATIENCE)
                .pollInterval(Duration.ofMillis(250))
                .until(() -> !isRunning());
        return getCurrentContainerInfo().getState().getExitCodeLong().intValue();
    }

    void signal(String signal) {
        getDockerClient().killContainerCmd(getContainerId()).withSignal(signal).exec();
    }

    String token() {
        return launch.files().get("secrets/token");
    }

    HttpResponse<String> get(String path, String... headers) throws IOException, InterruptedException {
        String address = getContainerInfo()
                .getNetworkSettings()
                .getNetworks()
                .values()
                .iterator()
                .next()
                .getIpAddress();
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create("http://" + address + ":" + HTTP_PORT + path))
                .timeout(PATIENCE);
        return HTTP.send(
                (headers.length == 0 ? request : request.headers(headers)).build(),
                HttpResponse.BodyHandlers.ofString());
    }

    /** The sum of the series whose line holds each of the parts. */
    double metric(String metric, String... parts) throws IOException, InterruptedException {
        return get("/actuator/prometheus")
                .body()
                .lines()
                .filter(line -> line.startsWith(metric) && Stream.of(parts).allMatch(line::contains))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
                .reduce(Double::sum)
                .orElse(Double.NaN);
    }
}
