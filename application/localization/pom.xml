<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.separatrix</groupId>
    <artifactId>separatrix-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>localization</artifactId>
  <description>From sensors, measurements and error bounds to regions.</description>

  <dependencies>
    <dependency>
      <groupId>io.separatrix</groupId>
      <artifactId>paver</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.guava</groupId>
      <artifactId>guava</artifactId>
    </dependency>
    <dependency>
      <groupId>net.sf.geographiclib</groupId>
      <artifactId>GeographicLib-Java</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.separatrix</groupId>
      <artifactId>hyperbola-plugin</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>io.separatrix</groupId>
      <artifactId>ellipse-plugin</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>io.separatrix</groupId>
      <artifactId>sector-plugin</artifactId>
      <scope>runtime</scope>
    </dependency>
  </dependencies>
</project>
