package org.gaitsmith.internal.dsl.resolve.robot;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.gaitsmith.internal.dsl.resolve.scope.FileScope;
import org.gaitsmith.internal.dsl.resolve.scope.Syntax;
import org.gaitsmith.internal.dsl.resolve.values.Setting;
import org.gaitsmith.internal.dsl.resolve.values.Settings;
import org.gaitsmith.internal.dsl.syntax.Expr;
import org.gaitsmith.internal.dsl.syntax.Signed;
import org.gaitsmith.internal.dsl.units.Dimension;
import org.gaitsmith.internal.model.JointType;
import org.gaitsmith.internal.model.Limits;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Servo;
import org.gaitsmith.internal.model.ServoFigure;
import org.gaitsmith.internal.model.ServoType;
import org.gaitsmith.internal.model.Vector3;

/** A joint while the robot is being put together. */
final class JointDraft {
    static final List<String> KEYS = List.of(
            "limits",
            "speed",
            "effort",
            "stiffness",
            "damping",
            "mimics",
            "multiplier",
            "offset",
            "gap",
            "rotor",
            "armature",
            "friction",
            "encoder",
            "servo",
            "gain");

    private static final List<String> AXES = List.of("x", "y", "z");

    final String name;
    final EObject declaration;
    final JointType type;
    final Settings settings;

    /** The limb's prefix, under which the name of a leader is looked up first. */
    final String scope;

    /** The keys that a row of the robot's own tables has given. */
    private final Set<String> overridden = new HashSet<>();

    private Optional<ServoType.Tuned> make = Optional.empty();

    Vector3 axis;

    /** -1 if this is a mirrored joint whose positive direction is the original's negative one. */
    double sign = 1;

    JointDraft(String scope, String name, EObject declaration, JointType type, Settings settings) {
        this(scope, scope + name, declaration, type, settings, readAxis(settings));
        if (type == JointType.FIXED) {
            settings.forbid("makes no sense on a fixed joint; remove it", KEYS.toArray(String[]::new));
        }
    }

    private JointDraft(
            String scope, String name, EObject declaration, JointType type, Settings settings, Vector3 axis) {
        this.scope = scope;
        this.name = name;
        this.declaration = declaration;
        this.type = type;
        this.settings = settings;
        this.axis = axis;
    }

    static JointType type(String spelling) {
        return JointType.valueOf(spelling.toUpperCase(Locale.ROOT));
    }

    JointDraft copyInto(String otherScope, EObject mirror) {
        return new JointDraft(
                otherScope, otherScope + name.substring(scope.length()), mirror, type, settings.copy(), axis);
    }

    private static Vector3 readAxis(Settings settings) {
        return settings.get("axis").flatMap(JointDraft::direction).orElse(Vector3.Z);
    }

    private static Optional<Vector3> direction(Setting setting) {
        Expr written = setting.expression();
        Optional<String> letter = Syntax.asName(written instanceof Signed signed ? signed.getOperand() : written)
                .filter(AXES::contains);
        if (letter.isPresent()) {
            double sign = written instanceof Signed signed && !signed.getSign().equals("+") ? -1 : 1;
            return Optional.of(Matrix3.IDENTITY.row(AXES.indexOf(letter.get())).times(sign));
        }
        return setting.vector3(Dimension.NONE)
                .filter(axis -> setting.require(axis.norm() > 1e-100, "has no direction; write x, y, z or a vector"))
                .map(axis -> Math.abs(axis.norm() - 1) < 1e-15 ? axis : axis.normalized());
    }

    /** Takes a row of the robot's own tables. A gain does not outlive the servo that it was meant for. */
    void override(Settings row) {
        if (row.get("servo").isPresent() && settings.get("servo").isPresent()) {
            settings.remove("gain");
        }
        row.all().forEach(settings::override);
        row.all().forEach(setting -> overridden.add(setting.key()));
    }

    void findServo(FileScope file) {
        if (type != JointType.FIXED) {
            make = ServoResolver.ofJoint(settings, type, file);
        }
    }

    /** A stated figure goes before the servo's, except a limit in the joint, which may be a URDF's placeholder. */
    private Optional<Double> figure(ServoFigure figure) {
        Optional<Double> stated = settings.figure(figure, type);
        Optional<Double> ofServo = make.map(servo -> servo.figures().get(figure));
        boolean yields = (figure == ServoFigure.EFFORT || figure == ServoFigure.SPEED)
                && overridden.contains("servo")
                && !overridden.contains(figure.spelling());
        return yields ? ofServo.or(() -> stated) : stated.or(() -> ofServo);
    }

    Limits limits() {
        if (type == JointType.CONTINUOUS) {
            settings.forbid("makes no sense on a continuous joint; make the joint revolute", "limits");
        }
        double[] range = settings.get("limits")
                .flatMap(setting -> setting.vector(Dimension.of(type), 2)
                        .filter(ends -> setting.require(ends[0] <= ends[1], "must be (lower, upper); swap them")))
                .orElse(new double[] {Limits.NONE.lower(), Limits.NONE.upper()});
        Limits limits = new Limits(
                range[0],
                range[1],
                figure(ServoFigure.SPEED).orElse(Limits.NONE.speed()),
                figure(ServoFigure.EFFORT).orElse(Limits.NONE.effort()));
        return sign < 0 ? limits.reversed() : limits;
    }

    Servo servo() {
        Stream.of("gap", "rotor")
                .flatMap(key -> settings.get(key).stream())
                .findFirst()
                .ifPresent(
                        setting -> setting.require(
                                type.turns()
                                        && settings.get("mimics").isEmpty()
                                        && Stream.of("gap", "rotor", "effort")
                                                .allMatch(
                                                        key -> settings.get(key).isPresent()),
                                "makes a clutch, which needs a hinge of its own with 'gap', 'rotor' and 'effort'; add what is missing"));
        return new Servo(
                figure(ServoFigure.STIFFNESS).orElse(0.0),
                figure(ServoFigure.DAMPING).orElse(0.0),
                settings.positive("gap", Dimension.ANGLE, 0),
                settings.positive("rotor", Dimension.INERTIA, 0),
                figure(ServoFigure.ARMATURE).orElse(0.0),
                figure(ServoFigure.FRICTION).orElse(0.0),
                figure(ServoFigure.ENCODER).orElse(0.0),
                make,
                statedAsZero());
    }

    private Set<ServoFigure> statedAsZero() {
        return Stream.of(ServoFigure.values())
                .filter(each -> figure(each).equals(Optional.of(0.0)))
                .collect(Collectors.toSet());
    }
}
