package org.gaitsmith.internal.model;

/** A figure in a simulation's summary, which a scenario can put a bound on. */
public enum Metric {
    STEPS("steps", "", "Steps"),
    DURATION("duration", "s", "Duration"),
    DISTANCE("distance", "m", "Distance"),
    COMMANDED_DISTANCE("commandedDistance", "m", "Commanded distance"),
    DISTANCE_ERROR("distanceError", "%", "Distance error"),
    DRIFT("drift", "m", "Drift from the ordered end"),
    SPEED("speed", "m/s", "Speed"),
    SIDEWAYS_SPEED("sidewaysSpeed", "m/s", "Sideways speed"),
    TURN_RATE("turnRate", "rad/s", "Turn rate"),
    HEADING_CHANGE("headingChange", "rad", "Heading change"),
    GOAL_ERROR("goalError", "m", "Distance from the goal"),
    GOAL_HEADING_ERROR("goalHeadingError", "rad", "Heading error at the goal"),
    FOOTSTEP_ERROR_MAX("footstepErrorMax", "m", "Largest footstep error"),
    CLIMB("climb", "m", "Highest foothold"),
    SETTLING_TIME("settlingTime", "s", "Settling time"),
    COM_ERROR_MAX("comErrorMax", "m", "Largest CoM error"),
    ZMP_ERROR_RMS("zmpErrorRms", "m", "RMS ZMP error"),
    ZMP_ERROR_MAX("zmpErrorMax", "m", "Largest ZMP error"),
    FOOT_TILT_MAX("footTiltMax", "rad", "Largest stance foot tilt"),
    FOOT_DRAG("footDrag", "m", "Swing foot dragged"),
    FRICTION_MAX("frictionMax", "", "Largest friction ratio"),
    TRUNK_TILT_MAX("trunkTiltMax", "rad", "Largest trunk tilt"),
    LANDING_FORCE_MAX("landingForceMax", "N", "Largest landing force"),
    FLIGHT_TIME("flightTime", "s", "Longest flight"),
    APEX("apex", "m", "Highest rise of the CoM"),
    COST_OF_TRANSPORT("costOfTransport", "", "Mechanical cost of transport"),
    LINK_GAP_MIN("linkGapMin", "m", "Least gap between links"),
    KEPT_GAP_MIN("keptGapMin", "m", "Least gap that was kept"),
    TASK_ERROR("taskError", "m", "Largest task error at the end");

    private final String key;
    private final String unit;
    private final String title;

    Metric(String key, String unit, String title) {
        this.key = key;
        this.unit = unit;
        this.title = title;
    }

    /** Its name in summary.json and after "expect". */
    public String key() {
        return key;
    }

    /** An SI unit, or "%" for a fraction. */
    public String unit() {
        return unit;
    }

    public String title() {
        return title;
    }
}
