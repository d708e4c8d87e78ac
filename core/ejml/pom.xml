<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.vanishingideal</groupId>
    <artifactId>vanish-parent</artifactId>
    <version>0.3.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>vanish-ejml</artifactId>
  <name>Vanish EJML backend</name>
  <description>The backend in pure Java, for where no native library loads.</description>

  <dependencies>
    <dependency>
      <groupId>org.vanishingideal</groupId>
      <artifactId>vanish-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-ddense</artifactId>
    </dependency>
  </dependencies>
</project>
