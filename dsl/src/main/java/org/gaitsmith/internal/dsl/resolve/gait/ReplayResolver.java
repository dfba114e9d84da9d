package org.gaitsmith.internal.dsl.resolve.gait;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.csv.CorrectionsFile;
import org.gaitsmith.internal.dsl.resolve.files.Imports;
import org.gaitsmith.internal.dsl.resolve.scope.Problems;
import org.gaitsmith.internal.dsl.syntax.DottedName;
import org.gaitsmith.internal.dsl.syntax.ReplayDecl;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.model.Gait;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Motion;
import org.gaitsmith.internal.model.Posed;
import org.gaitsmith.internal.model.Replay;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Stance;
import org.gaitsmith.internal.model.Symmetry;
import org.gaitsmith.internal.model.Transform;
import org.gaitsmith.internal.model.Vector3;

/** Turns trajectories into steps: it finds from the joints' motion which foot swings, when, and how far. */
public final class ReplayResolver {
    /** A foot has moved once it is this share of the CoM's height from where it stood, and is misplaced at ten times that. */
    private static final double MOVED = 5e-4;

    private final Gait standing;
    private final Robot robot;
    private final Problems problems;

    /** The gait gives the stance. */
    public ReplayResolver(Gait standing, Problems problems) {
        this.standing = standing;
        this.robot = standing.robot();
        this.problems = problems;
    }

    public Optional<Replay> resolve(ReplayDecl written, List<Motion> motions, Imports files) {
        int errorsBefore = problems.errorCount();
        Optional<Symmetry> symmetry =
                Symmetry.of(robot, standing.stance().left(), standing.stance().right());
        List<Replay.Step> steps = new ArrayList<>();
        for (int index = 0; index < motions.size(); index++) {
            DottedName name = written.getSteps().get(index);
            Motion motion = motions.get(index);
            step(motion, name, index == 0).ifPresent(step -> {
                steps.add(step);
                symmetry.ifPresent(mirror -> steps.add(mirrored(step, mirror)));
            });
        }
        if (problems.errorCount() > errorsBefore) {
            return Optional.empty();
        }
        Optional<Path> file =
                Optional.ofNullable(written.getTaught()).flatMap(path -> files.optionalFile(written, path));
        try {
            return Optional.of(new Replay(
                    steps,
                    file,
                    file.filter(Files::exists).isPresent()
                            ? CorrectionsFile.read(file.get(), robot, steps)
                            : List.of()));
        } catch (BadInput bad) {
            bad.diagnostics().forEach(problems::add);
            return Optional.empty();
        }
    }

    private Optional<Replay.Step> step(Motion motion, DottedName name, boolean first) {
        double[] stance = robot.positions(standing.stance().posture());
        List<Transform> apart = IntStream.range(0, motion.times().size())
                .mapToObj(row -> rightFromLeft(motion.positions(row, stance)))
                .toList();
        int last = apart.size() - 1;
        double moved = MOVED * standing.comHeight();
        DoubleSummaryStatistics right =
                apart.stream().mapToDouble(pose -> pose.translation().z()).summaryStatistics();
        DoubleSummaryStatistics left = apart.stream()
                .mapToDouble(pose -> pose.inverse().translation().z())
                .summaryStatistics();
        // Seen from a swinging foot that tilts, the other may seem to rise too; but only the ground has nothing below
        // it.
        boolean onLeft = right.getMin() > left.getMin();
        DoubleSummaryStatistics lift = onLeft ? right : left;
        String trouble = null;
        if (lift.getMin() < -10 * moved || lift.getMax() < 2 * moved) {
            trouble =
                    "is not one step: exactly one foot must rise over the other; split it, or check the joints' signs";
        } else if (Stream.of(apart.get(0), apart.get(last))
                .anyMatch(pose -> Math.abs(pose.translation().z()) > 10 * moved)) {
            trouble = "must start and end with both soles on the ground; add the rows that are missing";
        } else if (first && distance(apart.get(0), rightFromLeft(stance)) > 10 * moved) {
            trouble = "does not start with the feet as in the posture "
                    + Wording.quote(standing.stance().posture().name())
                    + "; name first a step that does, or follow another posture";
        }
        if (trouble != null) {
            problems.error(name, Wording.quote(motion.name()) + " " + trouble);
            return Optional.empty();
        }
        int liftOff = IntStream.range(0, last)
                .filter(row -> distance(apart.get(row + 1), apart.get(0)) > moved)
                .findFirst()
                .orElse(0);
        int touchdown = IntStream.rangeClosed(1, last)
                .filter(row -> distance(apart.get(row - 1), apart.get(last)) > moved)
                .max()
                .orElse(last);
        Transform travel = between(onLeft ? apart.get(0) : apart.get(0).inverse())
                .inverse()
                .times(between(onLeft ? apart.get(last) : apart.get(last).inverse()));
        double start = motion.times().get(0);
        return Optional.of(new Replay.Step(
                motion,
                onLeft,
                motion.times().get(liftOff) - start,
                motion.times().get(touchdown) - start,
                lift.getMax(),
                new Vector3(
                        travel.translation().x(),
                        travel.translation().y(),
                        travel.rotation().heading())));
    }

