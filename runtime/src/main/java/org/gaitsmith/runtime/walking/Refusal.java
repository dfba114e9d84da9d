package org.gaitsmith.runtime.walking;

/** Why a walker did not take a goal or a footstep, or gave it up later. */
public enum Refusal {
    NONE("nothing was refused"),
    OWN_STEPS("this controller places its own feet, as jumps, ballistic gaits, replays and Java controllers do"),
    SAME_FOOT("the step before is of the same foot, and the feet must take turns"),
    TOO_LONG("it is further ahead of the other foot, or behind it, than the gait steps"),
    TOO_WIDE("it is further to the side of the other foot than the gait steps"),
    FEET_MEET("the feet would come too close to each other, or cross"),
    KNEES_MEET("it turns in so far that the knees would meet"),
    TOO_TURNED("it turns further from the other foot than the gait does"),
    TOO_HIGH("it is further above or below the other foot than the legs reach"),
    TOO_STEEP("it is tilted too steeply to stand on"),
    BAD_TIMING("its duration is too far from the gait's"),
    FULL("too many footsteps are waiting; add it again after a step"),
    NO_FOOTHOLD("the map has no room there for both feet side by side"),
    BLOCKED("no foothold within reach leads on"),
    OFF_COURSE("the robot had to catch itself, and the next footstep is out of reach from there");

    private final String reason;

    Refusal(String reason) {
        this.reason = reason;
    }

    /** A clause, without a capital or a full stop. */
    public String reason() {
        return reason;
    }
}
