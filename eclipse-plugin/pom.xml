<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.dmftools</groupId>
    <artifactId>dmf-tools</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>dmf-eclipse-plugin</artifactId>
  <name>DMF Tools: Eclipse IDE plug-in</name>

  <dependencies>
    <!-- Orders the build: the plug-in takes the extension jar from that module's target folder. -->
    <dependency>
      <groupId>org.dmftools</groupId>
      <artifactId>lemminx-dmf-extension</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
    </dependency>
  </dependencies>

  <build>
    <finalName>org.dmftools.eclipse_${project.version}</finalName>

    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>../lemminx-dmf-extension/target</directory>
        <includes>
          <include>dmf-extension.jar</include>
        </includes>
        <targetPath>lib</targetPath>
      </resource>
      <resource>
        <directory>../lemminx-dmf-extension/target/notices/dmf-extension</directory>
        <includes>
          <include>THIRD-PARTY-NOTICES.txt</include>
        </includes>
        <targetPath>META-INF</targetPath>
      </resource>
      <resource>
        <directory>..</directory>
        <includes>
          <include>LICENSE</include>
        </includes>
        <targetPath>META-INF</targetPath>
      </resource>
    </resources>

    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <addMavenDescriptor>false</addMavenDescriptor>
            <manifestEntries>
              <Bundle-ManifestVersion>2</Bundle-ManifestVersion>
              <Bundle-Name>DMF Tools</Bundle-Name>
              <!-- Eclipse reads plugin.xml only from a singleton. -->
              <Bundle-SymbolicName>org.dmftools.eclipse;singleton:=true</Bundle-SymbolicName>
              <Bundle-Version>${project.version}</Bundle-Version>
              <Bundle-RequiredExecutionEnvironment>JavaSE-17</Bundle-RequiredExecutionEnvironment>
              <Require-Bundle>org.eclipse.wildwebdeveloper.xml</Require-Bundle>
            </manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
