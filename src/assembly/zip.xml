<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>ImageJ</id>
  <formats>
    <format>zip</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <componentDescriptors>
    <componentDescriptor>suite.xml</componentDescriptor>
  </componentDescriptors>
</assembly>
