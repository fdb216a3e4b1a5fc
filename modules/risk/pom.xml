<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.nacre</groupId>
    <artifactId>nacre-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>nacre-risk</artifactId>
  <name>Nacre risk</name>
  <description>Limit Order Price Protection, the Trading Collar and member limits.</description>

  <properties>
    <nacre.mutants.skip>false</nacre.mutants.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.nacre</groupId>
      <artifactId>nacre-pricing</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
    </dependency>
    <dependency>
      <groupId>org.nacre</groupId>
      <artifactId>nacre-seeds</artifactId>
    </dependency>
  </dependencies>
</project>
