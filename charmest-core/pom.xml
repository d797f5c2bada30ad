<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.charmest</groupId>
    <artifactId>charmest-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>charmest-core</artifactId>
  <name>Charmest core</name>
  <description>The org.hamcrest API, failure explanations and MoreMatchers.</description>

  <properties>
    <java8.classes>${project.build.directory}/classes-java8</java8.classes>
    <bundle.manifest>${project.build.directory}/bundle/MANIFEST.MF</bundle.manifest>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.opentest4j</groupId>
      <artifactId>opentest4j</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.github.java-diff-utils</groupId>
      <artifactId>java-diff-utils</artifactId>
      <version>4.18</version>
      <scope>test</scope>
    </dependency>
    <!-- For the programs in src/build. -->
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm-commons</artifactId>
      <version>9.9.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <configuration>
          <executable>${java.home}/bin/java</executable>
          <classpathScope>test</classpathScope>
        </configuration>
        <executions>
          <execution>
            <id>match-hamcrest-class-files</id>
            <phase>process-classes</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <arguments>
                <argument>-XX:TieredStopAtLevel=1</argument>
                <argument>-classpath</argument>
                <classpath/>
                <argument>src/build/java/MatchHamcrestClassFiles.java</argument>
                <argument>${project.build.outputDirectory}</argument>
              </arguments>
            </configuration>
          </execution>
          <execution>
            <id>lower-to-java8</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <arguments>
                <argument>-XX:TieredStopAtLevel=1</argument>
                <argument>-classpath</argument>
                <classpath/>
                <argument>src/build/java/LowerToJava8.java</argument>
                <argument>${project.build.outputDirectory}</argument>
                <argument>${java8.classes}</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- The bundle has Hamcrest 3.0's name and package versions, so that other bundles resolve. -->
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <version>7.1.0</version>
        <executions>
          <execution>
            <phase>prepare-package</phase>
            <goals>
              <goal>bnd-process</goal>
            </goals>
            <configuration>
              <manifestPath>${bundle.manifest}</manifestPath>
              <bnd><![CDATA[
                Bundle-SymbolicName: org.hamcrest
                Bundle-Version: 3.0.0.charmest-$[replacestring;${project.version};\\.;_]
                -exportcontents: org.hamcrest.*;version=3.0.0;-noimport:=true, \
                  org.charmest;org.charmest.explain;version=${project.version};-noimport:=true
                Import-Package: !org.jspecify.*, org.opentest4j;version="[1.2,2)";resolution:=optional, *;resolution:=optional
                Bundle-Developers: none
                -noee: true
                -noimportjava: true
                -noextraheaders: true
                -removeheaders: Private-Package, Bundle-Developers, Bundle-SCM, Bundle-DocURL
              ]]></bnd>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestFile>${bundle.manifest}</manifestFile>
            <!-- Inflating classes would take a tenth of a JVM's first assertions. -->
            <compress>false</compress>
          </archive>
        </configuration>
        <executions>
          <execution>
            <id>default-jar</id>
            <configuration>
              <excludes>
                <exclude>org/charmest/internal/jdk/java8/**</exclude>
              </excludes>
              <archive>
                <manifestEntries>
                  <Require-Capability>osgi.ee;filter:="(&amp;(osgi.ee=JavaSE)(version=17))"</Require-Capability>
                </manifestEntries>
              </archive>
            </configuration>
          </execution>
          <execution>
            <id>java8-jar</id>
            <goals>
              <goal>jar</goal>
            </goals>
            <configuration>
              <classifier>java8</classifier>
              <classesDirectory>${java8.classes}</classesDirectory>
              <archive>
                <manifestEntries>
                  <Multi-Release>true</Multi-Release>
                  <Java-Version>8</Java-Version>
                  <Require-Capability>osgi.ee;filter:="(&amp;(osgi.ee=JavaSE)(version=1.8))"</Require-Capability>
                </manifestEntries>
              </archive>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
