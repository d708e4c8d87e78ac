<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.vanishingideal</groupId>
    <artifactId>vanish-parent</artifactId>
    <version>0.3.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>vanish-truncated</artifactId>
  <name>Vanish truncated normalization</name>
  <description>Coefficient norms estimated from the weightiest monomials.</description>

  <dependencies>
    <dependency>
      <groupId>org.vanishingideal</groupId>
      <artifactId>vanish-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.vanishingideal</groupId>
      <artifactId>vanish-engine</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.vanishingideal</groupId>
      <artifactId>vanish-sbc</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.vanishingideal</groupId>
      <artifactId>vanish-jblas</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.vanishingideal</groupId>
      <artifactId>vanish-openblas</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
