package org.gaitsmith.lab.internal.setup;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gaitsmith.internal.model.Frame;
import org.gaitsmith.internal.model.LinkTree;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Posed;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Transform;
import org.gaitsmith.internal.model.Vector3;

/**
 * What is where on a biped, found from its tree and the names of its feet alone.
 *
 * @param axes the directions ahead, left and up, as the columns of a rotation in the root's frame
 * @param fork the last link that both legs hang on
 */
record Anatomy(Robot robot, Posed neutral, int fork, List<Integer> feet, Matrix3 axes) {
    /** A root axis within this angle of the body's direction is taken to be meant. */
    private static final double NEARLY = Math.toRadians(35);

    static Anatomy of(Robot robot, int leftFoot, int rightFoot) {
        LinkTree tree = robot.tree();
        Posed neutral = new Posed(robot, robot.neutralPositions());
        int fork = leftFoot;
        while (!tree.subtree(fork).get(rightFoot)) {
            fork = tree.get(fork).parent();
        }
        Anatomy bare = new Anatomy(robot, neutral, fork, List.of(leftFoot, rightFoot), Matrix3.IDENTITY);
        return bare.chain(0).isEmpty() || bare.chain(1).isEmpty()
                ? bare
                : new Anatomy(robot, neutral, fork, bare.feet, bare.findAxes());
    }

    /** The links of a leg that have a moving joint, from the hip down. The left leg is side 0. */
    List<Integer> chain(int side) {
        return robot.tree().between(fork, LinkTree.only(feet.get(side))).stream()
                .filter(link -> robot.tree().get(link).joint().moves())
                .boxed()
                .toList();
    }

    Vector3 place(int link) {
        return neutral.link(link).translation();
    }

    /** Of a link's joint. */
    Vector3 axis(int link) {
        return neutral.link(link)
                .rotation()
                .times(robot.tree().get(link).joint().axis());
    }

    /** From the hip along the leg's joints to the foot's frame. */
    double legLength() {
        return robot.tree().chainLength(chain(0).get(0), new Frame("", feet.get(0), Transform.IDENTITY));
    }

    private Matrix3 findAxes() {
        List<Vector3> hips = List.of(place(chain(0).get(0)), place(chain(1).get(0)));
        Vector3 left = hips.get(0).minus(hips.get(1));
        if (left.norm() < 0.02 * legLength()) {
            left = place(feet.get(0)).minus(place(feet.get(1)));
        }
        left = snap(left.norm() > 0 ? left.normalized() : Vector3.Y, Math.toRadians(1));
        // From the feet to the mass: the legs alone may not hang straight at zero, and the trunk alone may be tiny.
        Vector3 feetMiddle = place(feet.get(0)).plus(place(feet.get(1))).times(0.5);
        Vector3 up =
                hips.get(0).plus(hips.get(1)).times(0.5).plus(neutral.com()).minus(feetMiddle.times(2));
        up = up.z() > 0.3 * up.norm() && Math.abs(left.z()) < 0.1
                ? Vector3.Z
                : snap(up.norm() > 0 ? up.normalized() : Vector3.Z, NEARLY);
        Vector3 ahead = left.cross(up).norm() > 0.1
                ? left.cross(up).normalized()
                : Matrix3.withZAlong(up).column(0);
        return new Matrix3(ahead, up.cross(ahead), up).transposed();
    }

    private static Vector3 snap(Vector3 direction, double angle) {
        int axis = direction.dominantAxis();
        return Math.abs(direction.get(axis)) > Math.cos(angle)
                ? Matrix3.IDENTITY.row(axis).times(Math.signum(direction.get(axis)))
                : direction;
    }

    /** The first and last link of the longest chain of joints that lies to one side above the legs, if there is one. */
    Optional<List<Integer>> arm(int side) {
        LinkTree tree = robot.tree();
        double sign = side == 0 ? 1 : -1;
        Vector3 middle = place(chain(0).get(0)).plus(place(chain(1).get(0))).times(0.5);
        BitSet taken = tree.subtree(chain(0).get(0));
        taken.or(tree.subtree(chain(1).get(0)));
        List<Integer> longest = List.of();
        for (int link = 1; link < tree.size(); link++) {
            boolean aside = sign * axes.column(1).dot(place(link).minus(middle)) > 0.08 * legLength();
            if (!taken.get(link)
                    && aside
                    && tree.get(link).joint().moves()
                    && !tree.subtree(link).get(fork)) {
                taken.or(tree.subtree(link));
                List<Integer> arm = follow(link);
                longest = arm.size() > longest.size() ? arm : longest;
            }
        }
        return longest.size() < 2
                ? Optional.empty()
                : Optional.of(List.of(longest.get(0), longest.get(longest.size() - 1)));
    }

    /** The moving links from one on, until the chain ends or parts into fingers. */
    private List<Integer> follow(int first) {
        LinkTree tree = robot.tree();
        List<Integer> chain = new ArrayList<>();
        for (List<Integer> next = List.of(first); next.size() == 1; ) {
            int link = next.get(0);
            chain.add(link);
            next = tree.subtree(link).stream()
                    .filter(below -> below != link
                            && tree.get(below).joint().moves()
                            && carrier(tree.get(below).parent()) == link)
                    .boxed()
                    .toList();
        }
        return chain;
    }

    /** The nearest link at or above one that has a moving joint, or the root. */
    int carrier(int link) {
        int carrier = link;
        while (carrier > 0 && !robot.tree().get(carrier).joint().moves()) {
            carrier = robot.tree().get(carrier).parent();
        }
        return carrier;
    }

    /** A link on the trunk that is named as an inertial sensor. */
    Optional<Integer> imu() {
        return IntStream.range(0, robot.tree().size())
                .filter(link -> robot.tree().get(link).name().matches("(?i).*(imu|gyro).*")
                        && robot.tree().get(link).inertial().mass()
                                < 0.01 * robot.tree().mass())
                .boxed()
                .min(Comparator.comparingInt(link -> robot.tree()
                        .coordinatesOf(robot.tree().between(fork, LinkTree.only(link)))
                        .size()));
    }
}
