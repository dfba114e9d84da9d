package org.gaitsmith.internal.dsl.resolve.walking;

import java.util.List;
import java.util.Optional;
import org.gaitsmith.internal.dsl.resolve.values.Evaluator;
import org.gaitsmith.internal.dsl.resolve.values.Settings;
import org.gaitsmith.internal.dsl.syntax.Compensate;
import org.gaitsmith.internal.dsl.syntax.Property;
import org.gaitsmith.internal.dsl.units.Dimension;
import org.gaitsmith.internal.model.Balancing;
import org.gaitsmith.internal.model.Compensation;
import org.gaitsmith.internal.model.Gait;

/** Reads a walking controller's compensate block. */
final class CompensationReader {
    /** More than the whole makes up for servos that are softer than the model says. */
    private static final double LARGEST = 2;

    private CompensationReader() {}

    /**
     * The DCM law acts through the sag's share. The laws that model a leg's yielding themselves, and steps that were
     * worked out or taught for the robot as it is, get the lead alone.
     */
    static Compensation read(
            Optional<Compensate> written, Balancing law, boolean replays, Gait gait, Evaluator evaluator) {
        Balancing.Sag need = replays ? Balancing.Sag.MODELLED : law.traits().sag();
        boolean needed = need == Balancing.Sag.ACTS_THROUGH
                || need == Balancing.Sag.MADE_UP_IF_SOFT
                        && gait.robot().clutches().isEmpty()
                        && Compensation.isSoft(gait);
        Compensation usual = needed || written.isPresent() ? Compensation.FULL : Compensation.LEAD_ONLY;
        Settings settings = Settings.of(
                written.<List<Property>>map(Compensate::getProperties).orElse(List.of()), evaluator);
        Compensation shares = new Compensation(
                share(settings, "sag", usual.sag()),
                share(settings, "lead", usual.lead()),
                share(settings, "inertia", usual.inertia()));
        settings.get("sag")
                .ifPresent(sag -> sag.require(
                        shares.sag() > 0 || need != Balancing.Sag.ACTS_THROUGH,
                        "is how 'balance " + law.traits().keyword() + "' moves the ZMP; keep it above zero"));
        return shares;
    }

    private static double share(Settings settings, String key, double otherwise) {
        return settings.get(key)
                .flatMap(setting -> setting.notNegative(Dimension.NONE)
                        .filter(share -> setting.require(share <= LARGEST, "is a share; keep it within 200 %")))
                .orElse(otherwise);
    }
}
