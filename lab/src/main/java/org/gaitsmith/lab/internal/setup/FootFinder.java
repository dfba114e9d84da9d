package org.gaitsmith.lab.internal.setup;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.model.Frame;
import org.gaitsmith.internal.model.LinkTree;
import org.gaitsmith.internal.model.Location;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Transform;
import org.gaitsmith.internal.model.Vector3;

/**
 * Finds a biped's feet: the ends of two chains of joints that are each other's mirror image. Of such pairs it takes the
 * one that is named as legs, then the one that reaches lowest, and of two as low the heavier.
 */
final class FootFinder {
    private static final Pattern FOOT = Pattern.compile("(?i)foot|feet|ankle|ank_|sole(?!n)|toe|heel");
    private static final Pattern LEG = Pattern.compile("(?i)leg|knee|hip|thigh|shin|calf|tibia|femur");
    private static final Pattern ARM = Pattern.compile("(?i)hand|finger|thumb|wrist|grip|elbow|shoulder|arm(?!ature)");

    /** Two chains whose lengths differ by less than this share are alike. */
    private static final double ALIKE = 0.15;

    /** With more ends than this, as with many fingers, only the furthest from the root are compared. */
    private static final int MOST_ENDS = 40;

    private final Robot robot;
    private final LinkTree tree;

    private FootFinder(Robot robot) {
        this.robot = robot;
        tree = robot.tree();
    }

    /** With the left foot first. */
    static Anatomy find(Robot robot) throws BadInput {
        FootFinder finder = new FootFinder(robot);
        List<Anatomy> pairs = finder.pairs();
        Location start = Location.startOf(robot.heading().location().file());
        Anatomy best = pairs.stream()
                .max(Comparator.comparingDouble(finder::merit))
                .orElseThrow(
                        () -> new BadInput(
                                start,
                                "--feet auto found no two like chains of two or more joints to take for legs; name the feet, as in --feet left_foot,right_foot"));
        List<String> others = pairs.stream()
                .filter(pair -> finder.merit(pair) > finder.merit(best) - 0.05 && finder.apart(pair, best))
                .flatMap(pair -> pair.feet().stream())
                .distinct()
                .limit(4)
                .map(link -> Wording.quote(robot.tree().get(link).name()))
                .toList();
        if (!others.isEmpty()) {
            throw new BadInput(
                    start,
                    "this robot seems to have more than two legs, since " + String.join(", ", others)
                            + " are as much like feet as "
                            + Wording.quote(robot.tree().get(best.feet().get(0)).name())
                            + "; if it is a biped, name the feet, as in --feet left_foot,right_foot");
        }
        int one = finder.withoutToes(best, 0);
        int other = finder.withoutToes(best, 1);
        Anatomy found = Anatomy.of(robot, one, other);
        return Sides.of(found).swapped() ? Anatomy.of(robot, other, one) : found;
    }

    private List<Anatomy> pairs() {
        BitSet carrying = new BitSet();
        for (int link = tree.size() - 1; link > 0; link--) {
            if (carrying.get(link) || tree.get(link).joint().moves()) {
                carrying.set(tree.get(link).parent());
            }
        }
        List<Integer> ends = IntStream.range(1, tree.size())
                .filter(link -> tree.get(link).joint().moves() && !carrying.get(link))
                .boxed()
                .sorted(Comparator.comparing(
                                (Integer link) -> ARM.matcher(names(link)).find())
                        .thenComparingDouble(link -> -length(0, link)))
                .limit(MOST_ENDS)
                .sorted()
                .toList();
        List<Anatomy> pairs = new ArrayList<>();
        for (int one = 0; one < ends.size(); one++) {
            for (int other = one + 1; other < ends.size(); other++) {
                Anatomy pair = Anatomy.of(robot, ends.get(one), ends.get(other));
                double first = length(pair.fork(), ends.get(one));
                double second = length(pair.fork(), ends.get(other));
                if (pair.chain(0).size() >= 2
                        && pair.chain(0).size() == pair.chain(1).size()
                        && Math.abs(first - second) < ALIKE * first
                        && Math.abs(mass(pair, 0) - mass(pair, 1)) <= ALIKE * mass(pair, 0)) {
                    pairs.add(pair);
                }
            }
        }
        return pairs;
    }

    private double length(int top, int link) {
        return tree.chainLength(top, new Frame("", link, Transform.IDENTITY));
    }

    private double mass(Anatomy pair, int side) {
        return tree.mass(tree.subtree(pair.chain(side).get(0)));
    }

    /** Not the rods or toes of the same two legs. */
    private boolean apart(Anatomy pair, Anatomy best) {
        return Stream.of(0, 1)
                .map(side -> pair.chain(side).get(0))
                .noneMatch(hip -> best.chain(0).contains(hip) || best.chain(1).contains(hip));
    }

    private String names(int link) {
        return tree.get(link).name() + " " + tree.get(link).joint().name();
    }

    private double merit(Anatomy pair) {
        double merit = 0;
        for (int side = 0; side < 2; side++) {
            int foot = pair.feet().get(side);
            String chain = pair.chain(side).stream().map(this::names).collect(Collectors.joining(" "));
            String end = tree.subtree(foot).stream().mapToObj(this::names).collect(Collectors.joining(" "));
            double lowest = tree.subtree(foot).stream()
                    .mapToDouble(link -> pair.neutral()
                            .link(link)
                            .apply(tree.get(link).inertial().com())
                            .z())
                    .min()
                    .orElseThrow();
            merit += (FOOT.matcher(end).find() ? 2 : 0)
                    + (LEG.matcher(chain).find() ? 2 : 0)
                    - (ARM.matcher(chain).find() ? 2 : 0)
                    - lowest / robot.reach()
                    + mass(pair, side) / Math.max(tree.mass(), 1e-9);
        }
        return merit / 2;
    }

    /** A toe joint is named so, or is a seventh that lies more ahead of the ankle than below it. */
    private int withoutToes(Anatomy pair, int side) {
        List<Integer> chain = pair.chain(side);
        int last = chain.size() - 1;
        while (last >= 5 && isToe(pair, chain, last)) {
            last--;
        }
        int foot = chain.get(last);
        // A massless link only carries the joint of the body that is welded to it.
        return tree.get(foot).inertial().mass() == 0
                        && tree.subtree(foot).get(foot + 1)
                        && !tree.get(foot + 1).joint().moves()
                ? foot + 1
                : foot;
    }

    private boolean isToe(Anatomy pair, List<Integer> chain, int index) {
        Vector3 step =
                pair.axes().transposed().times(pair.place(chain.get(index)).minus(pair.place(chain.get(index - 1))));
        boolean pitches = Math.abs(pair.axis(chain.get(index)).dot(pair.axes().column(1))) > 0.9;
        boolean beyond = Math.abs(step.x()) > 0.04 * pair.legLength() && step.norm() < 0.25 * pair.legLength();
        return pitches
                && beyond
                && (names(chain.get(index)).matches("(?is).*toe.*")
                        || index >= 6 && Math.abs(step.x()) > Math.abs(step.z()));
    }
}
