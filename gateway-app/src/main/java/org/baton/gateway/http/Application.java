package org.baton.gateway.http;

import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import io.prometheus.metrics.model.registry.PrometheusRegistry;
import org.baton.gateway.Gateway;
import org.baton.gateway.config.HttpSettings;
import org.baton.gateway.trace.Json;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.core.Ordered;
import tools.jackson.databind.json.JsonMapper;

/** The Spring application. Its settings are in application.properties. */
@SpringBootConfiguration(proxyBeanMethods = false)
@EnableAutoConfiguration
@Import({
    Nodes.class,
    GatewayApi.class,
    ClusterApi.class,
    CallsApi.class,
    HandoversApi.class,
    RulesApi.class,
    CapturesApi.class,
    Problems.class
})
class Application {
    @Bean
    FilterRegistrationBean<Guard> guard(HttpSettings settings) {
        FilterRegistrationBean<Guard> registration = new FilterRegistrationBean<>(new Guard(settings.token()));
        registration.setOrder(Ordered.HIGHEST_PRECEDENCE + 1);
        return registration;
    }

    @Bean
    JsonMapper jsonMapper() {
        return Json.MAPPER;
    }

    /** The registry is the gateway's, and outlives the server. */
    @Bean(destroyMethod = "")
    PrometheusMeterRegistry meterRegistry(Gateway gateway) {
        return gateway.metrics();
    }

    @Bean
    PrometheusRegistry prometheusRegistry(Gateway gateway) {
        return gateway.metrics().getPrometheusRegistry();
    }

    @Bean
    HealthIndicator eventLoop(Gateway gateway) {
        return () -> (gateway.isAlive() ? Health.up() : Health.down()).build();
    }

    @Bean
    HealthIndicator serving(Gateway gateway) {
        return () -> (gateway.isReady() ? Health.up() : Health.outOfService()).build();
    }
}
