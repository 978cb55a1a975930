<?xml version="1.0" encoding="UTF-8"?>
<!-- For any system that has Java 25. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>portable</id>
  <formats>
    <format>tar.gz</format>
    <format>zip</format>
  </formats>
  <componentDescriptors>
    <componentDescriptor>tree.xml</componentDescriptor>
  </componentDescriptors>
  <files>
    <file>
      <source>packaging/penta.cmd</source>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0644</fileMode>
    </file>
    <file>
      <source>packaging/penta.cmd</source>
      <outputDirectory>bin</outputDirectory>
      <destName>lamac.cmd</destName>
      <fileMode>0644</fileMode>
    </file>
  </files>
</assembly>
