<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.separatrix</groupId>
    <artifactId>separatrix-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>symmetry</artifactId>
  <description>The hyperoctahedral group, exact polynomials and conjugate pairs.</description>

  <dependencies>
    <dependency>
      <groupId>io.separatrix</groupId>
      <artifactId>interval-api</artifactId>
    </dependency>
    <dependency>
      <groupId>io.separatrix</groupId>
      <artifactId>interval-impl</artifactId>
      <scope>runtime</scope>
    </dependency>
  </dependencies>
</project>
