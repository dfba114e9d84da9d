package org.gaitsmith.lab.internal.setup;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.resolve.Bipeds;
import org.gaitsmith.internal.dsl.resolve.ModelReader;
import org.gaitsmith.internal.dsl.resolve.Reading;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.Diagnostic;
import org.gaitsmith.internal.dsl.text.Numbers;
import org.gaitsmith.internal.dsl.text.SourceText;
import org.gaitsmith.internal.dsl.text.Spelling;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.dsl.urdf.Urdf;
import org.gaitsmith.internal.dsl.urdf.UrdfBodies;
import org.gaitsmith.internal.model.Coordinate;
import org.gaitsmith.internal.model.Limb;
import org.gaitsmith.internal.model.Location;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Servo;
import org.gaitsmith.internal.model.Transform;
import org.gaitsmith.internal.model.Vector3;

/** Writes what turns an imported robot into one that walks: limbs, soles, stance, servos, gait, controller and scenario. */
public final class WalkingSetup {
    private static final List<String> SIDES = List.of("left", "right");

    private final Urdf urdf;
    private final Robot robot;
    private final Feet feet;
    private final Consumer<Diagnostic> warnings;

    /**
     * What the user says about the feet.
     *
     * @param sole the length and width, in place of those of the collision primitives
     * @param offset the left sole's centre in its foot's frame; the right one's is its mirror image
     */
    public record Feet(List<String> names, Optional<double[]> sole, Optional<Vector3> offset) {}

    /** Unformatted lines for inside the robot, and declarations for after it. */
    public record Additions(String members, String declarations) {}

    /** The robot is the URDF's alone, so their links are in the same order. */
    public WalkingSetup(Urdf urdf, Robot robot, Feet feet, Consumer<Diagnostic> warnings) {
        this.urdf = urdf;
        this.robot = robot;
        this.feet = feet;
        this.warnings = warnings;
    }

    /** The name is the robot's in the model. */
    public Additions derive(String name) throws BadInput {
        Anatomy anatomy = Anatomy.of(robot, foot(0), foot(1));
        if (anatomy.chain(0).isEmpty() || anatomy.chain(1).isEmpty()) {
            throw refusal("no joint moves one of these feet against the other; name the two feet");
        }
        // Why the legs cannot walk matters more than what their soles are, so that comes first, on soles of any size.
        SoleFinder.Found any = new SoleFinder.Found(Transform.IDENTITY, 1, 1);
        Optional<String> obstacle = Bipeds.obstacle(withMembers(legs(anatomy, List.of(any, any))));
        if (obstacle.isPresent()) {
            throw refusal("this robot cannot walk on flat feet: " + obstacle.get());
        }
        String limbs = Spelling.upright(anatomy.axes())
                + legs(anatomy, soles(anatomy))
                + arms(anatomy)
                + anatomy.imu()
                        .map(link -> "imu " + fresh("imu") + " on " + linkName(link) + "\n")
                        .orElse("");
        Robot biped = withMembers(limbs);
        GaitDesigner.Design design = new GaitDesigner(biped, anatomy.axes())
                .design()
                .orElseThrow(() -> refusal(
                        "within the joints' limits there is no stance with bent knees and flat soles to step from;"
                                + " check that the left foot is named first, the limits, and the soles"));
        if (design.strain() > 1) {
            warnings.accept(Diagnostic.warning(
                    urdf.links().get(foot(0)).location(),
                    "standing on one leg takes " + Math.round(100 * design.strain())
                            + " % of a joint's effort limit, so the robot may not walk"));
        }
        return new Additions("\n" + limbs + "\n" + stance(biped, design) + "\n" + servos(biped), walk(name, design));
    }

    private int foot(int side) throws BadInput {
        List<String> names = urdf.links().stream().map(Urdf.Body::name).toList();
        if (!names.contains(feet.names().get(side))) {
            throw new BadInput(
                    Location.startOf(urdf.links().get(0).location().file()),
                    "--feet: " + Wording.unknown("link", feet.names().get(side), names));
        }
        return names.indexOf(feet.names().get(side));
    }

    private BadInput refusal(String why) {
        return new BadInput(
                urdf.links().stream()
                        .filter(link -> link.name().equals(feet.names().get(0)))
                        .findFirst()
                        .orElseThrow()
                        .location(),
                why);
    }

    private List<SoleFinder.Found> soles(Anatomy anatomy) throws BadInput {
        List<SoleFinder.Found> soles = new ArrayList<>();
        for (int side = 0; side < 2; side++) {
            SoleFinder finder = new SoleFinder(anatomy, urdf, side);
            Optional<SoleFinder.Found> found = feet.sole().isPresent()
                    ? Optional.of(new SoleFinder.Found(
                            Transform.of(finder.frameAxes()),
                            feet.sole().get()[0],
                            feet.sole().get()[1]))
                    : finder.fromShapes();
            SoleFinder.Found sole = found.orElseThrow(() ->
                    refusal("this foot has no collision primitives that span a sole; give --sole LENGTH,WIDTH in m,"
                            + " and --sole-offset X,Y,Z if its frame is not at the sole's centre"));
            if (feet.offset().isPresent()) {
                Matrix3 own = sole.pose().rotation();
                Matrix3 mirror = side == 0
                        ? Matrix3.IDENTITY
                        : own.times(Matrix3.diagonal(1, -1, 1))
                                .times(soles.get(0).pose().rotation().transposed());
                sole = new SoleFinder.Found(
                        new Transform(own, mirror.times(feet.offset().get())), sole.length(), sole.width());
            }
            soles.add(sole);
        }
        return soles;
    }

