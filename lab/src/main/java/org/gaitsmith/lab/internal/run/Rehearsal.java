package org.gaitsmith.lab.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.generator.LoadedCode;
import org.gaitsmith.internal.model.ControllerModel;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Model;
import org.gaitsmith.internal.model.Motion;
import org.gaitsmith.internal.model.Posed;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Stance;
import org.gaitsmith.internal.model.TaskController;
import org.gaitsmith.internal.model.Transform;
import org.gaitsmith.internal.model.WalkingController;
import org.gaitsmith.runtime.Commands;
import org.gaitsmith.runtime.ControlLoop;
import org.gaitsmith.runtime.IdealServos;
import org.gaitsmith.runtime.JacobiCompensation;
import org.gaitsmith.runtime.Sensors;
import org.gaitsmith.runtime.Status;
import org.gaitsmith.runtime.Walker;

/** A controller's motion on a robot that is always exactly where its posture puts it. */
public final class Rehearsal {
    private static final double LONGEST_TASK = 30;

    /** One tick. The step counts from 1, and is 0 outside steps. */
    public record Moment(double time, double[] q, double[] speeds, int step, boolean onLeft, boolean swinging) {}

    private Rehearsal() {}

    public static BadInput withoutPattern(ControllerModel model) {
        return new BadInput(
                model.heading().location(),
                "this controller's motion follows from what it measures, so it cannot be worked out without physics; simulate it, or name another");
    }

    /** Without feedback, since there is nothing to balance. */
    public static List<Moment> walk(WalkingController model, int steps) throws BadInput {
        if (!model.followsPattern()) {
            throw withoutPattern(model);
        }
        WalkingController plain = model.withoutFeedback();
        Robot robot = plain.robot();
        Walker walker = LoadedCode.of(model.heading().location().file(), Model.of(plain))
                .create(plain.heading(), Walker.class);
        walker.walk(walker.fullSpeed(), 0, 0);
        walker.stopAfter(steps);
        Sensors sensors = new Sensors(walker.robot());
        Commands commands = new Commands(walker.robot());
        DMatrixRMaj support = new DMatrixRMaj(4, 4);
        List<Moment> moments = new ArrayList<>();
        double[] q = walker.startPosture();
        boolean over = false;
        while (!over) {
            System.arraycopy(q, 0, sensors.jointPositions(), 0, q.length);
            walker.supportPose(support);
            if (robot.imu().isPresent()) {
                Posed posed = new Posed(robot, q);
                Matrix3 imu = Transform.ofRows(support.data)
                        .times(posed.frame(Stance.soleOf(robot.limbs().get(walker.supportLimb())))
                                .inverse())
                        .times(posed.frame(robot.imu().get()))
                        .rotation();
                System.arraycopy(imu.toArray(), 0, sensors.imuOrientation(), 0, 9);
            }
            Status status = walker.step(sensors, commands);
            double[] speeds = commands.jointVelocities().clone();
            double[] before = q;
            q = IntStream.range(0, q.length)
                    .mapToDouble(joint -> before[joint] + speeds[joint] * walker.period())
                    .toArray();
            boolean standing = walker.phase() == Walker.STANDING;
            moments.add(new Moment(
                    (moments.size() + 1) * walker.period(),
                    q,
                    speeds,
                    standing ? 0 : walker.stepsBegun(),
                    robot.limbs().get(walker.supportLimb())
                            == plain.gait().stance().left(),
                    walker.isSwinging()));
            over = status != Status.MOVING
                    || standing
                            && walker.stepsBegun() >= steps
                            && !plain.motions().isEmpty();
        }
        return moments;
    }

    /** Cuts off a motion that repeats, so that the robot can settle. */
    public static void returnToStart(JacobiCompensation controller) {
        double[] start = controller.startPosture();
        controller.follow((time, positions) -> System.arraycopy(start, 0, positions, 0, start.length));
    }

    public static List<Moment> reach(TaskController model, JacobiCompensation controller) {
        ControlLoop loop = new ControlLoop(controller, new IdealServos(controller.startPosture()));
        double least =
                model.motions().stream().mapToDouble(Motion::duration).max().orElse(0.0);
        List<Moment> moments = new ArrayList<>();
        Status status = Status.MOVING;
        while (loop.time() < least || status == Status.MOVING && loop.time() < Math.max(least, LONGEST_TASK)) {
            status = loop.step();
            moments.add(new Moment(
                    loop.time(),
                    loop.commands().jointPositions().clone(),
                    loop.commands().jointVelocities().clone(),
                    0,
                    true,
                    false));
        }
        return moments;
    }
}
