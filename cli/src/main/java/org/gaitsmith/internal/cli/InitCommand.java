package org.gaitsmith.internal.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.Diagnostic;
import org.gaitsmith.internal.model.Location;
import org.gaitsmith.lab.internal.setup.Starter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "init",
        description = {
            "Writes a Maven project with a biped that walks, a simulation test and a hardware block.",
            "It replaces no file."
        })
final class InitCommand extends ModelCommand {
    @Parameters(paramLabel = "DIR", description = "The project's folder, which need not exist.")
    private Path folder;

    @Override
    public Integer call() throws BadInput {
        Path model = folder.resolve("src/main/gait").resolve(Starter.FILE_NAME);
        try {
            Map<Path, byte[]> files = new TreeMap<>(Map.of(
                    model,
                    Starter.model(),
                    folder.resolve("pom.xml"),
                    template("pom.xml"),
                    folder.resolve("src/test/java/robot/WalkTest.java"),
                    template("WalkTest.txt"),
                    folder.resolve(".gitignore"),
                    template("gitignore.txt")));
            // A new repository often has one already.
            files.keySet().removeIf(file -> file.endsWith(".gitignore") && Files.exists(file));
            for (Path file : files.keySet()) {
                if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
                    throw new BadInput(Location.startOf(file), "this file exists already; choose another folder");
                }
            }
            for (Map.Entry<Path, byte[]> file : files.entrySet()) {
                Files.createDirectories(file.getKey().toAbsolutePath().getParent());
                Files.write(file.getKey(), file.getValue(), StandardOpenOption.CREATE_NEW);
            }
        } catch (IOException failure) {
            throw BadInput.cannotWrite(folder, failure);
        }
        out().println(Diagnostic.printable(
                "Wrote " + model + ". Walk it with 'gaitsmith simulate', or run 'mvn verify' in " + folder));
        return 0;
    }

    private byte[] template(String resource) throws IOException {
        String name = Objects.toString(folder.toAbsolutePath().normalize().getFileName(), "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-")
                .replaceAll("^-|-$", "");
        try (InputStream stream = InitCommand.class.getResourceAsStream("project/" + resource)) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8)
                    .replace("{name}", name.isEmpty() ? "robot" : name)
                    .getBytes(StandardCharsets.UTF_8);
        }
    }
}
