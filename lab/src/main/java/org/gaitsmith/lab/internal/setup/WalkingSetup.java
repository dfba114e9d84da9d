package org.gaitsmith.lab.internal.setup;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gaitsmith.internal.dsl.resolve.ModelReader;
import org.gaitsmith.internal.dsl.resolve.Reading;
import org.gaitsmith.internal.dsl.resolve.gait.Bipeds;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.Diagnostic;
import org.gaitsmith.internal.dsl.text.SourceText;
import org.gaitsmith.internal.dsl.text.Spelling;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.dsl.urdf.Urdf;
import org.gaitsmith.internal.dsl.urdf.UrdfBodies;
import org.gaitsmith.internal.model.Location;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Model;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Sole;
import org.gaitsmith.internal.model.Transform;
import org.gaitsmith.internal.model.Vector3;

/** Writes what turns an imported robot into one that walks: limbs, soles, stance, gait, controller and scenarios. */
public final class WalkingSetup {
    private static final List<String> SIDES = List.of("left", "right");

    private final Urdf urdf;
    private final Robot robot;
    private final Feet feet;
    private final Equipment equipment;
    private final Consumer<Diagnostic> warnings;
    private final Consumer<String> progress;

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
    public WalkingSetup(
            Urdf urdf,
            Robot robot,
            Feet feet,
            Equipment equipment,
            Consumer<Diagnostic> warnings,
            Consumer<String> progress) {
        this.equipment = equipment;
        this.progress = progress;
        this.urdf = urdf;
        this.robot = robot;
        this.feet = feet;
        this.warnings = warnings;
    }

    /** The name is the robot's in the model, and the drives are its joints table. */
    public Additions derive(String name, String drives) throws BadInput {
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
        String members = Spelling.upright(anatomy.axes()) + legs(anatomy, soles(anatomy)) + arms(anatomy) + imu(anatomy)
                + "\n" + drives;
        double period = equipment.periodOrUsual();
        GaitSearch.Found found = new GaitSearch(
                        GaitDesigner.of(withMembers(members), anatomy.axes(), period),
                        gait -> new WalkText(name, gait, period),
                        walk -> read(name, additions(members, walk)),
                        progress)
                .run()
                .orElseThrow(() -> refusal(
                        "within the joints' limits there is no stance with bent knees and flat soles to step from;"
                                + " check that the left foot is named first, the limits, and the soles"));
        found.trouble().ifPresent(this::warn);
        return additions(members, found.walk());
    }

    private static Additions additions(String members, WalkText walk) {
        return new Additions("\n" + members + "\n" + walk.stance(), walk.declarations());
    }

    /** The one that the user names, or else one that the URDF seems to. */
    private String imu(Anatomy anatomy) throws BadInput {
        if (equipment.imu().isPresent()) {
            return Fittings.imu(robot, equipment.imu().get());
        }
        Optional<String> link =
                anatomy.imu().map(index -> robot.tree().get(index).name());
        if (link.isPresent()) {
            progress.accept("Taking the link " + Wording.quote(link.get()) + " for the IMU; name another with --imu");
            return Fittings.imu(robot, link.get());
        }
        if (equipment
                .soleSensors()
                .filter(sensing -> sensing != Sole.Sensing.WRENCH)
                .isPresent()) {
            warn("with no IMU and no sole wrenches this robot walks without feedback; name its IMU's link with --imu");
        }
        return "";
    }

    private void warn(String message) {
        warnings.accept(Diagnostic.warning(place(), message));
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
        return new BadInput(place(), why);
    }

    private Location place() {
        return urdf.links().stream()
                .filter(link -> link.name().equals(feet.names().get(0)))
                .findFirst()
                .orElseThrow()
                .location();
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
            text.append("limb " + Fittings.fresh(robot, SIDES.get(side) + "_leg") + " from " + linkName(anatomy.fork())
                    + " to " + linkName(anatomy.feet().get(side)) + " {\n");
            text.append("sole " + WalkText.brief(sole.length()) + " m by " + WalkText.brief(sole.width()) + " m"
                    + Spelling.placement(
                            centre, Spelling.rollPitchYaw(sole.pose().rotation()))
                    + equipment
                            .soleSensors()
                            .map(sensing -> " senses " + sensing.name().toLowerCase(Locale.ROOT))
                            .orElse("")
                    + "\n}\n");
        }
        return text.toString();
    }

    private String arms(Anatomy anatomy) {
        return IntStream.range(0, 2)
                .mapToObj(side -> anatomy.arm(side)
                        .map(ends -> "limb " + Fittings.fresh(robot, SIDES.get(side) + "_arm") + " from "
                                + linkName(robot.tree().get(ends.get(0)).parent()) + " to " + linkName(ends.get(1))
                                + "\n")
                        .orElse(""))
                .collect(Collectors.joining());
    }

    private Robot withMembers(String members) throws BadInput {
        return read("R", new Additions(members, "")).robots().get(0);
    }

    private Model read(String name, Additions additions) throws BadInput {
        SourceText text = new SourceText(
                robot.heading().location().file(),
                "robot " + name + " floating {\n" + new UrdfBodies(urdf).text() + "\n" + additions.members() + "}\n"
                        + additions.declarations());
        Reading reading = ModelReader.read(List.of(text.file()), file -> text);
        return reading.model()
                .orElseThrow(() -> refusal("cannot make this robot walk: "
                        + reading.diagnostics().stream()
                                .filter(Diagnostic::isError)
                                .findFirst()
                                .orElseThrow()
                                .message()));
    }

    private String linkName(int link) {
        return Spelling.name(robot.tree().get(link).name());
    }
}
