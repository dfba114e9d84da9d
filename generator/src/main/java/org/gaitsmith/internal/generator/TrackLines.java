package org.gaitsmith.internal.generator;

import static org.gaitsmith.internal.generator.source.JavaText.number;
import static org.gaitsmith.internal.generator.source.JavaText.numbers;
import static org.gaitsmith.internal.generator.source.JavaText.string;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gaitsmith.internal.generator.source.JavaText;
import org.gaitsmith.internal.model.Coordinate;
import org.gaitsmith.internal.model.Motion;
import org.gaitsmith.internal.model.Replay;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Servo;

/** The statements that put motions, trajectories and their corrections into a controller's config. */
final class TrackLines {
    /** Keeps a string constant well under a class file's 65535 bytes. */
    private static final int KEYS_PER_LINE = 500;

    private TrackLines() {}

    static List<String> of(Motion motion, ToIntFunction<Motion.Channel> channels) {
        List<String> lines = new ArrayList<>();
        for (Motion.Track track : motion.tracks()) {
            lines.add("config.track(" + channels.applyAsInt(track.channel()) + ", "
                    + string(motion.ends().name()) + "); // "
                    + JavaText.comment(motion.name() + ": " + track.channel().title()));
            int keys = motion.times().size();
            for (int first = 0; first < keys; first += KEYS_PER_LINE) {
                lines.add(IntStream.range(first, Math.min(keys, first + KEYS_PER_LINE))
                        .mapToObj(key -> number(motion.times().get(key)) + " "
                                + number(track.values().get(key)))
                        .collect(Collectors.joining(" ", "config.keys(\"", "\");")));
            }
        }
        return lines;
    }

    static List<String> of(Replay replay, Robot robot, ToIntFunction<Motion.Channel> channels) {
        List<String> lines = new ArrayList<>();
        List<String> coordinates = Replay.coordinates(robot);
        for (Replay.Step step : replay.steps()) {
            lines.add("config.primitive(" + string(step.motion().name()) + ", " + step.onLeft() + ", "
                    + numbers(step.liftOff(), step.touchdown()) + ", "
                    + numbers(step.travel().toArray())
                    + "); // on the left foot; lift-off, touchdown; travel");
            lines.addAll(of(step.motion(), channels));
            replay.corrections().stream()
                    .filter(correction -> correction.isFor(step))
                    .sorted(Comparator.comparingDouble(Replay.Correction::time))
                    .forEach(each -> lines.add("config.correct("
                            + number(Math.min(each.time(), step.motion().duration())) + ", " + each.channel() + ", "
                            + number(each.value()) + "); // " + JavaText.comment(coordinates.get(each.channel()))));
        }
        return lines;
    }

    /** The sign is that of the torque with which a joint carries the robot, or zero outside the legs. */
    static List<String> clutches(Robot robot, IntUnaryOperator extension) {
        List<Servo> servos = Servo.byLink(robot);
        return robot.clutches().stream()
                .map(joint -> {
                    Coordinate coordinate = robot.coordinates().get(joint);
                    Servo servo = servos.get(coordinate.link());
                    return "config.clutch(" + joint + ", " + extension.applyAsInt(joint) + ", "
                            + numbers(
                                    servo.gap(),
                                    servo.rotor(),
                                    coordinate.limits().effort(),
                                    servo.stiffness(),
                                    servo.damping())
                            + "); // " + JavaText.comment(coordinate.name()) + ": extension, gap, rotor, effort, gains";
                })
                .toList();
    }
}
