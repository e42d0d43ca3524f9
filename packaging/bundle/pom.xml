<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.separatrix</groupId>
    <artifactId>separatrix-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>bundle</artifactId>
  <description>One dependency for the paver, the set language and the built-in shapes.</description>

  <properties>
    <!-- Javadoc accepts a module without classes only when it is named. -->
    <additionalJOption>--module=io.separatrix</additionalJOption>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.separatrix</groupId>
      <artifactId>paver</artifactId>
    </dependency>
    <dependency>
      <groupId>io.separatrix</groupId>
      <artifactId>expression</artifactId>
    </dependency>
    <dependency>
      <groupId>io.separatrix</groupId>
      <artifactId>solver</artifactId>
    </dependency>
    <dependency>
      <groupId>io.separatrix</groupId>
      <artifactId>hyperbola-plugin</artifactId>
    </dependency>
    <dependency>
      <groupId>io.separatrix</groupId>
      <artifactId>ellipse-plugin</artifactId>
    </dependency>
    <dependency>
      <groupId>io.separatrix</groupId>
      <artifactId>polygon-plugin</artifactId>
    </dependency>
    <dependency>
      <groupId>io.separatrix</groupId>
      <artifactId>sector-plugin</artifactId>
    </dependency>
    <dependency>
      <groupId>io.separatrix</groupId>
      <artifactId>interval-impl</artifactId>
    </dependency>
  </dependencies>
</project>
