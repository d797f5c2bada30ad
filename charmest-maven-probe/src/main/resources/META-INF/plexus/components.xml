<?xml version="1.0" encoding="UTF-8"?>
<!-- Not annotations: the scanner of Maven 3.8 silently skips classes compiled for Java 17. -->
<component-set>
  <components>
    <component>
      <role>org.apache.maven.execution.MojoExecutionListener</role>
      <role-hint>charmest</role-hint>
      <implementation>org.charmest.mavenprobe.MavenProbe</implementation>
    </component>
  </components>
</component-set>
