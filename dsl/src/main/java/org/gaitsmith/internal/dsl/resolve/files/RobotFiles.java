package org.gaitsmith.internal.dsl.resolve.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gaitsmith.internal.dsl.description.Description;
import org.gaitsmith.internal.dsl.mesh.MeshPaths;
import org.gaitsmith.internal.dsl.mjcf.MjcfReader;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.SourceText;
import org.gaitsmith.internal.dsl.urdf.UrdfReader;
import org.gaitsmith.internal.dsl.xml.XmlElement;
import org.gaitsmith.internal.dsl.xml.XmlReader;
import org.gaitsmith.internal.model.Location;

/** Reads a URDF or an MJCF file, which are told apart by their root. */
public final class RobotFiles {
    private RobotFiles() {}

    public static Description read(Path file) throws BadInput {
        return read(XmlReader.read(file), List.of());
    }

    /** The folders are searched for the packages that a URDF's meshes are in. */
    public static Description read(XmlElement root, List<Path> packages) throws BadInput {
        MeshPaths paths = new MeshPaths(root.location().file(), packages);
        return switch (root.name()) {
            case "robot" -> UrdfReader.read(root, paths);
            case "mujoco" -> MjcfReader.read(root, paths);
            default ->
                throw new BadInput(
                        root.location(),
                        "this file's root is " + root.tag() + ", not <robot> or <mujoco>; convert it to URDF or MJCF");
        };
    }

    /** A robot file that is given as a model gets one line, in place of a syntax error for each of its own. */
    static SourceText modelText(Path file, Sources sources) throws BadInput {
        boolean named = file.toString().matches("(?is).*\\.(urdf|xacro|xml|mjcf)");
        try {
            SourceText text = sources.read(file);
            if (!named || !text.text().stripLeading().startsWith("<")) {
                return text;
            }
        } catch (BadInput unreadable) {
            if (!named || !Files.isRegularFile(file)) {
                throw unreadable;
            }
        }
        throw new BadInput(
                Location.startOf(file),
                "this is not a .gait model; import it first: gaitsmith import " + file
                        + (file.toString().endsWith(".xacro") ? " --xacro" : "") + " --feet auto -o robot.gait");
    }
}
