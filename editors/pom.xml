<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.gaitsmith</groupId>
    <artifactId>gaitsmith</artifactId>
    <version>0.2.0-SNAPSHOT</version>
  </parent>
  <artifactId>gaitsmith-editors</artifactId>
  <packaging>pom</packaging>
  <description>Packs the VS Code extension, if npm is there to fetch its client library</description>
  <properties>
    <maven.install.skip>true</maven.install.skip>
    <vsix.folder>${project.build.directory}/vsix</vsix.folder>
  </properties>
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <id>find-npm</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <exportAntProperties>true</exportAntProperties>
              <target xmlns:unless="ant:unless">
                <condition property="npm.name" value="npm.cmd" else="npm">
                  <os family="windows"/>
                </condition>
                <condition property="npm.found">
                  <and>
                    <available file="${npm.name}" filepath="${env.PATH}"/>
                    <isfalse value="${settings.offline}"/>
                  </and>
                </condition>
                <echo unless:set="npm.found" message="SKIPPED: the VS Code extension needs npm on the path, and a build that is online"/>
              </target>
            </configuration>
          </execution>
          <execution>
            <id>pack</id>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target if="npm.found">
                <delete dir="${vsix.folder}"/>
                <loadfile property="vsix.version" srcFile="vscode/package.json">
                  <filterchain>
                    <tokenfilter>
                      <filetokenizer/>
                      <replaceregex pattern='.*?"version": "([^"]+)".*' replace="\1" flags="s"/>
                    </tokenfilter>
                  </filterchain>
                </loadfile>
                <copy todir="${vsix.folder}">
                  <fileset dir="vsix"/>
                  <filterset>
                    <filter token="version" value="${vsix.version}"/>
                  </filterset>
                </copy>
                <copy todir="${vsix.folder}/extension">
                  <fileset dir="vscode" excludes="node_modules/**"/>
                </copy>
                <copy file="../LICENSE" tofile="${vsix.folder}/extension/LICENSE.txt"/>
                <exec executable="${npm.name}" dir="${vsix.folder}/extension" failonerror="true">
                  <arg line="ci --ignore-scripts --no-audit --no-fund --no-bin-links --prefer-offline"/>
                </exec>
                <delete file="${project.build.directory}/gaitsmith.vsix"/>
                <zip destfile="${project.build.directory}/gaitsmith.vsix" basedir="${vsix.folder}" filesonly="true" excludes="**/*.d.ts,**/*package-lock.json" modificationtime="${project.build.outputTimestamp}"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
