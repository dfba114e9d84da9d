package org.gaitsmith.lab.internal.physics;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.gaitsmith.internal.model.Frame;
import org.gaitsmith.internal.model.Limb;
import org.gaitsmith.internal.model.Link;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Posed;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Scenario;
import org.gaitsmith.internal.model.Servo;
import org.gaitsmith.internal.model.Sole;
import org.gaitsmith.internal.model.Stance;
import org.gaitsmith.internal.model.Transform;
import org.gaitsmith.internal.model.Vector3;
import org.ode4j.ode.DWorld;
import org.ode4j.ode.OdeHelper;

/**
 * A robot in ode4j. It is built from the resolved model, never from generated code.
 *
 * <p>The engine's plane z = 0 is the ground, and a slope is a tilt of gravity. The robot really stands at the scenario's
 * start, however far out; all that goes in and out of this class is in the frame of that start.
 */
public final class World implements AutoCloseable {
    private final Robot robot;
    private final Transform start;
    private final Transform fromEngine;
    private final Matrix3 level;
    private final DWorld ode;
    private final RigidGroups groups;
    private final Map<Integer, Body> bodies = new LinkedHashMap<>();
    private final Map<Integer, ServoJoint> joints = new LinkedHashMap<>();
    private final SoleContacts soles;
    private final List<Limb> legs;
    private List<Contact> contacts = List.of();
    private double[] commanded;

    static {
        OdeHelper.initODE2(0);
    }

    private World(Robot robot, Scenario scenario, List<Limb> legs, double height, double[] q, Transform root) {
        Scenario.Ground ground = scenario.ground();
        Scenario.Build build = scenario.build();
        this.robot = robot;
        this.legs = legs;
        start = ground.start();
        fromEngine = start.inverse();
        level = Matrix3.rotationY(-ground.slopeAhead()).times(Matrix3.rotationX(ground.slopeLeft()));
        ode = OdeHelper.createWorld();
        ode.setGravity(Body.toOde(start.rotation().times(gravity())));
        ode.setERP(0.2);
        ode.setCFM(1e-9);
        groups = new RigidGroups(robot, build);
        soles = new SoleContacts(ode, ground, build.soleStiffness().orElse(Sole.usualStiffness(robot, height)), height);
        commanded = q;
        Posed posed = new Posed(robot, q);
        List<Servo> servos = Servo.byLink(robot);
        groups.masses().forEach((index, inertial) -> {
            bodies.put(index, new Body(ode, inertial, start.times(root).times(posed.link(index))));
            Link link = robot.tree().get(index);
            if (index > 0) {
                Servo servo = servos.get(index)
                        .withGains(
                                build.stiffness() * servos.get(index).stiffness(),
                                servos.get(index).damping());
                joints.put(
                        index,
                        new ServoJoint(
                                ode,
                                link.joint(),
                                servo,
                                build.backlash(),
                                bodyOf(link.parent()),
                                bodies.get(index),
                                link.joint().position(q)));
            }
        });
    }

    /** The robot stands in a stance, with its lowest corner on the ground. */
    public static World standing(Robot robot, Stance stance, Scenario scenario) {
        double[] q = robot.positions(stance.posture());
        Posed posed = new Posed(robot, q);
        Terrain terrain = new Terrain(scenario.ground().bumps());
        double lift = stance.legs().stream()
                .flatMap(leg -> leg.sole().orElseThrow().corners().stream()
                        .map(stance.root().times(posed.frame(Stance.soleOf(leg)))::apply))
                .mapToDouble(corner -> terrain.heightAt(corner) - corner.z())
                .max()
                .orElseThrow();
        return new World(
                robot,
                scenario,
                stance.legs(),
                stance.comHeight(),
                q,
                new Transform(Matrix3.IDENTITY, Vector3.Z.times(lift)).times(stance.root()));
    }

    /** A fixed robot: its root cannot move, and nothing touches the ground. */
    public static World bolted(Robot robot, double[] q, Scenario scenario) {
        World world = new World(robot, scenario, List.of(), 1, q, Transform.IDENTITY);
        world.bodies.get(0).ode().setKinematic();
        return world;
    }

    /** Pushes on a point of a link during the next step. */
    public void push(int link, Vector3 local, Vector3 force) {
        bodyOf(link)
                .ode()
                .addForceAtPos(
                        Body.toOde(start.rotation().times(force)),
                        Body.toOde(start.apply(linkPose(link).apply(local))));
    }

    /** The commands are for the independent joints; a mimic joint's servo follows its leader's command. */
    public void step(double[] commands, double seconds) {
        step(commands, joint -> Double.NaN, seconds);
    }

