package org.gaitsmith.internal.dsl.resolve.balance;

import java.util.Optional;
import org.gaitsmith.internal.dsl.resolve.control.JavaClasses;
import org.gaitsmith.internal.dsl.syntax.BalanceDecl;
import org.gaitsmith.internal.model.Balancing;
import org.gaitsmith.internal.model.Compensation;
import org.gaitsmith.internal.model.Gait;
import org.gaitsmith.internal.model.LegCompliance;

/** Reads a law that is a class of the user's own, and chooses how its ZMP is brought about. */
record JavaLawReader(boolean byTorque) implements LawReader {
    @Override
    public Balancing read(LawSettings law) {
        Gait gait = law.gait();
        BalanceDecl written = law.written().orElseThrow();
        boolean hasImu = gait.robot().imu().isPresent() && !gait.ballistic();
        boolean manipulates = !byTorque && gait.stance().sensesWrenches() && !(hasImu && Compensation.isSoft(gait));
        law.require(
                byTorque || manipulates || hasImu,
                "a law needs something to go by; give the robot an 'imu', or soles that sense a wrench");
        return new Balancing.Java(
                JavaClasses.read(
                        written.getJavaClass(), written, law.evaluator().problems()),
                law.pd(1),
                manipulates
                        ? Optional.of(new Balancing.Manipulation(
                                LegCompliance.of(gait, law.soleStiffness(), false),
                                law.innerRate("absorb", DtadReader.ABSORPTION)))
                        : Optional.empty());
    }
}
