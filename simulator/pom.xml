<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.baton</groupId>
    <artifactId>baton</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>simulator</artifactId>
  <description>A BSS, RNS, core MSC and neighbour MSC for the demo, conformance runs and load</description>

  <dependencies>
    <dependency>
      <groupId>org.baton</groupId>
      <artifactId>sigtran</artifactId>
    </dependency>
    <dependency>
      <groupId>org.baton</groupId>
      <artifactId>bssmap-codec</artifactId>
    </dependency>
    <dependency>
      <groupId>org.baton</groupId>
      <artifactId>ranap-codec</artifactId>
    </dependency>
    <dependency>
      <groupId>org.baton</groupId>
      <artifactId>map-codec</artifactId>
    </dependency>
  </dependencies>
</project>
