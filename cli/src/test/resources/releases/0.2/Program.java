package corpus;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.ejml.data.DMatrixRMaj;
import org.gaitsmith.lab.Simulation;
import org.gaitsmith.lab.Summary;
import org.gaitsmith.runtime.Dynamics;
import org.gaitsmith.runtime.RobotState;
import org.gaitsmith.runtime.Sensors;
import org.gaitsmith.runtime.Walker;
import org.gaitsmith.runtime.walking.BodyEstimate;
import org.gaitsmith.runtime.walking.Footstep;
import org.gaitsmith.runtime.walking.Refusal;
import org.gaitsmith.runtime.walking.Surface;
import org.gaitsmith.runtime.walking.ZmpLaw;

/** A user's program. It is given its folder, and throws if a result is not as it was. */
public final class Program implements Function<Path, String> {
    /** A balance law that leaves the plan as it is. */
    public static final class Still implements ZmpLaw {
        @Override
        public void update(BodyEstimate body, Reference planned, double[] zmp) {}
    }

    private static void require(boolean condition, String what) {
        if (!condition) {
            throw new AssertionError(what);
        }
    }

    @Override
    public String apply(Path folder) {
        require(new Sensors(new Soft().description()).jointEfforts().length == 13, "an effort for each joint");

        Dynamics dynamics = new Carrier().dynamics();
        RobotState state = dynamics.newState();
        DMatrixRMaj byPosition = new DMatrixRMaj(1, 1);
        DMatrixRMaj byAcceleration = new DMatrixRMaj(1, 1);
        dynamics.setPayload(Carrier.Frames.HOOK, 2, new double[3], new double[6]);
        dynamics.inverseDynamicsDerivatives(state, byPosition, new DMatrixRMaj(1, 1), byAcceleration);
        require(Math.abs(byPosition.get(0) - 9.81 * (0.5 + 2)) < 1e-12, "gravity's stiffness, with a payload");
        require(Math.abs(byAcceleration.get(0) - (0.25 + 2 + 0.01)) < 1e-12, "the inertia, with the armature");

        Walker walker = new Walk();
        walker.setGround(List.of(new Surface(1, 0, 0.005, 1, 1, 0, 0, 0)));
        require(walker.addFootstep(new Footstep().left(true).at(1, 0.04, 0)) == Refusal.TOO_LONG, "a refusal");
        require(walker.walkTo(0.1, 0, 0) == Refusal.NONE, "a goal");

        Summary summary = Simulation.of(folder.resolve("soft.gait")).scenario("rest").run();
        require(summary.passed(), summary.toString());
        return "done";
    }
}
