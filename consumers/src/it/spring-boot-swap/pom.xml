<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.springframework.boot</groupId>
    <artifactId>spring-boot-starter-parent</artifactId>
    <version>3.5.16</version>
    <relativePath/>
  </parent>

  <groupId>org.charmest.consumers</groupId>
  <artifactId>spring-boot-swap</artifactId>
  <version>1</version>
  <description>The manual's lines for Spring Boot.</description>

  <dependencies>
    <!-- MANUAL migrating.md#Spring Boot 1 -->
  </dependencies>
</project>