    private Transform rightFromLeft(double[] q) {
        Posed posed = new Posed(robot, q);
        return posed.frame(Stance.soleOf(standing.stance().left()))
                .inverse()
                .times(posed.frame(Stance.soleOf(standing.stance().right())));
    }

    private static double distance(Transform one, Transform other) {
        return one.translation().minus(other.translation()).norm();
    }

    private static Transform between(Transform otherFoot) {
        return new Transform(
                Matrix3.rotationZ(otherFoot.rotation().heading() / 2),
                otherFoot.translation().times(0.5));
    }

    private Replay.Step mirrored(Replay.Step step, Symmetry symmetry) {
        List<Motion.Track> tracks = new ArrayList<>();
        for (Motion.Track track : step.motion().tracks()) {
            Motion.Channel channel = track.channel();
            double sign = channel instanceof Motion.OfZmp zmp && zmp.axis() == 1 ? -1 : 1;
            if (channel instanceof Motion.OfJoint joint) {
                int partner = symmetry.partners().get(joint.coordinate());
                sign = symmetry.signs().get(partner);
                channel = new Motion.OfJoint(robot.coordinates().get(partner).name(), partner);
            }
            double factor = sign;
            tracks.add(new Motion.Track(
                    channel,
                    track.values().stream().map(value -> factor * value).toList()));
        }
        Motion motion = step.motion();
        return new Replay.Step(
                new Motion(motion.name(), robot, Motion.Ends.FREE, motion.times(), tracks),
                !step.onLeft(),
                step.liftOff(),
                step.touchdown(),
                step.lift(),
                new Vector3(
                        step.travel().x(), -step.travel().y(), -step.travel().z()));
    }

    /** What the library amounts to, with the phases of its fastest step. */
    public Gait gait(Replay replay) {
        Replay.Step fastest = Collections.max(
                replay.steps(),
                Comparator.comparingDouble(
                        step -> Math.abs(step.travel().x()) / step.motion().duration()));
        double time = fastest.motion().duration();
        IntToDoubleFunction most = axis -> replay.steps().stream()
                .mapToDouble(step ->
                        Math.abs(step.travel().get(axis)) * time / step.motion().duration())
                .max()
                .orElse(0);
        return new Gait(
                robot,
                standing.stance(),
                most.applyAsDouble(0),
                most.applyAsDouble(1),
                most.applyAsDouble(2),
                standing.width(),
                fastest.lift(),
                standing.comHeight(),
                List.of(
                        new Gait.Phase("shift", fastest.liftOff(), false, false),
                        new Gait.Phase("swing", fastest.touchdown() - fastest.liftOff(), true, false),
                        new Gait.Phase("settle", time - fastest.touchdown(), false, false)),
                new Gait.Pendulum(true));
    }
}
