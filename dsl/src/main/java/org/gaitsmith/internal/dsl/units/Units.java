package org.gaitsmith.internal.dsl.units;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The units that a model can name. */
public final class Units {
    public static final Quantity DEGREE = new Quantity(Math.PI / 180, Dimension.ANGLE);

    public static final Quantity RPM = new Quantity(Math.PI / 30, Dimension.ANGULAR_SPEED);

    private static final double STANDARD_GRAVITY = 9.80665;
    private static final double POUND = 0.45359237;
    private static final Set<String> UNRESERVED =
            Set.of("mNm", "W", "V", "A", "ohm", "\u03A9", "in", "inch", "kgf", "gf", "oz", "ozf", "lb", "lbf");
    private static final List<String> DATA_SHEET_PRODUCTS = List.of("kgf*cm", "oz*in");
    private static final Pattern FACTOR = Pattern.compile("([*/]?)([^*/^]+)(?:\\^(-?\\d))?");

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
        units.put("in", new Quantity(0.0254, Dimension.LENGTH));
        units.put("inch", units.get("in"));
        units.put("lb", new Quantity(POUND, Dimension.MASS));
        units.put("kgf", new Quantity(STANDARD_GRAVITY, Dimension.FORCE));
        units.put("gf", new Quantity(STANDARD_GRAVITY / 1000, Dimension.FORCE));
        units.put("lbf", new Quantity(POUND * STANDARD_GRAVITY, Dimension.FORCE));
        // Data sheets write oz*in for a torque, so this is the ounce's weight.
        units.put("oz", new Quantity(POUND * STANDARD_GRAVITY / 16, Dimension.FORCE));
        units.put("ozf", units.get("oz"));
        return Collections.unmodifiableMap(units);
    }

    public static Set<String> names() {
        return BY_NAME.keySet();
    }

    /** Of a product of units as the language's own texts spell it, such as "N*m/rad", "/s^2" or "1". */
    public static Dimension dimension(String product) {
        return FACTOR.matcher(product)
                .results()
                .filter(factor -> !factor.group(2).equals("1"))
                .map(factor -> find(factor.group(2))
                        .orElseThrow(() -> new IllegalArgumentException("no such unit: " + product))
                        .dimension()
                        .power((factor.group(1).equals("/") ? -1 : 1)
                                * (factor.group(3) == null ? 1 : Integer.parseInt(factor.group(3)))))
                .reduce(Dimension.NONE, Dimension::times);
    }

    /** The ways to write a dimension, the usual ones first. */
    public static List<String> spellings(Dimension wanted) {
        return Stream.of(wanted.unitChoices(), names(), DATA_SHEET_PRODUCTS)
                .flatMap(Collection::stream)
                .filter(unit -> !unit.isEmpty() && dimension(unit).equals(wanted))
                .distinct()
                .toList();
    }

    /** Papers call their lengths A and W, so a constant may share the name of a unit that only data sheets need. */
    public static boolean isReserved(String name) {
        return find(name).isPresent() && !UNRESERVED.contains(name);
    }

    public static boolean isPi(String name) {
        return name.equals("pi") || name.equals("\u03C0");
    }

    /** A unit, or pi, which is written after a number in the same way. */
    public static Optional<Quantity> find(String name) {
        return isPi(name) ? Optional.of(Quantity.PI) : Optional.ofNullable(BY_NAME.get(name));
    }
}
