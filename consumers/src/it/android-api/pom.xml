<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.charmest.consumers</groupId>
  <artifactId>android-api</artifactId>
  <version>1</version>
  <packaging>pom</packaging>
  <description>Dexes both jars of the core, and checks what D8 leaves of the main one against Android's API 26.</description>

  <properties>
    <d8>-XX:TieredStopAtLevel=1 -cp r8.jar com.android.tools.r8.D8 --min-api 26 --lib "${java.home}" --map-diagnostics warning error</d8>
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
              <goal>copy</goal>
            </goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>org.charmest</groupId>
                  <artifactId>charmest-core</artifactId>
                  <version>@project.version@</version>
                </artifactItem>
                <artifactItem>
                  <groupId>org.charmest</groupId>
                  <artifactId>charmest-core</artifactId>
                  <version>@project.version@</version>
                  <type>jar</type>
                  <classifier>java8</classifier>
                </artifactItem>
                <artifactItem>
                  <groupId>com.android.tools</groupId>
                  <artifactId>r8</artifactId>
                  <version>8.13.19</version>
                </artifactItem>
              </artifactItems>
              <stripVersion>true</stripVersion>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.4</version>
        <configuration>
          <executable>${java.home}/bin/java</executable>
          <workingDirectory>target/dependency</workingDirectory>
        </configuration>
        <executions>
          <execution>
            <id>dex</id>
            <phase>process-classes</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <commandlineArgs>${d8} --output dex.zip charmest-core.jar</commandlineArgs>
            </configuration>
          </execution>
          <execution>
            <id>dex-java8</id>
            <phase>process-classes</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <commandlineArgs>${d8} --output dex-java8.zip charmest-core-java8.jar</commandlineArgs>
            </configuration>
          </execution>
          <execution>
            <id>desugar</id>
            <phase>process-classes</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <commandlineArgs>${d8} --classfile --output desugared.jar charmest-core.jar</commandlineArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <phase>process-test-classes</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <unzip src="target/dependency/desugared.jar" dest="target/classes"/>
              </target>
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
                <groupId>net.sf.androidscents.signature</groupId>
                <artifactId>android-api-level-26</artifactId>
                <version>8.0.0_r2</version>
              </signature>
              <annotations>${exempt}</annotations>
              <!-- Optional: opentest4j, and the classes behind the Swing matchers. -->
              <ignores>org.opentest4j.*,java.awt.*,javax.swing.*</ignores>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
