<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dispatchtck</groupId>
    <artifactId>adapter-parent</artifactId>
    <version>1</version>
    <relativePath>tck</relativePath>
  </parent>
  <groupId>example</groupId>
  <artifactId>my-adapter</artifactId>

  <properties>
    <adapter.mainClass>example.MyAdapter</adapter.mainClass>
  </properties>

  <dependencies>
    <!-- Your framework goes here. One in the scope test, provided or system is not on the adapter's class path. -->
  </dependencies>
</project>
