<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>robot</groupId>
  <artifactId>{name}</artifactId>
  <version>1.0-SNAPSHOT</version>

  <properties>
    <gaitsmith.version>@project.version@</gaitsmith.version>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.gaitsmith</groupId>
      <artifactId>gaitsmith-runtime</artifactId>
      <version>${gaitsmith.version}</version>
    </dependency>
    <dependency>
      <groupId>org.gaitsmith</groupId>
      <artifactId>gaitsmith-lab</artifactId>
      <version>${gaitsmith.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.14.5</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.gaitsmith</groupId>
        <artifactId>gaitsmith-maven-plugin</artifactId>
        <version>${gaitsmith.version}</version>
        <executions><execution><goals><goal>generate</goal></goals></execution></executions>
      </plugin>
      <!-- Maven 3.8's own choices are too old for Java 17 and JUnit 5. -->
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.4</version>
      </plugin>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.4.2</version>
      </plugin>
    </plugins>
  </build>
</project>
