package org.gaitsmith.runtime.internal.walking.plan;

/** Where a foot is taken to be when it touches down. */
public enum Landing {
    /** Where the encoders put it, since the stance leg's servos yield under the load. */
    AS_MEASURED,

    /** At its foothold, since sag is made up for and a reading would only add its noise. Its height may give way. */
    AS_PLANNED,

    /** The same without sole sensors, where only a landing before its time tells of higher ground. */
    BY_THE_CLOCK
}
