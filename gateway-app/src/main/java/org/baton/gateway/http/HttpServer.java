package org.baton.gateway.http;

import static java.util.Objects.requireNonNull;

import io.netty.util.NetUtil;
import java.net.InetAddress;
import java.net.SocketException;
import java.net.URI;
import java.util.List;
import java.util.Map;
import org.baton.gateway.Gateway;
import org.baton.gateway.StartException;
import org.baton.gateway.config.HttpSettings;
import org.springframework.beans.factory.config.ConfigurableListableBeanFactory;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.web.server.context.WebServerApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.core.env.MapPropertySource;

/** Serves one {@link Gateway} over HTTP. Closing it leaves the gateway running. */
public final class HttpServer implements AutoCloseable {
    private final ConfigurableApplicationContext context;
    private final URI uri;

    private HttpServer(ConfigurableApplicationContext context, InetAddress address) {
        this.context = context;
        int port = requireNonNull(((WebServerApplicationContext) context).getWebServer())
                .getPort();
        InetAddress reachable = address.isAnyLocalAddress() ? InetAddress.getLoopbackAddress() : address;
        uri = URI.create("http://" + NetUtil.toSocketAddressString(reachable.getHostAddress(), port) + "/");
    }

    /** @throws StartException if the port cannot be bound */
    public static HttpServer start(Gateway gateway, HttpSettings settings) {
        return start(gateway, settings, List.of());
    }

    /** The properties are Spring's, each written {@code --name=value}. The address and port are the settings'. */
    public static HttpServer start(Gateway gateway, HttpSettings settings, List<String> properties) {
        String address = settings.address().getHostAddress();
        SpringApplication application = new SpringApplication(Application.class);
        application.setRegisterShutdownHook(false);
        // The settings have been checked for a token, so no other source may move the server to another address.
        application.addInitializers(context -> context.getEnvironment()
                .getPropertySources()
                .addFirst(new MapPropertySource(
                        "baton", Map.of("server.address", address, "server.port", settings.port()))));
        application.addInitializers(context -> {
            ConfigurableListableBeanFactory beans = context.getBeanFactory();
            beans.registerSingleton("gateway", gateway);
            beans.registerSingleton("httpSettings", settings);
        });
        try {
            return new HttpServer(application.run(properties.toArray(String[]::new)), settings.address());
        } catch (RuntimeException e) {
            Throwable root = NestedExceptionUtils.getMostSpecificCause(e);
            throw new StartException(
                    root instanceof SocketException
                            ? "http: cannot listen on " + address + " port " + settings.port() + ": "
                                    + root.getMessage() + "; change http.address or http.port"
                            : "http: cannot start: " + root.getMessage(),
                    e);
        }
    }

    /** Where the console is. */
    public URI uri() {
        return uri;
    }

    @Override
    public void close() {
        context.close();
    }
}
