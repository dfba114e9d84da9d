package org.gaitsmith.eclipse.build;

import java.util.stream.Stream;
import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IProjectNature;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.gaitsmith.eclipse.Ids;

/** Marks a project whose models are checked and generated on save. */
public final class Nature implements IProjectNature {
    private IProject project;

    public static void set(IProject project, boolean on) throws CoreException {
        IProjectDescription description = project.getDescription();
        description.setNatureIds(Stream.concat(
                        Stream.of(description.getNatureIds()).filter(id -> !id.equals(Ids.NATURE)),
                        Stream.of(Ids.NATURE).filter(id -> on))
                .toArray(String[]::new));
        project.setDescription(description, null);
    }

    /** The builder comes first, so that a Java builder sees its output. */
    @Override
    public void configure() throws CoreException {
        ICommand builder = project.getDescription().newCommand();
        builder.setBuilderName(Ids.BUILDER);
        setBuilders(Stream.of(builder));
    }

    @Override
    public void deconfigure() throws CoreException {
        setBuilders(Stream.empty());
        project.deleteMarkers(Ids.PROBLEM, false, IResource.DEPTH_INFINITE);
    }

    private void setBuilders(Stream<ICommand> own) throws CoreException {
        IProjectDescription description = project.getDescription();
        description.setBuildSpec(Stream.concat(
                        own,
                        Stream.of(description.getBuildSpec())
                                .filter(other -> !other.getBuilderName().equals(Ids.BUILDER)))
                .toArray(ICommand[]::new));
        project.setDescription(description, null);
    }

    @Override
    public IProject getProject() {
        return project;
    }

    @Override
    public void setProject(IProject owner) {
        project = owner;
    }
}
