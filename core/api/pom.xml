<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.vanishingideal</groupId>
    <artifactId>vanish-parent</artifactId>
    <version>0.3.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>vanish-api</artifactId>
  <name>Vanish API</name>
  <description>Interfaces and immutable values: all that a plugin author needs.</description>
</project>
