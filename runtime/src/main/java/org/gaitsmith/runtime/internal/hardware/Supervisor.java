package org.gaitsmith.runtime.internal.hardware;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Queue;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.gaitsmith.runtime.Commands;
import org.gaitsmith.runtime.Controller;
import org.gaitsmith.runtime.Sensors;
import org.gaitsmith.runtime.Status;
import org.gaitsmith.runtime.hardware.StopCause;
import org.gaitsmith.runtime.internal.log.LogWriter;
import org.gaitsmith.runtime.internal.log.Stop;
import org.gaitsmith.runtime.internal.log.TickRecord;

/** The cycle of read, control, write and log, from the ramp at the start to the end of a safe state. Only a stop allocates. */
final class Supervisor {
    /** How long the robot must be at rest before a run finishes, or before damped joints are let go, in seconds. */
    private static final double SETTLING = 0.5;

    /** How long a holding robot is watched when the process has been told to end, or a port has gone. */
    private static final double BRIEF_WATCH = 2;

    private static final double LONGEST_DAMPING = 20;

    /** A controller that never comes to rest must not keep a signal or an overheating servo waiting. */
    private static final int LONGEST_STANDING = 20;

    private static final long LOCK_STEP_TIMEOUT = 5_000_000_000L;

    /** Of several causes in one cycle, the root is taken first. */
    private static final StopCause[] CAUSES = {
        StopCause.SERVO_FAULT,
        StopCause.EXCEPTION,
        StopCause.LOST_REPLIES,
        StopCause.FALL,
        StopCause.OVERHEATING,
        StopCause.OVERLOAD,
        StopCause.NON_FINITE,
        StopCause.POSITION_LIMIT,
        StopCause.SPEED_LIMIT,
        StopCause.TRACKING_ERROR,
        StopCause.SERVO_ALERT,
        StopCause.OVERRUNS,
        StopCause.SIGNAL,
        StopCause.FINISH
    };

    private final BindingConfig config;
    private final Buses buses;
    private final Controller controller;
    private final Orders orders;
    private final Pacer pacer;
    private final LogWriter log;
    private final Consumer<String> notes;
    private final Guard guard;
    private final Findings findings = new Findings();
    private final Ramp ramp;
    private final Stillness stillness;
    private final Sensors sensors;
    private final Commands commands;
    private final Goals goals;
    private final TickRecord tick;
    private final boolean lockStep;
    private final boolean drives;
    private final Set<StopCause> handled = EnumSet.noneOf(StopCause.class);
    private final Queue<StopCause> unrecorded = new ArrayDeque<>();
    private StopCause outcome;
    private int stage = TickRecord.STARTING;
    private boolean standing;
    private boolean letGo;
    private boolean brief;
    private long ticks;
    private long stageBegan;
    private long resting;
    private long standingTicks;
    private long allocated;
    private long allocatingCycles;
    private int finishesBefore;

    Supervisor(
            Session session, Controller controller, Goals goals, Pacer pacer, LogWriter log, Consumer<String> notes) {
        config = session.config();
        buses = session.buses();
        orders = session.orders();
        this.controller = controller;
        this.goals = goals;
        this.pacer = pacer;
        this.log = log;
        this.notes = notes;
        guard = new Guard(config, buses, controller);
        ramp = new Ramp(config);
        stillness = new Stillness(config.robot().jointCount());
        sensors = new Sensors(config.robot());
        commands = new Commands(config.robot());
        drives = config.hasDrives();
        tick = new TickRecord(config.robot(), drives);
        lockStep = buses.isLockStep();
    }

    /** The servos hold the goals, and the supplier counts this thread's allocation. Returns the first cause that is not a plain finish, if there is one. */
    StopCause run(LongSupplier allocation) {
        ramp.begin(goals.positions(), config.start() == null ? goals.positions().clone() : config.start());
        pacer.start();
        Throwable unsent = null;
        long before = allocation.getAsLong();
        while (stage != TickRecord.STOPPED) {
            unsent = cycle();
            long total = outcome == null ? allocation.getAsLong() - before : allocated;
            allocatingCycles += total > allocated ? 1 : 0;
            allocated = total;
        }
        try {
            if (letGo) {
                buses.confirmTorqueOff();
            } else if (unsent == null) {
                buses.leaveHolding();
            }
        } catch (IOException | RuntimeException failure) {
            unsent = failure;
        }
        if (unsent != null) {
            record(
                    Findings.causeOf(unsent),
                    "unknown",
                    "the safe state may not have reached every servo, so cut their power: " + unsent.getMessage());
        }
        return outcome;
    }

