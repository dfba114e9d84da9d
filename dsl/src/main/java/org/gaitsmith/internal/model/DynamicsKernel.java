package org.gaitsmith.internal.model;

import java.util.List;
import java.util.Locale;

/** Generated dynamics that a robot can ask for. */
public enum DynamicsKernel {
    INVERSE_DYNAMICS,
    GRAVITY,
    MASS_MATRIX,
    FORWARD_DYNAMICS,
    CENTROIDAL_MOMENTUM,
    CENTROIDAL_MATRIX,
    ZMP,
    INVERSE_DYNAMICS_DERIVATIVES,
    FORWARD_DYNAMICS_DERIVATIVES,
    REGRESSOR;

    public String spelling() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The kernels that are generated for it. */
    public List<DynamicsKernel> parts() {
        return this == FORWARD_DYNAMICS_DERIVATIVES
                ? List.of(FORWARD_DYNAMICS, INVERSE_DYNAMICS_DERIVATIVES)
                : List.of(this);
    }

    /** Roughly how many pairs or triples of joints it has unrolled arithmetic for; the others are linear in the robot. */
    public long size(LinkTree tree) {
        long[] depth = new long[tree.size()];
        long pairs = 0;
        long triples = 0;
        for (int link = 1; link < tree.size(); link++) {
            boolean moves = tree.get(link).joint().moves();
            depth[link] = depth[tree.get(link).parent()] + (moves ? 1 : 0);
            pairs += moves ? depth[link] : 0;
            triples += moves ? depth[link] * depth[link] / 20 : 0;
        }
        boolean factorised = parts().contains(FORWARD_DYNAMICS) && tree.hasMimics();
        return factorised ? pairs + triples : this == MASS_MATRIX ? pairs : 0;
    }
}