    private String legs(Anatomy anatomy, List<SoleFinder.Found> soles) {
        StringBuilder text = new StringBuilder();
        for (int side = 0; side < 2; side++) {
            SoleFinder.Found sole = soles.get(side);
            Vector3 centre =
                    Vector3.of(DoubleStream.of(sole.pose().translation().toArray())
                            .map(part -> Math.rint(part * 1e6) / 1e6)
                            .toArray());
            text.append("limb " + fresh(SIDES.get(side) + "_leg") + " from " + linkName(anatomy.fork()) + " to "
                    + linkName(anatomy.feet().get(side)) + " {\n");
            text.append("sole " + brief(sole.length()) + " m by " + brief(sole.width()) + " m"
                    + Spelling.placement(
                            centre, Spelling.rollPitchYaw(sole.pose().rotation())) + "\n}\n");
        }
        return text.toString();
    }

    private String arms(Anatomy anatomy) {
        return IntStream.range(0, 2)
                .mapToObj(side -> anatomy.arm(side)
                        .map(ends -> "limb " + fresh(SIDES.get(side) + "_arm") + " from "
                                + linkName(robot.tree().get(ends.get(0)).parent()) + " to " + linkName(ends.get(1))
                                + "\n")
                        .orElse(""))
                .collect(Collectors.joining());
    }

    private static String stance(Robot biped, GaitDesigner.Design design) {
        StringBuilder text = new StringBuilder("posture stand {\n");
        for (Limb leg : biped.legs()) {
            text.append(leg.coordinates().stream()
                    .map(joint -> {
                        Coordinate coordinate = biped.coordinates().get(joint);
                        double position = coordinate.limits().clamp(Math.rint(design.stance()[joint] * 1e5) / 1e5);
                        return Numbers.exact(position) + (coordinate.type().turns() ? "" : " m");
                    })
                    .collect(Collectors.joining(", ", leg.name() + " = (", ") rad\n")));
        }
        return text.append("}\n").toString();
    }

    private static String servos(Robot biped) {
        List<Servo> servos = Servo.byLink(biped);
        StringBuilder text = new StringBuilder(
                "// Derived from what each joint carries. Replace them by your servos' own.\njoints {\n| joint | stiffness N*m/rad | damping N*m*s/rad |\n");
        for (Coordinate joint : biped.coordinates()) {
            Servo servo = servos.get(joint.link());
            boolean turns = joint.type().turns();
            text.append("| " + Spelling.name(joint.name()) + " | " + Numbers.exact(Numbers.round(servo.stiffness(), 2))
                    + (turns ? "" : " N/m") + " | " + Numbers.exact(Numbers.round(servo.damping(), 2))
                    + (turns ? "" : " N*s/m") + " |\n");
        }
        return text.append("}\n").toString();
    }

    private static String walk(String name, GaitDesigner.Design design) {
        double omega = Math.sqrt(Robot.GRAVITY / design.comHeight());
        String both = Numbers.exact(Numbers.round(design.stepTime() * GaitDesigner.DOUBLE_SUPPORT / 2, 2));
        return """

                gait forward for %1$s {
                stance stand
                step length %2$s m width %3$s m height %4$s m
                zmp ramp
                phase shift %5$s s { support both }
                phase swing %6$s s { support stance until touchdown }
                phase settle %5$s s { support both }
                }

                controller %7$s for %1$s every 1 ms {
                follow forward
                balance zmp_com { zmp gain %8$s /s com gain %9$s /s }
                resolve embedded_motion
                }

                scenario stroll for %7$s {
                steps 20
                expect steps > 19
                expect distanceError < 10 %%
                }
                """.formatted(
                        name,
                        brief(design.length()),
                        brief(design.width()),
                        brief(design.height()),
                        both,
                        Numbers.exact(Numbers.round(design.stepTime() * (1 - GaitDesigner.DOUBLE_SUPPORT), 2)),
                        name.equalsIgnoreCase("Walk") ? "Walking" : "Walk",
                        Numbers.exact(Numbers.round(0.48 * omega, 2)),
                        Numbers.exact(Numbers.round(1.2 * omega, 2)));
    }

    private Robot withMembers(String members) throws BadInput {
        SourceText text = new SourceText(
                robot.heading().location().file(),
                "robot R floating {\n" + new UrdfBodies(urdf).text() + "\n" + members + "}");
        Reading reading = ModelReader.read(List.of(text.file()), file -> text);
        return reading.model()
                .orElseThrow(() -> refusal("cannot add limbs to this robot: "
                        + reading.diagnostics().stream()
                                .filter(Diagnostic::isError)
                                .findFirst()
                                .orElseThrow()
                                .message()))
                .robots()
                .get(0);
    }

    private String linkName(int link) {
        return Spelling.name(robot.tree().get(link).name());
    }

    /** A name that no link or joint has, or starts with. */
    private String fresh(String wish) {
        boolean taken = robot.tree().links().stream()
                .flatMap(link -> Stream.of(link.name(), link.joint().name()))
                .anyMatch(name -> name.equals(wish) || name.startsWith(wish + "."));
        return taken ? fresh(wish + "_") : wish;
    }

    private static String brief(double value) {
        return Numbers.exact(Numbers.round(value, 4));
    }
}
