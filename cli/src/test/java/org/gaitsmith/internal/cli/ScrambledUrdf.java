package org.gaitsmith.internal.cli;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.gaitsmith.internal.dsl.description.Description;
import org.gaitsmith.internal.dsl.text.Spelling;
import org.gaitsmith.internal.model.Inertial;
import org.gaitsmith.internal.model.JointType;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Transform;
import org.gaitsmith.internal.model.Vector3;

/** The same machine, described differently: every frame turned at random, axes flipped, zeros moved and elements shuffled. */
final class ScrambledUrdf {
    private ScrambledUrdf() {}

    /** The root only gets another heading, and frames with collision shapes keep them where they are. */
    static String of(Description urdf, long seed) {
        Random random = new Random(seed);
        Map<String, Transform> turns = new HashMap<>();
        List<String> elements = new ArrayList<>();
        for (Description.Body body : urdf.links()) {
            Transform turn = Transform.of(
                    body.mount().isEmpty()
                            ? Matrix3.rotationZ(6 * random.nextDouble())
                            : Matrix3.rollPitchYaw(quarter(random), quarter(random), quarter(random)));
            turns.put(body.name(), turn);
            elements.add(link(body, turn.inverse()));
            body.mount()
                    .ifPresent(
                            mount -> elements.add(joint(body.name(), mount, turns.get(mount.parent()), turn, random)));
        }
        Collections.shuffle(elements, random);
        return "<robot name='scrambled'>\n" + String.join("\n", elements) + "\n</robot>\n";
    }

    private static double quarter(Random random) {
        return random.nextInt(4) * Math.PI / 2;
    }

    private static String link(Description.Body body, Transform back) {
        Inertial mass = body.inertial().movedBy(back);
        Matrix3 tensor = mass.inertia().orElse(Matrix3.ZERO);
        String shapes = body.shapes().stream()
                .filter(Description.Shape::collides)
                .map(shape -> "<collision>" + origin(back.times(shape.pose()))
                        + "<geometry><%s size='%s' radius='%s' length='%s'/></geometry></collision>"
                                .formatted(
                                        shape.kind(),
                                        text(shape.size()),
                                        shape.size().x() / 2,
                                        shape.kind().equals("sphere")
                                                ? 0
                                                : shape.size().z()))
                .collect(Collectors.joining());
        return "<link name='%s'>%s<inertial><mass value='%s'/><origin xyz='%s'/><inertia ixx='%s' iyy='%s' izz='%s' ixy='%s' ixz='%s' iyz='%s'/></inertial></link>"
                .formatted(
                        body.name(),
                        shapes,
                        mass.mass(),
                        text(mass.com()),
                        tensor.get(0, 0),
                        tensor.get(1, 1),
                        tensor.get(2, 2),
                        tensor.get(0, 1),
                        tensor.get(0, 2),
                        tensor.get(1, 2));
    }

    private static String joint(
            String child, Description.Mount mount, Transform parentTurn, Transform turn, Random random) {
        boolean moves = mount.type() != JointType.FIXED;
        double zero = moves ? 0.6 * (random.nextDouble() - 0.5) : 0;
        double sign = random.nextBoolean() ? 1 : -1;
        Transform origin = new Transform(
                        Matrix3.rollPitchYaw(
                                mount.rollPitchYaw().x(),
                                mount.rollPitchYaw().y(),
                                mount.rollPitchYaw().z()),
                        mount.position())
                .times(Transform.of(Matrix3.about(mount.axis().normalized(), zero)));
        double one = sign * (mount.limits().lower() - zero);
        double other = sign * (mount.limits().upper() - zero);
        return "<joint name='%s' type='%s'><parent link='%s'/><child link='%s'/>%s<axis xyz='%s'/><limit lower='%s' upper='%s' effort='%s' velocity='%s'/></joint>"
                .formatted(
                        mount.name(),
                        moves ? "revolute" : "fixed",
                        mount.parent(),
                        child,
                        origin(parentTurn.inverse().times(origin).times(turn)),
                        text(turn.inverse().apply(mount.axis()).times(sign)),
                        Math.min(one, other),
                        Math.max(one, other),
                        mount.limits().effort(),
                        mount.limits().speed());
    }

    private static String origin(Transform pose) {
        return "<origin xyz='" + text(pose.translation()) + "' rpy='" + text(Spelling.rollPitchYaw(pose.rotation()))
                + "'/>";
    }

    private static String text(Vector3 vector) {
        return vector.x() + " " + vector.y() + " " + vector.z();
    }
}
