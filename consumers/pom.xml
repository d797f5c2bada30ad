<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.charmest</groupId>
    <artifactId>charmest-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>charmest-consumers</artifactId>
  <packaging>pom</packaging>
  <name>Charmest consumers</name>
  <description>Builds each project under src/it against a private local repository.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
  </properties>

  <!-- What is installed for the projects to use. -->
  <dependencies>
    <dependency>
      <groupId>org.charmest</groupId>
      <artifactId>charmest-bom</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
    </dependency>
    <dependency>
      <groupId>org.charmest</groupId>
      <artifactId>charmest-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.charmest</groupId>
      <artifactId>charmest-core</artifactId>
      <version>${project.version}</version>
      <classifier>java8</classifier>
    </dependency>
    <dependency>
      <groupId>org.charmest</groupId>
      <artifactId>charmest-test</artifactId>
    </dependency>
    <dependency>
      <groupId>org.charmest</groupId>
      <artifactId>charmest-data</artifactId>
    </dependency>
    <dependency>
      <groupId>org.charmest</groupId>
      <artifactId>charmest-agent</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-invoker-plugin</artifactId>
        <configuration>
          <cloneProjectsTo>${project.build.directory}/it</cloneProjectsTo>
          <localRepositoryPath>${project.build.directory}/repository</localRepositoryPath>
          <settingsFile>src/it/settings.xml</settingsFile>
          <mergeUserSettings>true</mergeUserSettings>
          <mavenOpts>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC</mavenOpts>
          <preBuildHookScript>prebuild</preBuildHookScript>
          <postBuildHookScript>verify</postBuildHookScript>
          <scriptVariables>
            <charmestVersion>${project.version}</charmestVersion>
            <projectRoot>${project.basedir}/..</projectRoot>
          </scriptVariables>
          <streamLogsOnFailures>true</streamLogsOnFailures>
          <failIfNoProjects>true</failIfNoProjects>
          <goals>
            <goal>--no-transfer-progress</goal>
            <goal>test</goal>
          </goals>
          <properties>
            <failIfNoTests>true</failIfNoTests>
            <charmest.root>${project.basedir}/..</charmest.root>
          </properties>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>install</goal>
              <goal>run</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
