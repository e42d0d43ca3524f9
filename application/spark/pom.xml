<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.separatrix</groupId>
    <artifactId>separatrix-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>spark</artifactId>
  <description>Localization and paving on Apache Spark.</description>

  <properties>
    <spark.version>4.3.0</spark.version>
    <!-- Spark's own: its Scala module refuses any other minor version of Jackson. -->
    <jackson.version>2.21.2</jackson.version>
    <!-- Log4j, which Spark brings, has an annotation processor. -->
    <maven.compiler.proc>none</maven.compiler.proc>
    <!-- Javadoc would put Spark's jars on the module path, where they cannot be. -->
    <legacyMode>true</legacyMode>
    <scratch>${project.build.directory}/scratch</scratch>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.separatrix</groupId>
      <artifactId>expression</artifactId>
    </dependency>
    <dependency>
      <groupId>io.separatrix</groupId>
      <artifactId>paver</artifactId>
    </dependency>
    <dependency>
      <groupId>io.separatrix</groupId>
      <artifactId>localization</artifactId>
    </dependency>
    <dependency>
      <groupId>io.separatrix</groupId>
      <artifactId>tracking</artifactId>
    </dependency>
    <dependency>
      <groupId>io.separatrix</groupId>
      <artifactId>formats</artifactId>
    </dependency>
    <dependency>
      <groupId>io.separatrix</groupId>
      <artifactId>polygon-plugin</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>io.separatrix</groupId>
      <artifactId>sector-plugin</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>io.separatrix</groupId>
      <artifactId>interval-impl</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-sql_2.13</artifactId>
      <version>${spark.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>io.separatrix</groupId>
      <artifactId>architecture-rules</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <manifestEntries>
              <Automatic-Module-Name>io.separatrix.spark</Automatic-Module-Name>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- Whatever Spark writes stays in target, and whatever it opens is on loopback. -->
          <workingDirectory>${scratch}</workingDirectory>
          <environmentVariables>
            <SPARK_HOME>${scratch}/home</SPARK_HOME>
            <SPARK_LOCAL_DIRS>${scratch}</SPARK_LOCAL_DIRS>
            <SPARK_LOCAL_IP>127.0.0.1</SPARK_LOCAL_IP>
            <SPARK_LOCAL_HOSTNAME>127.0.0.1</SPARK_LOCAL_HOSTNAME>
            <SPARK_SCALA_VERSION>2.13</SPARK_SCALA_VERSION>
          </environmentVariables>
          <argLine>
            "-Djava.io.tmpdir=${scratch}" -Xmx1g -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:-UsePerfData
            --add-opens=java.base/java.lang=ALL-UNNAMED
            --add-opens=java.base/java.lang.invoke=ALL-UNNAMED
            --add-opens=java.base/java.nio=ALL-UNNAMED
            --add-opens=java.base/java.util=ALL-UNNAMED
            --add-opens=java.base/jdk.internal.ref=ALL-UNNAMED
            --add-opens=java.base/sun.nio.ch=ALL-UNNAMED
            --add-opens=java.base/sun.util.calendar=ALL-UNNAMED
          </argLine>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
