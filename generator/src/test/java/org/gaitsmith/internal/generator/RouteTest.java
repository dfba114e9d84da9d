package org.gaitsmith.internal.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.gaitsmith.internal.model.Block;
import org.gaitsmith.internal.model.Destination;
import org.gaitsmith.internal.model.Landscape;
import org.gaitsmith.internal.model.Limb;
import org.gaitsmith.internal.model.Model;
import org.gaitsmith.internal.model.Stance;
import org.gaitsmith.internal.model.StepReach;
import org.gaitsmith.internal.model.Transform;
import org.gaitsmith.internal.model.Vector3;
import org.gaitsmith.internal.model.WalkingController;
import org.gaitsmith.runtime.Commands;
import org.gaitsmith.runtime.Sensors;
import org.gaitsmith.runtime.Status;
import org.gaitsmith.runtime.Walker;
import org.gaitsmith.runtime.walking.Footstep;
import org.gaitsmith.runtime.walking.Refusal;
import org.gaitsmith.runtime.walking.Surface;
import org.gaitsmith.testkit.Allocation;
import org.gaitsmith.testkit.Checkout;
import org.gaitsmith.testkit.Models;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Goals, footsteps and maps, on joints that do as they are told. The feet are observed through the resolved model. */
class RouteTest {
    private static Built mahru;
    private static Model model;

    @BeforeAll
    static void build() throws IOException {
        model = Models.parse(Files.readString(Checkout.file("examples/mahru/mahru.gait"))
                        .replaceAll("(?s)/\\*\\* Walks with the paper's.*", "")
                + """
                gait long for Mahru {
                  step length 0.3 m  width 0.18 m  height 40 mm  sideways 5 cm  turn 15 deg  com height 0.687 m  zmp ramp
                  phase a 0.1 s { support both }  phase b 0.8 s { support stance }  phase c 0.1 s { support both }
                }
                controller Go for Mahru every 10 ms { follow long  balance none }""");
        mahru = Built.from(model);
    }

    private static List<Vector3> corners(KinematicWalk walk, Limb leg) {
        return leg.sole().orElseThrow().corners().stream()
                .map(walk.pose(Stance.soleOf(leg))::apply)
                .toList();
    }

    /** Runs to the end, and holds at each tick that the soles keep apart and out of the ground. */
    private static void finish(KinematicWalk walk, Landscape ground) {
        while (walk.step() != Status.REACHED || walk.walker.isUnderWay()) {
            assertThat(walk.time).isLessThan(120);
            Transform toSupport = walk.pose(Stance.soleOf(walk.support())).inverse();
            for (Vector3 corner : corners(walk, walk.other())) {
                assertThat(Math.abs(toSupport.apply(corner).y())).isGreaterThan(0.07);
                assertThat(corner.z()).as("at %s", corner).isGreaterThan(ground.heightAt(corner) - 0.003);
            }
            assertThat(walk.com()
                            .minus(KinematicWalk.point(walk.walker::plannedCom))
                            .norm())
                    .isLessThan(0.003);
        }
    }

    private static void assertStandsAt(KinematicWalk walk, double x, double y, double z, double yaw) {
        List<Transform> soles = walk.robot.legs().stream()
                .map(leg -> walk.pose(Stance.soleOf(leg)))
                .toList();
        assertThat(soles.get(0)
                        .translation()
                        .plus(soles.get(1).translation())
                        .times(0.5)
                        .toArray())
                .containsExactly(new double[] {x, y, z}, within(0.012));
        soles.forEach(sole -> assertThat(Math.IEEEremainder(sole.rotation().heading() - yaw, 2 * Math.PI))
                .isCloseTo(0, within(0.03)));
    }

    private static KinematicWalk knowing(Landscape ground) {
        KinematicWalk walk = new KinematicWalk(mahru, "Go");
        walk.walker.setGround(ground.blocks().stream()
                .map(it -> new Surface(
                        it.x(), it.y(), it.height(), it.length(), it.width(), it.yaw(), it.roll(), it.pitch()))
                .toList());
        return walk;
    }

