package org.gaitsmith.benchmarks;

import java.util.concurrent.TimeUnit;
import org.gaitsmith.internal.model.Scenario;
import org.gaitsmith.internal.model.WalkingController;
import org.gaitsmith.lab.internal.physics.World;
import org.gaitsmith.testkit.Models;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/** One step of the physics for a standing humanoid: legs alone, with arms and a head too, and with ever more fingers. */
@Fork(1)
@Measurement(iterations = 100, time = 20, timeUnit = TimeUnit.MILLISECONDS)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class SimulatorBenchmark extends Setting {
    private static final String LEGS = """
            robot Handy floating {
                body trunk { mass 20 kg  com (0, 0, 0.15) m }
                limb left on trunk at (0, 0.1, -0.05) m {
                    body hip { joint yaw revolute  mass 1 kg }
                    body groin { joint roll revolute { axis x }  mass 1 kg }
                    body thigh { joint pitch revolute { axis y }  mass 4 kg  com (0, 0, -0.2) m }
                    body shin at (0.1, 0, -0.35) m { joint knee revolute { axis y }  mass 3 kg  com (0, 0, -0.2) m }
                    body ankle at (-0.1, 0, -0.35) m { joint lift revolute { axis y }  mass 0.5 kg }
                    body foot { joint tilt revolute { axis x }  mass 1 kg }
                    sole 0.24 m by 0.12 m at (0, 0, -0.05) m
                }
                limb right mirrors left
                posture stand {}
            """;
    private static final String WALK = """
            }
            gait stroll for Handy {
                step length 0.1 m  height 3 cm
                phase shift 0.2 s { support both }
                phase swing 0.6 s { support stance }
            }
            controller Walk for Handy every 2 ms { follow stroll }
            """;

    @Param({"12", "36", "60", "120"})
    public int joints;

    private World world;
    private double[] commands;

    @Setup
    public void prepare() {
        StringBuilder text = new StringBuilder(LEGS);
        if (joints > 12) {
            chain(text, "neck", "trunk", 4, 0.5);
            chain(text, "leftArm", "trunk", 7, 0.6);
            chain(text, "rightArm", "trunk", 7, 0.6);
        }
        for (int finger = 0; finger < (joints - 30) / 3; finger++) {
            chain(text, "finger" + finger + "_", finger % 2 == 0 ? "leftArm6" : "rightArm6", 3, 0.02);
        }
        WalkingController walk =
                Models.parse(text + WALK).controllers(WalkingController.class).get(0);
        world = World.standing(walk.robot(), walk.gait().stance(), Scenario.plain(walk));
        commands = walk.robot().positions(walk.gait().stance().posture());
    }

    private static void chain(StringBuilder text, String name, String parent, int links, double mass) {
        for (int link = 0; link < links; link++) {
            text.append("body " + name + link + " on " + (link == 0 ? parent : name + (link - 1))
                    + " at (0, 0, -3) cm { joint " + name + link + "Joint revolute { axis " + "xyz".charAt(link % 3)
                    + " }  mass " + mass + " kg  com (0, 0, -1) cm }\n");
        }
    }

    @Benchmark
    public World step() {
        world.step(commands, 1e-3);
        return world;
    }

    @TearDown
    public void close() {
        world.close();
    }
}
