package org.gaitsmith.runtime.internal.walking.estimate;

import org.gaitsmith.runtime.Sensors;
import org.gaitsmith.runtime.internal.walking.config.Biped;
import org.gaitsmith.runtime.internal.walking.state.Contact;
import org.gaitsmith.runtime.internal.walking.state.Estimate;
import org.gaitsmith.runtime.internal.walking.state.Plan;

/** Contact from the soles' own force sensors or switches. */
public final class SensedContact implements ContactDetector {
    /** The share of the weight that counts as a touchdown. */
    private static final double TOUCH = 0.05;

    private final Biped biped;

    public SensedContact(Biped biped) {
        this.biped = biped;
    }

    @Override
    public Contact detect(Sensors sensors, Plan plan, Estimate estimate) {
        double load = sensors.soleWrench(biped.limb(1 - plan.side))[2];
        load += plan.flying ? sensors.soleWrench(biped.limb(plan.side))[2] : 0;
        return load > TOUCH * biped.weight() ? Contact.LOADED : Contact.FREE;
    }
}
