package org.gaitsmith.lab.internal.physics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitsmith.internal.model.Assumptions;
import org.gaitsmith.internal.model.Frame;
import org.gaitsmith.internal.model.Joint;
import org.gaitsmith.internal.model.Limb;
import org.gaitsmith.internal.model.Link;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Posed;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Scenario;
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
    /** A sole's damping over its stiffness, in time constants of the pendulum: 2 ms for an adult. */
    private static final double SOLE_LAG = 0.0075;

    /** The share of the weight by which a sole's friction may be wrong in any case. */
    private static final double NEGLIGIBLE = 2e-3;

    /** A held joint's stiffness, over the weight times the robot's size. */
    private static final double RIGID = 1000;

    private final Robot robot;
    private final double torqueLag;
    private final Transform start;
    private final Transform fromEngine;
    private final Matrix3 level;
    private final DWorld ode;
    private final RigidGroups groups;
    private final Map<Integer, Body> bodies = new LinkedHashMap<>();
    private final Map<Integer, ServoJoint> joints = new LinkedHashMap<>();
    private final List<ServoJoint> inEngine;
    private final LightJoints light;
    private final ServoJoint[] byCoordinate;
    private final Terrain terrain;
    private final List<SoleContacts> soles = new ArrayList<>();
    private final List<Runnable> pushes = new ArrayList<>();
    private final double mass;
    private final List<String> notes;
    private List<Contact> contacts = List.of();
    private double[] commanded;

    static {
        OdeHelper.initODE2(0);
    }

    private World(Robot robot, Scenario scenario, List<Limb> legs, double height, double[] q, Transform root) {
        Scenario.Ground ground = scenario.ground();
        Scenario.Build build = scenario.build();
        this.robot = robot;
        torqueLag = build.torqueLag();
        start = ground.start();
        fromEngine = start.inverse();
        level = Matrix3.rotationY(-ground.slopeAhead()).times(Matrix3.rotationX(ground.slopeLeft()));
        ode = OdeHelper.createWorld();
        ode.setGravity(Body.toOde(start.rotation().times(gravity())));
        ode.setERP(0.2);
        ode.setCFM(1e-9);
        Specimen specimen = new Specimen(robot, scenario, height);
        groups = new RigidGroups(robot, scenario, specimen, q);
        notes = Stream.concat(groups.notes().stream(), Assumptions.inSimulation(robot, scenario).stream())
                .toList();
        commanded = q;
        Posed posed = new Posed(robot, q);
        BiFunction<Integer, Axle, ServoJoint> servoOn = (link, axle) -> {
            Joint joint = robot.tree().get(link).joint();
            return new ServoJoint(joint, specimen.servo(link), build.backlash(), axle, joint.position(q));
        };
        groups.masses().forEach((index, inertial) -> {
            bodies.put(index, new Body(ode, inertial, start.times(root).times(posed.link(index))));
            Link link = robot.tree().get(index);
            if (index > 0) {
                int ramps = ServoJoint.mostRamps(specimen.servo(index));
                Axle axle = new EngineAxle(ode, link.joint(), bodyOf(link.parent()), bodies.get(index), ramps);
                joints.put(index, servoOn.apply(index, axle));
            }
        });
        inEngine = List.copyOf(joints.values());
        light = new LightJoints(robot, groups, servoOn);
        joints.putAll(light.servos());
        byCoordinate = robot.coordinates().stream()
                .map(each -> joints.get(each.link()))
                .toArray(ServoJoint[]::new);
        mass = bodies.values().stream().mapToDouble(Body::mass).sum();
        terrain = new Terrain(ground.blocks());
        double stiffness = build.soleStiffness().orElse(Sole.usualStiffness(robot, height)) / 4;
        SoleContacts.Surface surface = new SoleContacts.Surface(
                terrain,
                start,
                ground.friction(),
                stiffness,
                stiffness * SOLE_LAG * Math.sqrt(height / Robot.GRAVITY),
                NEGLIGIBLE * Math.min(1, ground.friction()) * mass * Robot.GRAVITY);
        legs.forEach(leg ->
                soles.add(new SoleContacts(ode, leg, bodyOf(Stance.soleOf(leg).link()), surface)));
    }

    /** The robot stands in a stance, with its lowest corner on the ground. */
    public static World standing(Robot robot, Stance stance, Scenario scenario) {
        double[] q = robot.positions(stance.posture());
        Posed posed = new Posed(robot, q);
        Terrain terrain = new Terrain(scenario.ground().blocks());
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
        Vector3 along = start.rotation().times(force);
        Vector3 point = start.apply(linkPose(link).apply(local));
        pushes.add(() -> bodyOf(link).ode().addForceAtPos(Body.toOde(along), Body.toOde(point)));
    }

    /** The commands are for the independent joints; a mimic joint's servo follows its leader's command. */
    public void step(double[] commands, double seconds) {
        step(commands, joint -> Double.NaN, seconds);
    }

    /** With torques for the drives of clutches. */
    public void step(double[] commands, IntToDoubleFunction torques, double seconds) {
        commanded = commands;
        for (ServoJoint servo : joints.values()) {
            servo.drive(
                    servo.joint().position(commands),
                    torques.applyAsDouble(servo.joint().drive().coordinate()),
                    seconds);
        }
        integrate(seconds);
    }

    /** With torque drives in place of the servos. The commands are by coordinate, and a mimic joint's servo follows. */
    public void step(List<DriveCommand> commands, double seconds) {
        commanded = commands.stream().mapToDouble(DriveCommand::position).toArray();
        for (ServoJoint servo : joints.values()) {
            int coordinate = servo.joint().drive().coordinate();
            if (servo == byCoordinate[coordinate]) {
                servo.exert(servo.accepted(commands.get(coordinate)), torqueLag, seconds);
            } else {
                servo.drive(servo.joint().position(commanded), Double.NaN, seconds);
            }
        }
        integrate(seconds);
    }

    /** Holds the joints at some positions, however soft their drives are, as a gantry would before a run. */
    public void hold(double[] positions, double seconds) {
        double stiffness = RIGID * mass * Robot.GRAVITY * robot.reach();
        for (ServoJoint servo : joints.values()) {
            servo.exert(
                    new DriveCommand(servo.joint().position(positions), 0, 0, stiffness, stiffness / 100), 0, seconds);
        }
        integrate(seconds);
    }

    /** Puts the whole robot higher, so that it drops. */
    public void raise(double height) {
        bodies.values().forEach(body -> body.shift(Vector3.Z.times(height)));
    }

    /** Joints and soles guess what sticks and what saturates. A step that proves them wrong is taken again. */
    private void integrate(double seconds) {
        soles.forEach(sole -> sole.begin(pose(Stance.soleOf(sole.leg()))));
        Vector3 down = start.rotation().times(gravity());
        pushes.add(() -> light.weighOn(bodies, down));
        light.solve(bodies, down, seconds);
        for (int attempt = 0; tryStep(seconds, attempt) && attempt + 1 < SoleContacts.MOST_TRIES; attempt++) {
            bodies.values().forEach(Body::rewind);
        }
        pushes.clear();
        bodies.values().forEach(Body::keep);
        joints.values().forEach(ServoJoint::finish);
        light.follow();
        List<Contact> pressed = new ArrayList<>();
        soles.forEach(sole -> sole.collect(pressed));
        contacts = Collections.unmodifiableList(pressed);
    }

    /** Returns whether a guess was wrong. */
    private boolean tryStep(double seconds, int attempt) {
        pushes.forEach(Runnable::run);
        inEngine.forEach(ServoJoint::apply);
        soles.forEach(sole -> sole.apply(seconds, attempt));
        ode.step(seconds);
        boolean wrong = false;
        for (ServoJoint servo : inEngine) {
            wrong |= servo.revise();
        }
        for (SoleContacts sole : soles) {
            wrong |= sole.revise(attempt);
        }
        return wrong;
    }

    public List<Contact> contacts() {
        return contacts;
    }

    /** What the ground exerts on a leg. */
    public Wrench wrenchOn(Limb leg) {
        Wrench sum = Wrench.ZERO;
        for (Contact contact : contacts) {
            sum = contact.leg() == leg ? sum.plus(Wrench.at(contact.point(), contact.force())) : sum;
        }
        return sum;
    }

    /** The height of a sole's lowest corner over the ground below it. */
    public double clearance(Limb leg) {
        return leg.sole().orElseThrow().corners().stream()
                .map(pose(Stance.soleOf(leg))::apply)
                .mapToDouble(corner -> corner.z() - terrain.heightAt(corner))
                .min()
                .orElseThrow();
    }

    /** Of the ground under a point. */
    public Vector3 groundNormal(Vector3 point) {
        return terrain.normalAt(point);
    }

    public Transform pose(Frame frame) {
        return linkPose(frame.link()).times(frame.offset());
    }

    public Transform linkPose(int link) {
        return fromEngine.times(bodyOf(link).pose()).times(light.inLeader(link));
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
        return mass;
    }

    public Vector3 com() {
        Vector3 moment = fromEngine.rotation().times(light.shift(bodies));
        for (Body body : bodies.values()) {
            moment = moment.plus(fromEngine.apply(body.com()).times(body.mass()));
        }
        return moment.times(1 / mass);
    }

    public Wrench momentum() {
        Wrench sum = Wrench.ZERO;
        for (Body body : bodies.values()) {
            sum = sum.plus(body.momentum(start.translation()));
        }
        return turnedToStart(sum);
    }

    public Wrench momentumOfFoot(Limb leg) {
        return turnedToStart(bodyOf(Stance.soleOf(leg).link()).momentum(start.translation()));
    }

    private Wrench turnedToStart(Wrench wrench) {
        return wrench.movedBy(Transform.of(fromEngine.rotation()));
    }

    /** False for a joint that carries nothing or that a rehearsal welds, which is simply where it was told to be. */
    public boolean simulates(int coordinate) {
        return byCoordinate[coordinate] != null;
    }

    public double position(int coordinate) {
        return simulates(coordinate) ? byCoordinate[coordinate].position() : commanded[coordinate];
    }

    /** Of all independent joints. */
    public double[] positions() {
        return IntStream.range(0, byCoordinate.length)
                .mapToDouble(this::position)
                .toArray();
    }

    public double drivePosition(int coordinate) {
        return simulates(coordinate) ? byCoordinate[coordinate].drivePosition() : commanded[coordinate];
    }

    public double speed(int coordinate) {
        return simulates(coordinate) ? byCoordinate[coordinate].speed() : 0;
    }

    /** The drive's own, without what friction, the armature or an end stop adds. */
    public double torque(int coordinate) {
        return simulates(coordinate) ? byCoordinate[coordinate].torque() : 0;
    }

    /** The power of the servos that are doing work; braking does not count against it. */
    public double power() {
        double power = 0;
        for (ServoJoint servo : joints.values()) {
            power += Math.max(0, servo.torque() * servo.speed());
        }
        return power;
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

    /** What was assumed in place of figures that the model lacks. */
    public List<String> notes() {
        return notes;
    }

    private Body bodyOf(int link) {
        return bodies.get(groups.leaderOf(link));
    }

    @Override
    public void close() {
        ode.destroy();
    }
}
