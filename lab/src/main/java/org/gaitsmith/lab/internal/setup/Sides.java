package org.gaitsmith.lab.internal.setup;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.model.Limits;
import org.gaitsmith.internal.model.Vector3;

/** What speaks for and against the first of two feet being the left one. Each sign is 1 for, -1 against, or 0. */
record Sides(int names, int root, int knees) {
    private static final Pattern LEFT = Pattern.compile(
            "(?i:left)|(?<![A-Za-z])(?:[lL](?![a-z])|[lL](?i:leg|foot|ankle|hip|knee))|(?<=[a-z])L(?![a-z])");
    private static final Pattern RIGHT = Pattern.compile(
            "(?i:right)|(?<![A-Za-z])(?:[rR](?![a-z])|[rR](?i:leg|foot|ankle|hip|knee))|(?<=[a-z])R(?![a-z])");

    /** In rad: a knee whose range is centred this far from its zero bends one way. */
    private static final double BENT = 0.3;

    static Sides of(Anatomy anatomy) {
        boolean usualAxes = anatomy.axes().column(2).z() > 0.9
                && Math.abs(anatomy.axes().column(1).y()) > 0.99;
        return new Sides(
                Integer.signum(leftness(anatomy, 0) - leftness(anatomy, 1)),
                usualAxes ? (int) Math.signum(anatomy.axes().column(1).y()) : 0,
                knee(anatomy));
    }

    /** What both legs' names have, such as an R for roll, cancels out. */
    private static int leftness(Anatomy anatomy, int side) {
        return Stream.concat(
                        anatomy.chain(side).stream(), Stream.of(anatomy.feet().get(side)))
                .map(anatomy.robot().tree()::get)
                .flatMap(link -> Stream.of(link.name(), link.joint().name()))
                .mapToInt(name -> (int) (LEFT.matcher(name).results().count()
                        - RIGHT.matcher(name).results().count()))
                .sum();
    }

    /** A human knee, the joint furthest from both ends of the leg, bends by a positive turn about the left. */
    private static int knee(Anatomy anatomy) {
        List<Integer> chain = anatomy.chain(0);
        Vector3 hip = anatomy.place(chain.get(0));
        Vector3 ankle = anatomy.place(chain.get(chain.size() - 1));
        int knee = Collections.max(
                chain,
                Comparator.comparingDouble(link -> Math.min(
                        anatomy.place(link).minus(hip).norm(),
                        anatomy.place(link).minus(ankle).norm())));
        Limits limits = anatomy.robot().tree().get(knee).joint().limits();
        double bend = (limits.lower() + limits.upper())
                / 2
                * anatomy.axis(knee).dot(anatomy.axes().column(1));
        return Math.abs(bend) > BENT ? (int) Math.signum(bend) : 0;
    }

    /** Names go first, and knees last, since some robots have a bird's. */
    boolean swapped() {
        return 4 * names + 2 * root + knees < 0;
    }

    /** Two signs or more, and none the other way. */
    boolean surelySwapped() {
        return names + root + knees <= -2;
    }

    /** Such as "its names and its knees". */
    String against() {
        List<String> signs = new ArrayList<>();
        Map.of(0, "its names", 1, "its root's axes", 2, "its knees").entrySet().stream()
                .sorted(Map.Entry.comparingByKey())
                .filter(sign -> List.of(names, root, knees).get(sign.getKey()) < 0)
                .forEach(sign -> signs.add(sign.getValue()));
        return Wording.either(signs).replace(" or ", " and ");
    }
}
