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
  <artifactId>my-servlet-adapter</artifactId>

  <properties>
    <adapter.mainClass>example.MyAdapter</adapter.mainClass>
    <!-- This one has jakarta.servlet. For a framework on javax.servlet, write 9.0.125. -->
    <tomcat.version>10.1.63</tomcat.version>
  </properties>

  <dependencies>
    <!-- Tomcat comes first, so that its Servlet API is used, and not an older one that a framework brings. -->
    <dependency>
      <groupId>org.apache.tomcat.embed</groupId>
      <artifactId>tomcat-embed-core</artifactId>
      <version>${tomcat.version}</version>
    </dependency>
    <dependency>
      <groupId>net.bytebuddy</groupId>
      <artifactId>byte-buddy</artifactId>
      <version>1.18.17</version>
    </dependency>
    <!-- Your framework goes here. One in the scope test, provided or system is not on the adapter's class path. -->
  </dependencies>
</project>
