package org.gaitsmith.internal.dsl.resolve.balance;

import java.util.List;
import org.gaitsmith.internal.dsl.resolve.values.Settings;
import org.gaitsmith.internal.dsl.units.Dimension;
import org.gaitsmith.internal.model.Balancing;
import org.gaitsmith.internal.model.Vector3;

/** Reads 'balance dcm' for a whole-body QP. */
final class CapturePointReader implements LawReader {
    @Override
    public List<String> fixedKeys() {
        return List.of("dcm");
    }

    @Override
    public List<String> phasedKeys() {
        return List.of("height");
    }

    @Override
    public Balancing read(LawSettings law) {
        double omega = law.omega();
        double[] usual = {7 * omega * omega, 5 * omega};
        return new Balancing.CapturePoint(new Balancing.Pd(
                law.byPhase(settings ->
                        LawSettings.pair(settings, "dcm", Dimension.NONE, 1, 3, height(law, settings, usual)[0])),
                law.byPhase(settings -> Vector3.Z.times(height(law, settings, usual)[1]))));
    }

    private static double[] height(LawSettings law, Settings settings, double[] usual) {
        return settings.get("height").isPresent() ? law.spring(settings, "height", Dimension.NONE, 1) : usual;
    }
}
