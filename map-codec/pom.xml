<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.baton</groupId>
    <artifactId>baton</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>map-codec</artifactId>
  <description>TCAP and the MAP handover operations to and from immutable records (Q.773, TS 29.002)</description>

  <dependencies>
    <dependency>
      <groupId>org.baton</groupId>
      <artifactId>base</artifactId>
    </dependency>
    <!-- Some of jSS7's own dependencies were never published, and its codecs need none of them. -->
    <dependency>
      <groupId>org.mobicents.protocols.ss7.tcap</groupId>
      <artifactId>tcap-api</artifactId>
      <version>${jss7.version}</version>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.mobicents.protocols.ss7.tcap</groupId>
      <artifactId>tcap-impl</artifactId>
      <version>${jss7.version}</version>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.mobicents.protocols.ss7.map</groupId>
      <artifactId>map-api</artifactId>
      <version>${jss7.version}</version>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.mobicents.protocols.ss7.map</groupId>
      <artifactId>map-impl</artifactId>
      <version>${jss7.version}</version>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.mobicents.protocols.asn</groupId>
      <artifactId>asn</artifactId>
      <version>2.1.5</version>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>javolution</groupId>
      <artifactId>javolution</artifactId>
      <version>5.5.1</version>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>
</project>
