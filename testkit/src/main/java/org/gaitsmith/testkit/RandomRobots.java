package org.gaitsmith.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes seeded models with every kind of joint, oblique axes and massless links. */
public final class RandomRobots {
    private final Random random;
    private final StringBuilder text = new StringBuilder();
    private final List<String> moving = new ArrayList<>();

    private RandomRobots(long seed) {
        random = new Random(seed);
    }

    /**
     * A floating robot "Tree" of bodies b0, b1, ..., with a frame "marker", and a limb "leg" that ends at the last body
     * and has a sole. Each body hangs on one of the few before it.
     */
    public static String tree(long seed, int movingJoints) {
        return new RandomRobots(seed).write(movingJoints, 4);
    }

    /** The same, in which the mimic joints may be independent instead. */
    public static String tree(long seed, int movingJoints, boolean mimics) {
        String text = tree(seed, movingJoints);
        return mimics ? text : text.replaceAll(" mimics [^}]*", " ");
    }

    /** Gives about half of such a robot's joints an armature, and half friction. */
    public static String withDrives(String robot, long seed) {
        Random random = new Random(seed);
        return Pattern.compile("(revolute|continuous|prismatic) \\{")
                .matcher(robot)
                .replaceAll(joint -> {
                    boolean slides = joint.group(1).equals("prismatic");
                    return joint.group()
                            + (random.nextBoolean()
                                    ? " armature " + random.nextDouble() + (slides ? " kg" : " kg*m^2")
                                    : "")
                            + (random.nextBoolean()
                                    ? " friction " + random.nextDouble() + (slides ? " N" : " N*m")
                                    : "");
                });
    }

    /** A tree without branches. */
    public static String chain(long seed, int movingJoints) {
        return new RandomRobots(seed).write(movingJoints, 1);
    }

    private String write(int movingJoints, int parentChoices) {
        text.append("robot Tree floating {\nbody b0 {").append(inertial()).append("}\n");
        int body = 0;
        int legBase = 0;
        int[] parents = new int[8 * movingJoints + 100];
        while (moving.size() < movingJoints) {
            body++;
            parents[body] = body - 1 - random.nextInt(Math.min(body, parentChoices));
            text.append("body b" + body + " on b" + parents[body] + placement() + " {" + joint("j" + body));
            text.append(random.nextInt(8) == 0 ? "" : inertial()).append("}\n");
            legBase = parents[parents[parents[body]]];
        }
        text.append("frame marker on b" + random.nextInt(body + 1) + placement() + "\n");
        text.append("limb leg from b" + legBase + " to b" + body + " { sole 0.2 m by 0.1 m" + placement() + " }\n}\n");
        return text.toString();
    }

    private String joint(String name) {
        int kind = moving.size() < 2 ? 2 : random.nextInt(10);
        if (kind == 0) {
            return " joint " + name + " fixed";
        }
        String axis = random.nextBoolean()
                ? vector(1)
                : List.of("x", "y", "z", "-x", "-y", "-z").get(random.nextInt(6));
        String type = kind == 1 || kind == 9 ? "prismatic" : kind == 3 ? "continuous" : "revolute";
        String mimic = "";
        if (kind >= 8) {
            String[] leader = moving.get(random.nextInt(moving.size())).split(" ");
            String unit = type.equals("prismatic") ? "m" : "rad";
            mimic = " mimics " + leader[0] + " multiplier " + number(1.5) + " " + unit + "/" + leader[1] + " offset "
                    + number(0.3) + " " + unit;
        }
        moving.add(name + (type.equals("prismatic") ? " m" : " rad"));
        return " joint " + name + " " + type + " { axis " + axis + mimic + " }";
    }

    private String placement() {
        boolean square = random.nextInt(3) == 0;
        return " at " + vector(0.3) + " m"
                + Stream.of("roll", "pitch", "yaw")
                        .map(key -> " " + key + " " + (square ? 90 * random.nextInt(4) : number(180)) + " deg")
                        .collect(Collectors.joining());
    }

    private String inertial() {
        return " mass " + (1.1 + number(1)) + " kg com " + vector(0.2) + " m inertia (" + (0.03 + number(0.004)) + ", "
                + (0.03 + number(0.004)) + ", " + (0.03 + number(0.004)) + ", " + number(0.001) + ", " + number(0.001)
                + ", " + number(0.001) + ") kg*m^2 ";
    }

    private String vector(double size) {
        return "(" + number(size) + ", " + number(size) + ", " + number(size) + ")";
    }

    private double number(double size) {
        return size * (2 * random.nextDouble() - 1);
    }
}
