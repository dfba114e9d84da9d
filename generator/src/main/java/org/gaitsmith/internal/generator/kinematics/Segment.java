package org.gaitsmith.internal.generator.kinematics;

import org.gaitsmith.internal.model.Drive;
import org.gaitsmith.internal.model.Transform;

/**
 * Links that move as one. The segment's frame is {@code parent * origin * motion along or about z}.
 *
 * @param drive the position of that motion; it is the joint's negated where the joint is crossed towards the root
 * @param stage the limb that the joint belongs to
 */
public record Segment(int index, int parent, Transform origin, String name, boolean slides, Drive drive, String stage) {
    /** The name without its limb, for variables. */
    public String shortName() {
        return name.startsWith(stage + ".") ? name.substring(stage.length() + 1) : name;
    }

    /** At another origin, and turned further by an angle. */
    Segment remounted(Transform other, double angle) {
        return new Segment(
                index,
                parent,
                other,
                name,
                slides,
                new Drive(drive.coordinate(), drive.multiplier(), drive.offset() + angle),
                stage);
    }
}
