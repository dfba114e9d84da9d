package org.gaitsmith.internal.dsl.urdf;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.SourceText;
import org.gaitsmith.internal.dsl.xml.XmlElement;
import org.gaitsmith.internal.dsl.xml.XmlFindings;
import org.gaitsmith.internal.dsl.xml.XmlReader;
import org.gaitsmith.internal.model.Location;

/** Tells a xacro file from a URDF with a leftover tag, and runs the user's own xacro, which evaluates the file's code. */
public final class Xacro {
    private static final int SECONDS = 120;
    private static final int MOST_SAID = 2000;
    private static final List<String> DEFINING = List.of("xacro:include", "xacro:macro");
    private static final List<String> INERT = List.of("xacro:property", "xacro:arg");

    private Xacro() {}

    /** The first tag that was not expanded. Refuses the file if part of the robot depends on expanding it. */
    static Optional<XmlElement> leftover(XmlElement robot, XmlFindings findings) throws BadInput {
        List<XmlElement> tags = new ArrayList<>();
        search(robot, false, tags);
        boolean defines = tags.stream().anyMatch(tag -> DEFINING.contains(tag.name()));
        boolean named = robot.location().file().toString().endsWith(".xacro");
        for (XmlElement tag : tags) {
            boolean calls = !DEFINING.contains(tag.name()) && !INERT.contains(tag.name());
            boolean holdsParts = tag.descendants().stream()
                    .anyMatch(part ->
                            List.of("link", "joint", "inertial", "origin").contains(part.name()));
            if (named || calls && (defines || holdsParts)) {
                throw refusal(tags.get(0));
            }
            if (!INERT.contains(tag.name())) {
                findings.warn(
                        tag.location(),
                        "xacro",
                        "the xacro tag " + tag.tag() + " is left out; if it is part of the robot, import with --xacro");
            }
        }
        return tags.stream().filter(tag -> !INERT.contains(tag.name())).findFirst();
    }

    /** Vendor tags may hold anything, so a substitution counts only where its value matters. */
    private static void search(XmlElement element, boolean matters, List<XmlElement> tags) throws BadInput {
        if (element.name().startsWith("xacro:")) {
            tags.add(element);
            return;
        }
        if (matters
                && element.attributes().values().stream()
                        .anyMatch(value -> value.contains("${") || value.contains("$("))) {
            throw refusal(element);
        }
        for (XmlElement child : element.children()) {
            if (!List.of("gazebo", "visual", "mesh", "transmission", "ros2_control")
                    .contains(child.name())) {
                search(
                        child,
                        matters || child.name().equals("link") || child.name().equals("joint"),
                        tags);
            }
        }
    }

    static BadInput refusal(XmlElement place) {
        return new BadInput(
                place.location(),
                "this is a xacro file; expand it first, with: xacro FILE > robot.urdf, or import it with --xacro, which runs its code");
    }

    /** Messages then name the file with "(expanded)", since their lines are those of the program's output. */
    public static XmlElement expand(String program, Path file) throws BadInput {
        try {
            Path folder = Files.createTempDirectory("gaitsmith");
            Path out = folder.resolve("out");
            Path err = folder.resolve("err");
            try {
                run(
                        new ProcessBuilder(program, file.toAbsolutePath().toString())
                                .redirectOutput(out.toFile())
                                .redirectError(err.toFile()),
                        file);
                if (Files.size(out) > XmlReader.BYTE_LIMIT) {
                    throw SourceText.tooLarge(file, XmlReader.BYTE_LIMIT);
                }
                return XmlReader.parse(
                        file.resolveSibling(file.getFileName() + " (expanded)"), Files.readAllBytes(out));
            } finally {
                for (Path each : List.of(out, err, folder)) {
                    Files.deleteIfExists(each);
                }
            }
        } catch (IOException failure) {
            throw new BadInput(
                    Location.startOf(file),
                    "cannot run xacro; install it, or source your ROS workspace (" + BadInput.reason(failure) + ")");
        }
    }

    private static void run(ProcessBuilder command, Path file) throws IOException, BadInput {
        Process process = command.start();
        try {
            process.getOutputStream().close();
            if (!process.waitFor(SECONDS, TimeUnit.SECONDS)) {
                throw new BadInput(
                        Location.startOf(file),
                        "xacro did not end within " + SECONDS + " s; run it yourself to see why");
            }
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            throw new BadInput(Location.startOf(file), "xacro was interrupted");
        } finally {
            process.destroyForcibly();
        }
        if (process.exitValue() != 0) {
            try (InputStream said =
                    Files.newInputStream(command.redirectError().file().toPath())) {
                throw new BadInput(
                        Location.startOf(file),
                        "xacro failed: "
                                + new String(said.readNBytes(MOST_SAID), StandardCharsets.UTF_8)
                                        .strip()
                                        .replaceAll("\\s+", " "));
            }
        }
    }
}
