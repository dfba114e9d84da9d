package org.gaitsmith.internal.model;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The capsules that stand for a robot's links when it is asked whether they meet. */
public final class LinkShapes {
    /** A link whose inertia gives it a density outside these, in kg/m^3, has a placeholder for an inertia. */
    private static final double LIGHTEST = 400;

    private static final double DENSEST = 8000;

    /** The thickness of the plate that stands for a sole, as a share of its shorter side. */
    private static final double SOLE_THICKNESS = 0.15;

    private final List<List<Capsule>> byLink;

    public LinkShapes(Robot robot) {
        byLink = IntStream.range(0, robot.tree().size())
                .mapToObj(link -> Stream.concat(own(robot, link).stream(), soles(robot, link))
                        .toList())
                .toList();
    }

    /** In the link's frame. */
    public List<Capsule> of(int link) {
        return byLink.get(link);
    }

    public List<Capsule> at(int link, Transform pose) {
        return of(link).stream().map(capsule -> capsule.movedBy(pose)).toList();
    }

    /** Those that the model declares, or else those of the link's likely size. */
    private static List<Capsule> own(Robot robot, int index) {
        Link link = robot.tree().get(index);
        double mass = link.inertial().mass();
        if (!link.capsules().isEmpty() || mass == 0) {
            return link.capsules();
        }
        return Cuboid.of(link.inertial())
                .filter(box -> mass > LIGHTEST * box.volume() && mass < DENSEST * box.volume())
                .map(Cuboid::capsules)
                .orElseGet(() -> List.of(Rod.of(robot, index).capsule()));
    }

    private static Stream<Capsule> soles(Robot robot, int link) {
        return robot.legs().stream()
                .map(leg -> leg.sole().orElseThrow())
                .filter(sole -> sole.frame().link() == link)
                .flatMap(sole -> {
                    double half = SOLE_THICKNESS * Math.min(sole.length(), sole.width()) / 2;
                    Transform centre =
                            sole.frame().offset().times(new Transform(Matrix3.IDENTITY, Vector3.Z.times(half)));
                    return new Cuboid(centre, new Vector3(sole.length() / 2, sole.width() / 2, half))
                            .capsules().stream();
                });
    }
}
