<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.bladesmith</groupId>
    <artifactId>bladesmith-parent</artifactId>
    <version>2.0.0</version>
  </parent>

  <artifactId>bladesmith-mesh-moments</artifactId>
  <description>Complexes, their moments, principal frames and cuts.</description>

  <properties>
    <!-- Without the optimising compiler the Vector API is slow, so in a short run only the tests of the loops get it. -->
    <most.tests/>
    <loop.tests>--add-modules jdk.incubator.vector</loop.tests>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.bladesmith</groupId>
      <artifactId>bladesmith-algebra-runtime</artifactId>
    </dependency>
    <dependency>
      <groupId>org.bladesmith</groupId>
      <artifactId>bladesmith-pga</artifactId>
    </dependency>
    <dependency>
      <groupId>org.bladesmith</groupId>
      <artifactId>bladesmith-mesh-tools</artifactId>
    </dependency>
    <!-- Named here as well as on the processor path, so that a changed generator rebuilds this module. -->
    <dependency>
      <groupId>org.bladesmith</groupId>
      <artifactId>bladesmith-generator</artifactId>
      <scope>provided</scope>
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

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths combine.children="append">
            <path>
              <groupId>org.bladesmith</groupId>
              <artifactId>bladesmith-generator</artifactId>
              <version>${project.version}</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <argLine>${test.jvm} ${most.tests}</argLine>
        </configuration>
        <executions>
          <!-- The other kind of loops: with the incubator module, or without. -->
          <execution>
            <id>other-loops</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <includes>
                <include>**/KernelsTest.java</include>
                <include>**/SummationTest.java</include>
                <include>**/DeformableTest.java</include>
                <include>**/TankTest.java</include>
              </includes>
              <argLine>${test.jvm} ${loop.tests}</argLine>
            </configuration>
          </execution>
          <!-- The twins for processors without fused multiply-add. -->
          <execution>
            <id>without-fma</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <includes>
                <include>**/KernelsTest.java</include>
              </includes>
              <argLine>${test.jvm} -XX:-UseFMA</argLine>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>thorough</id>
      <properties>
        <most.tests>--add-modules jdk.incubator.vector</most.tests>
        <loop.tests/>
      </properties>
    </profile>
    <!-- Compiles the sums with the machine's C compiler too. -->
    <profile>
      <id>native</id>
      <build>
        <plugins>
          <!-- The compiler's plugin does not notice a new option by itself. -->
          <plugin>
            <artifactId>maven-clean-plugin</artifactId>
            <executions>
              <execution>
                <phase>initialize</phase>
                <goals>
                  <goal>clean</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <compilerArgs combine.children="append">
                <arg>-Abladesmith.native</arg>
              </compilerArgs>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
