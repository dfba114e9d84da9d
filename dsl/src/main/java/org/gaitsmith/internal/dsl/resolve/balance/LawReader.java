package org.gaitsmith.internal.dsl.resolve.balance;

import java.util.List;
import org.gaitsmith.internal.model.Balancing;

/** Reads one balance law. */
interface LawReader {
    /** The settings that hold in every phase. */
    default List<String> fixedKeys() {
        return List.of();
    }

    /** Those that a phase may change. */
    default List<String> phasedKeys() {
        return List.of();
    }

    Balancing read(LawSettings law);
}
