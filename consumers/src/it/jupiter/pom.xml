<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.charmest.consumers</groupId>
  <artifactId>jupiter</artifactId>
  <version>1</version>
  <description>The extension and the reporters under Surefire, on each supported JUnit.</description>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <jupiter.version>@junit.version@</jupiter.version>
    <surefire.version>3.6.1</surefire.version>
    <tooNew>none</tooNew>
    <failuresPass>true</failuresPass>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.charmest</groupId>
        <artifactId>charmest-bom</artifactId>
        <version>@project.version@</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>org.charmest</groupId>
      <artifactId>charmest-test</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>${jupiter.version}</version>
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
          <testExcludes>
            <testExclude>**/${tooNew}*.java</testExclude>
          </testExcludes>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>${surefire.version}</version>
        <configuration>
          <reportsDirectory>target/${run}/surefire</reportsDirectory>
          <testFailureIgnore>${failuresPass}</testFailureIgnore>
          <runOrder>alphabetical</runOrder>
          <argLine>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC</argLine>
          <systemPropertyVariables>
            <reports>target/${run}</reports>
            <charmest.report.xml>target/${run}/listener.xml</charmest.report.xml>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
