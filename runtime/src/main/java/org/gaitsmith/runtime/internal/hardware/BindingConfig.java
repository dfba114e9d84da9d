package org.gaitsmith.runtime.internal.hardware;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.gaitsmith.runtime.Controller;
import org.gaitsmith.runtime.RobotDescription;
import org.gaitsmith.runtime.hardware.StopCause;
import org.gaitsmith.runtime.internal.bus.BusConfig;
import org.gaitsmith.runtime.internal.bus.Conversion;
import org.gaitsmith.runtime.internal.bus.Driver;
import org.gaitsmith.runtime.internal.can.DamiaoAdapter;
import org.gaitsmith.runtime.internal.can.DamiaoDriver;
import org.gaitsmith.runtime.internal.can.RobStrideAdapter;
import org.gaitsmith.runtime.internal.can.RobStrideDriver;
import org.gaitsmith.runtime.internal.dynamixel.ControlTable;
import org.gaitsmith.runtime.internal.dynamixel.DynamixelDriver;
import org.gaitsmith.runtime.internal.feetech.FeetechDriver;
import org.gaitsmith.runtime.internal.sensors.FirmataDriver;
import org.gaitsmith.runtime.internal.sensors.WitImuDriver;

/** What generated code tells the runtime about a binding. Calls about devices are for the latest bus. */
public final class BindingConfig {
    private final String name;
    private final Supplier<Controller> controllers;
    private final RobotDescription robot;
    private final double period;
    private final List<BusConfig> buses = new ArrayList<>();
    private final List<Wiring> wirings = new ArrayList<>();
    private final Range[] ranges;
    private final Strength[] strengths;
    private final Map<StopCause, SafeState> states = new EnumMap<>(StopCause.class);
    private Timing timing;
    private Strain strain;
    private double[] start;
    private double[] rest;
    private boolean oriented;
    private boolean quaternion;
    private boolean feelsLoad = true;
    private Upright upright;

    /** The lag is the seconds by which a moving joint trails its goal. */
    record Range(double lower, double upper, double speed, double tracking, double lag) {}

    /** The most that a joint's drive may be asked for. */
    record Strength(double effort, double stiffness, double damping) {}

    record Timing(double ramp, double watchdog, int patience, double watch) {}

    record Strain(double effortShare, double celsius) {}

    /** The rest posture may lean further by its own tilt. */
    record Upright(double x, double y, double z, double tilt, double restTilt) {}

    /** What a bus is opened with. */
    record Wiring(Adapter adapter, int serialBaud, Function<Adapter, Driver.Factory> drivers) {}

    public BindingConfig(String name, Supplier<Controller> controllers) {
        this.name = name;
        this.controllers = controllers;
        Controller sample = controllers.get();
        robot = sample.robot();
        period = sample.period();
        ranges = new Range[robot.jointCount()];
        strengths = new Strength[robot.jointCount()];
    }

    public void bus(String port, int baud, Conversion conversion) {
        buses.add(new BusConfig(port, baud, conversion));
    }

    private void serial(Driver.Factory factory) {
        wirings.add(new Wiring(Adapter.SERIAL, latest().baud(), adapter -> factory));
    }

    public void dynamixel(
            boolean fastRead,
            int returnDelay,
            int operatingMode,
            int torqueEnable,
            int statusReturnLevel,
            int hardwareError,
            int busWatchdog,
            int goalPosition,
            int presentPosition) {
        ControlTable registers = new ControlTable(
                returnDelay,
                operatingMode,
                torqueEnable,
                statusReturnLevel,
                hardwareError,
                busWatchdog,
                goalPosition,
                presentPosition);
        serial(exchange -> new DynamixelDriver(exchange, registers, fastRead));
    }

    public void feetech() {
        serial(FeetechDriver::new);
    }

    public void robstride(String adapter, int serialBaud) {
        wirings.add(new Wiring(
                named(Adapter.class, adapter),
                serialBaud,
                used -> exchange -> new RobStrideDriver(exchange, used.framing(new RobStrideAdapter()))));
    }

