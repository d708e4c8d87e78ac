<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.vanishingideal</groupId>
    <artifactId>vanish-parent</artifactId>
    <version>0.3.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>vanish-benchmark</artifactId>
  <name>Vanish benchmark</name>
  <description>The Java side of the benchmark; run.py and corpus/run.py drive it.</description>

  <dependencies>
    <dependency>
      <groupId>org.vanishingideal</groupId>
      <artifactId>vanish-bundle</artifactId>
    </dependency>
  </dependencies>
</project>
