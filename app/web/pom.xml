<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>vigil</groupId>
    <artifactId>vigil-rooms</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>vigil-web</artifactId>
  <description>The web server, and the frame that screens plug into.</description>

  <dependencies>
    <dependency>
      <groupId>vigil</groupId>
      <artifactId>vigil-record</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>uplot</artifactId>
      <version>1.6.30</version>
    </dependency>
  </dependencies>
</project>
