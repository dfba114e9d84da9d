package org.gaitsmith.internal.dsl.resolve.balance;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.eclipse.emf.ecore.EObject;
import org.gaitsmith.internal.dsl.resolve.scope.Problems;
import org.gaitsmith.internal.dsl.resolve.values.Evaluator;
import org.gaitsmith.internal.dsl.resolve.values.Setting;
import org.gaitsmith.internal.dsl.resolve.values.Settings;
import org.gaitsmith.internal.dsl.syntax.BalanceDecl;
import org.gaitsmith.internal.dsl.syntax.ControllerDecl;
import org.gaitsmith.internal.dsl.syntax.During;
import org.gaitsmith.internal.dsl.syntax.Property;
import org.gaitsmith.internal.model.Balancing;
import org.gaitsmith.internal.model.Gait;

/** Picks the reader for a walking controller's balance law, and checks what all laws need. */
public final class BalanceReader {
    private static final Map<String, LawReader> READERS = Map.of(
            "none",
            settings -> new Balancing.None(),
            "zmp_com",
            new ZmpComReader(),
            "dtad",
            new DtadReader(),
            "viip",
            new ViipReader(),
            "hybrid",
            new HybridReader(),
            "dcm",
            new DcmReader(),
            "java",
            new JavaLawReader(false));

    /** For a whole-body QP. */
    private static final Map<String, LawReader> TORQUE_READERS =
            Map.of("dcm", new CapturePointReader(), "java", new JavaLawReader(true));

    private BalanceReader() {}

    /** The phases are by their index in the gait. */
    public static Balancing read(
            ControllerDecl controller,
            Map<Integer, During> phases,
            Gait gait,
            double period,
            boolean byTorque,
            Evaluator evaluator) {
        Problems problems = evaluator.problems();
        boolean replays = !controller.getReplays().isEmpty();
        Optional<BalanceDecl> written = problems.single(controller.getBalances(), "'balance'");
        String keyword = written.map(BalanceDecl::getMethod)
                .orElse(byTorque ? "dcm" : gait.jump().isPresent() ? "viip" : replays ? "none" : usualLaw(gait));
        if (byTorque) {
            problems.require(
                    written.isEmpty() || TORQUE_READERS.containsKey(keyword),
                    written.map(EObject.class::cast).orElse(controller),
                    "'balance " + keyword
                            + "' is for position servos; with whole_body, balance by dcm or by a Java class");
        }
        LawReader reader =
                byTorque ? TORQUE_READERS.getOrDefault(keyword, TORQUE_READERS.get("dcm")) : READERS.get(keyword);
        Settings usual = own(
                reader, written.<List<Property>>map(BalanceDecl::getProperties).orElse(List.of()), keyword, evaluator);
        SortedMap<Integer, Settings> changes = new TreeMap<>();
        phases.forEach((index, phase) -> changes.put(index, own(reader, phase.getProperties(), keyword, evaluator)));
        changes.values()
                .forEach(change -> change.forbid(
                        "holds in every phase; move it to 'balance'",
                        reader.fixedKeys().toArray(String[]::new)));
        LawSettings settings = new LawSettings(written, gait, period, usual, changes, evaluator);
        settings.require(
                gait.jump().isEmpty() || keyword.equals("viip"),
                "only VIIP has the impedances for a jump; balance by viip");
        written.filter(law -> !keyword.equals("hybrid") && !law.getSelected().isEmpty())
                .ifPresent(law -> problems.error(
                        law.getSelected().get(0), "only hybrid control selects forces; remove 'force on'"));
        Balancing law = reader.read(settings);
        if (law.traits().steersCom() && !gait.stance().sensesWrenches()) {
            problems.error(
                    written.map(EObject.class::cast).orElse(controller),
                    "'balance " + keyword + "' needs the force and torque on both soles, which these do not sense; "
                            + (gait.jump().isPresent()
                                    ? "a jump needs soles that do"
                                    : "balance by dcm, which needs only an 'imu'"));
        } else if (law instanceof Balancing.None && written.isEmpty() && !replays) {
            problems.warning(
                    controller,
                    "no balance law suits this robot's sensors and gait, so it walks without feedback; "
                            + (gait.ballistic() ? "" : "give it an 'imu', or ") + "write 'balance none'");
        }
        return law;
    }

    /** The best that the robot's sensors allow. */
    private static String usualLaw(Gait gait) {
        if (gait.stance().sensesWrenches()) {
            return "zmp_com";
        }
        return gait.robot().imu().isPresent() && !gait.ballistic() ? "dcm" : "none";
    }

    private static Settings own(LawReader reader, List<Property> properties, String keyword, Evaluator evaluator) {
        Settings settings = Settings.of(properties, evaluator);
        for (Setting setting : List.copyOf(settings.all())) {
            if (!setting.require(
                    reader.fixedKeys().contains(setting.key())
                            || reader.phasedKeys().contains(setting.key()),
                    "has no effect with 'balance " + keyword + "'; remove it")) {
                settings.remove(setting.key());
            }
        }
        return settings;
    }
}
