package org.gaitsmith.internal.dsl.description;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gaitsmith.internal.dsl.text.Diagnostic;
import org.gaitsmith.internal.dsl.xml.XmlText;
import org.gaitsmith.internal.model.Inertial;
import org.gaitsmith.internal.model.JointType;
import org.gaitsmith.internal.model.Limits;
import org.gaitsmith.internal.model.Location;
import org.gaitsmith.internal.model.ServoFigure;
import org.gaitsmith.internal.model.Transform;
import org.gaitsmith.internal.model.Vector3;

/**
 * A URDF or MJCF file that has been found to be one tree.
 *
 * @param links depth first, so the root comes first
 * @param floating the file hangs its robot on a floating joint
 * @param files the others that its figures come from: includes, and meshes that give a mass
 */
public record Description(
        String name,
        List<Body> links,
        boolean floating,
        List<Site> sites,
        List<Keyframe> keyframes,
        List<Path> files,
        List<Diagnostic> warnings) {
    /** A link, with the joint that carries it unless it is the root. Its inertia is in the link's axes. */
    public record Body(
            String name,
            Location location,
            Inertial inertial,
            List<Shape> shapes,
            List<Surface> surfaces,
            Optional<Mount> mount) {
        public Body on(Mount other) {
            return new Body(name, location, inertial, shapes, surfaces, Optional.of(other));
        }

        public Body with(Inertial other) {
            return new Body(name, location, other, shapes, surfaces, mount);
        }
    }

    /**
     * A joint. A weld may have no name.
     *
     * @param drive what the file says of its stiffness, damping, armature and friction
     */
    public record Mount(
            String name,
            Location location,
            JointType type,
            String parent,
            Vector3 position,
            Vector3 rollPitchYaw,
            Vector3 axis,
            Limits limits,
            Optional<Mimic> mimic,
            Map<ServoFigure, Double> drive) {
        public Mount driven(Limits otherLimits, Optional<Mimic> otherMimic, Map<ServoFigure, Double> otherDrive) {
            return new Mount(
                    name, location, type, parent, position, rollPitchYaw, axis, otherLimits, otherMimic, otherDrive);
        }
    }

    /** The joint that another follows. */
    public record Mimic(String leader, double multiplier, double offset) {}

    /**
     * A primitive: a box of some size, or a sphere, cylinder, capsule or ellipsoid by the size of its bounding box.
     *
     * @param collides or else it is only there to be seen
     */
    public record Shape(String kind, Transform pose, Vector3 size, boolean collides) {}

    /**
     * A mesh on a link, not yet read.
     *
     * @param file empty if none was found by the name that is written
     * @param placement from the file's coordinates to the link's; it may scale and reflect
     */
    public record Surface(
            String written,
            Location location,
            Optional<Path> file,
            Transform placement,
            boolean collides,
            boolean visible) {}

    /** A named frame on a link. */
    public record Site(String name, Location location, String link, Transform pose, boolean imu) {}

    /** The positions of the independent joints, by name. */
    public record Keyframe(String name, Location location, Map<String, Double> positions) {}

    /** With its IMU's site as a plain frame, for a model that names another. */
    public Description withoutImu() {
        return new Description(
                name,
                links,
                floating,
                sites.stream()
                        .map(site -> new Site(site.name, site.location, site.link, site.pose, false))
                        .toList(),
                keyframes,
                files,
                warnings);
    }

    /** With another name for each keyframe that has the name of one of a model's own postures. */
    public Description besidePostures(Set<String> taken) {
        Set<String> names = new HashSet<>(taken);
        keyframes.forEach(key -> names.add(key.name));
        return new Description(
                name,
                links,
                floating,
                sites,
                keyframes.stream()
                        .map(key -> taken.contains(key.name)
                                ? new Keyframe(
                                        XmlText.fresh(names, key.name + "_keyframe"), key.location, key.positions)
                                : key)
                        .toList(),
                files,
                warnings);
    }
}
