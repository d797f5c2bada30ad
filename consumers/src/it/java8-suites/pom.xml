<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.charmest.consumers</groupId>
  <artifactId>java8-suites</artifactId>
  <version>1</version>
  <description>The core's own tests and the comparison with Hamcrest, against the Java 8 jar on JDK 8 and on 17.</description>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencyManagement>
    <dependencies>
      <!-- JUnit 6 needs Java 17. -->
      <dependency>
        <groupId>org.junit</groupId>
        <artifactId>junit-bom</artifactId>
        <version>5.14.5</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>org.charmest</groupId>
      <artifactId>charmest-core</artifactId>
      <version>@project.version@</version>
      <classifier>java8</classifier>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>1.9.3</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.bytebuddy</groupId>
      <artifactId>byte-buddy</artifactId>
      <version>1.18.3</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.1</version>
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
                  <groupId>xyz.wagyourtail.jvmdowngrader</groupId>
                  <artifactId>jvmdowngrader</artifactId>
                  <version>1.3.3</version>
                  <type>jar</type>
                  <classifier>all</classifier>
                </artifactItem>
              </artifactItems>
              <stripVersion>true</stripVersion>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- The tests are Java 17 code. JvmDowngrader lowers them, and never touches the jar under test. -->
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
                <copy todir="target/tests-17">
                  <fileset dir="${charmest.root}/charmest-core/target/test-classes" excludes="**/*ArchitectureTest*"/>
                  <fileset dir="${charmest.root}/compatibility/target/test-classes"
                    includes="**/compatibility/*.class **/differential/** **/twice/**"/>
                </copy>
                <copy todir="target/hamcrest">
                  <fileset dir="${charmest.root}/compatibility/target/hamcrest"/>
                </copy>
                <presetdef name="lower">
                  <java jar="target/dependency/jvmdowngrader-all.jar" fork="true" failonerror="true">
                    <jvmarg value="-XX:TieredStopAtLevel=1"/>
                    <arg line="--classVersion 52 --logLevel FATAL"/>
                  </java>
                </presetdef>
                <lower>
                  <arg line="debug downgradeApi target/newer-jdk-api.jar"/>
                </lower>
                <lower>
                  <arg line="downgrade --target target/tests-17 target/tests-8 --classpath"/>
                  <arg pathref="maven.test.classpath"/>
                </lower>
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
          <argLine>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Dfile.encoding=UTF-8</argLine>
          <workingDirectory>${charmest.root}/charmest-core</workingDirectory>
          <properties>
            <configurationParameters>
              jqwik.database=
              jqwik.reporting.onlyfailures=true
            </configurationParameters>
          </properties>
          <includes>
            <include>org/hamcrest/**/*Test</include>
            <include>org/charmest/*Test</include>
            <include>org/charmest/compatibility/differential/*Test</include>
            <include>org/charmest/explain/judge/*Test</include>
            <include>org/charmest/internal/xml/*Test</include>
            <include>org/charmest/matchers/**/*Test</include>
          </includes>
        </configuration>
        <executions>
          <execution>
            <id>default-test</id>
            <configuration>
              <testClassesDirectory>target/tests-17</testClassesDirectory>
            </configuration>
          </execution>
          <execution>
            <id>on-8</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <jvm>${env.JDK8_HOME}/bin/java</jvm>
              <testClassesDirectory>target/tests-8</testClassesDirectory>
              <additionalClasspathElements>${project.build.directory}/newer-jdk-api.jar</additionalClasspathElements>
              <excludesFile>not-on-java8.txt</excludesFile>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
