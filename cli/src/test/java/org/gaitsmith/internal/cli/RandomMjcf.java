package org.gaitsmith.internal.cli;

import java.util.Random;
import java.util.stream.Collectors;

/** Writes seeded MJCF trees with default classes, every orientation and primitive, several joints in a body, and equalities. */
final class RandomMjcf {
    private final Random random;
    private final boolean diagonal;
    private final double turn;
    private final StringBuilder text = new StringBuilder();
    private int bodies;
    private int joints;

    private RandomMjcf(long seed, boolean diagonal) {
        random = new Random(seed * 7919 + 13);
        this.diagonal = diagonal;
        turn = seed % 2 == 0 ? 180 : Math.PI;
    }

    /** If diagonal, no body has a full inertia or two geoms, which MuJoCo would have to diagonalise. */
    static String of(long seed, boolean diagonal) {
        return new RandomMjcf(seed, diagonal).write(seed);
    }

    private String write(long seed) {
        text.append("<mujoco model='tree'>\n<compiler autolimits='true' eulerseq='"
                        + pick("xyz", "zyx", "XYZ", "zxz", "ZyX") + "'")
                .append(turn == 180 ? "" : " angle='radian'")
                .append(seed % 3 == 0 ? " settotalmass='17' boundmass='0.4' boundinertia='0.002'" : "")
                .append(
                        "/>\n<default><joint armature='0.01' axis='0 1 0'/><geom size='0.05 0.07 0.09' density='700'/>\n")
                .append("<default class='a'><joint frictionloss='0.3' range='" + -turn + " " + turn / 2
                        + "'/><geom type='box' size='0.06'/>\n")
                .append(
                        "<default class='b'><joint pos='0.01 0.02 0' armature='0.2'/><geom type='capsule' mass='0.8'/><site euler='0.1 0.2 0.3'/></default>\n")
                .append("</default></default>\n<worldbody>\n");
        body(0, seed % 4 < 2);
        text.append("</worldbody>\n<equality>\n");
        for (int follower = 2; follower < joints; follower += 4) {
            text.append("<joint joint1='j" + follower + "' joint2='j" + random.nextInt(follower) + "' polycoef='"
                    + numbers(2, 0.4) + " 0 0 0'/>\n");
        }
        return text.append("</equality>\n<actuator><position joint='j2' kp='30'/></actuator>\n</mujoco>\n")
                .toString();
    }

    private void body(int depth, boolean free) {
        String name = "b" + bodies++;
        text.append("<body name='" + name + "' pos='" + numbers(3, 0.3) + "'" + orientation()
                + pick("", "", " childclass='a'", " childclass='b'") + ">\n");
        text.append(free ? "<freejoint/>" : "");
        for (int count = free ? 0 : depth == 1 ? 2 : random.nextInt(4); count > 0; count--) {
            text.append("<joint name='j" + joints++ + "'" + style() + pick("", "", " type='slide'")
                    + pick("", " axis='" + numbers(3, 1) + "'") + pick("", " pos='" + numbers(3, 0.1) + "'")
                    + pick("", " ref='" + numbers(1, turn / 180) + "'") + pick("", "", " limited='false'") + "/>\n");
        }
        if (random.nextInt(3) == 0) {
            text.append("<inertial pos='" + numbers(3, 0.1) + "' mass='" + (1 + random.nextDouble()) + "'"
                    + (diagonal
                            ? orientation() + " diaginertia='0.02 0.03 0.04'"
                            : " fullinertia='0.02 0.03 0.04 " + numbers(3, 0.002) + "'")
                    + "/>\n");
        }
        for (int count = diagonal ? 1 : 3; count > 0; count--) {
            String type = pick("sphere", "box", "capsule", "cylinder", "ellipsoid");
            text.append("<geom" + style()
                    + (random.nextBoolean() && !type.equals("sphere")
                            ? " type='" + type + "' fromto='" + numbers(6, 0.2) + "'"
                            : pick("", " type='" + type + "'") + " pos='" + numbers(3, 0.1) + "'" + orientation())
                    + pick("", " size='0.03'", " size='0.04 0.1'") + pick("", " mass='1.3'", " density='2500'")
                    + "/>\n");
        }
        text.append("<site name='" + name + "_mark' pos='" + numbers(3, 0.1) + "'"
                + pick("", " quat='" + numbers(4, 1) + "'") + "/>\n");
        for (int count = depth == 0 ? 2 : depth < 3 ? 1 + random.nextInt(2) : 0; count > 0; count--) {
            body(depth + 1, false);
        }
        text.append("</body>\n");
    }

    private String style() {
        return pick("", "", " class='a'", " class='b'", " class='main'");
    }

    private String orientation() {
        return pick(
                "",
                " quat='" + numbers(4, 1) + "'",
                " euler='" + numbers(3, turn) + "'",
                " axisangle='" + numbers(4, turn) + "'",
                " xyaxes='" + numbers(6, 1) + "'",
                " zaxis='" + pick(numbers(3, 1), "0 0 -1") + "'");
    }

    private String pick(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private String numbers(int count, double size) {
        return random.doubles(count, -size, size).mapToObj(String::valueOf).collect(Collectors.joining(" "));
    }
}
