<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.example</groupId>
  <artifactId>business</artifactId>
  <version>1.0</version>
  <description>Third-party functions for the laws of Vanish. Copy this folder to start a plugin of your own.</description>

  <properties>
    <vanish.version>0.3.0</vanish.version>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.vanishingideal</groupId>
      <artifactId>vanish-api</artifactId>
      <version>${vanish.version}</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.vanishingideal</groupId>
      <artifactId>vanish-testkit</artifactId>
      <version>${vanish.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>business</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.6.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.5.1</version>
        <configuration>
          <archive>
            <manifestEntries>
              <!-- An older Vanish then refuses the jar by name. -->
              <Requires-Vanish>${vanish.version}</Requires-Vanish>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
