<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>archive</id>
  <!-- Jars are compressed already. -->
  <formats>
    <format>tar</format>
  </formats>
  <fileSets>
    <fileSet>
      <directory>../bin</directory>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
    </fileSet>
    <fileSet>
      <directory>../jobs/target</directory>
      <outputDirectory>lib</outputDirectory>
      <includes>
        <include>orbitsweep.jar</include>
        <include>spark/*.jar</include>
      </includes>
    </fileSet>
    <fileSet>
      <directory>..</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>README.md</include>
        <include>LICENSE</include>
        <include>NOTICE</include>
        <include>conf/**</include>
        <include>data-samples/**</include>
        <include>docs/*.*</include>
        <include>docs/notebooks/*.*</include>
      </includes>
    </fileSet>
  </fileSets>
</assembly>
