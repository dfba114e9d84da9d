package org.gaitsmith.internal.dsl.resolve.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gaitsmith.internal.dsl.description.Description;
import org.gaitsmith.internal.dsl.mesh.MeshPaths;
import org.gaitsmith.internal.dsl.text.BadInput;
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
        return switch (root.name()) {
            case "robot" -> UrdfReader.read(root, new MeshPaths(root.location().file(), packages));
            default ->
                throw new BadInput(
                        root.location(),
                        "this file's root is " + root.tag() + ", not <robot> or <mujoco>; convert it to URDF or MJCF");
        };
    }

    /** One line in place of the syntax errors of a robot file that was given as a model. */
    static BadInput explain(Path file, BadInput asModel) {
        if (!file.toString().matches("(?is).*\\.(urdf|xacro|xml|mjcf)") || !Files.isRegularFile(file)) {
            return asModel;
        }
        return new BadInput(
                Location.startOf(file),
                "this is not a .gait model; import it first: gaitsmith import " + file
                        + (file.toString().endsWith(".xacro") ? " --xacro" : "") + " --feet auto -o robot.gait");
    }
}
