<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.nacre</groupId>
    <artifactId>nacre-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>nacre-engine</artifactId>
  <name>Nacre engine</name>
  <description>The front door: commands in, events out.</description>

  <dependencies>
    <dependency>
      <groupId>org.nacre</groupId>
      <artifactId>nacre-book</artifactId>
    </dependency>
    <dependency>
      <groupId>org.nacre</groupId>
      <artifactId>nacre-risk</artifactId>
    </dependency>
    <dependency>
      <groupId>org.nacre</groupId>
      <artifactId>nacre-session</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.nacre</groupId>
      <artifactId>nacre-seeds</artifactId>
    </dependency>
    <dependency>
      <groupId>org.nacre</groupId>
      <artifactId>nacre-fixtures</artifactId>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
