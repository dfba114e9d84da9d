package corpus;

import java.nio.file.Path;
import java.util.function.Function;
import org.gaitsmith.lab.Simulation;
import org.gaitsmith.lab.Summary;
import org.gaitsmith.runtime.Sensors;
import org.gaitsmith.runtime.walking.BodyEstimate;
import org.gaitsmith.runtime.walking.ZmpLaw;

/** A user's program. It is given its folder, and throws if a result is not as it was. */
public final class Program implements Function<Path, String> {
    /** A balance law that leaves the plan as it is. */
    public static final class Still implements ZmpLaw {
        @Override
        public void update(BodyEstimate body, Reference planned, double[] zmp) {}
    }

    @Override
    public String apply(Path folder) {
        if (new Sensors(new Soft().description()).jointEfforts().length != 13) {
            throw new AssertionError("an effort for each joint");
        }
        Summary summary = Simulation.of(folder.resolve("soft.gait")).scenario("rest").run();
        if (!summary.passed()) {
            throw new AssertionError(summary.toString());
        }
        return "done";
    }
}
