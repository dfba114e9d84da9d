package org.gaitsmith.internal.dsl.resolve.balance;

import java.util.List;
import org.gaitsmith.internal.dsl.units.Dimension;
import org.gaitsmith.internal.model.Balancing;
import org.gaitsmith.internal.model.Vector3;

/** Reads the law that feeds back the divergent component of motion. */
final class DcmReader implements LawReader {
    private static final double DCM_GAIN = 2;
    private static final double TIMING_GAIN = 4;

    /** With a longer period, the default gain shrinks in proportion, since the law's answers come late. */
    private static final double PERIOD_TIMES_OMEGA = 0.11;

    @Override
    public List<String> fixedKeys() {
        return List.of("dcm", "timing");
    }

    @Override
    public Balancing read(LawSettings law) {
        law.require(
                law.gait().robot().imu().isPresent(),
                "the encoders alone do not see a foot tip; give the robot an 'imu'");
        law.require(
                !law.gait().ballistic(), "a ballistic gait uses no IMU, and the DCM law needs one; choose another law");
        double share = Math.min(1, PERIOD_TIMES_OMEGA / (law.omega() * law.period()));
        Vector3 gain = LawSettings.pair(law.usual(), "dcm", Dimension.NONE, 0, share * DCM_GAIN, 0);
        return new Balancing.Dcm(gain.x(), gain.y(), law.usual().notNegative("timing", Dimension.NONE, TIMING_GAIN));
    }
}
