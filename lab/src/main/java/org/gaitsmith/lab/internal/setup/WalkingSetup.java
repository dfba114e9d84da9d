package org.gaitsmith.lab.internal.setup;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gaitsmith.internal.dsl.description.BodiesText;
import org.gaitsmith.internal.dsl.description.Description;
import org.gaitsmith.internal.dsl.resolve.ModelReader;
import org.gaitsmith.internal.dsl.resolve.Reading;
import org.gaitsmith.internal.dsl.resolve.gait.Bipeds;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.Diagnostic;
import org.gaitsmith.internal.dsl.text.SourceText;
import org.gaitsmith.internal.dsl.text.Spelling;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.model.Location;
import org.gaitsmith.internal.model.Model;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Sole;
import org.gaitsmith.internal.model.Transform;
import org.gaitsmith.internal.model.Vector3;

/** Writes what turns an imported robot into one that walks: limbs, soles, stance, gait, controller and scenarios. */
public final class WalkingSetup {
    private static final List<String> SIDES = List.of("left", "right");

    private final Description description;
    private final Robot robot;
    private final Feet feet;
    private final Equipment equipment;
    private final Consumer<Diagnostic> warnings;
    private final Consumer<String> progress;

    /**
     * What the user says about the feet.
     *
     * @param names the left foot's link and the right one's, or none if they are to be found
     * @param sole the length and width, in place of those of the feet's shapes
     * @param offset the left sole's centre in its foot's frame; the right one's is its mirror image
     */
    public record Feet(List<String> names, Optional<double[]> sole, Optional<Vector3> offset) {}

    /** Unformatted lines for inside the robot, and declarations for after it. */
    public record Additions(String members, String declarations) {}

    /** The robot is the description's alone, so their links are in the same order. */
    public WalkingSetup(
            Description description,
            Robot robot,
            Feet feet,
            Equipment equipment,
            Consumer<Diagnostic> warnings,
            Consumer<String> progress) {
        this.equipment = equipment;
        this.progress = progress;
        this.description = description;
        this.robot = robot;
        this.feet = feet;
        this.warnings = warnings;
    }

    /** The equipment, with torque drives and an IMU if the user leaves the drives open and only those can walk these legs. */
    Equipment needed(Consumer<Diagnostic> assumptions) throws BadInput {
        Anatomy anatomy = anatomy();
        Underside any = new Underside(Transform.IDENTITY, 1, 1);
        String legs = legs(anatomy, List.of(any, any));
        if (equipment.driveStated()
                || equipment.servo().isPresent()
                || Bipeds.obstacle(withMembers(legs)).isEmpty()
                || Bipeds.obstacle(withMembers(legs + "drive torque\n")).isPresent()) {
            return equipment;
        }
        boolean hasImu = equipment.imu().isPresent()
                || robot.imu().isPresent()
                || anatomy.imu().isPresent();
        String trunk = robot.tree().get(anatomy.fork()).name();
        assumptions.accept(Diagnostic.warning(
                place(anatomy),
                "legs of five joints walk only on torque drives, so those are assumed"
                        + (hasImu
                                ? "; say so with --drive torque"
                                : ", with an IMU on " + Wording.quote(trunk)
                                        + "; say so with --drive torque and --imu")));
        return equipment.withTorqueDrives(hasImu ? equipment.imu() : Optional.of(trunk));
    }

    /** The name is the robot's in the model, and the drives are its joints table. */
    public Additions derive(String name, String drives) throws BadInput {
        Anatomy anatomy = anatomy();
        // Why the legs cannot walk matters more than what their soles are, so that comes first, on soles of any size.
        Underside any = new Underside(Transform.IDENTITY, 1, 1);
        Optional<String> obstacle = Bipeds.obstacle(
                withMembers(legs(anatomy, List.of(any, any)) + (equipment.torqueDrives() ? "drive torque\n" : "")));
        if (obstacle.isPresent()) {
            throw refusal(anatomy, "this robot cannot walk on flat feet: " + obstacle.get());
        }
        Soles finder = new Soles(anatomy, description, feet, warnings, progress);
        List<Underside> soles = finder.withinAnkles(finder.find(), withMembers(drives));
        String members =
                Spelling.upright(anatomy.axes()) + legs(anatomy, soles) + arms(anatomy) + imu(anatomy) + "\n" + drives;
        double period = equipment.periodOrUsual();
        Robot walker = withMembers(members);
        if (equipment.torqueDrives()) {
            return byTorque(name, members, walker, anatomy);
        }
        GaitSearch.Found found = new GaitSearch(
                        GaitDesigner.of(walker, anatomy.axes(), period),
                        gait -> new WalkText(name, gait, period),
                        walk -> read(name, additions(members, walk)),
                        progress)
                .run()
                .orElseThrow(() -> refusal(anatomy, StanceObstacle.explain(walker, anatomy.axes(), period)));
        boolean hasImu = walker.imu().isPresent();
        if (found.trouble().isPresent() && found.walk().balancesByWrenches() && (hasImu || equipment.isUnstated())) {
            // With weak ankles or narrow hips, the other law often walks where this one does not.
            String fitted = members + (hasImu ? "" : assumedImu(anatomy));
            progress.accept("Trying the balance law dcm instead");
            GaitSearch.Found other = new GaitSearch(
                            GaitDesigner.of(withMembers(fitted), anatomy.axes(), period),
                            gait -> new WalkText(name, gait, period, true),
                            walk -> read(name, additions(fitted, walk)),
                            progress)
                    .run()
                    .orElse(found);
            if (other.merit() > found.merit()) {
                warnOfAssumedImu(anatomy, hasImu);
                other.trouble().ifPresent(trouble -> warn(anatomy, trouble));
                return additions(fitted, other.walk());
            }
        }
        found.trouble().ifPresent(trouble -> warn(anatomy, trouble));
        return additions(members, found.walk());
    }

