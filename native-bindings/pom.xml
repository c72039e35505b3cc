<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.echowidth</groupId>
    <artifactId>echowidth-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>echowidth-native-bindings</artifactId>
  <name>Echowidth native bindings</name>
  <description>Generated LAPACKE and CBLAS bindings, and the loader of the bundled OpenBLAS.</description>

  <dependencies>
    <!-- Only the shared libraries inside the jar are used, not its JavaCPP layer. -->
    <dependency>
      <groupId>org.bytedeco</groupId>
      <artifactId>openblas</artifactId>
      <version>${openblas.version}</version>
      <classifier>${openblas.platform}</classifier>
      <scope>runtime</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>
</project>
