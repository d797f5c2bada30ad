<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.charmest.consumers</groupId>
  <artifactId>java8-api</artifactId>
  <version>1</version>
  <packaging>pom</packaging>
  <description>Checks that the Java 8 jar uses only Java 8's API, and holds only this project's code.</description>

  <properties>
    <exempt>org.charmest.internal.jdk.NewerApi</exempt>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.11.0</version>
        <executions>
          <execution>
            <phase>initialize</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>org.charmest</groupId>
                  <artifactId>charmest-core</artifactId>
                  <version>@project.version@</version>
                  <type>jar</type>
                  <classifier>java8</classifier>
                </artifactItem>
              </artifactItems>
              <outputDirectory>${project.build.outputDirectory}</outputDirectory>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>animal-sniffer-maven-plugin</artifactId>
        <version>1.28</version>
        <executions>
          <execution>
            <phase>test</phase>
            <goals>
              <goal>check</goal>
            </goals>
            <configuration>
              <signature>
                <groupId>org.codehaus.mojo.signature</groupId>
                <artifactId>java18</artifactId>
                <version>1.0</version>
              </signature>
              <annotations>${exempt}</annotations>
              <ignores>org.opentest4j.*</ignores>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
