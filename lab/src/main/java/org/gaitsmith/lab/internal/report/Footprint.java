package org.gaitsmith.lab.internal.report;

import org.gaitsmith.internal.model.Transform;

/** Where and when a sole landed. */
public record Footprint(double time, boolean left, double x, double y, double z, double heading) {
    public static Footprint of(double time, boolean left, Transform sole) {
        return new Footprint(
                time,
                left,
                sole.translation().x(),
                sole.translation().y(),
                sole.translation().z(),
                sole.rotation().heading());
    }
}
