<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.gaitsmith</groupId>
    <artifactId>gaitsmith</artifactId>
    <version>0.2.0-SNAPSHOT</version>
  </parent>

  <artifactId>gaitsmith-examples</artifactId>
  <description>Example models, built as a user's project would be</description>

  <dependencies>
    <dependency>
      <groupId>org.gaitsmith</groupId>
      <artifactId>gaitsmith-runtime</artifactId>
    </dependency>
    <dependency>
      <groupId>org.gaitsmith</groupId>
      <artifactId>gaitsmith-lab</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.gaitsmith</groupId>
      <artifactId>gaitsmith-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.gaitsmith</groupId>
        <artifactId>gaitsmith-maven-plugin</artifactId>
        <version>${project.version}</version>
        <executions><execution><goals><goal>generate</goal></goals></execution></executions>
        <configuration>
          <sourceDirectory>${project.basedir}</sourceDirectory>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
