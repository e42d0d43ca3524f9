<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.separatrix</groupId>
    <artifactId>separatrix-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>formats</artifactId>
  <description>Reads tables; writes CSV, JSON, GeoJSON, SVG, PNG and HTML.</description>

  <dependencies>
    <dependency>
      <groupId>io.separatrix</groupId>
      <artifactId>paver</artifactId>
    </dependency>
    <dependency>
      <groupId>io.separatrix</groupId>
      <artifactId>localization</artifactId>
    </dependency>
    <dependency>
      <groupId>de.siegmar</groupId>
      <artifactId>fastcsv</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.locationtech.jts</groupId>
      <artifactId>jts-core</artifactId>
    </dependency>
  </dependencies>
</project>
