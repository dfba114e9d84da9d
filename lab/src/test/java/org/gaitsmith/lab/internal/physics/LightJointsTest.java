package org.gaitsmith.lab.internal.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gaitsmith.internal.model.Coordinate;
import org.gaitsmith.internal.model.Frame;
import org.gaitsmith.internal.model.Robot;
import org.junit.jupiter.api.Test;

class LightJointsTest {
    private static final double STEP = 1e-3;
    private static final String FINGER = """
            body knuckle on chest at (0, -0.1, 0) m {
                joint curl revolute { axis y  stiffness 4 N*m/rad  damping 0.4 N*m*s/rad  friction 0.01 N*m  limits (-2, 1.2) rad }
                mass 0.3 kg  com (0.1, 0, 0) m  inertia (1, 1, 1) kg*cm^2
            }
            body nail on knuckle at (0.2, 0, 0) m {
                joint reach prismatic { axis x  stiffness 300 N/m  damping 30 N*s/m  limits (-1, 1) m }
                mass 0.2 kg  inertia (1, 1, 1) kg*cm^2
            }
            """;

    /** The walker with a finger, and with forty studs on its chest that are welded, or that turn and so crowd the engine. */
    private static Standing standing(boolean crowded, String conditions) {
        String studs = IntStream.range(0, 40)
                .mapToObj(stud ->
                        "body stud" + stud + " on chest { joint turn" + stud + (crowded ? " continuous" : " fixed")
                                + "  mass " + (stud < 9 ? 0.01 : 0.6) + " kg  inertia (1, 1, 1) kg*cm^2 }\n")
                .collect(Collectors.joining());
        return Standing.in(
                Standing.scenario(conditions, text -> text.replace("posture stand", FINGER + studs + "posture stand")));
    }

    /** The finger's two positions, the fingertip's height, and the x of the CoM and the CoP, with the finger on its stop. */
    private static double[] afterCurling(Standing standing) {
        Robot robot = standing.robot();
        World world = standing.world();
        List<String> names = robot.coordinates().stream().map(Coordinate::name).toList();
        int curl = names.indexOf("curl");
        int reach = names.indexOf("reach");
        Frame nail = robot.frames().stream()
                .filter(frame -> frame.name().equals("nail"))
                .findFirst()
                .orElseThrow();
        double[] commands = robot.positions(standing.stance().posture());
        commands[curl] = 2;
        commands[reach] = 0.1;
        for (int step = 0; step < 500; step++) {
            world.step(commands, 2 * STEP);
        }
        Wrench ground = world.wrenchOn(robot.legs().get(0))
                .plus(world.wrenchOn(robot.legs().get(1)));
        return new double[] {
            world.position(curl),
            world.position(reach),
            world.pose(nail).translation().z(),
            world.com().x(),
            -ground.moment().y() / ground.force().z()
        };
    }

    @Test
    void aLightFingerComesToRestAndWeighsAsItDoesInTheEngine() {
        try (Standing exact = standing(false, "");
                Standing crowded = standing(true, "")) {
            assertThat(exact.world().notes()).noneMatch(note -> note.contains("lightest"));
            assertThat(crowded.world().notes())
                    .anyMatch(note -> note.contains("lightest") && note.contains("42 links: knuckle, nail"));
            assertThat(afterCurling(crowded)).containsExactly(afterCurling(exact), within(1.5e-4));
        }
    }

    @Test
    void whatIsPushedStaysInTheEngine() {
        try (Standing pushed = standing(true, "push (1, 0, 0) N for 0.1 s at 0.1 s on nail")) {
            assertThat(pushed.world().notes()).anyMatch(note -> note.contains("40 links: stud0"));
        }
    }

    @Test
    void aLightAxleBalancesAnyRamps() {
        Random random = new Random(1);
        LightAxle axle = new LightAxle(0.01);
        double before = 0;
        for (int trial = 0; trial < 1000; trial++) {
            double load = random.nextGaussian();
            List<Ramp> ramps = List.of(
                    Ramp.within(10 * random.nextGaussian(), 10 * random.nextDouble(), 10 * random.nextDouble()),
                    Ramp.within(0, 1e6, 5 * random.nextDouble()),
                    Ramp.line(random.nextGaussian(), random.nextDouble()));
            axle.bear(load, STEP);
            axle.exert(ramps);
            double speed = axle.speed();
            assertThat(load + ramps.stream().mapToDouble(ramp -> ramp.at(speed)).sum())
                    .isCloseTo(0.01 * (speed - before) / STEP, within(1e-9));
            before = axle.travel() / STEP;
        }
    }
}
