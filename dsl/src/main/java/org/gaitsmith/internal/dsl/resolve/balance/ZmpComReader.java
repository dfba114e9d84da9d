package org.gaitsmith.internal.dsl.resolve.balance;

import java.util.List;
import org.gaitsmith.internal.dsl.resolve.values.Settings;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.dsl.units.Dimension;
import org.gaitsmith.internal.model.Balancing;
import org.gaitsmith.internal.model.ByPhase;
import org.gaitsmith.internal.model.Vector3;

/** Reads the gains of Choi et al.'s ZMP/CoM controller (44), and checks them against the conditions of its Remark 2. */
final class ZmpComReader implements LawReader {
    /** As multiples of omega. */
    private static final Vector3 DEFAULT_ZMP_GAIN = new Vector3(0.48, 0.48, 0);

    private static final Vector3 DEFAULT_COM_GAIN = new Vector3(1.05, 1.05, 0.85);

    /** The default filter, as a multiple of the shortest stable one. */
    private static final double FILTER_MARGIN = 2;

    private static final String UNPROVEN = "gain is outside the range that is proven stable; keep ";

    @Override
    public List<String> fixedKeys() {
        return List.of("filter");
    }

    @Override
    public List<String> phasedKeys() {
        return List.of("zmp", "com");
    }

    @Override
    public Balancing read(LawSettings law) {
        ByPhase<Vector3> zmpGain = law.byPhase(settings -> zmpGain(settings, law.omega()));
        double largest = zmpGain.all()
                .mapToDouble(gain -> Math.max(gain.x(), gain.y()))
                .max()
                .orElseThrow();
        return new Balancing.ZmpCom(
                zmpGain,
                law.byPhase(settings -> comGain(settings, law.omega(), law.period())),
                filter(law.usual(), largest / (law.omega() * law.omega())));
    }

    private static Vector3 zmpGain(Settings settings, double omega) {
        String range = "above 0 and under omega = " + Wording.number(omega) + " /s";
        return settings.get("zmp")
                .flatMap(setting -> setting.explained(() -> "Stable " + range)
                        .ratesWithin(new double[2], new double[] {omega, omega}, UNPROVEN + "it " + range))
                .map(gains -> new Vector3(gains[0], gains[1], 0))
                .orElse(DEFAULT_ZMP_GAIN.times(omega));
    }

    private static Vector3 comGain(Settings settings, double omega, double period) {
        String range = "x and y above omega = " + Wording.number(omega)
                + " /s, z above 0, and all under the tick rate, " + Wording.number(1 / period) + " /s";
        return settings.get("com")
                .flatMap(setting -> setting.explained(() -> "Stable with " + range)
                        .ratesWithin(
                                new double[] {omega, omega, 0},
                                new double[] {1 / period, 1 / period, 1 / period},
                                UNPROVEN + range))
                .map(Vector3::of)
                .orElse(DEFAULT_COM_GAIN.times(omega));
    }

    /**
     * The measured ZMP contains the acceleration that the controller has just commanded. At high frequency that loop's
     * gain is k_p / (omega^2 * filter), which must be under one.
     */
    private static double filter(Settings settings, double shortest) {
        return settings.get("filter")
                .flatMap(setting -> setting.scalar(Dimension.TIME)
                        .filter(filter -> setting.require(
                                filter > shortest,
                                "is too short, so the ZMP feedback diverges on a stiff robot; make it longer than zmp gain / omega^2 = "
                                        + Wording.number(shortest) + " s",
                                () -> List.of(Wording.number(FILTER_MARGIN * shortest) + " s"))))
                .orElse(FILTER_MARGIN * shortest);
    }
}
