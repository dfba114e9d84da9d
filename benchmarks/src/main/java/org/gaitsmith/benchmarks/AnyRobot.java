package org.gaitsmith.benchmarks;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.text.Spelling;
import org.gaitsmith.internal.model.Coordinate;
import org.gaitsmith.internal.model.Frame;
import org.gaitsmith.internal.model.Limb;
import org.gaitsmith.internal.model.LinkTree;
import org.gaitsmith.internal.model.Model;
import org.gaitsmith.internal.model.Posed;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.testkit.Checkout;
import org.gaitsmith.testkit.Models;

/** The robot that the comparisons run on: the URDF or model that the property gaitsmith.robot names, on a floating base. */
final class AnyRobot {
    static final String PROPERTY = "gaitsmith.robot";

    private AnyRobot() {}

    static Path file() {
        return Checkout.file(System.getProperty(PROPERTY, "../shared/robots/simple_humanoid.urdf"));
    }

    /** With a limb for each branch that has none. Its controller shifts the CoM while the two lowest ends stay together. */
    static Model model(Path file, String kernels) {
        String path = Spelling.quoted(file.toString());
        String head = file.toString().endsWith(".gait")
                ? "import " + path + " robot Measured like "
                        + Spelling.name(
                                Models.read(file.toString()).robots().get(0).name())
                : "robot Measured floating from " + path;
        Robot bare = last(Models.parse(head).robots());
        String body = head + " { " + (bare.limbs().isEmpty() ? limbs(bare.tree()) : "") + kernels;
        Robot robot = last(Models.parse(body + " }").robots());
        Posed posed = new Posed(robot, robot.neutralPositions());
        List<Frame> ends = Stream.concat(
                        robot.limbs().stream()
                                .map(Limb::end)
                                .sorted(Comparator.comparingDouble(
                                        end -> posed.frame(end).translation().z())),
                        Stream.of(robot.rootFrame()))
                .toList();
        String support =
                Spelling.path(ends.get(robot.limbs().size() > 1 ? 0 : 1).name());
        String held = Spelling.path(ends.get(robot.limbs().size() > 1 ? 1 : 0).name());
        Model all = Models.parse(body + " } controller Tick for Measured every 4 ms {"
                + " task shift: com on x, y relative to " + support + " { move by (0, " + robot.reach() / 50
                + ") m  p 5 /s  d 0.1 }"
                + " hold feet: pose of " + held + " relative to " + support
                + " { p 20 /s }  resolve sr_inverse { k 1e-4 } }");
        return Model.of(last(all.controllers()));
    }

    private static <T> T last(List<T> list) {
        return list.get(list.size() - 1);
    }

    /** From each last moving link back to where its branch begins. */
    private static String limbs(LinkTree tree) {
        IntPredicate moves = link -> tree.subtree(link).stream()
                .anyMatch(each -> tree.get(each).joint().moves());
        IntUnaryOperator branches = link -> (int) IntStream.range(1, tree.size())
                .filter(each -> tree.get(each).parent() == link && moves.test(each))
                .count();
        StringBuilder limbs = new StringBuilder();
        for (int end = 1; end < tree.size(); end++) {
            if (tree.get(end).joint().moves() && branches.applyAsInt(end) == 0) {
                int base = tree.get(end).parent();
                while (base > 0 && branches.applyAsInt(base) == 1) {
                    base = tree.get(base).parent();
                }
                limbs.append("limb branch" + end + " from "
                        + Spelling.name(tree.get(base).name()) + " to "
                        + Spelling.name(tree.get(end).name()) + " ");
            }
        }
        return limbs.toString();
    }

    /** A posture off the limits and the singularities: each joint a little into its range. */
    static double[] bent(Robot robot) {
        return robot.coordinates().stream()
                .map(Coordinate::limits)
                .mapToDouble(limits -> limits.clamp(0)
                        + 0.25 * (limits.clamp(limits.upper() > -limits.lower() ? 2 : -2) - limits.clamp(0)))
                .toArray();
    }
}
