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

    private Ids() {}
}
