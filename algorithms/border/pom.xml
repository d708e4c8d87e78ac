<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.vanishingideal</groupId>
    <artifactId>vanish-parent</artifactId>
    <version>0.3.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>vanish-border</artifactId>
  <name>Vanish ABM and OAVI</name>
  <description>The monomial-based algorithms: approximate Buchberger-Moeller and oracle approximate vanishing ideal.</description>

  <dependencies>
    <dependency>
      <groupId>org.vanishingideal</groupId>
      <artifactId>vanish-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.vanishingideal</groupId>
      <artifactId>vanish-testkit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.vanishingideal</groupId>
      <artifactId>vanish-gradient</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