    private String assumedImu(Anatomy anatomy) throws BadInput {
        return "// Assumed: the file names no IMU.\n"
                + Fittings.imu(robot, robot.tree().get(anatomy.fork()).name());
    }

    private void warnOfAssumedImu(Anatomy anatomy, boolean hasOwn) {
        if (!hasOwn) {
            warn(
                    anatomy,
                    "this walk needs an IMU, so one is assumed on "
                            + Wording.quote(robot.tree().get(anatomy.fork()).name())
                            + "; name its real link with --imu");
        }
    }

    private Additions byTorque(String name, String members, Robot walker, Anatomy anatomy) throws BadInput {
        if (walker.imu().isEmpty()) {
            throw refusal(anatomy, "a robot on torque drives needs an IMU to walk; name its link with --imu");
        }
        double period = equipment.periodOrUsual();
        Function<TorqueWalk, Additions> text = walk -> new Additions(
                "\n" + members + "\n" + new WalkText(name, walk.gait(), period).stance(), walk.declarations());
        TorqueSearch.Found found = TorqueSearch.run(
                        name, walker, anatomy.axes(), period, walk -> read(name, text.apply(walk)), progress)
                .orElseThrow(() -> refusal(anatomy, StanceObstacle.explain(walker, anatomy.axes(), period)));
        found.trouble().ifPresent(trouble -> warn(anatomy, trouble));
        return text.apply(found.walk());
    }

    private static Additions additions(String members, WalkText walk) {
        return new Additions("\n" + members + "\n" + walk.stance(), walk.declarations());
    }

    /** The one that the user names, or else one that the file names or seems to. */
    private String imu(Anatomy anatomy) throws BadInput {
        if (equipment.imu().isPresent()) {
            return Fittings.imu(robot, equipment.imu().get());
        }
        if (robot.imu().isPresent()) {
            return "";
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
            warn(
                    anatomy,
                    "with no IMU and no sole wrenches this robot walks without feedback; name its IMU's link with --imu");
        }
        return "";
    }

    /** Those that the user names, or else those that the tree shows. */
    private Anatomy anatomy() throws BadInput {
        if (feet.names().isEmpty()) {
            Anatomy found = FootFinder.find(robot);
            progress.accept("Taking "
                    + Wording.quote(robot.tree().get(found.feet().get(0)).name()) + " for the left foot and "
                    + Wording.quote(robot.tree().get(found.feet().get(1)).name()) + " for the right");
            return found;
        }
        Anatomy anatomy = Anatomy.of(robot, foot(0), foot(1));
        if (anatomy.chain(0).isEmpty() || anatomy.chain(1).isEmpty()) {
            throw refusal(anatomy, "no joint moves one of these feet against the other; name the two feet");
        }
        Sides sides = Sides.of(anatomy);
        String backwards = "by " + sides.against()
                + ", this is the robot's right foot, so it would walk backwards; name the left foot first";
        if (sides.surelySwapped()) {
            throw refusal(anatomy, backwards);
        }
        if (sides.swapped()) {
            warn(anatomy, backwards);
        }
        return anatomy;
    }

    private int foot(int side) throws BadInput {
        List<String> names =
                description.links().stream().map(Description.Body::name).toList();
        String written = feet.names().get(side);
        String name = names.contains(written) ? written : written.strip();
        if (!names.contains(name)) {
            throw new BadInput(
                    Location.startOf(robot.heading().location().file()),
                    "--feet: " + Wording.unknown("link", name, names));
        }
        return names.indexOf(name);
    }

    private void warn(Anatomy anatomy, String message) {
        warnings.accept(Diagnostic.warning(place(anatomy), message));
    }

    private BadInput refusal(Anatomy anatomy, String why) {
        return new BadInput(place(anatomy), why);
    }

    private Location place(Anatomy anatomy) {
        return description.links().get(anatomy.feet().get(0)).location();
    }

    private String legs(Anatomy anatomy, List<Underside> soles) {
        StringBuilder text = new StringBuilder();
        for (int side = 0; side < 2; side++) {
            Underside sole = soles.get(side);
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
                "robot " + name + " floating {\n" + new BodiesText(description).text() + "\n" + additions.members()
                        + "}\n" + additions.declarations());
        Reading reading = ModelReader.read(List.of(text.file()), file -> text);
        return reading.model()
                .orElseThrow(() -> new BadInput(
                        robot.heading().location(),
                        "cannot make this robot walk: "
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
