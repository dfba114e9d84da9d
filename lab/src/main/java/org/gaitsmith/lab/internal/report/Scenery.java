package org.gaitsmith.lab.internal.report;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gaitsmith.internal.dsl.mesh.Simplified;
import org.gaitsmith.internal.dsl.mesh.Skin;
import org.gaitsmith.internal.model.Coordinate;
import org.gaitsmith.internal.model.Cuboid;
import org.gaitsmith.internal.model.Drive;
import org.gaitsmith.internal.model.Frame;
import org.gaitsmith.internal.model.Gait;
import org.gaitsmith.internal.model.Inertial;
import org.gaitsmith.internal.model.Joint;
import org.gaitsmith.internal.model.JointType;
import org.gaitsmith.internal.model.Limb;
import org.gaitsmith.internal.model.Link;
import org.gaitsmith.internal.model.LinkShapes;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Rod;
import org.gaitsmith.internal.model.Scenario;
import org.gaitsmith.internal.model.Transform;
import org.gaitsmith.internal.model.Vector3;

/** What stage.js draws: a robot and its ground. */
public final class Scenery {
    /** For the whole robot. A triangle takes 12 characters on a closed surface, and never more than 32. */
    private static final int MOST_TRIANGLES = 300_000;

    private final Robot robot;
    private final Skin skin;

    Scenery(Robot robot) {
        this.robot = robot;
        skin = Skin.of(robot, MOST_TRIANGLES);
    }

    /** For a page that also shows the robot's frames and capsules. The map may be added to. */
    public static Map<String, Object> of(Robot robot, Optional<Gait> gait, Scenario.Ground ground, Matrix3 slope) {
        Scenery scenery = new Scenery(robot);
        Map<String, Object> data = scenery.data(gait, ground, slope);
        LinkShapes shapes = new LinkShapes(robot);
        data.put(
                "capsules",
                IntStream.range(0, robot.tree().size()).mapToObj(shapes::of).toList());
        if (gait.isEmpty()) {
            data.put("soles", soles(robot.legs()));
        }
        data.put("frames", robot.frames());
        data.put("notes", scenery.notes());
        return data;
    }

    /** What could not be shown. */
    List<String> notes() {
        return skin.notes();
    }

    /** The slope is the ground's orientation under a vertical z. */
    Map<String, Object> data(Optional<Gait> gait, Scenario.Ground ground, Matrix3 slope) {
        Map<String, Object> data = new LinkedHashMap<>();
        data.put("robot", robot.name());
        data.put(
                "meshes",
                skin.byLink().stream()
                        .map(meshes -> meshes.stream().map(MeshView::of).toList())
                        .toList());
        data.put("size", gait.map(Gait::comHeight).orElse(Math.max(robot.reach() / (robot.floating() ? 1 : 3), 1e-3)));
        data.put("slope", slope);
        data.put("bumps", ground.blocks());
        data.put(
                "links",
                IntStream.range(0, robot.tree().size()).mapToObj(this::link).toList());
        data.put("joints", robot.coordinates().stream().map(Scenery::joint).toList());
        data.put("soles", soles(gait.map(walk -> walk.stance().legs()).orElse(List.of())));
        return data;
    }

    private static List<SoleView> soles(List<Limb> legs) {
        return legs.stream()
                .map(leg -> leg.sole().orElseThrow())
                .map(sole -> new SoleView(sole.frame(), sole.length(), sole.width()))
                .toList();
    }

    private record LinkView(
            String name, int parent, Transform origin, JointType type, Vector3 axis, Drive drive, Rod shape) {}

    /** Its points and corners are unsigned 16-bit numbers in base 64, the low byte first. */
    private record MeshView(Vector3 origin, double step, String points, String corners) {
        static MeshView of(Simplified mesh) {
            return new MeshView(mesh.origin(), mesh.step(), encode(mesh.points()), encode(mesh.corners()));
        }

        private static String encode(int[] values) {
            ByteBuffer bytes = ByteBuffer.allocate(Short.BYTES * values.length).order(ByteOrder.LITTLE_ENDIAN);
            IntStream.of(values).forEach(value -> bytes.putShort((short) value));
            return Base64.getEncoder().withoutPadding().encodeToString(bytes.array());
        }
    }

    private record SoleView(Frame frame, double length, double width) {}

    private record JointView(String name, boolean turns, Double lower, Double upper, Double speed, Double effort) {}

    private LinkView link(int index) {
        Link link = robot.tree().get(index);
        Joint joint = link.joint();
        return new LinkView(
                link.name(),
                link.parent(),
                link.origin(),
                joint.type(),
                joint.axis(),
                joint.drive(),
                link.inertial().mass() > 0 ? shape(index) : null);
    }

    /** A link's frame may lie far from the link, as a head's at the waist. Its rod would be a pole, so its inertia sizes it. */
    private Rod shape(int index) {
        Rod rod = Rod.of(robot, index);
        Inertial inertial = robot.tree().get(index).inertial();
        Vector3 half = rod.to().minus(rod.from()).times(0.5);
        boolean carries = robot.tree().links().stream().anyMatch(link -> link.parent() == index);
        double share = Cuboid.of(inertial)
                .map(box -> Math.max(box.half().norm(), rod.radius()) / half.norm())
                .orElse(1.0);
        if (carries || share > 0.5) {
            return rod;
        }
        Vector3 shorter = half.times(share);
        return new Rod(
                inertial.com().minus(shorter),
                inertial.com().plus(shorter),
                Math.min(shorter.norm(), rod.radius() / Math.sqrt(share)));
    }

    private static JointView joint(Coordinate joint) {
        return new JointView(
                joint.name(),
                joint.type().turns(),
                finite(joint.limits().lower()),
                finite(joint.limits().upper()),
                finite(joint.limits().speed()),
                finite(joint.limits().effort()));
    }

    private static Double finite(double limit) {
        return Double.isFinite(limit) ? limit : null;
    }
}
