package org.gaitsmith.internal.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import org.gaitsmith.internal.dsl.text.Spelling;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Vector3;
import org.junit.jupiter.api.Test;

/** Warnings are about the robot, and not about its size or the way that it is written down. */
class SimilarBipedsTest {
    private static final List<String> JOINTS = List.of("yaw", "roll", "pitch", "knee", "ankle", "side");
    private static final List<Vector3> AXES = List.of(Vector3.Z, Vector3.X, Vector3.Y, Vector3.Y, Vector3.Y, Vector3.X);

    /**
     * One random biped, lopsided and with limits about as tight as its gait, on the same lines in every version.
     *
     * @param mirror -1 for its mirror image
     * @param sense -1 to count every joint the other way
     */
    private record Version(double size, double mass, double mirror, double sense, Matrix3 root) {
        String text(long seed) {
            Random random = new Random(seed);
            DoubleSupplier about = () -> Math.exp(0.35 * random.nextGaussian());
            StringBuilder text = new StringBuilder("robot R floating { body root\n"
                    + "body hips on root" + Spelling.placement(Vector3.ZERO, root.rollPitchYaw())
                    + " { mass " + 10 * mass + " kg com "
                    + place(0.05 * random.nextGaussian(), 0.01 * random.nextGaussian(), 0.15) + " }\n"
                    + Spelling.upright(root).strip() + "\n");
            double bend = 0.4 * about.getAsDouble();
            double stiffness = 130 * Math.pow(about.getAsDouble(), 2);
            for (int side : new int[] {1, -1}) {
                text.append("limb leg" + (1 + side) + " on hips at " + place(0, 0.08 * side, 0) + " {\n");
                for (int joint = 0; joint < JOINTS.size(); joint++) {
                    text.append(body(joint, bend, stiffness, about));
                }
                text.append("sole " + 0.18 * size + " m by " + 0.03 * about.getAsDouble() * size + " m at "
                        + place(0, 0, -0.05) + " }\n");
            }
            String stance = "(0, 0, " + -bend * sense + ", " + 2 * bend * sense + ", " + -bend * sense + ", 0) rad";
            return text + "posture stand { leg2 = " + stance + " leg0 = " + stance + " } }\n"
                    + "gait g for R { step length " + 0.16 * about.getAsDouble() * size + " m\n"
                    + "sideways " + 0.04 * about.getAsDouble() * size + " m }\n"
                    + "controller C for R every " + 0.035 * Math.min(2, about.getAsDouble()) * Math.sqrt(size)
                    + " s { follow g }";
        }

        private String body(int joint, double bend, double stiffness, DoubleSupplier about) {
            Vector3 axis = AXES.get(joint).times(sense * (AXES.get(joint) == Vector3.Y ? 1 : mirror));
            double range = (joint == 3 ? 2 * bend : axis.y() != 0 ? bend : 0) + 0.45 * about.getAsDouble();
            return "body b" + joint + " at " + place(0, 0, joint == 3 || joint == 4 ? -0.3 : 0)
                    + " { mass " + about.getAsDouble() * mass + " kg com " + place(0, 0, -0.04)
                    + " joint " + JOINTS.get(joint) + " revolute { axis " + vector(axis)
                    + " limits (" + -range + ", " + range + ") rad"
                    + " speed " + 3.5 * about.getAsDouble() / Math.sqrt(size) + " rad/s"
                    + " effort " + 35 * about.getAsDouble() * mass * size + " N*m"
                    + " stiffness " + stiffness * about.getAsDouble() * mass * size + " N*m/rad } }\n";
        }

        private String place(double x, double y, double z) {
            return vector(new Vector3(x, y * mirror, z).times(size)) + " m";
        }

        private static String vector(Vector3 vector) {
            return "(" + vector.x() + ", " + vector.y() + ", " + vector.z() + ")";
        }

        /** Each warning's line and words, without its figures. */
        List<String> warnings(long seed) {
            return TestModels.read(text(seed)).diagnostics().stream()
                    .map(found -> found.location().line() + " " + (found.isError() ? "error " : "")
                            + found.message().replaceAll("(?<= )-?\\d[\\d.E+-]*", "#"))
                    .sorted()
                    .toList();
        }
    }

    @Test
    void scaledMirroredAndReRootedBipedsGetTheSameWarnings() {
        Random random = new Random(1);
        List<String> seen = new ArrayList<>();
        for (int seed = 0; seed < 24; seed++) {
            long robot = random.nextLong();
            List<String> plain = new Version(1, 1, 1, 1, Matrix3.IDENTITY).warnings(robot);
            Version other = new Version(
                    Math.exp(random.nextGaussian()),
                    Math.exp(2 * random.nextGaussian()),
                    seed % 2 == 0 ? 1 : -1,
                    seed % 4 < 2 ? 1 : -1,
                    Matrix3.rollPitchYaw(6 * random.nextDouble(), 6 * random.nextDouble(), 6 * random.nextDouble()));
            assertThat(other.warnings(robot)).as(other.text(robot)).isEqualTo(plain);
            seen.addAll(plain);
        }
        assertThat(String.join("\n", seen))
                .doesNotContain("error")
                .contains("position limit", "speed limit", "effort limit", "straightens", "ZMP", "too soft", "period");
    }
}
