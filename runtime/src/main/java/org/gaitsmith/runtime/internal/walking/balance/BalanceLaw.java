package org.gaitsmith.runtime.internal.walking.balance;

import org.gaitsmith.runtime.internal.walking.state.Demand;
import org.gaitsmith.runtime.internal.walking.state.Estimate;
import org.gaitsmith.runtime.internal.walking.state.LiveSettings;
import org.gaitsmith.runtime.internal.walking.state.Plan;

/** The stage that says what the ground must do now. */
public interface BalanceLaw extends LiveSettings {
    /** No feedback at all. */
    BalanceLaw NONE = (estimate, plan, demand) -> {};

    default void reset() {}

    void update(Estimate estimate, Plan plan, Demand demand);
}
