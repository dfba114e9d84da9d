package org.gaitsmith.lab.internal.analysis;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.generator.LoadedCode;
import org.gaitsmith.internal.model.ControllerModel;
import org.gaitsmith.internal.model.Frame;
import org.gaitsmith.internal.model.Heading;
import org.gaitsmith.internal.model.JavaController;
import org.gaitsmith.internal.model.Limb;
import org.gaitsmith.internal.model.Model;
import org.gaitsmith.internal.model.Objectives;
import org.gaitsmith.internal.model.Resolution;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Servo;
import org.gaitsmith.internal.model.Stance;
import org.gaitsmith.internal.model.Subject;
import org.gaitsmith.internal.model.TaskAxis;
import org.gaitsmith.internal.model.TaskController;
import org.gaitsmith.internal.model.TaskModel;
import org.gaitsmith.internal.model.WalkingController;
import org.gaitsmith.lab.internal.report.TrajectoryFile;
import org.gaitsmith.lab.internal.run.Rehearsal;
import org.gaitsmith.runtime.JacobiCompensation;

/** How well a controller's tasks are conditioned along its own motion. */
public final class MotionAnalysis {
    private static final int MOST_SAMPLES = 500;

    private final ControllerModel controller;
    private final List<Rehearsal.Moment> moments;
    private final List<Integer> sampled;
    private final List<TaskSet> sets = new ArrayList<>();

    private MotionAnalysis(ControllerModel controller, List<Rehearsal.Moment> moments) {
        this.controller = controller;
        this.moments = moments;
        sampled = IntStream.iterate(0, at -> at < moments.size(), at -> at + 1 + moments.size() / MOST_SAMPLES)
                .boxed()
                .toList();
    }

    public static MotionAnalysis of(ControllerModel controller, int steps) throws BadInput {
        if (controller instanceof JavaController) {
            throw Rehearsal.withoutPattern(controller);
        }
        return controller instanceof WalkingController walking
                ? ofWalk(walking, steps)
                : ofTasks((TaskController) controller);
    }

    private static MotionAnalysis ofTasks(TaskController model) throws BadInput {
        JacobiCompensation running = LoadedCode.of(model.heading().location().file(), Model.of(model))
                .create(model.heading(), JacobiCompensation.class);
        MotionAnalysis analysis = new MotionAnalysis(model, Rehearsal.reach(model, running));
        int row = 0;
        for (TaskModel task : model.tasks()) {
            analysis.add(
                    task.name(),
                    row,
                    row + task.rows().size(),
                    moment -> running,
                    model.resolution().jointWeights().keySet());
            row += task.rows().size();
        }
        if (model.tasks().size() > 1) {
            analysis.add(
                    "all tasks",
                    0,
                    row,
                    moment -> running,
                    model.resolution().jointWeights().keySet());
        }
        return analysis;
    }

    private static MotionAnalysis ofWalk(WalkingController model, int steps) throws BadInput {
        MotionAnalysis analysis = new MotionAnalysis(model, Rehearsal.walk(model, steps));
        List<Limb> legs = model.gait().stance().legs();
        List<ControllerModel> probes = List.of(
                probe(model, "OnLeft", legs.get(0), legs.get(1)), probe(model, "OnRight", legs.get(1), legs.get(0)));
        LoadedCode code =
                LoadedCode.of(model.heading().location().file(), new Model(List.of(model.robot()), probes, List.of()));
        List<JacobiCompensation> sides = probes.stream()
                .map(probe -> code.create(probe.heading(), JacobiCompensation.class))
                .toList();
        Function<Rehearsal.Moment, JacobiCompensation> side = moment -> sides.get(moment.onLeft() ? 0 : 1);
        List<Integer> joints =
                IntStream.range(0, model.robot().coordinates().size()).boxed().toList();
        analysis.add("CoM", 0, 3, side, joints);
        analysis.add("CoM + foot position", 0, 6, side, joints);
        analysis.add("CoM + foot + trunk", 0, 12, side, joints);
        return analysis;
    }

