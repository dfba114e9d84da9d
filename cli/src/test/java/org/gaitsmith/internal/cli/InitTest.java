package org.gaitsmith.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** .ci/install builds the project. */
class InitTest {
    @TempDir
    private Path folder;

    @Test
    void namesTheProjectAfterItsFolderAndReplacesNothing() throws IOException {
        Path project = Files.createDirectory(folder.resolve("My <Robot>"));
        Files.writeString(project.resolve(".gitignore"), "mine");
        assertThat(Invocation.of("init", project).status()).isZero();
        assertThat(project.resolve("pom.xml"))
                .content()
                .contains("<artifactId>my-robot<")
                .doesNotContain("@");
        assertThat(project.resolve(".gitignore")).hasContent("mine");

        Files.delete(project.resolve("pom.xml"));
        assertThat(Invocation.of("init", project).err()).contains("biped.gait:1:1: error: this file exists");
        assertThat(project.resolve("pom.xml")).doesNotExist();
    }
}
