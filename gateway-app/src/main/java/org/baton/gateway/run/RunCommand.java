package org.baton.gateway.run;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import org.baton.gateway.Gateway;
import org.baton.gateway.StartException;
import org.baton.gateway.cli.BatonCommand;
import org.baton.gateway.cli.CommandException;
import org.baton.gateway.cli.Subcommand;
import org.baton.gateway.config.Configuration;
import org.baton.gateway.config.ConfigurationException;
import org.baton.gateway.http.HttpServer;
import org.baton.rules.RuleException;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.support.SpringApplicationJsonEnvironmentPostProcessor;
import org.springframework.core.env.ConfigurableEnvironment;
import org.springframework.core.env.SimpleCommandLinePropertySource;
import org.springframework.core.env.StandardEnvironment;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import picocli.CommandLine.Unmatched;

/** The service. It ends on SIGTERM or SIGINT, after draining. */
@Command(
        name = "run",
        description = "Run a gateway.",
        footer = {
            "",
            "Spring properties and environment variables override the file:",
            "  baton run lab.yaml --baton.timeouts.prepare=10s --server.port=9090",
            "  BATON_LINKS_0_PORT=2906 baton run lab.yaml"
        })
public final class RunCommand implements Callable<Integer>, Subcommand {
    private static final Pattern PROPERTY = Pattern.compile("--[^=.]+\\.[^=]+=.*", Pattern.DOTALL);

    @Parameters(paramLabel = "CONFIG", description = "The configuration, in YAML.")
    private Path file = Path.of("");

    @Option(names = "--rules", paramLabel = "FILE", description = "Override rows of the rules. May be repeated.")
    private List<Path> ruleFiles = new ArrayList<>();

    @Option(names = "--check", description = "Check the configuration and the rules, and start nothing.")
    private boolean checkOnly;

    @Unmatched
    private List<String> properties = new ArrayList<>();

    @Spec
    private @Nullable CommandSpec spec;

    @Override
    public Integer call() {
        ConfigurableEnvironment environment = environment();
        try {
            Configuration configuration =
                    Configuration.load(file, environment.getPropertySources()).withRuleFiles(ruleFiles);
            if (checkOnly) {
                configuration.rules().load();
                requireNonNull(spec).commandLine().getOut().println(file + ": ok");
            } else {
                serve(configuration, environment);
            }
            return BatonCommand.OK;
        } catch (ConfigurationException | RuleException | StartException e) {
            throw CommandException.wrongCall(String.valueOf(e.getMessage()));
        }
    }

    private ConfigurableEnvironment environment() {
        for (String property : properties) {
            if (!PROPERTY.matcher(property).matches()) {
                throw new picocli.CommandLine.UnmatchedArgumentException(
                        requireNonNull(spec).commandLine(), List.of(property));
            }
        }
        ConfigurableEnvironment environment = new StandardEnvironment();
        try {
            new SpringApplicationJsonEnvironmentPostProcessor()
                    .postProcessEnvironment(environment, new SpringApplication());
        } catch (IllegalArgumentException e) {
            throw CommandException.wrongCall("SPRING_APPLICATION_JSON is not a JSON object");
        }
        environment
                .getPropertySources()
                .addFirst(new SimpleCommandLinePropertySource(properties.toArray(String[]::new)));
        return environment;
    }

    /** HTTP comes first, so that starting it takes no processor time from calls; it reports ready when the links are. */
    private void serve(Configuration configuration, ConfigurableEnvironment environment) {
        Logs.configure(configuration.log(), environment);
        try (Gateway gateway = new Gateway(configuration);
                HttpServer http = HttpServer.start(gateway, configuration.http(), properties)) {
            Logs.configure(configuration.log(), environment);
            gateway.start();
            Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(gateway, http), "baton-stop"));
            LoggerFactory.getLogger("org.baton.gateway")
                    .info(
                            "Ready: {} has point code {}, and its console is at {}{}",
                            configuration.name(),
                            configuration.node().pointCode(),
                            http.uri(),
                            configuration.http().token() == null ? " (read-only, since there is no token)" : "");
            new CompletableFuture<Void>().join();
        }
    }

    /** An orderly stop is a success, whereas the JVM would report the signal. */
    private static void stop(Gateway gateway, HttpServer http) {
        gateway.stop();
        http.close();
        Runtime.getRuntime().halt(BatonCommand.OK);
    }
}
