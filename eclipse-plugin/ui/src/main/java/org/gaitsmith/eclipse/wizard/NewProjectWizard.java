package org.gaitsmith.eclipse.wizard;

import java.io.ByteArrayInputStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.dialogs.WizardNewProjectCreationPage;
import org.eclipse.ui.ide.IDE;
import org.gaitsmith.eclipse.Ids;
import org.gaitsmith.eclipse.build.Nature;
import org.gaitsmith.lab.internal.setup.Starter;

/** Creates a project with the builder and a biped that walks. */
public final class NewProjectWizard extends Wizard implements INewWizard {
    private final WizardNewProjectCreationPage page = new WizardNewProjectCreationPage("project");
    private IWorkbench workbench;

    @Override
    public void init(IWorkbench owner, IStructuredSelection selection) {
        workbench = owner;
        setWindowTitle("New Gaitsmith Project");
        page.setTitle("Gaitsmith project");
        page.setDescription("Starts with a biped that walks.");
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        IProject project = page.getProjectHandle();
        IProjectDescription description = project.getWorkspace().newProjectDescription(project.getName());
        description.setLocationURI(page.useDefaults() ? null : page.getLocationURI());
        IFile model = project.getFile(Starter.FILE_NAME);
        try {
            project.create(description, null);
            project.open(null);
            if (!model.exists()) {
                model.create(new ByteArrayInputStream(Starter.model()), false, null);
            }
            Nature.set(project, true);
            IWorkbenchPage shown = workbench.getActiveWorkbenchWindow().getActivePage();
            shown.showView(Ids.ROBOT_VIEW);
            IDE.openEditor(shown, model);
            return true;
        } catch (CoreException failure) {
            page.setErrorMessage(failure.getMessage());
            return false;
        }
    }
}
