package org.gaitsmith.internal.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.SystemStreamLog;
import org.apache.maven.project.MavenProject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sonatype.plexus.build.incremental.DefaultBuildContext;

/** The examples module runs the same goal inside Maven. */
class GenerateMojoTest {
    private final List<String> log = new ArrayList<>();
    private final MavenProject project = new MavenProject();

    @TempDir
    private Path folder;

    private Path output() {
        return folder.resolve("target/generated-sources/gait");
    }

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    private String build() throws MojoFailureException {
        GenerateMojo mojo = new GenerateMojo();
        project.getBuild().setDirectory(folder.resolve("target").toString());
        mojo.project = project;
        mojo.buildContext = new DefaultBuildContext() {
            @Override
            public void refresh(File folder) {
                log.add("refreshed " + folder.getName());
            }
        };
        mojo.sourceDirectory = folder.resolve("src/main/gait").toFile();
        mojo.outputDirectory = output().toFile();
        mojo.setLog(new SystemStreamLog() {
            @Override
            public void info(CharSequence message) {
                log.add(message.toString());
            }

            @Override
            public void warn(CharSequence message) {
                log.add(message.toString());
            }
        });
        log.clear();
        mojo.execute();
        return String.join("\n", log);
    }

    @Test
    void skipsUntilAModelAnImportOrTheOutputChanges() throws IOException, MojoFailureException {
        write("sizes.gait", "const weight = 1 kg");
        write(
                "src/main/gait/a.gait",
                "package p import \"../../../sizes.gait\" robot A { body b { mass weight inertia (1, 1, 9) kg*m^2 } }");
        assertThat(build()).contains("Generated", "refreshed gait");
        assertThat(project.getCompileSourceRoots()).containsExactly(output().toString());
        assertThat(build()).contains("Nothing to generate", "warning: no body can have this inertia");

        write("sizes.gait", "const weight = 2.5 kg");
        assertThat(build()).contains("1 written");
        assertThat(output().resolve("p/A_Config.java")).content().contains("2.5");

        Files.delete(output().resolve("p/A.java"));
        assertThat(build()).contains("1 written");
        write("src/main/gait/deeper/b.gait", "package p robot B { body b }");
        assertThat(build()).contains("from 2 models");
    }

    @Test
    void removesStaleOutputButNoOtherFile() throws IOException, MojoFailureException {
        Path model = write("src/main/gait/a.gait", "package p robot A { body b }");
        build();
        Path mine = Files.writeString(output().resolve("p/Mine.java"), "class Mine {}");
        write("src/main/gait/a.gait", "package q robot A { body b }");
        build();
        assertThat(output().resolve("p/A.java")).doesNotExist();
        assertThat(output().resolve("q/A.java")).exists();
        Files.delete(model);
        assertThat(build()).contains("There are no .gait files");
        assertThat(output().resolve("q")).isEmptyDirectory();
        assertThat(mine).exists();
    }

    @Test
    void failsAtFileLineAndColumnEveryTimeAndKeepsTheOutput() throws IOException, MojoFailureException {
        write("src/main/gait/a.gait", "package p robot A { body b }");
        build();
        Path model = write("src/main/gait/a.gait", "package p\nrobot B { body b { mass 1 m } }");
        for (int attempt = 0; attempt < 2; attempt++) {
            assertThatThrownBy(this::build)
                    .isInstanceOf(MojoFailureException.class)
                    .hasMessageContaining(model + ":2:25: error:");
        }
        assertThat(output().resolve("p/A.java")).exists();
    }
}
