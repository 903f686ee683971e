<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>example</groupId>
  <artifactId>shop</artifactId>
  <version>1</version>

  <!-- Boot 3.5, unless -Pboot-2.7 or -Pboot-4.0 says otherwise. -->
  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <!-- A static file's Last-Modified is the time of the JAR. This gives every build the same one. -->
    <project.build.outputTimestamp>2025-03-01T00:00:00Z</project.build.outputTimestamp>
    <maven.compiler.release>17</maven.compiler.release>
    <boot.line>3.5</boot.line>
    <boot.version>3.5.16</boot.version>
    <springdoc.artifact>springdoc-openapi-starter-webmvc-api</springdoc.artifact>
    <springdoc.version>2.8.17</springdoc.version>
    <sources>${project.basedir}/src/main/java</sources>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.springframework.boot</groupId>
        <artifactId>spring-boot-dependencies</artifactId>
        <version>${boot.version}</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-starter-web</artifactId>
    </dependency>
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-starter-validation</artifactId>
    </dependency>
    <dependency>
      <groupId>org.springframework.boot</groupId>
      <artifactId>spring-boot-starter-actuator</artifactId>
    </dependency>
    <dependency>
      <groupId>org.springdoc</groupId>
      <artifactId>${springdoc.artifact}</artifactId>
      <version>${springdoc.version}</version>
    </dependency>
  </dependencies>

  <build>
    <directory>target/boot-${boot.line}</directory>
    <finalName>shop</finalName>
    <sourceDirectory>${sources}</sourceDirectory>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
        <configuration>
          <parameters>true</parameters>
          <proc>none</proc>
          <compilerArgs>
            <!-- classfile: Spring's jars mention annotations that are not among its dependencies. -->
            <arg>-Xlint:all,-classfile</arg>
          </compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.4</version>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.4.2</version>
      </plugin>
      <plugin>
        <groupId>org.springframework.boot</groupId>
        <artifactId>spring-boot-maven-plugin</artifactId>
        <version>${boot.version}</version>
        <executions>
          <execution>
            <goals>
              <goal>repackage</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>boot-2.7</id>
      <properties>
        <boot.line>2.7</boot.line>
        <boot.version>2.7.18</boot.version>
        <springdoc.artifact>springdoc-openapi-webmvc-core</springdoc.artifact>
        <springdoc.version>1.8.0</springdoc.version>
        <sources>${project.build.directory}/javax-sources</sources>
      </properties>
      <build>
        <plugins>
          <!-- Boot 2.7 has `javax` where later lines have `jakarta`, so it compiles a copy with those imports. -->
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <version>3.1.0</version>
            <executions>
              <execution>
                <phase>generate-sources</phase>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <target>
                    <sync todir="${sources}">
                      <fileset dir="src/main/java"/>
                    </sync>
                    <replace dir="${sources}" token="import jakarta." value="import javax."/>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <id>boot-3.5</id>
    </profile>
    <profile>
      <id>boot-4.0</id>
      <properties>
        <boot.line>4.0</boot.line>
        <boot.version>4.0.10</boot.version>
        <springdoc.version>3.0.3</springdoc.version>
      </properties>
    </profile>
  </profiles>
</project>
