<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.bladesmith</groupId>
    <artifactId>bladesmith-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>bladesmith-mesh-moments</artifactId>
  <description>Complexes, their moments, principal frames and cuts.</description>

  <dependencies>
    <dependency>
      <groupId>org.bladesmith</groupId>
      <artifactId>bladesmith-algebra-runtime</artifactId>
    </dependency>
    <dependency>
      <groupId>org.locationtech.jts</groupId>
      <artifactId>jts-core</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-geometry-euclidean</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
