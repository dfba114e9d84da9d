package corpus;

import java.nio.file.Path;
import java.util.function.Function;
import org.ejml.data.DMatrixRMaj;
import org.gaitsmith.lab.Simulation;
import org.gaitsmith.runtime.Commands;
import org.gaitsmith.runtime.ControlLoop;
import org.gaitsmith.runtime.Dynamics;
import org.gaitsmith.runtime.IdealServos;
import org.gaitsmith.runtime.RobotIo;
import org.gaitsmith.runtime.RobotState;
import org.gaitsmith.runtime.Sensors;
import org.gaitsmith.runtime.Status;
import org.gaitsmith.runtime.hardware.Bus;
import org.gaitsmith.runtime.hardware.BusDriver;
import org.gaitsmith.runtime.hardware.SerialLine;

/** A user's program. It is given its folder, and throws if a result is not as it was. */
public final class Program implements Function<Path, String> {
    /** What the binding Desk names. */
    public static final class Driver implements BusDriver {
        @Override
        public void open(SerialLine line, Bus bus) {}

        @Override
        public void check() {}

        @Override
        public void read(long deadline) {}

        @Override
        public void write() {}

        @Override
        public void torqueOn() {}

        @Override
        public void torqueOff() {}
    }

    private static void require(boolean condition, String what) {
        if (!condition) {
            throw new AssertionError(what);
        }
    }

    @Override
    public String apply(Path folder) {
        Dynamics dynamics = new Rod().dynamics();
        RobotState state = dynamics.newState();
        double[] torque = new double[dynamics.degreesOfFreedom()];
        state.accelerations()[Rod.Joints.LIFT] = 1;
        dynamics.inverseDynamics(state, torque);
        require(Math.abs(torque[0] - (0.04 + 2 * 0.25 * 0.25 - 2 * 9.81 * 0.25)) < 1e-12, "inverse dynamics");

        Reach reach = new Reach();
        IdealServos servos = new IdealServos(reach.startPosture());
        ControlLoop loop = new ControlLoop(reach, new RobotIo() {
            @Override
            public void read(Sensors sensors) {
                servos.read(sensors);
            }

            @Override
            public void write(Commands commands) {
                servos.write(commands);
            }
        });
        reach.handTask().setGains(5, 0);
        require(loop.runUntilSettled(20) == Status.REACHED, "a task");

        Gantry gantry = new Gantry();
        DMatrixRMaj pose = new DMatrixRMaj(4, 4);
        gantry.framePose(gantry.description().posture(Gantry.Postures.HOME), Gantry.Frames.TIP, pose);
        double x = 0.3 * Math.cos(Math.toRadians(10)) + 0.2 * Math.cos(Math.toRadians(70));
        require(Math.abs(pose.get(0, 3) - x) < 1e-12, "a pose");

        require(
                Simulation.of(folder.resolve("biped.gait"))
                        .scenario("stroll")
                        .steps(4)
                        .run()
                        .passed(),
                "a walk");
        return "done";
    }
}
