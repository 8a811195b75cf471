<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.baton</groupId>
    <artifactId>baton</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>system-tests</artifactId>
  <description>Whole-system tests</description>

  <dependencies>
    <dependency>
      <groupId>org.baton</groupId>
      <artifactId>gateway-app</artifactId>
    </dependency>
    <dependency>
      <!-- So that the archive is built first. -->
      <groupId>org.baton</groupId>
      <artifactId>baton-release</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.marcnuri.helm-java</groupId>
      <artifactId>helm-java</artifactId>
      <version>0.0.21</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.fabric8</groupId>
      <artifactId>kubernetes-client-api</artifactId>
      <version>8.0.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.testcontainers</groupId>
      <artifactId>testcontainers</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>${archunit.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <environmentVariables>
            <KUBECONFIG>/dev/null</KUBECONFIG>
          </environmentVariables>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <baton.root>${maven.multiModuleProjectDirectory}</baton.root>
            <baton.version>${project.version}</baton.version>
            <baton.maven>offline=${settings.offline}</baton.maven>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <execution>
            <id>default</id>
            <configuration>
              <includes>
                <include>org/baton/release/*IT.java</include>
              </includes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- Builds the image and runs it. Needs root and Debian's docker.io. -->
      <id>containers</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-failsafe-plugin</artifactId>
            <executions>
              <execution>
                <id>containers</id>
                <goals>
                  <goal>integration-test</goal>
                  <goal>verify</goal>
                </goals>
                <configuration>
                  <includes>
                    <include>org/baton/containers/*IT.java</include>
                  </includes>
                  <!-- The tests run beside a private engine, with no network; Maven keeps its own. -->
                  <jvm>${project.basedir}/docker/bin/java</jvm>
                  <environmentVariables>
                    <JAVA_HOME>${java.home}</JAVA_HOME>
                    <KUBECONFIG>/dev/null</KUBECONFIG>
                  </environmentVariables>
                  <summaryFile>${project.build.directory}/failsafe-reports/containers-summary.xml</summaryFile>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
