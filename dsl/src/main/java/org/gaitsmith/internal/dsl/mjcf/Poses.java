package org.gaitsmith.internal.dsl.mjcf;

import java.util.Optional;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.dsl.units.Units;
import org.gaitsmith.internal.dsl.xml.XmlElement;
import org.gaitsmith.internal.dsl.xml.XmlFindings;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Quaternion;
import org.gaitsmith.internal.model.Transform;
import org.gaitsmith.internal.model.Vector3;

/** Angles, and MJCF's five ways of giving an orientation. */
final class Poses {
    private static final String[] ALTERNATIVES = {"axisangle", "xyaxes", "zaxis", "euler"};
    private static final double TINY = 1e-14;

    private final XmlFindings findings;
    private final double angleUnit;
    private final String sequence;

    Poses(Styled compiler) {
        findings = compiler.findings();
        angleUnit = compiler.choice("angle", "degree", "radian").equals("degree") ? Units.DEGREE.value() : 1;
        String given = compiler.text("eulerseq").orElse("xyz");
        sequence = given.matches("[xyzXYZ]{3}") ? given : "xyz";
        if (!sequence.equals(given)) {
            findings.error(
                    compiler.owner("eulerseq").orElseThrow(),
                    "'eulerseq' is " + Wording.quote(given) + "; write three of x, y, z, X, Y and Z");
        }
        if (compiler.choice("coordinate", "local", "global").equals("global")) {
            findings.error(
                    compiler.owner("coordinate").orElseThrow(),
                    "global coordinates are not read; load and save the model in MuJoCo 2.3.3 or older, which makes them local");
        }
    }

    double radians(double angle) {
        return angle * angleUnit;
    }

    boolean inDegrees() {
        return angleUnit != 1;
    }

    Transform pose(Styled styled) {
        return new Transform(rotation(styled), styled.vector("pos", Vector3.ZERO));
    }

    /** Of a geom or site that may instead lie between two points, with its z axis towards the first. */
    Transform between(Styled styled) {
        return styled.numbers("fromto", 6)
                .map(ends -> {
                    Vector3 from = Vector3.of(ends);
                    Vector3 to = new Vector3(ends[3], ends[4], ends[5]);
                    return new Transform(
                            zAlong(direction(from.minus(to), styled.element(), "fromto")),
                            from.plus(to).times(0.5));
                })
                .orElseGet(() -> pose(styled));
    }

    /** As in MuJoCo, any other way goes before a quaternion, even from a default. */
    private Matrix3 rotation(Styled styled) {
        XmlElement element = styled.element();
        if (Stream.concat(Stream.of("quat"), Stream.of(ALTERNATIVES))
                        .filter(element::has)
                        .count()
                > 1) {
            findings.error(
                    element,
                    element.tag()
                            + " gives its orientation twice; keep one of quat, axisangle, xyaxes, zaxis and euler");
        }
        Optional<XmlElement> owner = styled.owner(ALTERNATIVES);
        if (owner.isEmpty()) {
            return quaternion(styled, "quat");
        }
        XmlElement place = owner.get();
        if (place.has("euler")) {
            return euler(findings.vector(place, "euler", Vector3.ZERO));
        }
        if (place.has("zaxis")) {
            return zAlong(direction(findings.vector(place, "zaxis", Vector3.Z), place, "zaxis"));
        }
        if (place.has("axisangle")) {
            double[] parts = findings.numbers(place, "axisangle", 4, 4).orElseThrow();
            return Matrix3.about(direction(Vector3.of(parts), place, "axisangle"), radians(parts[3]));
        }
        double[] parts = findings.numbers(place, "xyaxes", 6, 6).orElseThrow();
        Vector3 x = direction(Vector3.of(parts), place, "xyaxes");
        Vector3 z = direction(x.cross(new Vector3(parts[3], parts[4], parts[5])), place, "xyaxes");
        return new Matrix3(x, z.cross(x), z).transposed();
    }

    Matrix3 quaternion(Styled styled, String key) {
        Quaternion turn = styled.numbers(key, 4)
                .map(parts -> new Quaternion(parts[0], parts[1], parts[2], parts[3]))
                .orElse(new Quaternion(1, 0, 0, 0));
        if (turn.norm() < TINY) {
            findings.error(
                    styled.owner(key).orElseThrow(), Wording.quote(key) + " is zero; write 1 0 0 0 for no rotation");
            return Matrix3.IDENTITY;
        }
        return turn.rotation();
    }

    /** A small letter is an axis that turns along, and a capital one that stays. */
    private Matrix3 euler(Vector3 angles) {
        Matrix3 rotation = Matrix3.IDENTITY;
        for (int index = 0; index < 3; index++) {
            int letter = "xyzXYZ".indexOf(sequence.charAt(index));
            Matrix3 turn = Matrix3.about(Matrix3.IDENTITY.row(letter % 3), radians(angles.get(index)));
            rotation = letter < 3 ? rotation.times(turn) : turn.times(rotation);
        }
        return rotation;
    }

    /** The least rotation that takes z there; about x if that is straight down. */
    private static Matrix3 zAlong(Vector3 direction) {
        Vector3 axis = Vector3.Z.cross(direction);
        return Matrix3.about(
                axis.norm() < 1e-10 ? Vector3.X : axis.normalized(), StrictMath.atan2(axis.norm(), direction.z()));
    }

    Vector3 direction(Vector3 vector, XmlElement place, String key) {
        if (vector.norm() < TINY) {
            findings.error(place, Wording.quote(key) + " has no direction; correct it");
            return Vector3.Z;
        }
        return vector.normalized();
    }
}
