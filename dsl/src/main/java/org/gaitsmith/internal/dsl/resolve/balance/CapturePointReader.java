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
    public Balancing read(LawSettings given) {
        double omega = given.omega();
        double[] usual = {7 * omega * omega, 5 * omega};
        return new Balancing.CapturePoint(new Balancing.Pd(
                given.byPhase(settings ->
                        LawSettings.pair(settings, "dcm", Dimension.NONE, 1, 3, height(given, settings, usual)[0])),
                given.byPhase(settings -> Vector3.Z.times(height(given, settings, usual)[1]))));
    }

    private static double[] height(LawSettings given, Settings settings, double[] usual) {
        return settings.get("height").isPresent() ? given.spring(settings, "height", Dimension.NONE, 1) : usual;
    }
}
