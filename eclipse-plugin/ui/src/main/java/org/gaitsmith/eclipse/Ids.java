package org.gaitsmith.eclipse;

/** The identifiers in plugin.xml. Users' workspaces store them, so none may change. */
public final class Ids {
    public static final String EDITOR = "org.gaitsmith.eclipse.editor";
    public static final String EDITING = "org.gaitsmith.eclipse.editing";
    public static final String BUILDER = "org.gaitsmith.eclipse.builder";
    public static final String NATURE = "org.gaitsmith.eclipse.nature";
    public static final String PROBLEM = "org.gaitsmith.eclipse.problem";
    public static final String ROBOT_VIEW = "org.gaitsmith.eclipse.robot";
    public static final String REFERENCES_VIEW = "org.gaitsmith.eclipse.references";
    public static final String FIND_REFERENCES = "org.gaitsmith.eclipse.findReferences";
    public static final String NEW_PROJECT = "org.gaitsmith.eclipse.newProject";

    public static final String PERSPECTIVE = "org.gaitsmith.eclipse.perspective";
    public static final String OCCURRENCE = "org.gaitsmith.eclipse.occurrence";
    public static final String LIBRARIES = "org.gaitsmith.eclipse.LIBRARIES";
    public static final String RUN_PROBLEM = "org.gaitsmith.eclipse.runProblem";
    public static final String PROCESS = "org.gaitsmith.eclipse.process";

    /** With a command after it, a kind of run configuration. The three below are a configuration's attributes. */
    public static final String LAUNCH = "org.gaitsmith.eclipse.launch.";

    public static final String MODEL = "org.gaitsmith.eclipse.launch.model";
    public static final String OPTIONS = "org.gaitsmith.eclipse.launch.options";
    public static final String ARGUMENTS = "org.gaitsmith.eclipse.launch.arguments";

    private Ids() {}
}
