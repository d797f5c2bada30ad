<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.charmest.consumers</groupId>
  <artifactId>java8</artifactId>
  <version>1</version>
  <description>The manual's lines for Java 8, compiled by JDK 8 and run on 8 and 11.</description>

  <properties>
    <maven.compiler.source>8</maven.compiler.source>
    <maven.compiler.target>8</maven.compiler.target>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <!-- MANUAL platforms.md#Java 8 and 11 1 -->
    <dependency>
      <groupId>junit</groupId>
      <artifactId>junit</artifactId>
      <version>4.13.2</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
        <configuration>
          <fork>true</fork>
          <executable>${env.JDK8_HOME}/bin/javac</executable>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.6</version>
        <executions>
          <execution>
            <id>default-test</id>
            <configuration>
              <jvm>${env.JDK8_HOME}/bin/java</jvm>
              <systemPropertyVariables>
                <wanted.java>1.8</wanted.java>
              </systemPropertyVariables>
            </configuration>
          </execution>
          <execution>
            <id>on-11</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <jvm>${env.JDK11_HOME}/bin/java</jvm>
              <systemPropertyVariables>
                <wanted.java>11</wanted.java>
              </systemPropertyVariables>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
