<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.nacre</groupId>
    <artifactId>nacre-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>nacre-fix</artifactId>
  <name>Nacre fix</name>
  <description>A FIX 4.2 exchange simulator with a crash-safe journal.</description>

  <dependencies>
    <dependency>
      <groupId>org.nacre</groupId>
      <artifactId>nacre-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>org.nacre</groupId>
      <artifactId>nacre-scenario</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
    </dependency>
    <dependency>
      <groupId>org.quickfixj</groupId>
      <artifactId>quickfixj-core</artifactId>
      <version>2.3.1</version>
    </dependency>
    <!-- A later release of the line that QuickFIX/J is built on. -->
    <dependency>
      <groupId>org.apache.mina</groupId>
      <artifactId>mina-core</artifactId>
      <version>2.1.13</version>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.nacre</groupId>
      <artifactId>nacre-seeds</artifactId>
    </dependency>
  </dependencies>
</project>
