package org.gaitsmith.eclipse.wizard;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.dialogs.WizardNewProjectCreationPage;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.gaitsmith.eclipse.Ids;
import org.gaitsmith.eclipse.build.Nature;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.project.NewProject;

/** Creates the project that "gaitsmith init" does, with the builder, and as a Java project if JDT is installed. */
public final class NewProjectWizard extends Wizard implements INewWizard {
    private final WizardNewProjectCreationPage page = new WizardNewProjectCreationPage("project");
    private IWorkbench workbench;

    @Override
    public void init(IWorkbench owner, IStructuredSelection selection) {
        workbench = owner;
        setWindowTitle("New Gaitsmith Project");
        page.setTitle("Gaitsmith project");
        page.setDescription("Starts with a biped that walks, a test that simulates it, and a Maven build.");
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        IProject project = page.getProjectHandle();
        IProjectDescription description = project.getWorkspace().newProjectDescription(project.getName());
        description.setLocationURI(page.useDefaults() ? null : page.getLocationURI());
        Path folder = page.getLocationPath().toPath();
        try {
            NewProject.write(page.useDefaults() ? folder.resolve(project.getName()) : folder);
            project.getWorkspace().run((ICoreRunnable) monitor -> create(project, description), null);
            IWorkbenchPage shown = workbench.showPerspective(Ids.PERSPECTIVE, workbench.getActiveWorkbenchWindow());
            IFile model = project.getFile(NewProject.MODEL);
            shown.showView(Ids.ROBOT_VIEW);
            BasicNewResourceWizard.selectAndReveal(model, shown.getWorkbenchWindow());
            IDE.openEditor(shown, model);
            return true;
        } catch (BadInput | CoreException failure) {
            page.setErrorMessage(failure.getMessage());
            return false;
        }
    }

    private static void create(IProject project, IProjectDescription description) throws CoreException {
        project.create(description, null);
        project.open(null);
        project.setDefaultCharset(StandardCharsets.UTF_8.name(), null);
        if (project.getWorkspace().getNatureDescriptor("org.eclipse.jdt.core.javanature") != null) {
            JavaSetUp.apply(project);
        }
        Nature.set(project, true);
    }
}
