package org.gaitsmith.internal.dsl.resolve.robot;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.resolve.values.Evaluator;
import org.gaitsmith.internal.dsl.resolve.values.Settings;
import org.gaitsmith.internal.dsl.syntax.ServoDecl;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.dsl.units.Dimension;
import org.gaitsmith.internal.model.DriveRanges;
import org.gaitsmith.internal.model.JointType;
import org.gaitsmith.internal.model.ServoFigure;

/** Reads the 'ranges' of a declared drive. */
final class RangesReader {
    /** Beyond this a position in microradians would not fit the runtime's counts. */
    private static final double WIDEST = 1000;

    private RangesReader() {}

    static Optional<DriveRanges> read(ServoDecl declaration, Evaluator evaluator) {
        return evaluator.problems().single(declaration.getRanges(), "'ranges'").flatMap(written -> {
            Settings settings = Settings.of(written.getProperties(), evaluator);
            List<String> lacking = Stream.of("position", "speed", "effort", "stiffness", "damping")
                    .filter(key -> settings.get(key).isEmpty())
                    .map(Wording::quote)
                    .toList();
            if (!lacking.isEmpty()) {
                evaluator
                        .problems()
                        .missing(
                                written,
                                "the ranges lack " + String.join(", ", lacking)
                                        + "; take each from the drive's manual");
            }
            return Optional.of(new DriveRanges(
                    settings.get("position")
                            .flatMap(setting -> setting.positive(Dimension.ANGLE)
                                    .filter(angle -> setting.require(angle <= WIDEST, "must be at most 1000 rad")))
                            .orElse(Math.PI),
                    range(settings, ServoFigure.SPEED),
                    range(settings, ServoFigure.EFFORT),
                    range(settings, ServoFigure.STIFFNESS),
                    range(settings, ServoFigure.DAMPING)));
        });
    }

    private static double range(Settings settings, ServoFigure figure) {
        return settings.positive(figure.spelling(), Dimension.of(figure, JointType.REVOLUTE), Float.MAX_VALUE);
    }
}
