package org.gaitsmith.internal.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import javax.inject.Inject;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.gaitsmith.internal.dsl.resolve.Reading;
import org.gaitsmith.internal.dsl.resolve.files.Sources;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.Diagnostic;
import org.gaitsmith.internal.dsl.text.ModelFiles;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.generator.GaitCompiler;
import org.gaitsmith.internal.generator.OutputFolder;
import org.gaitsmith.internal.generator.source.JavaFile;
import org.sonatype.plexus.build.incremental.BuildContext;

/** Generates Java from every .gait file under a folder, and adds it to the project's sources. */
@Mojo(name = "generate", defaultPhase = LifecyclePhase.GENERATE_SOURCES, threadSafe = true)
public final class GenerateMojo extends AbstractMojo {
    /** The folder to search for .gait files. */
    @Parameter(defaultValue = "${project.basedir}/src/main/gait")
    File sourceDirectory;

    /** The source root to generate into. Generated files that no model accounts for are removed from it. */
    @Parameter(defaultValue = "${project.build.directory}/generated-sources/gait")
    File outputDirectory;

    @Parameter(defaultValue = "${project}", readonly = true, required = true)
    MavenProject project;

    /** Tells Eclipse's m2e which files have changed; in a plain build it does nothing. */
    @Inject
    BuildContext buildContext;

    @Override
    public void execute() throws MojoFailureException {
        Path output = outputDirectory.toPath();
        project.addCompileSourceRoot(output.toString());
        try {
            List<Path> models = findModels();
            BuildStamp stamp = new BuildStamp(output, models);
            if (stamp.isCurrent()) {
                stamp.warnings().forEach(getLog()::warn);
                getLog().info("Nothing to generate: " + Wording.count(models.size(), "model") + " unchanged");
            } else {
                generate(models, output, stamp);
            }
        } catch (BadInput bad) {
            throw new MojoFailureException(bad.diagnostics().stream()
                    .map(diagnostic -> "\n" + diagnostic)
                    .collect(Collectors.joining()));
        } catch (IOException failure) {
            throw new MojoFailureException("Cannot generate into " + output + ": " + BadInput.reason(failure), failure);
        }
    }

    private void generate(List<Path> models, Path output, BuildStamp stamp) throws BadInput, IOException {
        Reading reading = GaitCompiler.check(models, Sources.DISK);
        List<JavaFile> files =
                GaitCompiler.generate(reading.model().orElseThrow(() -> new BadInput(reading.diagnostics())));
        List<String> warnings =
                reading.diagnostics().stream().map(Diagnostic::toString).toList();
        warnings.forEach(getLog()::warn);
        OutputFolder.Changes changes = new OutputFolder(output).replaceAll(files);
        stamp.record(reading.files(), files, warnings);
        buildContext.refresh(outputDirectory);
        getLog().info("Generated " + Wording.count(files.size(), "file") + " from "
                + Wording.count(models.size(), "model") + ": " + changes.written() + " written, " + changes.removed()
                + " removed");
    }

    private List<Path> findModels() throws BadInput {
        List<Path> models = ModelFiles.under(
                sourceDirectory.toPath(), Path.of(project.getBuild().getDirectory())::equals);
        if (models.isEmpty()) {
            getLog().warn("There are no .gait files under " + sourceDirectory);
        }
        return models;
    }
}
