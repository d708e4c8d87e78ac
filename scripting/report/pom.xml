<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.vanishingideal</groupId>
    <artifactId>vanish-parent</artifactId>
    <version>0.3.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>vanish-report</artifactId>
  <name>Vanish report</name>
  <description>Plots as PNG and SVG, and the self-contained HTML report.</description>

  <dependencies>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.vanishingideal</groupId>
      <artifactId>vanish-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.vanishingideal</groupId>
      <artifactId>vanish-io</artifactId>
    </dependency>
    <dependency>
      <groupId>org.vanishingideal</groupId>
      <artifactId>vanish-discovery</artifactId>
    </dependency>
    <dependency>
      <groupId>org.vanishingideal</groupId>
      <artifactId>vanish-classifier</artifactId>
    </dependency>
    <dependency>
      <groupId>org.vanishingideal</groupId>
      <artifactId>vanish-bundle</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.jsoup</groupId>
      <artifactId>jsoup</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
