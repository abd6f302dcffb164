<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>vigil</groupId>
    <artifactId>vigil</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>vigil-rooms</artifactId>
  <packaging>pom</packaging>
  <description>The service, and all that people see.</description>

  <modules>
    <module>record</module>
    <module>analysis</module>
    <module>web</module>
    <module>bedside</module>
    <module>research</module>
    <module>cli</module>
  </modules>

  <properties>
    <jte.version>3.2.5</jte.version>
    <selenium.version>4.53.0</selenium.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>vigil</groupId>
      <artifactId>vigil-test-fixtures</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- Many of these tests wait on a recording in real time, which leaves room for a second one. -->
          <forkCount>2</forkCount>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <!-- A room's test helpers serve the rooms above it. Maven wants this jar even when it skips tests. -->
            <goals>
              <goal>test-jar</goal>
            </goals>
            <configuration>
              <skip>false</skip>
              <excludes>
                <exclude>**/*Test.class</exclude>
                <exclude>**/*Test$*.class</exclude>
              </excludes>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
