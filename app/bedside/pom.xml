<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>vigil</groupId>
    <artifactId>vigil-rooms</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>vigil-bedside</artifactId>
  <description>The unit at work, and its screens.</description>

  <dependencies>
    <dependency>
      <groupId>vigil</groupId>
      <artifactId>vigil-analysis</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>vigil</groupId>
      <artifactId>vigil-web</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>vigil</groupId>
      <artifactId>vigil-record</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>vigil</groupId>
      <artifactId>vigil-analysis</artifactId>
      <version>${project.version}</version>
      <type>test-jar</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.seleniumhq.selenium</groupId>
      <artifactId>selenium-chrome-driver</artifactId>
      <version>${selenium.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.seleniumhq.selenium</groupId>
      <artifactId>selenium-support</artifactId>
      <version>${selenium.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
