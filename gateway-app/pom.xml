<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.baton</groupId>
    <artifactId>baton</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>gateway-app</artifactId>
  <description>Configuration, wiring, command line, HTTP API and console</description>

  <dependencies>
    <dependency>
      <groupId>org.baton</groupId>
      <artifactId>handover</artifactId>
    </dependency>
    <dependency>
      <groupId>org.baton</groupId>
      <artifactId>sigtran</artifactId>
    </dependency>
    <dependency>
      <groupId>org.baton</groupId>
      <artifactId>simulator</artifactId>
    </dependency>
  </dependencies>
</project>