    private static Landscape stairs(double first, double tread, double yaw, double... heights) {
        return new Landscape(
                IntStream.range(0, heights.length)
                        .mapToObj(step -> new Block(
                                first + (step + 0.5) * tread * Math.cos(yaw),
                                (step + 0.5) * tread * Math.sin(yaw),
                                heights[step],
                                tread,
                                4,
                                yaw,
                                0,
                                0,
                                0))
                        .toList(),
                OptionalDouble.of(0));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void reachesAnyGoalAlsoOneThatChangesOnTheWay(int seed) {
        Random random = new Random(77L * seed);
        KinematicWalk walk = new KinematicWalk(mahru, "Go");
        walk.walker.walk(0.2, 0, 0.1);
        walk.runFor(seed % 3 * 2);
        walk.walker.walkTo(1, -1, 1);
        walk.runFor(seed % 2 * 3);
        double size = seed < 3 ? 0.3 : 1.5;
        double[] goal = {size * random.nextGaussian(), size * random.nextGaussian(), 3 * random.nextGaussian()};
        assertThat(walk.walker.walkTo(goal[0], goal[1], goal[2])).isEqualTo(Refusal.NONE);
        finish(walk, Landscape.BARE);
        assertStandsAt(walk, goal[0], goal[1], 0, goal[2]);

        int steps = walk.walker.stepsBegun();
        walk.walker.walkTo(goal[0], goal[1], goal[2]);
        walk.runFor(3);
        assertThat(walk.walker.stepsBegun()).isEqualTo(steps);
    }

    @ParameterizedTest
    @CsvSource({"0.41, 0.3, 0", "0.55, 0.27, 0", "0.7, 0.45, 0", "0.9, 0.32, 0.4"})
    void clearsTheEdgesOfStairsUpAndDown(double first, double tread, double yaw) {
        Landscape ground = stairs(first, tread, yaw, 0.08, 0.16, 0.24, 0.24, 0.16, 0.08);
        KinematicWalk walk = knowing(ground);
        walk.walker.walkTo(first + 6 * tread + 0.8, 0, 0);
        finish(walk, ground);
        assertThat(walk.walker.refusal()).isEqualTo(Refusal.NONE);
        assertStandsAt(walk, first + 6 * tread + 0.8, 0, 0, 0);
    }

    @Test
    void climbsAtASpeedAndStopsOnOneTread() {
        Landscape ground = stairs(0.4, 0.3, 0, 0.08, 0.16, 0.24, 0.32, 0.32, 0.32);
        KinematicWalk walk = knowing(ground);
        walk.walker.walk(0.3, 0, 0);
        walk.runUntil(
                () -> KinematicWalk.read(walk.walker::supportPose).translation().z() > 0.05);
        walk.walker.stop();
        finish(walk, ground);
        assertStandsAt(walk, 0.85, 0, 0.16, 0);
        assertThat(walk.com().z()).isCloseTo(0.16 + 0.687, within(0.002));
    }

    @Test
    void refusesAGoalOnAnEdgeAndStopsBeforeAWall() {
        Landscape ground = stairs(0.8, 0.5, 0, 0.4);
        KinematicWalk walk = knowing(ground);
        assertThat(walk.walker.walkTo(0.8, 0, 0)).isEqualTo(Refusal.NO_FOOTHOLD);
        assertThat(walk.walker.isUnderWay()).isFalse();
        walk.walker.walkTo(2, 0, 0);
        finish(walk, ground);
        assertThat(walk.walker.refusal()).isEqualTo(Refusal.BLOCKED);
        assertThat(walk.com().x()).isBetween(0.6, 0.68);
    }

    @Test
    void takesFootstepsThatArriveWhileItWalksWithTheirTiltsAndTimes() {
        KinematicWalk walk = new KinematicWalk(mahru, "Go");
        Random random = new Random(5);
        List<Footstep> given = new ArrayList<>();
        for (int step = 0; step < 10; step++) {
            given.add(new Footstep()
                    .left(step % 2 == 0)
                    .at(0.2 * (step + 1), step % 2 == 0 ? 0.11 : -0.11, 0.05 * random.nextDouble())
                    .yaw(0.1 * random.nextDouble())
                    .tilt(0.1 * random.nextDouble(), -0.1 * random.nextDouble())
                    .duration(0.9 + random.nextDouble()));
        }
        Deque<Footstep> unsent = new ArrayDeque<>(given);
        for (int step = 0; step < given.size() - 1; step++) {
            while (walk.walker.footstepsWaiting() < 3 && !unsent.isEmpty()) {
                assertThat(walk.walker.addFootstep(unsent.remove())).isEqualTo(Refusal.NONE);
            }
            int begun = step + 1;
            walk.runUntil(() -> walk.walker.stepsBegun() == begun);
            double began = walk.time;
            walk.runUntil(() -> walk.walker.phase() == 2);
            Transform sole = walk.pose(Stance.soleOf(walk.other()));
            walk.runUntil(() -> walk.walker.stepsBegun() > begun);
            Footstep mark = given.get(step);
            assertThat(walk.time - began).isCloseTo(mark.duration(), within(0.03));
            assertThat(sole.translation().toArray())
                    .containsExactly(new double[] {mark.x(), mark.y(), mark.z()}, within(0.002));
            assertThat(sole.rotation().rollPitchYaw().toArray())
                    .containsExactly(new double[] {mark.roll(), mark.pitch(), mark.yaw()}, within(0.003));
        }
    }

    /** Each has its own code. */
    @Test
    void theWalkerRefusesWhatTheCompilerDoes() {
        StepReach reach = StepReach.of((WalkingController) model.controllers().get(0));
        Walker walker = mahru.controller("Go", Walker.class);
        Random random = new Random(3);
        Set<Refusal> seen = EnumSet.noneOf(Refusal.class);
        for (int trial = 0; trial < 3000; trial++) {
            boolean left = random.nextBoolean();
            double side = left ? 1 : -1;
            Destination.Step other = new Destination.Step(!left, new Vector3(0, -0.1 * side, 0), 0, 0, 0, 0, null);
            Vector3 place = new Vector3(
                    0.2 * random.nextGaussian(),
                    side * (0.14 + 0.05 * random.nextGaussian()),
                    0.1 * random.nextGaussian());
            Destination.Step step = new Destination.Step(
                    left,
                    place,
                    0.3 * random.nextGaussian(),
                    0.15 * random.nextGaussian(),
                    0.15 * random.nextGaussian(),
                    0,
                    null);
            walker.stop();
            assertThat(walker.addFootstep(footstep(other))).isEqualTo(Refusal.NONE);
            assertThat(walker.addFootstep(footstep(other))).isEqualTo(Refusal.SAME_FOOT);
            assertThat(walker.addFootstep(footstep(step).duration(9))).isEqualTo(Refusal.BAD_TIMING);
            Refusal refusal = walker.addFootstep(footstep(step));
            seen.add(refusal);
            assertThat(refusal)
                    .isEqualTo(reach.check(other, step)
                            .map(breach -> switch (breach.rule()) {
                                case TURN -> Refusal.TOO_TURNED;
                                case KNEES -> Refusal.KNEES_MEET;
                                case RISE -> Refusal.TOO_HIGH;
                                case TILT -> Refusal.TOO_STEEP;
                                case AHEAD, BACK, CLIMBING -> Refusal.TOO_LONG;
                                case NARROWEST -> Refusal.FEET_MEET;
                                case WIDEST -> Refusal.TOO_WIDE;
                            })
                            .orElse(Refusal.NONE));
        }
        assertThat(seen).hasSize(8);
    }

    private static Footstep footstep(Destination.Step step) {
        return new Footstep()
                .left(step.left())
                .at(step.place().x(), step.place().y(), step.place().z())
                .yaw(step.yaw())
                .tilt(step.roll(), step.pitch());
    }

    @Test
    void aPositionWalkerAllocatesNothingWhileFootstepsAndGoalsArrive() {
        assertAllocatesNothing(mahru.controller("Go", Walker.class));
    }

    @Test
    void norDoesATorqueWalker() {
        Model strider = Models.read("examples/strider/strider.gait");
        assertAllocatesNothing(
                Built.from(Model.of(strider.controllers().get(0))).controller("Walk", Walker.class));
    }

    private static void assertAllocatesNothing(Walker walker) {
        Sensors sensors = new Sensors(walker.robot());
        Commands commands = new Commands(walker.robot());
        double[] start = walker.startPosture();
        List<Surface> ground =
                List.of(new Surface(0.5, 0, 0.05, 0.3, 1, 0, 0, 0), new Surface(1.1, 0, 0.1, 0.9, 1, 0, 0, -0.1));
        Footstep step = new Footstep();
        int[] taken = {0, 0};
        assertThat(Allocation.bytesIn(20_000, tick -> {
                    int time = tick % 5000;
                    if (time == 0) {
                        taken[1] += walker.stepsBegun();
                        walker.reset();
                    } else if (time == 3000) {
                        walker.setGround(ground);
                        walker.walkTo(1.2, 0.1, 0.2);
                    } else if (time < 3000 && walker.footstepsWaiting() < 3) {
                        walker.lastFootstep(step);
                        step.left(!step.isLeft()).at(step.x() + 0.01, step.y() + (step.isLeft() ? 0.18 : -0.18), 0.02);
                        taken[0] += walker.addFootstep(step) == Refusal.NONE ? 1 : 0;
                    }
                    System.arraycopy(start, 0, sensors.jointPositions(), 0, start.length);
                    walker.step(sensors, commands);
                }))
                .isZero();
        assertThat(taken[0]).isGreaterThan(120);
        assertThat(taken[1]).isGreaterThan(120);
    }
}
