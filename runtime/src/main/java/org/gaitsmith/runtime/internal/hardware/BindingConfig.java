package org.gaitsmith.runtime.internal.hardware;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.gaitsmith.runtime.Controller;
import org.gaitsmith.runtime.RobotDescription;
import org.gaitsmith.runtime.hardware.BusDriver;
import org.gaitsmith.runtime.hardware.StopCause;
import org.gaitsmith.runtime.internal.dynamixel.ControlTable;
import org.gaitsmith.runtime.internal.dynamixel.DynamixelDriver;

/** What generated code tells the runtime about a binding. Calls about devices are for the latest bus. */
public final class BindingConfig {
    private final String name;
    private final Supplier<Controller> controllers;
    private final RobotDescription robot;
    private final double period;
    private final List<BusConfig> buses = new ArrayList<>();
    private final List<Callable<BusDriver>> drivers = new ArrayList<>();
    private final Range[] ranges;
    private final Map<StopCause, SafeState> states = new EnumMap<>(StopCause.class);
    private Timing timing;
    private double[] start;
    private double[] rest;
    private boolean oriented;
    private boolean quaternion;
    private boolean feelsLoad = true;
    private Upright upright;

    record Range(double lower, double upper, double speed, double tracking) {}

    record Timing(double ramp, double watchdog, int patience) {}

    record Upright(double x, double y, double z, double tilt) {}

    public BindingConfig(String name, Supplier<Controller> controllers) {
        this.name = name;
        this.controllers = controllers;
        Controller sample = controllers.get();
        robot = sample.robot();
        period = sample.period();
        ranges = new Range[robot.jointCount()];
    }

    public void bus(String port, int baud, Conversion conversion) {
        buses.add(new BusConfig(
                port,
                baud,
                conversion,
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>()));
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
        BusConfig bus = latest();
        ControlTable registers = new ControlTable(
                returnDelay,
                operatingMode,
                torqueEnable,
                statusReturnLevel,
                hardwareError,
                busWatchdog,
                goalPosition,
                presentPosition);
        drivers.add(() -> new DynamixelDriver(bus, registers, fastRead));
    }

    public void driver(String className) {
        ClassLoader loader = latest().conversion().getClass().getClassLoader();
        drivers.add(() -> Class.forName(className, true, loader)
                .asSubclass(BusDriver.class)
                .getConstructor()
                .newInstance());
    }

    public void power(int id, int address, int bytes, int value, double pause) {
        latest().power().add(new BusConfig.Write(id, address, bytes, value, pause));
    }

    public void set(int id, int address, int bytes, int value, double pause) {
        latest().settings().add(new BusConfig.Write(id, address, bytes, value, pause));
    }

    public void servo(int joint, int id, int model, int lowest, int highest) {
        latest().servos().add(new BusConfig.Actuator(joint, id, model, lowest, highest));
    }

    public void limits(int joint, double lower, double upper, double speed, double tracking) {
        ranges[joint] = new Range(lower, upper, speed, tracking);
    }

    public void block(int id, int address, int length) {
        latest().blocks().add(new BusConfig.Block(id, address, length));
    }

    public void sensor(int id, int address, int bytes, boolean signed) {
        latest().sensors().add(new BusConfig.Input(id, address, bytes, signed));
    }

    public void timing(double ramp, double watchdog, int patience) {
        timing = new Timing(ramp, watchdog, patience);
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

    public void upright(double x, double y, double z, double tilt) {
        upright = new Upright(x, y, z, tilt);
    }

    public void ignoreLoad() {
        feelsLoad = false;
    }

    public void on(String cause, String state) {
        states.put(
                StopCause.valueOf(cause.toUpperCase(Locale.ROOT)), SafeState.valueOf(state.toUpperCase(Locale.ROOT)));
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

    BusDriver newDriver(int bus) throws IOException {
        try {
            return drivers.get(bus).call();
        } catch (Exception failure) {
            throw new IOException(
                    "cannot create the driver of " + buses.get(bus).port() + ": " + failure, failure);
        }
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

    Timing timing() {
        return timing;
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
