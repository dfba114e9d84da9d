package org.gaitsmith.lab.internal.teach;

import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gaitsmith.internal.dsl.resolve.values.Expressions;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.SourceText;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.dsl.units.Dimension;
import org.gaitsmith.internal.model.Location;
import org.gaitsmith.internal.model.Replay;
import org.gaitsmith.internal.model.WalkingController;
import org.gaitsmith.runtime.internal.walking.plan.PatternGenerator;
import org.gaitsmith.runtime.internal.walking.plan.Teaching;

/** Takes an operator's lines at each halt of a replay. */
public final class Tutor {
    public static final String COMMANDS =
            "COORDINATE AMOUNT to nudge, as in 'com.y 5 mm'; 'next' or an empty line; 'quit'";

    private static final Pattern NUDGE = Pattern.compile("(.+?)\\s+([-+]?[\\d.].*)");

    /** Time to see what a nudge did, in seconds. */
    private static final double SETTLING = 1;

    /** A typing error must not throw the robot: the largest nudge, in rad and in CoM heights. */
    private static final double LARGEST_TURN = Math.toRadians(10);

    private static final double LARGEST_MOVE = 0.1;

    private final Lesson lesson;
    private final WalkingController controller;
    private final Consumer<String> out;

    /** A command, checked. The channel is negative for the two that change nothing. */
    private record Order(int channel, double amount) {
        static final Order NEXT = new Order(-1, 0);
        static final Order QUIT = new Order(-2, 0);
    }

    public Tutor(Lesson lesson, Consumer<String> out) {
        this.lesson = lesson;
        this.controller = lesson.controller();
        this.out = out;
    }

    /** Before the robot moves. */
    public void check(SourceText script) throws BadInput {
        List<String> lines = script.text().lines().toList();
        for (int line = 0; line < lines.size(); line++) {
            try {
                if (!isRemark(lines.get(line))) {
                    parse(lines.get(line));
                }
            } catch (IllegalArgumentException refused) {
                throw new BadInput(new Location(script.file(), line + 1, 1), refused.getMessage());
            }
        }
    }

    private static boolean isRemark(String line) {
        return line.strip().startsWith("#");
    }

    private Order parse(String line) {
        String text = line.strip();
        Matcher nudge = NUDGE.matcher(text);
        if (text.isEmpty() || text.equalsIgnoreCase("next") || text.equalsIgnoreCase("quit")) {
            return text.equalsIgnoreCase("quit") ? Order.QUIT : Order.NEXT;
        } else if (!nudge.matches()) {
            throw new IllegalArgumentException("the commands are " + COMMANDS);
        }
        List<String> coordinates = Replay.coordinates(controller.robot());
        int channel = coordinates.indexOf(nudge.group(1));
        if (channel < 0) {
            throw new IllegalArgumentException(Wording.unknown("coordinate", nudge.group(1), coordinates));
        }
        boolean turns = Replay.isAngle(controller.robot(), channel);
        double largest = turns ? LARGEST_TURN : LARGEST_MOVE * controller.gait().comHeight();
        return Expressions.evaluate(nudge.group(2))
                .filter(amount ->
                        amount.fits(turns ? Dimension.ANGLE : Dimension.LENGTH) && Math.abs(amount.value()) <= largest)
                .map(amount -> new Order(channel, amount.value()))
                .orElseThrow(() ->
                        new IllegalArgumentException("a nudge needs a unit, and is at most " + show(channel, largest)));
    }

    private String show(int channel, double value) {
        return Replay.isAngle(controller.robot(), channel)
                ? Wording.number(Math.toDegrees(value)) + " deg"
                : Wording.number(1000 * value) + " mm";
    }

    /** Until the walk or the lines end. */
    public void teach(Stage stage, Iterator<String> lines) throws BadInput {
        Teaching teaching = PatternGenerator.teachingOf(stage.walker().locomotion());
        while (stage.pass(0.05)) {
            Teaching.Halt halt = teaching.halt();
            if (halt != null && (!stage.pass(SETTLING) || !attend(stage, halt, lines))) {
                return;
            }
        }
    }

    private boolean attend(Stage stage, Teaching.Halt halt, Iterator<String> lines) throws BadInput {
        out.accept(halt.trajectory() + " on the " + (halt.onLeft() ? "left" : "right") + " foot, at "
                + Wording.number(halt.time()) + " s. " + stage.describe());
        while (lines.hasNext()) {
            String line = lines.next();
            try {
                Order order = isRemark(line) ? null : parse(line);
                if (order == Order.NEXT) {
                    lesson.save(PatternGenerator.teachingOf(stage.walker().locomotion()));
                    PatternGenerator.teachingOf(stage.walker().locomotion()).resume();
                    return true;
                } else if (order == Order.QUIT) {
                    return false;
                } else if (order != null) {
                    double total = PatternGenerator.teachingOf(stage.walker().locomotion())
                            .nudge(order.channel(), order.amount());
                    lesson.save(PatternGenerator.teachingOf(stage.walker().locomotion()));
                    if (!stage.pass(SETTLING)) {
                        return false;
                    }
                    out.accept("  " + Replay.coordinates(controller.robot()).get(order.channel()) + " = "
                            + show(order.channel(), total) + ". " + stage.describe());
                }
            } catch (IllegalArgumentException refused) {
                out.accept("Not done: " + refused.getMessage());
            }
        }
        return false;
    }
}
