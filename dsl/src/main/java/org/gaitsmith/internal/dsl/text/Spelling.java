package org.gaitsmith.internal.dsl.text;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gaitsmith.internal.dsl.units.Units;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Vector3;

/** Writes names and values as a model spells them. */
public final class Spelling {
    private static final Pattern NEEDS_ESCAPE = Pattern.compile("[\"\\\\\\p{Cc}\\p{Zl}\\p{Zp}]");
    private static final Pattern PLAIN = Pattern.compile("[A-Za-z_][A-Za-z0-9_]*");

    private Spelling() {}

    public static String name(String name) {
        return PLAIN.matcher(name).matches() ? name : quoted(name);
    }

    /** A name whose dots part a limb from what is in it. */
    public static String path(String name) {
        List<String> words = List.of(name.split("\\.", -1));
        return words.contains("")
                ? quoted(name)
                : words.stream().map(Spelling::name).collect(Collectors.joining("."));
    }

    public static String quoted(String text) {
        return '"'
                + NEEDS_ESCAPE
                        .matcher(text)
                        .replaceAll(odd ->
                                Matcher.quoteReplacement(escape(odd.group().charAt(0))))
                + '"';
    }

    private static String escape(char c) {
        return c == '"' || c == '\\' ? "\\" + c : String.format(Locale.ROOT, "\\u%04X", (int) c);
    }

    public static String vector(double... values) {
        return "(" + Numbers.join(", ", values) + ")";
    }

    /** In degrees if that is a short number that reads back exactly. */
    public static String angle(double radians) {
        double degrees = Numbers.round(Math.toDegrees(radians), 6);
        return degrees * Units.DEGREE.value() == radians
                ? Numbers.exact(degrees) + " deg"
                : Numbers.exact(radians) + " rad";
    }

    /** With a space before it, and without the parts that are zero. */
    public static String placement(Vector3 position, Vector3 rollPitchYaw) {
        List<String> keys = List.of(" roll ", " pitch ", " yaw ");
        return (position.equals(Vector3.ZERO) ? "" : " at " + vector(position.toArray()) + " m")
                + IntStream.range(0, 3)
                        .filter(axis -> rollPitchYaw.get(axis) != 0)
                        .mapToObj(axis -> keys.get(axis) + angle(rollPitchYaw.get(axis)))
                        .collect(Collectors.joining());
    }

    /** The line that says which ways are ahead, left and up in a robot's root, or nothing if they are x, y and z. */
    public static String upright(Matrix3 axes) {
        String turn = placement(Vector3.ZERO, rollPitchYaw(axes));
        return turn.isEmpty() ? "" : "upright" + turn + "\n";
    }

    /** Angles for a rotation, with the noise of its arithmetic rounded off if they then give the same rotation. */
    public static Vector3 rollPitchYaw(Matrix3 rotation) {
        Vector3 raw = rotation.rollPitchYaw();
        Vector3 neat =
                Vector3.of(DoubleStream.of(raw.toArray()).map(Spelling::neat).toArray());
        Matrix3 apart = Matrix3.rollPitchYaw(neat.x(), neat.y(), neat.z()).plus(rotation.times(-1));
        return apart.times(apart.transposed()).trace() < 1e-29 ? neat : raw;
    }

    private static double neat(double angle) {
        double quarters = Math.rint(angle / (Math.PI / 2)) * (Math.PI / 2);
        double rounded = Math.rint(angle * 1e12) / 1e12;
        return Math.abs(angle - quarters) < 1e-15 ? quarters : Math.abs(angle - rounded) < 1e-15 ? rounded : angle;
    }
}