    /** A controller that is only asked for its Jacobian. */
    private static TaskController probe(WalkingController model, String name, Limb support, Limb other) {
        Robot robot = model.robot();
        Frame sole = Stance.soleOf(support);
        List<TaskAxis> pose = List.of(TaskAxis.values());
        SortedMap<Integer, Double> weights = new TreeMap<>();
        IntStream.range(0, robot.coordinates().size()).forEach(joint -> weights.put(joint, 1.0));
        return new TaskController(
                new Heading(name, "gaitsmith.analysis", "", model.heading().location()),
                robot,
                model.period(),
                Optional.empty(),
                List.of(
                        TaskModel.bare("com", new Subject.CentreOfMass(Optional.empty()), sole, pose.subList(0, 3)),
                        TaskModel.bare("foot", new Subject.OfFrame(Stance.soleOf(other)), sole, pose),
                        TaskModel.bare("trunk", new Subject.OfFrame(robot.rootFrame()), sole, pose.subList(3, 6))),
                new Resolution(0, 0, weights, Objectives.NONE),
                Optional.empty(),
                Optional.empty(),
                List.of());
    }

    private void add(
            String name,
            int firstRow,
            int endRow,
            Function<Rehearsal.Moment, JacobiCompensation> source,
            Collection<Integer> joints) {
        int[] rows = IntStream.range(firstRow, endRow).toArray();
        int[] columns = joints.stream().mapToInt(Integer::intValue).toArray();
        IntFunction<List<Conditioning>> ticksBack = back -> sampled.stream()
                .map(at -> {
                    DMatrixRMaj whole = new DMatrixRMaj();
                    source.apply(moments.get(at))
                            .jacobian(moments.get(Math.max(0, at - back)).q(), whole);
                    return new Conditioning(
                            CommonOps_DDRM.extract(whole, rows, rows.length, columns, columns.length, null));
                })
                .toList();
        sets.add(new TaskSet(name, ticksBack.apply(0), ticksBack.apply(1)));
    }

    public List<TaskSet> sets() {
        return sets;
    }

    ControllerModel controller() {
        return controller;
    }

    double[] times() {
        return sampled.stream().mapToDouble(at -> moments.get(at).time()).toArray();
    }

    /** (4.21), as the power that the servos' damping takes less what the motion puts in. Each servo trails by its lag. */
    double[] lyapunovMargins() {
        Robot robot = controller.robot();
        List<Servo> servos = Servo.byLink(robot);
        double[] margins = new double[moments.size()];
        for (int joint = 0; joint < robot.coordinates().size(); joint++) {
            Servo servo = servos.get(robot.coordinates().get(joint).link());
            double actual = 0;
            for (int at = 0; at < margins.length; at++) {
                double commanded = moments.get(at).speeds()[joint];
                actual += (commanded - actual) * controller.period() / (controller.period() + servo.lag());
                margins[at] += servo.damping() * actual * (actual - commanded);
            }
        }
        return sampled.stream().mapToDouble(at -> margins[at]).toArray();
    }

    /** Each step as a trajectory. The first includes the start, and the last the coming to rest. */
    List<String> trajectories(int rowsPerStep) {
        int steps = moments.stream().mapToInt(Rehearsal.Moment::step).max().orElse(0);
        List<Integer> order = moments.stream().map(Rehearsal.Moment::step).toList();
        List<Integer> joints = IntStream.range(
                        0, controller.robot().coordinates().size())
                .filter(joint -> moments.stream().anyMatch(moment -> Math.abs(moment.q()[joint]) > 1e-7))
                .boxed()
                .toList();
        List<String> texts = new ArrayList<>();
        for (int step = 1; step <= steps; step++) {
            int first = step == 1 ? settled(order.indexOf(1)) : order.indexOf(step);
            int last = step == steps ? moments.size() - 1 : order.indexOf(step + 1);
            int rows = Math.min(rowsPerStep, last - first);
            texts.add(TrajectoryFile.text(
                    controller.robot(),
                    joints,
                    IntStream.rangeClosed(0, rows)
                            .mapToObj(row -> moments.get(first + row * (last - first) / rows))
                            .map(moment -> DoubleStream.concat(
                                            DoubleStream.of(moment.time()
                                                    - moments.get(first).time()),
                                            joints.stream().mapToDouble(joint -> moment.q()[joint]))
                                    .toArray())
                            .toList()));
        }
        return texts;
    }

    /** The stillest tick between the settling into the stance and the first step. */
    private int settled(int firstStep) {
        return IntStream.rangeClosed(firstStep / 3, firstStep)
                .boxed()
                .min(Comparator.comparingDouble(at ->
                        DoubleStream.of(moments.get(at).speeds()).map(Math::abs).sum()))
                .orElseThrow();
    }
}
