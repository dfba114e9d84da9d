package org.gaitsmith.internal.dsl.resolve.values;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.syntax.Property;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.dsl.units.Dimension;
import org.gaitsmith.internal.model.JointType;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.ServoFigure;
import org.gaitsmith.internal.model.Transform;
import org.gaitsmith.internal.model.Vector3;

/** The settings of one thing, by key. */
public final class Settings {
    /** Allows for 2 pi rounded up. */
    private static final double FULL_TURN = 6.3;

    private final Map<String, Setting> byKey = new LinkedHashMap<>();

    public static Settings of(List<Property> properties, Evaluator evaluator) {
        Settings settings = new Settings();
        properties.forEach(property -> settings.add(new Setting(property.getKey(), property.getValue(), evaluator)));
        return settings;
    }

    public void add(Setting setting) {
        setting.require(byKey.putIfAbsent(setting.key(), setting) == null, "is given twice; remove one");
    }

    public void override(Setting setting) {
        byKey.put(setting.key(), setting);
    }

    public Settings copy() {
        Settings copy = new Settings();
        copy.byKey.putAll(byKey);
        return copy;
    }

    public void remove(String key) {
        byKey.remove(key);
    }

    public Collection<Setting> all() {
        return byKey.values();
    }

    public Optional<Setting> get(String key) {
        return Optional.ofNullable(byKey.get(key));
    }

    public double scalar(String key, Dimension dimension, double otherwise) {
        return get(key).flatMap(setting -> setting.scalar(dimension)).orElse(otherwise);
    }

    public double positive(String key, Dimension dimension, double otherwise) {
        return get(key).flatMap(setting -> setting.positive(dimension)).orElse(otherwise);
    }

    public double notNegative(String key, Dimension dimension, double otherwise) {
        return get(key).flatMap(setting -> setting.notNegative(dimension)).orElse(otherwise);
    }

    public Optional<Double> figure(ServoFigure figure, JointType type) {
        Dimension dimension = Dimension.of(figure, type);
        return get(figure.spelling())
                .flatMap(setting -> figure.mayBeZero() ? setting.notNegative(dimension) : setting.positive(dimension));
    }

    public Optional<Integer> whole(String key, int least, int most) {
        return get(key).flatMap(setting -> setting.whole(least, most));
    }

    public Vector3 vector3(String key, Dimension dimension) {
        return get(key).flatMap(setting -> setting.vector3(dimension)).orElse(Vector3.ZERO);
    }

    /** Reports any of these keys that is given. */
    public void forbid(String reason, String... keys) {
        Stream.of(keys).flatMap(key -> get(key).stream()).forEach(setting -> setting.require(false, reason));
    }

    /** An angle between two frames. None needs more than a full turn, so such a one is likely in the wrong unit. */
    public double rotation(String key) {
        double angle = scalar(key, Dimension.ANGLE, 0);
        if (Math.abs(angle) > FULL_TURN) {
            Setting setting = byKey.get(key);
            setting.evaluator()
                    .problems()
                    .warning(
                            setting.expression(),
                            Wording.quote(key) + " is " + Wording.number(angle)
                                    + " rad, more than a full turn; if degrees are meant, write 'deg'"
                                    + (setting.columnUnit().isPresent() ? " in the column's heading" : "")
                                    + ", or else take the full turns off");
        }
        return angle;
    }

    /** Reads at, roll, pitch and yaw. */
    public Transform placement() {
        return new Transform(
                Matrix3.rollPitchYaw(rotation("roll"), rotation("pitch"), rotation("yaw")),
                vector3("at", Dimension.LENGTH));
    }
}
