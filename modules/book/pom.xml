<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.nacre</groupId>
    <artifactId>nacre-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>nacre-book</artifactId>
  <name>Nacre book</name>
  <description>The order book: priority, the walk, placing and settling, for equities and options.</description>

  <properties>
    <nacre.mutants.skip>false</nacre.mutants.skip>
    <nacre.mutants.killed>70</nacre.mutants.killed>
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
    <dependency>
      <groupId>org.nacre</groupId>
      <artifactId>nacre-fixtures</artifactId>
    </dependency>
  </dependencies>
</project>
