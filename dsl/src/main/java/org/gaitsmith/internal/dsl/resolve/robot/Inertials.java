package org.gaitsmith.internal.dsl.resolve.robot;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.gaitsmith.internal.dsl.resolve.values.Setting;
import org.gaitsmith.internal.dsl.resolve.values.Settings;
import org.gaitsmith.internal.dsl.units.Dimension;
import org.gaitsmith.internal.model.Inertial;
import org.gaitsmith.internal.model.Matrix3;

/** Reads mass, com and inertia. */
final class Inertials {
    static final List<String> KEYS = List.of("mass", "com", "inertia");

    private Inertials() {}

    static Inertial read(Settings settings) {
        if (settings.get("mass").isEmpty()) {
            settings.forbid("needs a mass beside it; add one, or zero", "com", "inertia");
        }
        return new Inertial(
                settings.notNegative("mass", Dimension.MASS, 0),
                settings.vector3("com", Dimension.LENGTH),
                settings.get("inertia").flatMap(Inertials::tensor));
    }

    private static Optional<Matrix3> tensor(Setting setting) {
        Optional<Matrix3> tensor = setting.vector(Dimension.INERTIA, 3, 6)
                .map(parts -> Arrays.copyOf(parts, 6))
                .map(parts -> Matrix3.symmetric(parts[0], parts[1], parts[2], parts[3], parts[4], parts[5]));
        if (tensor.isPresent() && !Inertial.isPhysical(tensor.get())) {
            setting.evaluator()
                    .problems()
                    .warning(
                            setting.expression(),
                            "no body can have this inertia, as one principal moment exceeds the sum of the others;"
                                    + " check the order (xx, yy, zz, xy, xz, yz)");
        }
        return tensor;
    }
}
