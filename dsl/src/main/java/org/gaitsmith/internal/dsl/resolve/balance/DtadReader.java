package org.gaitsmith.internal.dsl.resolve.balance;

import java.util.List;
import org.gaitsmith.internal.model.Balancing;
import org.gaitsmith.internal.model.LegCompliance;

/** Reads Sugihara and Nakamura's DTAD. */
final class DtadReader implements LawReader {
    /** As a multiple of omega. */
    static final double ABSORPTION = 12;

    @Override
    public List<String> fixedKeys() {
        return List.of("absorb", "stiffness");
    }

    @Override
    public List<String> phasedKeys() {
        return List.of("p", "d", "height");
    }

    @Override
    public Balancing read(LawSettings law) {
        return new Balancing.Dtad(
                law.pd(2.8),
                LegCompliance.of(law.gait(), law.soleStiffness(), false),
                law.innerRate("absorb", ABSORPTION));
    }
}
