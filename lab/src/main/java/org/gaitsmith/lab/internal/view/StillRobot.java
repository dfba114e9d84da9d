package org.gaitsmith.lab.internal.view;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.gaitsmith.internal.dsl.text.InputLimits;
import org.gaitsmith.internal.model.Coordinate;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Model;
import org.gaitsmith.internal.model.Posed;
import org.gaitsmith.internal.model.Posture;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Scenario;
import org.gaitsmith.internal.model.Stance;
import org.gaitsmith.internal.model.Transform;
import org.gaitsmith.internal.model.Vector3;
import org.gaitsmith.internal.model.WalkingController;
import org.gaitsmith.lab.internal.report.Scenery;
import org.gaitsmith.lab.internal.verdict.CollisionWatch;

/** A robot without physics, in the posture that the sliders give it. */
final class StillRobot implements Exhibit {
    private final Robot robot;
    private final Transform root;
    private final double[] usual;
    private final double[] q;
    private final CollisionWatch collisions;

    /** By name, so that they outlast a change of the file. */
    private final Map<String, Double> moved;

    /** It starts in the stance of a gait that the model has for it, or else in its first posture. */
    StillRobot(Robot robot, Model model, Map<String, Double> moved) {
        this.robot = robot;
        this.moved = moved;
        Optional<Stance> stance = model.controllers(WalkingController.class).stream()
                .filter(controller -> controller.robot() == robot)
                .map(controller -> controller.gait().stance())
                .findFirst();
        Posture posture = stance.map(Stance::posture)
                .or(() -> robot.postures().stream().findFirst())
                .orElse(new Posture("", new TreeMap<>()));
        usual = robot.positions(posture);
        root = robot.legs().size() == 2 ? Stance.of(robot, posture).root() : aboveTheFloor();
        collisions = new CollisionWatch(robot, usual, List.of());
        q = usual.clone();
        Arrays.setAll(q, joint -> {
            Coordinate coordinate = robot.coordinates().get(joint);
            return coordinate.limits().clamp(moved.getOrDefault(coordinate.name(), usual[joint]));
        });
    }

    private Transform aboveTheFloor() {
        Posed posed = new Posed(robot, usual);
        double lowest = robot.frames().stream()
                .mapToDouble(frame -> posed.frame(frame).translation().z())
                .min()
                .orElse(0);
        return new Transform(Matrix3.IDENTITY, Vector3.Z.times(Math.max(0, -lowest)));
    }

    @Override
    public Map<String, Object> scene() {
        Map<String, Object> scene = Scenery.of(robot, Optional.empty(), Scenario.Ground.LEVEL, Matrix3.IDENTITY);
        Posed posed = new Posed(robot, usual);
        List<Vector3> points = robot.frames().stream()
                .map(frame -> root.apply(posed.frame(frame).translation()))
                .toList();
        // As a walker's size is the height of its middle, this one is about half of what has to fit into the picture.
        double size = points.stream().mapToDouble(Vector3::norm).max().orElse(0) / 1.7;
        scene.put("size", size > 1e-3 ? size : Math.max(robot.reach(), 0.1));
        scene.put("mass", robot.tree().mass());
        scene.put("postures", robot.postures().stream().map(Posture::name).toList());
        return scene;
    }

    @Override
    public Map<String, Object> state() {
        Map<String, Object> state = new LinkedHashMap<>();
        state.put("root", root);
        state.put("joints", q.clone());
        state.put("com", robot.tree().mass() > 0 ? root.apply(new Posed(robot, q).com()) : null);
        state.put("meeting", collisions.observe(0, q).stream().toArray());
        return state;
    }

    @Override
    public String obey(Command command) {
        switch (command.kind()) {
            case "joint" -> move(command.index(0, q.length), command.values(2, InputLimits.MAGNITUDE)[1]);
            case "posture" -> {
                double[] posture = robot.positions(
                        robot.postures().get(command.index(0, robot.postures().size())));
                IntStream.range(0, q.length).forEach(joint -> move(joint, posture[joint]));
            }
            case "reset" -> {
                moved.clear();
                System.arraycopy(usual, 0, q, 0, q.length);
            }
            default -> throw command.unknown();
        }
        return "";
    }

    private void move(int joint, double position) {
        Coordinate coordinate = robot.coordinates().get(joint);
        q[joint] = coordinate.limits().clamp(position);
        moved.put(coordinate.name(), q[joint]);
    }
}