    public void damiao(String adapter, int serialBaud) {
        wirings.add(new Wiring(
                named(Adapter.class, adapter),
                serialBaud,
                used -> exchange -> new DamiaoDriver(exchange, used.framing(new DamiaoAdapter()))));
    }

    public void witmotion(double rate) {
        serial(exchange -> new WitImuDriver(exchange, rate));
    }

    public void firmata() {
        serial(FirmataDriver::new);
    }

    public void driver(String className) {
        serial(exchange -> UserDriver.load(className, exchange));
    }

    public void power(int id, int address, int bytes, int value, double pause) {
        latest().power().add(new BusConfig.Write(id, address, bytes, value, pause));
    }

    public void set(int id, int address, int bytes, int value, double pause) {
        latest().settings().add(new BusConfig.Write(id, address, bytes, value, pause));
    }

    public void servo(int joint, int id, int model, int lowest, int highest, int least, int most) {
        latest().servos().add(new BusConfig.Actuator(joint, id, model, lowest, highest, least, most));
    }

    public void drive(double ratio, double position, double speed, double effort, double stiffness, double damping) {
        latest().drives().add(new BusConfig.Drive(ratio, position, speed, effort, stiffness, damping));
    }

    public void limits(int joint, double lower, double upper, double speed, double tracking, double lag) {
        ranges[joint] = new Range(lower, upper, speed, tracking, lag);
    }

    public void strength(int joint, double effort, double stiffness, double damping) {
        strengths[joint] = new Strength(effort, stiffness, damping);
    }

    public void block(int id, int address, int length) {
        latest().blocks().add(new BusConfig.Block(id, address, length));
    }

    public void sensor(int id, int address, int bytes, boolean signed) {
        latest().sensors().add(new BusConfig.Input(id, address, bytes, signed));
    }

    public void timing(double ramp, double watchdog, int patience, double watch) {
        timing = new Timing(ramp, watchdog, patience, watch);
    }

    public void strain(double effortShare, double celsius) {
        strain = new Strain(effortShare, celsius);
    }

    public void start(int posture) {
        start = robot.posture(posture);
    }

    public void rest(int posture) {
        rest = robot.posture(posture);
    }

    public void orientation(boolean asQuaternion) {
        oriented = true;
        quaternion = asQuaternion;
    }

    public void upright(double x, double y, double z, double tilt, double restTilt) {
        upright = new Upright(x, y, z, tilt, restTilt);
    }

    public void ignoreLoad() {
        feelsLoad = false;
    }

    public void on(String cause, String state) {
        states.put(named(StopCause.class, cause), named(SafeState.class, state));
    }

    private static <E extends Enum<E>> E named(Class<E> type, String word) {
        return Enum.valueOf(type, word.toUpperCase(Locale.ROOT));
    }

    private BusConfig latest() {
        return buses.get(buses.size() - 1);
    }

    public Controller newController() {
        return controllers.get();
    }

    public List<BusConfig> buses() {
        return buses;
    }

    Wiring wiring(int bus) {
        return wirings.get(bus);
    }

    String name() {
        return name;
    }

    RobotDescription robot() {
        return robot;
    }

    double period() {
        return period;
    }

    Range range(int joint) {
        return ranges[joint];
    }

    /** Null unless the joint has a drive in MIT mode. */
    Strength strengthOf(int joint) {
        return strengths[joint];
    }

    /** Whether some joints let go when the process ends. */
    boolean hasDrives() {
        return buses.stream().anyMatch(bus -> !bus.drives().isEmpty());
    }

    Timing timing() {
        return timing;
    }

    Strain strain() {
        return strain;
    }

    SafeState stateFor(StopCause cause) {
        return states.get(cause);
    }

    /** Null if the controller starts from wherever the robot is. */
    double[] start() {
        return start;
    }

    double[] rest() {
        return rest;
    }

    boolean isOriented() {
        return oriented;
    }

    boolean hasQuaternion() {
        return quaternion;
    }

    /** Whether soles that read no load are off the ground. */
    boolean feelsLoad() {
        return feelsLoad;
    }

    /** Null unless a floating robot has an IMU. */
    Upright upright() {
        return upright;
    }
}
