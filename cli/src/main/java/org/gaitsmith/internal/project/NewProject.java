package org.gaitsmith.internal.project;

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
import org.gaitsmith.internal.model.Location;
import org.gaitsmith.lab.internal.setup.Starter;

/** A Maven project with a biped that walks, a simulation test and a hardware block. */
public final class NewProject {
    /** From the project's folder. */
    public static final String MODEL = "src/main/gait/" + Starter.FILE_NAME;

    private NewProject() {}

    /** @throws BadInput without writing anything, if one of its files exists */
    public static void write(Path folder) throws BadInput {
        try {
            Map<Path, byte[]> files = new TreeMap<>(Map.of(
                    folder.resolve(MODEL),
                    Starter.model(),
                    folder.resolve("pom.xml"),
                    template("pom.xml", folder),
                    folder.resolve("src/test/java/robot/WalkTest.java"),
                    template("WalkTest.txt", folder),
                    folder.resolve(".gitignore"),
                    template("gitignore.txt", folder)));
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
    }

    private static byte[] template(String resource, Path folder) throws IOException {
        String name = Objects.toString(folder.toAbsolutePath().normalize().getFileName(), "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-")
                .replaceAll("^-|-$", "");
        try (InputStream stream = NewProject.class.getResourceAsStream(resource)) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8)
                    .replace("{name}", name.isEmpty() ? "robot" : name)
                    .getBytes(StandardCharsets.UTF_8);
        }
    }
}
