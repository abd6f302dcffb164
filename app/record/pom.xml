<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>vigil</groupId>
    <artifactId>vigil-rooms</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>vigil-record</artifactId>
  <description>What is kept, and how it travels.</description>

  <dependencies>
    <dependency>
      <groupId>vigil</groupId>
      <artifactId>vigil-drivers</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>vigil</groupId>
      <artifactId>vigil-models</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.xerial</groupId>
      <artifactId>sqlite-jdbc</artifactId>
      <version>3.54.1.0</version>
    </dependency>
    <dependency>
      <groupId>org.jctools</groupId>
      <artifactId>jctools-core</artifactId>
      <version>4.0.7</version>
    </dependency>
    <dependency>
      <groupId>com.exceptionfactory.jagged</groupId>
      <artifactId>jagged-x25519</artifactId>
      <version>1.0.0</version>
    </dependency>
  </dependencies>
</project>
