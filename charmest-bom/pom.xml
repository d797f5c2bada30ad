<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.charmest</groupId>
    <artifactId>charmest-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>charmest-bom</artifactId>
  <packaging>pom</packaging>
  <name>Charmest BOM</name>
  <description>One version for all Charmest modules.</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.charmest</groupId>
        <artifactId>charmest-core</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.charmest</groupId>
        <artifactId>charmest-test</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.charmest</groupId>
        <artifactId>charmest-data</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.charmest</groupId>
        <artifactId>charmest-agent</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.charmest</groupId>
        <artifactId>charmest-runner</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>flatten-maven-plugin</artifactId>
        <configuration>
          <updatePomFile>true</updatePomFile>
          <pomElements>
            <dependencies>remove</dependencies>
            <dependencyManagement>interpolate</dependencyManagement>
          </pomElements>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
