<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- No parent: importing this must not impose the versions of our test libraries. -->
  <groupId>org.bladesmith</groupId>
  <artifactId>bladesmith-bom</artifactId>
  <version>2.0.0</version>
  <packaging>pom</packaging>
  <description>Matching versions of Bladesmith's libraries.</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.bladesmith</groupId>
        <artifactId>bladesmith-algebra-runtime</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.bladesmith</groupId>
        <artifactId>bladesmith-generator</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.bladesmith</groupId>
        <artifactId>bladesmith-pga</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.bladesmith</groupId>
        <artifactId>bladesmith-mesh-tools</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.bladesmith</groupId>
        <artifactId>bladesmith-mesh-moments</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.bladesmith</groupId>
        <artifactId>bladesmith-mesh-io</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.2.0</version>
        </plugin>
        <!-- So that "mvn spotless:apply" works on the whole reactor. -->
        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.11.0</version>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
