<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.ihp</groupId>
    <artifactId>ihp-health</artifactId>
    <version>${revision}</version>
  </parent>

  <artifactId>org.ihp.tests</artifactId>
  <name>Tests of the built bundles</name>

  <properties>
    <forkCount>${test.forks}</forkCount>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.ihp</groupId>
      <artifactId>org.ihp.tools</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.seleniumhq.selenium</groupId>
      <artifactId>selenium-chrome-driver</artifactId>
      <version>4.53.0</version>
      <scope>test</scope>
    </dependency>
    <!-- Only so that the packages are built first. -->
    <dependency>
      <groupId>org.ihp</groupId>
      <artifactId>deployment-packages</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>biz.aQute.bnd</groupId>
      <artifactId>biz.aQute.bndlib</artifactId>
      <version>7.1.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <profiles>
    <!-- For benchmarks/run: generates JMH's harness, and writes the class path that runs it. -->
    <profile>
      <id>benchmarks</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <id>default-testCompile</id>
                <configuration>
                  <annotationProcessorPaths>
                    <path>
                      <groupId>org.openjdk.jmh</groupId>
                      <artifactId>jmh-generator-annprocess</artifactId>
                      <version>1.37</version>
                    </path>
                  </annotationProcessorPaths>
                  <testIncludes>
                    <testInclude>**/*Benchmarks.java</testInclude>
                    <testInclude>**/benchmarks/*.java</testInclude>
                  </testIncludes>
                  <outputDirectory>${project.build.directory}/benchmarks/classes</outputDirectory>
                  <generatedTestSourcesDirectory>${project.build.directory}/benchmarks/sources</generatedTestSourcesDirectory>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-dependency-plugin</artifactId>
            <executions>
              <execution>
                <id>benchmark-class-path</id>
                <phase>package</phase>
                <goals>
                  <goal>build-classpath</goal>
                </goals>
                <configuration>
                  <excludeTypes>pom</excludeTypes>
                  <outputFile>${project.build.directory}/benchmarks/classpath</outputFile>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