    /** Returns what kept its goals from being sent, or null. */
    private Throwable cycle() {
        pacer.beginCycle();
        tick.begin(ticks++, pacer.time(), pacer.latency());
        findings.clear();
        sense();
        react();
        if (stage == TickRecord.CONTROLLING) {
            control();
        } else if (stage != TickRecord.STOPPED) {
            advance();
        }
        // Waiting for a lost reply makes a cycle late too, but that is the other cause's business.
        if (unrecorded.isEmpty()
                && !lockStep
                && buses.silent() == null
                && pacer.overrunsRunning() >= config.timing().patience()) {
            findings.add(StopCause.OVERRUNS);
        }
        react();
        Throwable unsent = send();
        if (unsent != null && react()) {
            unsent = send();
        }
        tick.end(stage, goals.sent(), pacer.endCycle());
        log.append(tick);
        recordStops();
        return unsent;
    }

    private void sense() {
        try {
            buses.read(lockStep ? LOCK_STEP_TIMEOUT : Math.round(config.period() * 1e9), sensors);
        } catch (IOException | RuntimeException failure) {
            findings.add(failure);
        }
        tick.setReadings(sensors, buses.temperatures());
        guard.inspect(sensors, goals.sent(), stage, findings);
        if (orders.isSignalled()) {
            findings.add(StopCause.SIGNAL);
        }
    }

    private void control() {
        boolean finishing = standing || orders.finishes() > 0;
        Status status;
        try {
            orders.takeInto(tick, standing);
            tick.giveOrders(controller);
            status = controller.step(sensors, commands);
            tick.setResult(controller, commands);
        } catch (RuntimeException | Error failure) {
            findings.add(failure);
            return;
        }
        if (guard.vet(status, commands, goals.sent(), findings)) {
            goals.follow(commands, controller.commandsEfforts());
            resting = status == Status.MOVING ? 0 : resting + 1;
            standingTicks += standing ? 1 : 0;
            if (finishing && resting * config.period() >= SETTLING || standsTooLong()) {
                findings.add(StopCause.FINISH);
            }
        }
    }

    private boolean standsTooLong() {
        return standingTicks * config.period() >= LONGEST_STANDING;
    }

    private void advance() {
        double elapsed = (ticks - stageBegan) * config.period();
        if (stage == TickRecord.DAMPING) {
            goals.damp(sensors);
            if (Math.min(elapsed, stillness.observe(sensors.jointPositions()) * config.period()) >= SETTLING
                    || elapsed >= LONGEST_DAMPING) {
                stop(true);
            }
        } else if (stage == TickRecord.HOLDING) {
            brief |= orders.isSignalled();
            double watch = brief
                    ? Math.min(BRIEF_WATCH, config.timing().watch())
                    : finishesBefore > 0 ? config.timing().watch() : Double.POSITIVE_INFINITY;
            if (elapsed >= watch || orders.finishes() > finishesBefore) {
                endHolding();
            }
        } else if (ramp.advance(goals.positions())) {
            endRamp();
        }
    }

    private void endRamp() {
        if (stage == TickRecord.RAMPING_DOWN) {
            release();
            return;
        }
        stage = TickRecord.CONTROLLING;
        System.arraycopy(goals.positions(), 0, commands.jointPositions(), 0, goals.positions().length);
        commands.setInForce(true);
    }

    /** A drive's timeout would drop the robot once the process has gone. */
    private void endHolding() {
        if (drives) {
            release();
        } else {
            stop(false);
        }
    }

    private void release() {
        if (drives) {
            begin(TickRecord.DAMPING);
            goals.damp(sensors);
        } else {
            stop(true);
        }
    }

    private void stop(boolean withoutTorque) {
        stage = TickRecord.STOPPED;
        letGo = withoutTorque;
    }

