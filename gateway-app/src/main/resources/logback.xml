<?xml version="1.0" encoding="UTF-8"?>
<!-- Standard output is for results, so every log line goes to standard error. -->
<configuration>
  <appender name="stderr" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <pattern>%d{yyyy-MM-dd'T'HH:mm:ss.SSSXXX} %-5level %logger{0}: %msg %kvp%n</pattern>
    </encoder>
  </appender>
  <!-- Netty wants a hardware address only to name its channels. -->
  <logger name="io.netty.util.internal.MacAddressUtil" level="ERROR"/>
  <!-- Baton logs the comings and goings of a cluster itself. -->
  <logger name="com.hazelcast" level="ERROR"/>
  <root level="WARN">
    <appender-ref ref="stderr"/>
  </root>
</configuration>
