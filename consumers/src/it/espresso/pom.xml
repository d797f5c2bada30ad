<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.charmest.consumers</groupId>
  <artifactId>espresso</artifactId>
  <version>1</version>
  <description>Espresso under Robolectric, on Android API 26.</description>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.charmest</groupId>
      <artifactId>charmest-core</artifactId>
      <version>@project.version@</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>junit</groupId>
      <artifactId>junit</artifactId>
      <version>4.13.2</version>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>org.hamcrest</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.robolectric</groupId>
      <artifactId>robolectric</artifactId>
      <version>4.18.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.robolectric</groupId>
      <artifactId>android-all</artifactId>
      <version>15-robolectric-13954326</version>
      <scope>test</scope>
    </dependency>
    <!-- Espresso's own needs. Maven cannot follow the dependencies of an AAR. -->
    <dependency>
      <groupId>androidx.concurrent</groupId>
      <artifactId>concurrent-futures</artifactId>
      <version>1.2.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.jetbrains.kotlin</groupId>
      <artifactId>kotlin-stdlib</artifactId>
      <version>2.4.21</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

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
                  <groupId>androidx.test.espresso</groupId>
                  <artifactId>espresso-core</artifactId>
                  <version>3.7.0</version>
                  <type>aar</type>
                </artifactItem>
                <artifactItem>
                  <groupId>androidx.test.espresso</groupId>
                  <artifactId>espresso-idling-resource</artifactId>
                  <version>3.7.0</version>
                  <type>aar</type>
                </artifactItem>
                <artifactItem>
                  <groupId>androidx.test</groupId>
                  <artifactId>core</artifactId>
                  <version>1.7.0</version>
                  <type>aar</type>
                </artifactItem>
                <artifactItem>
                  <groupId>androidx.test</groupId>
                  <artifactId>monitor</artifactId>
                  <version>1.8.0</version>
                  <type>aar</type>
                </artifactItem>
                <artifactItem>
                  <groupId>androidx.test</groupId>
                  <artifactId>runner</artifactId>
                  <version>1.7.0</version>
                  <type>aar</type>
                </artifactItem>
                <artifactItem>
                  <groupId>androidx.test.services</groupId>
                  <artifactId>storage</artifactId>
                  <version>1.6.0</version>
                  <type>aar</type>
                </artifactItem>
                <artifactItem>
                  <groupId>androidx.tracing</groupId>
                  <artifactId>tracing</artifactId>
                  <version>1.1.0</version>
                  <type>aar</type>
                </artifactItem>
                <artifactItem>
                  <groupId>org.robolectric</groupId>
                  <artifactId>android-all-instrumented</artifactId>
                  <version>8.0.0_r4-robolectric-r1-i7</version>
                </artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- An AAR holds its code as classes.jar. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <phase>initialize</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <unzip src="target/dependency/espresso-core-3.7.0.aar" dest="target/aar/1"/>
                <unzip src="target/dependency/espresso-idling-resource-3.7.0.aar" dest="target/aar/2"/>
                <unzip src="target/dependency/core-1.7.0.aar" dest="target/aar/3"/>
                <unzip src="target/dependency/monitor-1.8.0.aar" dest="target/aar/4"/>
                <unzip src="target/dependency/runner-1.7.0.aar" dest="target/aar/5"/>
                <unzip src="target/dependency/storage-1.6.0.aar" dest="target/aar/6"/>
                <unzip src="target/dependency/tracing-1.1.0.aar" dest="target/aar/7"/>
                <unzip dest="target/classes">
                  <fileset dir="target/aar" includes="*/classes.jar"/>
                </unzip>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.6</version>
        <configuration>
          <argLine>-XX:TieredStopAtLevel=1</argLine>
          <systemPropertyVariables>
            <robolectric.offline>true</robolectric.offline>
            <robolectric.dependency.dir>target/dependency</robolectric.dependency.dir>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
