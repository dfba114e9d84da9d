package org.gaitsmith.internal.dsl.units;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The units that a model can name. */
public final class Units {
    public static final Quantity DEGREE = new Quantity(Math.PI / 180, Dimension.ANGLE);

    public static final Quantity RPM = new Quantity(Math.PI / 30, Dimension.ANGULAR_SPEED);

    private static final Map<String, Quantity> BY_NAME = table();

    private Units() {}

    private static Map<String, Quantity> table() {
        Map<String, Quantity> units = new LinkedHashMap<>();
        units.put("m", new Quantity(1, Dimension.LENGTH));
        units.put("mm", new Quantity(1e-3, Dimension.LENGTH));
        units.put("kg", new Quantity(1, Dimension.MASS));
        units.put("s", new Quantity(1, Dimension.TIME));
        units.put("ms", new Quantity(1e-3, Dimension.TIME));
        units.put("rad", new Quantity(1, Dimension.ANGLE));
        units.put("deg", DEGREE);
        units.put("N", new Quantity(1, Dimension.FORCE));
        units.put("Nm", new Quantity(1, Dimension.TORQUE));
        units.put("cm", new Quantity(1e-2, Dimension.LENGTH));
        units.put("km", new Quantity(1e3, Dimension.LENGTH));
        units.put("g", new Quantity(1e-3, Dimension.MASS));
        units.put("us", new Quantity(1e-6, Dimension.TIME));
        units.put("\u00B5s", units.get("us"));
        units.put("\u03BCs", units.get("us"));
        units.put("min", new Quantity(60, Dimension.TIME));
        units.put("Hz", new Quantity(1, Dimension.RATE));
        units.put("kHz", new Quantity(1e3, Dimension.RATE));
        units.put("mrad", new Quantity(1e-3, Dimension.ANGLE));
        units.put("\u00B0", DEGREE);
        units.put("%", Quantity.plain(0.01));
        units.put("rpm", RPM);
        units.put("mNm", new Quantity(1e-3, Dimension.TORQUE));
        units.put("W", new Quantity(1, Dimension.POWER));
        units.put("V", new Quantity(1, Dimension.VOLTAGE));
        units.put("A", new Quantity(1, Dimension.CURRENT));
        units.put("ohm", new Quantity(1, Dimension.RESISTANCE));
        units.put("\u03A9", units.get("ohm"));
        return Collections.unmodifiableMap(units);
    }

    public static Set<String> names() {
        return BY_NAME.keySet();
    }

    /** Papers call their lengths A and W, so a constant may share the name of a unit that only motors need. */
    public static boolean isReserved(String name) {
        return find(name).isPresent()
                && !Set.of("mNm", "W", "V", "A", "ohm", "\u03A9").contains(name);
    }

    public static boolean isPi(String name) {
        return name.equals("pi") || name.equals("\u03C0");
    }

    /** A unit, or pi, which is written after a number in the same way. */
    public static Optional<Quantity> find(String name) {
        return isPi(name) ? Optional.of(Quantity.PI) : Optional.ofNullable(BY_NAME.get(name));
    }
}
