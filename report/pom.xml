<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.deckhand</groupId>
    <artifactId>deckhand-parent</artifactId>
    <version>0.2.0</version>
  </parent>
  <artifactId>deckhand-report</artifactId>
  <description>Pages, plots and terminal tables. It knows nothing of boats</description>

  <dependencies>
    <dependency>
      <groupId>org.deckhand</groupId>
      <artifactId>deckhand-mechanics</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
