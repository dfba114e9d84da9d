package org.gaitsmith.internal.dsl.units;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gaitsmith.internal.model.JointType;
import org.gaitsmith.internal.model.ServoFigure;

/** Exponents of metre, kilogram, second, radian and ampere. An angle has a dimension, so degrees are never read as radians. */
public record Dimension(int length, int mass, int time, int angle, int current) {
    public static final Dimension NONE = new Dimension(0, 0, 0, 0, 0);
    public static final Dimension LENGTH = new Dimension(1, 0, 0, 0, 0);
    public static final Dimension MASS = new Dimension(0, 1, 0, 0, 0);
    public static final Dimension TIME = new Dimension(0, 0, 1, 0, 0);
    public static final Dimension ANGLE = new Dimension(0, 0, 0, 1, 0);
    public static final Dimension RATE = NONE.per(TIME);
    public static final Dimension SPEED = LENGTH.per(TIME);
    public static final Dimension ANGULAR_SPEED = ANGLE.per(TIME);
    public static final Dimension ACCELERATION = SPEED.per(TIME);
    public static final Dimension FORCE = MASS.times(ACCELERATION);
    public static final Dimension TORQUE = FORCE.times(LENGTH);
    public static final Dimension INERTIA = MASS.times(LENGTH.power(2));
    public static final Dimension POWER = TORQUE.per(TIME);
    public static final Dimension CURRENT = new Dimension(0, 0, 0, 0, 1);
    public static final Dimension VOLTAGE = POWER.per(CURRENT);
    public static final Dimension RESISTANCE = VOLTAGE.per(CURRENT);

    private record Naming(String noun, String units) {}

    private static final Map<Dimension, Naming> NAMES = Map.ofEntries(
            Map.entry(NONE, new Naming("a plain number", "")),
            Map.entry(LENGTH, new Naming("a length", "m or mm")),
            Map.entry(MASS, new Naming("a mass", "kg or g")),
            Map.entry(TIME, new Naming("a time", "s or ms")),
            Map.entry(ANGLE, new Naming("an angle", "deg or rad")),
            Map.entry(RATE, new Naming("a rate", "/s")),
            Map.entry(SPEED, new Naming("a speed", "m/s")),
            Map.entry(ANGULAR_SPEED, new Naming("an angular speed", "rad/s, deg/s or rpm")),
            Map.entry(ACCELERATION, new Naming("an acceleration", "m/s^2")),
            Map.entry(FORCE, new Naming("a force", "N")),
            Map.entry(TORQUE, new Naming("a torque", "N*m")),
            Map.entry(TORQUE.per(ANGLE), new Naming("a rotary stiffness", "N*m/rad")),
            Map.entry(TORQUE.per(ANGULAR_SPEED), new Naming("a rotary damping", "N*m*s/rad")),
            Map.entry(FORCE.per(LENGTH), new Naming("a stiffness", "N/m")),
            Map.entry(FORCE.per(SPEED), new Naming("a damping", "N*s/m")),
            Map.entry(ANGULAR_SPEED.per(TIME), new Naming("an angular acceleration", "rad/s^2")),
            Map.entry(POWER, new Naming("a power or a torque rate", "W or N*m/s")),
            Map.entry(VOLTAGE, new Naming("a voltage", "V")),
            Map.entry(RESISTANCE, new Naming("a resistance", "ohm")),
            Map.entry(TORQUE.per(CURRENT), new Naming("a torque constant", "N*m/A or mNm/A")),
            Map.entry(INERTIA, new Naming("a moment of inertia", "kg*m^2")));

    /** What a joint's position is measured in. */
    public static Dimension of(JointType type) {
        return type == JointType.PRISMATIC ? LENGTH : ANGLE;
    }

    /** What a figure of a joint's drive is measured in. */
    public static Dimension of(ServoFigure figure, JointType type) {
        Dimension effort = type.turns() ? TORQUE : FORCE;
        return switch (figure) {
            case STIFFNESS -> effort.per(of(type));
            case DAMPING -> effort.per(of(type)).times(TIME);
            case ARMATURE -> type.turns() ? INERTIA : MASS;
            case FRICTION, EFFORT -> effort;
            case SPEED -> of(type).per(TIME);
            case ENCODER -> of(type);
        };
    }

    public Dimension times(Dimension other) {
        return new Dimension(
                length + other.length,
                mass + other.mass,
                time + other.time,
                angle + other.angle,
                current + other.current);
    }

    public Dimension per(Dimension other) {
        return times(other.power(-1));
    }

    public Dimension power(int exponent) {
        return new Dimension(length * exponent, mass * exponent, time * exponent, angle * exponent, current * exponent);
    }

    public Optional<Dimension> squareRoot() {
        Dimension half = new Dimension(length / 2, mass / 2, time / 2, angle / 2, current / 2);
        return half.power(2).equals(this) ? Optional.of(half) : Optional.empty();
    }

    /** Such as "a length". */
    public String noun() {
        return NAMES.containsKey(this) ? NAMES.get(this).noun() : "a quantity in " + units();
    }

    /** Such as "m or mm". */
    public String units() {
        if (NAMES.containsKey(this)) {
            return NAMES.get(this).units();
        }
        return Stream.of(
                        factor("kg", mass),
                        factor("m", length),
                        factor("s", time),
                        factor("rad", angle),
                        factor("A", current))
                .filter(factor -> !factor.isEmpty())
                .collect(Collectors.joining("*"));
    }

    /** The units to write it in, the usual one first. */
    public List<String> unitChoices() {
        return List.of(units().split(", | or "));
    }

    public String siUnit() {
        return equals(ANGLE) ? "rad" : unitChoices().get(0);
    }

    private static String factor(String unit, int exponent) {
        return exponent == 0 ? "" : exponent == 1 ? unit : unit + "^" + exponent;
    }
}