    private void begin(int next) {
        stage = next;
        stageBegan = ticks;
    }

    private Throwable send() {
        try {
            if (letGo) {
                buses.sendTorqueOff();
            } else {
                buses.write(goals.sent());
            }
            return null;
        } catch (IOException | RuntimeException failure) {
            findings.add(failure);
            brief = true;
            return failure;
        }
    }

    /** True if a finding has taken over. */
    private boolean react() {
        boolean changed = false;
        for (int index = 0; !findings.isEmpty() && index < CAUSES.length; index++) {
            StopCause cause = CAUSES[index];
            if (findings.has(cause) && takesOver(cause, config.stateFor(cause))) {
                handled.add(cause);
                unrecorded.add(cause);
                enter(cause, config.stateFor(cause));
                changed = true;
            }
        }
        return changed;
    }

    /** Each cause acts once, so that two lasting ones cannot take turns. Nothing stiffens a robot that is being let down. */
    private boolean takesOver(StopCause cause, SafeState state) {
        if (stage == TickRecord.CONTROLLING && state != SafeState.STAND) {
            return true;
        }
        return !handled.contains(cause)
                && switch (stage) {
                    case TickRecord.STARTING, TickRecord.CONTROLLING -> true;
                    case TickRecord.RAMPING_DOWN -> state != SafeState.RAMP_DOWN && state != SafeState.STAND;
                    case TickRecord.HOLDING ->
                        state != SafeState.HOLD
                                && state != SafeState.STAND
                                && (cause == StopCause.FALL
                                        || cause == StopCause.SIGNAL
                                        || cause == StopCause.OVERHEATING
                                        || cause == StopCause.OVERLOAD);
                    case TickRecord.DAMPING -> state == SafeState.TORQUE_OFF;
                    default -> !letGo && cause == StopCause.FALL && state == SafeState.TORQUE_OFF;
                };
    }

    private void enter(StopCause cause, SafeState state) {
        if (state == SafeState.STAND) {
            standing = true;
            return;
        }
        // A blocked joint must not go on straining towards its goal, and under torque control a goal may mean nothing.
        if (findings.has(StopCause.TRACKING_ERROR)
                || findings.has(StopCause.OVERLOAD)
                || stage == TickRecord.CONTROLLING && controller.commandsEfforts()) {
            goals.aimAt(sensors);
        }
        goals.serve();
        switch (state) {
            case RAMP_DOWN -> {
                begin(TickRecord.RAMPING_DOWN);
                ramp.begin(goals.positions(), config.rest());
            }
            case DAMP -> {
                begin(TickRecord.DAMPING);
                goals.damp(sensors);
            }
            case HOLD -> {
                begin(TickRecord.HOLDING);
                finishesBefore = orders.finishes();
                if (cause == StopCause.FINISH || !drives && (cause == StopCause.FALL || !guard.canTellFall())) {
                    endHolding();
                }
            }
            default -> stop(true);
        }
    }

    private void recordStops() {
        while (!unrecorded.isEmpty()) {
            StopCause cause = unrecorded.remove();
            record(
                    cause,
                    config.stateFor(cause).name().toLowerCase(Locale.ROOT),
                    cause == StopCause.FINISH && standsTooLong()
                            ? "the robot has not come to rest in " + LONGEST_STANDING + " s"
                            : guard.describe(cause, findings, sensors));
            if (stage == TickRecord.HOLDING && unrecorded.isEmpty() && !brief && !orders.isSignalled()) {
                notes.accept("Holding, and watching for a fall "
                        + (finishesBefore > 0 ? "for " + config.timing().watch() + " s" : "until told to quit"));
            }
        }
    }

    private void record(StopCause cause, String state, String detail) {
        Stop stop = new Stop(cause.name().toLowerCase(Locale.ROOT), state, ticks - 1, detail);
        outcome = outcome == null || outcome == StopCause.FINISH ? cause : outcome;
        log.append(stop);
        notes.accept(stop.describe());
    }

    /** The bytes that the cycles before the first stop have taken from the heap. */
    long allocated() {
        return allocated;
    }

    long allocatingCycles() {
        return allocatingCycles;
    }

    long lostCycles() {
        return guard.lostCycles();
    }
}
