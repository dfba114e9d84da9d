package org.gaitsmith.lab.internal.report;

import com.google.gson.Gson;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.mesh.Simplified;
import org.gaitsmith.internal.dsl.mesh.Skin;
import org.gaitsmith.internal.dsl.text.Diagnostic;
import org.gaitsmith.internal.model.ControllerModel;
import org.gaitsmith.internal.model.Coordinate;
import org.gaitsmith.internal.model.Drive;
import org.gaitsmith.internal.model.Frame;
import org.gaitsmith.internal.model.Gait;
import org.gaitsmith.internal.model.Joint;
import org.gaitsmith.internal.model.JointType;
import org.gaitsmith.internal.model.Link;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Rod;
import org.gaitsmith.internal.model.Scenario;
import org.gaitsmith.internal.model.Transform;
import org.gaitsmith.internal.model.Vector3;
import org.gaitsmith.internal.model.WalkingController;
import org.gaitsmith.lab.internal.verdict.Cause;
import org.gaitsmith.lab.internal.verdict.Outcome;

/** All that the report's script shows, as JSON that is safe inside a script element. */
final class ReportData {
    /** For the whole robot. A triangle takes 12 characters on a closed surface, and never more than 32. */
    private static final int MOST_TRIANGLES = 300_000;

    private final ControllerModel controller;
    private final Robot robot;
    private final Scenario scenario;
    private final Matrix3 slope;

    ReportData(ControllerModel controller, Scenario scenario, Matrix3 slope) {
        this.controller = controller;
        this.robot = controller.robot();
        this.scenario = scenario;
        this.slope = slope;
    }

    String json(Recording recording, List<Footprint> footprints, Outcome outcome) {
        Map<String, Object> data = new LinkedHashMap<>();
        Optional<Gait> gait =
                controller instanceof WalkingController walking ? Optional.of(walking.gait()) : Optional.empty();
        data.put("robot", robot.name());
        data.put("controller", controller.name());
        data.put("scenario", scenario.heading().name());
        data.put("verdict", outcome.verdict());
        data.put(
                "failures", outcome.failures().stream().map(Diagnostic::message).toList());
        Skin skin = Skin.of(robot, MOST_TRIANGLES);
        data.put(
                "notes",
                Stream.concat(outcome.notes().stream(), skin.notes().stream()).toList());
        data.put(
                "meshes",
                skin.byLink().stream()
                        .map(meshes -> meshes.stream().map(MeshView::of).toList())
                        .toList());
        data.put("trouble", outcome.cause().map(this::trouble).orElse(null));
        data.put(
                "figures",
                outcome.figures()
                        .map(entry -> List.of(entry.getKey().title(), Outcome.show(entry.getKey(), entry.getValue())))
                        .toList());
        data.put(
                "phases",
                gait.map(Gait::phases).orElse(List.of()).stream()
                        .map(Gait.Phase::name)
                        .toList());
        data.put("size", gait.map(Gait::comHeight).orElse(Math.max(robot.reach() / (robot.floating() ? 1 : 3), 1e-3)));
        data.put("slope", slope);
        data.put("friction", scenario.ground().friction());
        data.put("bumps", scenario.ground().blocks());
        data.put("pushes", scenario.pushes());
        data.put(
                "links",
                IntStream.range(0, robot.tree().size()).mapToObj(this::link).toList());
        data.put("joints", robot.coordinates().stream().map(ReportData::joint).toList());
        data.put(
                "soles",
                gait.map(walk -> walk.stance().legs()).orElse(List.of()).stream()
                        .map(leg -> leg.sole().orElseThrow())
                        .map(sole -> new SoleView(sole.frame(), sole.length(), sole.width()))
                        .toList());
        data.put("footprints", footprints);
        data.put("columns", recording.columns().wholeRobot());
        // Gson escapes <, > and &. The rows are spelt here, to a tenth of a millimetre, since they make up the page's
        // size.
        String head = new Gson().toJson(data);
        return recording.rows().stream()
                .map(row -> DoubleStream.of(row)
                        .mapToObj(value ->
                                Double.isFinite(value) ? Columns.spell(value, Math.abs(value) < 1e4 ? 4 : 2) : "null")
                        .collect(Collectors.joining(",", "[", "]")))
                .collect(Collectors.joining(",\n", head.substring(0, head.length() - 1) + ",\"rows\":[\n", "]}"));
    }

    private record LinkView(int parent, Transform origin, JointType type, Vector3 axis, Drive drive, Rod shape) {}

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

    /** When to open the report, where the fall begins, and which joint met a limit first. */
    private record TroubleView(Double moment, Double onset, Integer joint) {}

    private TroubleView trouble(Cause cause) {
        return new TroubleView(
                Results.orNull(cause.moment()),
                Results.orNull(cause.onset()),
                cause.limit()
                        .map(limit -> robot.coordinates().indexOf(limit.joint()))
                        .orElse(null));
    }

    private LinkView link(int index) {
        Link link = robot.tree().get(index);
        Joint joint = link.joint();
        return new LinkView(
                link.parent(),
                link.origin(),
                joint.type(),
                joint.axis(),
                joint.drive(),
                link.inertial().mass() > 0 ? Rod.of(robot, index) : null);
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
