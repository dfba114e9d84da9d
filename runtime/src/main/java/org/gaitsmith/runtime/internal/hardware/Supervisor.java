package org.gaitsmith.runtime.internal.hardware;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.gaitsmith.runtime.Commands;
import org.gaitsmith.runtime.Controller;
import org.gaitsmith.runtime.Sensors;
import org.gaitsmith.runtime.Status;
import org.gaitsmith.runtime.Walker;
import org.gaitsmith.runtime.hardware.StopCause;
import org.gaitsmith.runtime.internal.log.LogWriter;
import org.gaitsmith.runtime.internal.log.Stop;
import org.gaitsmith.runtime.internal.log.TickRecord;
import org.gaitsmith.runtime.internal.math.Checks;

/** The cycle of read, control, write and log, from the ramp at the start to a safe state. Only a stop allocates. */
final class Supervisor {
    /** How long the robot must be at rest before a run finishes, in seconds. */
    private static final double SETTLING = 0.5;

    private static final long LOCK_STEP_TIMEOUT = 5_000_000_000L;

    private final BindingConfig config;
    private final Buses buses;
    private final Controller controller;
    private final Orders orders;
    private final Pacer pacer;
    private final LogWriter log;
    private final Guard guard;
    private final Ramp ramp;
    private final Sensors sensors;
    private final Commands commands;
    private final TickRecord tick;
    private final double[] goals;
    private final boolean lockStep;
    private final List<Stop> stops = new ArrayList<>();
    private int stage = TickRecord.STARTING;
    private SafeState state;
    private StopCause cause;
    private Throwable thrown;
    private Throwable unsent;
    private long ticks;
    private long resting;

    Supervisor(BindingConfig config, Buses buses, Controller controller, Orders orders, Pacer pacer, LogWriter log) {
        this.config = config;
        this.buses = buses;
        this.controller = controller;
        this.orders = orders;
        this.pacer = pacer;
        this.log = log;
        guard = new Guard(config, buses, controller instanceof Walker);
        ramp = new Ramp(config);
        sensors = new Sensors(config.robot());
        commands = new Commands(config.robot());
        tick = new TickRecord(config.robot());
        goals = new double[config.robot().jointCount()];
        lockStep = buses.isLockStep();
    }

    /** The servos hold this posture. */
    void run(double[] posture) {
        System.arraycopy(posture, 0, goals, 0, goals.length);
        ramp.begin(goals, config.start() == null ? posture : config.start());
        pacer.start();
        while (stage != TickRecord.STOPPED) {
            cycle();
        }
    }

    private void cycle() {
        pacer.beginCycle();
        tick.begin(ticks++, pacer.time(), pacer.latency());
        boolean stopping = react(sense());
        if (stage == TickRecord.CONTROLLING) {
            stopping = react(control());
        } else if (stage != TickRecord.STOPPED && ramp.advance(goals)) {
            endRamp();
        }
        // Waiting for a lost reply makes a cycle late too, but that is the other cause's business.
        if (!stopping
                && !lockStep
                && buses.silent() == null
                && pacer.overrunsRunning() >= config.timing().patience()) {
            stopping = react(StopCause.OVERRUNS);
        }
        if (react(send())) {
            stopping = true;
            send();
        }
        tick.end(stage, goals, pacer.endCycle());
        log.append(tick);
        if (stopping) {
            stops.add(new Stop(
                    cause.name().toLowerCase(Locale.ROOT),
                    state.name().toLowerCase(Locale.ROOT),
                    ticks - 1,
                    thrown == null ? guard.describe(cause) : thrown.toString()));
            log.append(stops.get(stops.size() - 1));
            thrown = null;
        }
        if (unsent != null) {
            stops.add(new Stop(
                    causeOf(unsent).name().toLowerCase(Locale.ROOT),
                    "unknown",
                    ticks - 1,
                    "the safe state may not have reached every servo, so cut their power: " + unsent));
            log.append(stops.get(stops.size() - 1));
        }
    }

    private StopCause sense() {
        try {
            buses.read(lockStep ? LOCK_STEP_TIMEOUT : Math.round(config.period() * 1e9), sensors);
        } catch (IOException | RuntimeException failure) {
            return blame(failure);
        }
        tick.setReadings(sensors);
        StopCause found = guard.inspect(sensors, goals, stage == TickRecord.CONTROLLING);
        if (found != null) {
            return found;
        }
        return orders.isSignalled() ? StopCause.SIGNAL : null;
    }

    private StopCause control() {
        boolean finishing = orders.isFinishing();
        Status status;
        try {
            orders.takeInto(tick);
            tick.giveOrders(controller);
            status = controller.step(sensors, commands);
            tick.setResult(controller, commands);
        } catch (RuntimeException | Error failure) {
            return blame(failure);
        }
        StopCause found = guard.vet(status, commands.jointPositions(), goals);
        if (found != null) {
            return found;
        }
        System.arraycopy(commands.jointPositions(), 0, goals, 0, goals.length);
        resting = status == Status.MOVING ? 0 : resting + 1;
        return finishing && resting * config.period() >= SETTLING ? StopCause.FINISH : null;
    }

    private void endRamp() {
        if (stage == TickRecord.RAMPING_DOWN) {
            stage = TickRecord.STOPPED;
            return;
        }
        stage = TickRecord.CONTROLLING;
        System.arraycopy(goals, 0, commands.jointPositions(), 0, goals.length);
        commands.setInForce(true);
    }

    private StopCause send() {
        try {
            if (stage == TickRecord.STOPPED && state != SafeState.HOLD) {
                buses.torqueOff();
            } else {
                buses.write(goals);
            }
            return null;
        } catch (IOException | RuntimeException failure) {
            unsent = stage == TickRecord.STOPPED ? failure : null;
            return blame(failure);
        }
    }

    private static StopCause causeOf(Throwable failure) {
        return failure instanceof IOException ? StopCause.LOST_REPLIES : StopCause.EXCEPTION;
    }

    private StopCause blame(Throwable failure) {
        StopCause found = causeOf(failure);
        thrown = takesOver(found) ? failure : thrown;
        return found;
    }

    /** A ramp down gives way to any cause that asks for something else. */
    private boolean takesOver(StopCause found) {
        return stage != TickRecord.STOPPED
                && (stage != TickRecord.RAMPING_DOWN || config.stateFor(found) != SafeState.RAMP_DOWN);
    }

    /** True if this is a new stop. */
    private boolean react(StopCause found) {
        if (found == null || !takesOver(found)) {
            return false;
        }
        cause = found;
        state = config.stateFor(found);
        // A blocked joint must not go on straining towards its goal.
        for (int joint = 0; found == StopCause.TRACKING_ERROR && joint < goals.length; joint++) {
            goals[joint] = Checks.clamp(
                    sensors.jointPositions()[joint],
                    config.range(joint).lower(),
                    config.range(joint).upper());
        }
        stage = state == SafeState.RAMP_DOWN ? TickRecord.RAMPING_DOWN : TickRecord.STOPPED;
        if (state == SafeState.RAMP_DOWN) {
            ramp.begin(goals, config.rest());
        }
        return true;
    }

    /** The first is what ended the run. */
    List<Stop> stops() {
        return stops;
    }

    long lostCycles() {
        return guard.lostCycles();
    }
}
