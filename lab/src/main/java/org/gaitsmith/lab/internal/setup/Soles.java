package org.gaitsmith.lab.internal.setup;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.gaitsmith.internal.dsl.description.Description;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.Diagnostic;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.model.Joint;
import org.gaitsmith.internal.model.Location;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Transform;
import org.gaitsmith.internal.model.Vector3;

/** The two soles, from the feet's shapes and from what the user says of them. */
final class Soles {
    /** In legs: no foot is this long. */
    private static final double LONGEST = 1.5;

    /** Shares of an ankle's effort that standing over the sole's centre takes: too much, and what is aimed at then. */
    private static final double STRAINED = 0.5;

    private static final double EASED = 0.3;

    private final Anatomy anatomy;
    private final Description description;
    private final WalkingSetup.Feet feet;
    private final Consumer<Diagnostic> warnings;
    private final Consumer<String> progress;

    Soles(
            Anatomy anatomy,
            Description description,
            WalkingSetup.Feet feet,
            Consumer<Diagnostic> warnings,
            Consumer<String> progress) {
        this.anatomy = anatomy;
        this.description = description;
        this.feet = feet;
        this.warnings = warnings;
        this.progress = progress;
    }

    /** Left, then right. */
    List<Underside> find() throws BadInput {
        List<Underside> soles = new ArrayList<>();
        for (int side = 0; side < 2; side++) {
            FootShapes shapes = new FootShapes(anatomy, description, side);
            Underside sole = sized(shapes, side);
            if (Math.max(sole.length(), sole.width())
                    > LONGEST
                            * (anatomy.legLength()
                                    + Math.min(
                                            anatomy.legLength(),
                                            sole.pose().translation().norm()))) {
                throw new BadInput(
                        place(side),
                        "the sole is " + WalkText.brief(sole.length()) + " m long and " + WalkText.brief(sole.width())
                                + " m wide, on a leg of "
                                + WalkText.brief(anatomy.legLength()) + " m; "
                                + (feet.sole().isPresent()
                                        ? "give --sole in m, or with its unit, as in 200mm,100mm"
                                        : "if the foot's shape is in mm, give it a scale of 0.001"));
            }
            if (feet.offset().isPresent()) {
                Matrix3 own = sole.pose().rotation();
                Matrix3 mirror = side == 0
                        ? Matrix3.IDENTITY
                        : own.times(Matrix3.diagonal(1, -1, 1))
                                .times(soles.get(0).pose().rotation().transposed());
                sole = new Underside(
                        new Transform(own, mirror.times(feet.offset().get())), sole.length(), sole.width());
            } else if (side == 0 && !shapes.standsOn(sole)) {
                warnings.accept(
                        Diagnostic.warning(
                                place(side),
                                "the sole is on the ankle's axis or above the foot's centre of mass, where no real one is; place it with --sole-offset X,Y,Z"));
            }
            soles.add(sole);
        }
        return soles;
    }

    private Underside sized(FootShapes shapes, int side) throws BadInput {
        boolean stated = feet.sole().isPresent() && feet.offset().isPresent();
        FootShapes.Search search = stated ? new FootShapes.Search(Optional.empty(), List.of()) : shapes.search();
        search.unread().stream().findFirst().ifPresent(warnings);
        if (feet.sole().isPresent()) {
            Transform pose = search.found().map(found -> found.sole().pose()).orElse(Transform.of(shapes.frameAxes()));
            return new Underside(pose, feet.sole().get()[0], feet.sole().get()[1]);
        }
        FootShapes.Found found = search.found()
                .filter(each -> shapes.spansArea(each.sole()))
                .orElseThrow(() -> new BadInput(
                        place(side),
                        search.found().isPresent()
                                ? "this foot touches the ground only along a line or at a point; give --sole LENGTH,WIDTH in m if it has a flat sole"
                                : "this foot has no primitive or readable mesh that shows its sole; give --sole LENGTH,WIDTH in m,"
                                        + " and --sole-offset X,Y,Z if its frame is not at the sole's centre"));
        if (side == 0) {
            progress.accept(String.format(
                    Locale.ROOT,
                    "Taking a sole of %.0f by %.0f mm from the foot's %s",
                    1000 * found.sole().length(),
                    1000 * found.sole().width(),
                    found.source()));
        }
        return found.sole();
    }

    /**
     * A gait stands over the soles' centres. Where that is too far ahead for the ankles, the toes could not bear weight
     * anyway, so they are left out. The robot is the one with its drives.
     */
    List<Underside> withinAnkles(List<Underside> soles, Robot robot) {
        if (feet.sole().isPresent() || feet.offset().isPresent()) {
            return soles;
        }
        List<Underside> usable = new ArrayList<>();
        for (int side = 0; side < 2; side++) {
            Underside sole = soles.get(side);
            Transform fromRoot = anatomy.neutral()
                    .link(anatomy.feet().get(side))
                    .times(sole.pose())
                    .inverse();
            int ankle = anatomy.chain(side).stream()
                    .filter(link -> Math.abs(fromRoot.rotation()
                                    .times(anatomy.axis(link))
                                    .y())
                            > 0.9)
                    .reduce(anatomy.chain(side).get(0), (higher, lower) -> lower);
            Joint joint = robot.tree().get(ankle).joint();
            double reach = joint.limits().effort() / (robot.tree().mass() * Robot.GRAVITY);
            double ahead = -fromRoot.apply(anatomy.place(ankle)).x();
            double cut = joint.type().turns() && ahead > STRAINED * reach
                    ? Math.min(2 * (ahead - EASED * reach), sole.length() / 2)
                    : 0;
            if (cut > 0 && side == 0) {
                progress.accept(String.format(
                        Locale.ROOT,
                        "Leaving out the toes' last %.0f mm, since %s holds the robot's weight only %.0f mm ahead of its axis",
                        1000 * cut,
                        Wording.quote(joint.name()),
                        1000 * reach));
            }
            usable.add(
                    cut == 0
                            ? sole
                            : new Underside(
                                    sole.pose().times(new Transform(Matrix3.IDENTITY, Vector3.X.times(-cut / 2))),
                                    sole.length() - cut,
                                    sole.width()));
        }
        return usable;
    }

    private Location place(int side) {
        return description.links().get(anatomy.feet().get(side)).location();
    }
}
