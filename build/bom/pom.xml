<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <!-- No parent, so that importing it manages no version but Nacre's. -->
  <groupId>org.nacre</groupId>
  <artifactId>nacre-bom</artifactId>
  <version>1.0.0</version>
  <packaging>pom</packaging>
  <name>Nacre BOM</name>
  <description>The versions of the Nacre jars that users import.</description>
  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0</url>
    </license>
  </licenses>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.nacre</groupId>
        <artifactId>nacre-model</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.nacre</groupId>
        <artifactId>nacre-pricing</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.nacre</groupId>
        <artifactId>nacre-book</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.nacre</groupId>
        <artifactId>nacre-risk</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.nacre</groupId>
        <artifactId>nacre-session</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.nacre</groupId>
        <artifactId>nacre-engine</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.nacre</groupId>
        <artifactId>nacre-scenario</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.nacre</groupId>
        <artifactId>nacre-testkit</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.nacre</groupId>
        <artifactId>nacre-replay</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.nacre</groupId>
        <artifactId>nacre-codec</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.nacre</groupId>
        <artifactId>nacre-cluster</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <!-- It has no code, but "mvn spotless:apply" looks for the plugin in every module. -->
  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.11.0</version>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
