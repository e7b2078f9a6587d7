<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.ihp</groupId>
    <artifactId>ihp-health</artifactId>
    <version>${revision}</version>
  </parent>

  <artifactId>deployment-packages</artifactId>
  <packaging>pom</packaging>
  <name>Packages for Kura</name>

  <properties>
    <package.file>${project.build.directory}/ihp-health_${project.version}</package.file>
    <staging>${project.build.directory}/staging</staging>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.ihp</groupId>
      <artifactId>org.ihp.driver.plc</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ihp</groupId>
      <artifactId>org.ihp.msfa</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ihp</groupId>
      <artifactId>org.ihp.health.publisher</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ihp</groupId>
      <artifactId>org.ihp.health.console</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.2.0</version>
        <executions>
          <execution>
            <id>dp</id>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <ant antfile="src/dp.xml" inheritAll="true"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.vafer</groupId>
        <artifactId>jdeb</artifactId>
        <version>1.15</version>
        <executions>
          <execution>
            <id>deb</id>
            <phase>package</phase>
            <goals>
              <goal>jdeb</goal>
            </goals>
            <configuration>
              <deb>${package.file}_all.deb</deb>
              <controlDir>${staging}/deb</controlDir>
              <changesOut>${staging}/ihp-health.changes</changesOut>
              <skipPOMs>false</skipPOMs>
              <attach>false</attach>
              <dataSet>
                <data>
                  <type>directory</type>
                  <src>${staging}/bundles</src>
                  <mapper>
                    <type>perm</type>
                    <prefix>/opt/eclipse/kura/plugins/6s</prefix>
                    <user>kurad</user>
                    <group>kurad</group>
                    <filemode>644</filemode>
                  </mapper>
                </data>
              </dataSet>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
