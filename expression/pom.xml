<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.separatrix</groupId>
    <artifactId>separatrix-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>expression</artifactId>
  <description>Expressions, their contractors and the set language.</description>

  <dependencies>
    <dependency>
      <groupId>io.separatrix</groupId>
      <artifactId>contractors-spi</artifactId>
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
      <artifactId>polygon-plugin</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>io.separatrix</groupId>
      <artifactId>paver</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.separatrix</groupId>
      <artifactId>plugin-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
