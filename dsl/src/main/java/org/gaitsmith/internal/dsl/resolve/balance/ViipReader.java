package org.gaitsmith.internal.dsl.resolve.balance;

import java.util.List;
import org.gaitsmith.internal.dsl.resolve.values.Settings;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.dsl.units.Dimension;
import org.gaitsmith.internal.model.Balancing;
import org.gaitsmith.internal.model.LegCompliance;
import org.gaitsmith.internal.model.Vector3;

/** Reads Sugihara and Nakamura's VIIP. */
final class ViipReader implements LawReader {
    @Override
    public List<String> fixedKeys() {
        return List.of("absorb", "stiffness");
    }

    @Override
    public List<String> phasedKeys() {
        return List.of("com", "speed", "impedance");
    }

    @Override
    public Balancing read(LawSettings law) {
        return new Balancing.Viip(
                law.byPhase(settings -> com(law, settings)),
                law.byPhase(settings -> speed(law, settings)),
                LegCompliance.of(law.gait(), law.soleStiffness(), false),
                law.innerRate("absorb", DtadReader.ABSORPTION));
    }

    private static Vector3 com(LawSettings law, Settings settings) {
        return LawSettings.pair(settings, "com", Dimension.RATE, 0, 0.7 * law.omega(), impedance(law, settings)[0]);
    }

    private static Vector3 speed(LawSettings law, Settings settings) {
        return LawSettings.pair(settings, "speed", Dimension.RATE, 0, 2.8 * law.omega(), impedance(law, settings)[1]);
    }

    /** For each kilogram. */
    private static double[] impedance(LawSettings law, Settings settings) {
        double mass = law.gait().robot().tree().mass();
        double[] spring = law.spring(settings, "impedance", Dimension.MASS, mass);
        double critical = 2 * Math.sqrt(mass * spring[0]);
        settings.get("impedance")
                .filter(setting -> spring[1] < critical)
                .ifPresent(setting -> law.evaluator()
                        .problems()
                        .warning(
                                setting.expression(),
                                "the height overshoots with this damping; make it at least " + Wording.number(critical)
                                        + " N*s/m"));
        return new double[] {spring[0] / mass, spring[1] / mass};
    }
}
