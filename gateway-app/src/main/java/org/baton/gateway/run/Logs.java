package org.baton.gateway.run;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.OutputStreamAppender;
import org.baton.gateway.config.LogSettings;
import org.slf4j.LoggerFactory;
import org.springframework.boot.logging.logback.StructuredLogEncoder;
import org.springframework.core.env.Environment;

/** Applies the log's settings to logback.xml. Spring reads that file afresh when it starts, so do it again then. */
final class Logs {
    private Logs() {}

    static void configure(LogSettings settings, Environment environment) {
        LoggerContext context = (LoggerContext) LoggerFactory.getILoggerFactory();
        String level = environment.getProperty("logging.level.org.baton", settings.level());
        context.getLogger("org.baton").setLevel(Level.toLevel(level));
        if (settings.json()
                && context.getLogger(Logger.ROOT_LOGGER_NAME).getAppender("stderr")
                        instanceof OutputStreamAppender<ILoggingEvent> appender) {
            context.putObject(Environment.class.getName(), environment);
            StructuredLogEncoder encoder = new StructuredLogEncoder();
            encoder.setContext(context);
            encoder.setFormat("logstash");
            encoder.start();
            appender.setEncoder(encoder);
        }
    }
}