    /** With torques for the drives of clutches. */
    public void step(double[] commands, IntToDoubleFunction torques, double seconds) {
        commanded = commands;
        for (ServoJoint servo : joints.values()) {
            if (servo.hasClutch()) {
                servo.driveClutch(
                        servo.joint().position(commands),
                        torques.applyAsDouble(servo.joint().drive().coordinate()),
                        seconds);
            } else {
                servo.drive(servo.joint().position(commands), seconds);
            }
        }
        integrate(seconds);
    }

    /** With the servos off, and efforts on the joints instead. The robot has no mimic joints. */
    public void stepWithEfforts(double[] efforts, double seconds) {
        joints.values()
                .forEach(servo -> servo.exert(efforts[servo.joint().drive().coordinate()], seconds));
        integrate(seconds);
    }

    private void integrate(double seconds) {
        legs.forEach(leg -> soles.add(
                leg, pose(Stance.soleOf(leg)), bodyOf(Stance.soleOf(leg).link()), seconds));
        ode.step(seconds);
        joints.values().forEach(ServoJoint::observe);
        contacts = soles.collect();
    }

    public List<Contact> contacts() {
        return contacts;
    }

    /** What the ground exerts on a leg. */
    public Wrench wrenchOn(Limb leg) {
        return contacts.stream()
                .filter(contact -> contact.leg() == leg)
                .map(contact -> Wrench.at(contact.point(), contact.force()))
                .reduce(Wrench.ZERO, Wrench::plus);
    }

    /** The height of a sole's lowest corner over the ground below it. */
    public double clearance(Limb leg) {
        return leg.sole().orElseThrow().corners().stream()
                .map(pose(Stance.soleOf(leg))::apply)
                .mapToDouble(corner -> corner.z() - soles.terrain().heightAt(corner))
                .min()
                .orElseThrow();
    }

    public Transform pose(Frame frame) {
        return linkPose(frame.link()).times(frame.offset());
    }

    public Transform linkPose(int link) {
        return fromEngine.times(bodyOf(link).pose()).times(groups.inLeader(link));
    }

    public Vector3 velocity(Frame frame) {
        return fromEngine
                .rotation()
                .times(bodyOf(frame.link()).velocityAt(start.apply(pose(frame).translation())));
    }

    public Vector3 angularVelocity(Frame frame) {
        return fromEngine.rotation().times(bodyOf(frame.link()).angularVelocity());
    }

    public double mass() {
        return bodies.values().stream().mapToDouble(Body::mass).sum();
    }

    public Vector3 com() {
        return bodies.values().stream()
                .map(body -> fromEngine.apply(body.com()).times(body.mass()))
                .reduce(Vector3.ZERO, Vector3::plus)
                .times(1 / mass());
    }

    public Wrench momentum() {
        return bodies.values().stream().map(this::momentum).reduce(Wrench.ZERO, Wrench::plus);
    }

    public Wrench momentumOfFoot(Limb leg) {
        return momentum(bodyOf(Stance.soleOf(leg).link()));
    }

    private Wrench momentum(Body body) {
        return body.momentum(start.translation()).movedBy(Transform.of(fromEngine.rotation()));
    }

    public double position(int coordinate) {
        return servoOf(coordinate).map(ServoJoint::position).orElse(commanded[coordinate]);
    }

    public double drivePosition(int coordinate) {
        return servoOf(coordinate).map(ServoJoint::drivePosition).orElse(commanded[coordinate]);
    }

    public double speed(int coordinate) {
        return servoOf(coordinate).map(ServoJoint::speed).orElse(0.0);
    }

    public double torque(int coordinate) {
        return servoOf(coordinate).map(ServoJoint::torque).orElse(0.0);
    }

    /** The power of the servos that are doing work; braking does not count against it. */
    public double power() {
        return joints.values().stream()
                .mapToDouble(servo -> Math.max(0, servo.torque() * servo.speed()))
                .sum();
    }

    public Vector3 gravity() {
        return level.transposed().times(Vector3.Z.times(-Robot.GRAVITY));
    }

    /** The start's orientation in a world whose z is up. */
    public Matrix3 startInLevelWorld() {
        return start.rotation().times(level);
    }

    /** The slope alone: the start's orientation under a vertical z, without its heading. */
    public Matrix3 slope() {
        return level;
    }

    public List<String> notes() {
        return groups.notes();
    }

    /** Empty for a joint that carries nothing, which is simply where it was told to be. */
    private Optional<ServoJoint> servoOf(int coordinate) {
        return Optional.ofNullable(
                joints.get(robot.coordinates().get(coordinate).link()));
    }

    private Body bodyOf(int link) {
        return bodies.get(groups.leaderOf(link));
    }

    @Override
    public void close() {
        ode.destroy();
    }
}
