package org.gaitsmith.eclipse.wizard;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.ide.IDE;
import org.gaitsmith.eclipse.Resources;
import org.gaitsmith.eclipse.run.Tool;

/** Writes a model from a URDF, as "gaitsmith import" does. */
public final class ImportUrdfWizard extends Wizard implements IImportWizard {
    private final EquipmentPage equipment = new EquipmentPage();
    private UrdfPage page;
    private IWorkbench workbench;

    @Override
    public void init(IWorkbench owner, IStructuredSelection selection) {
        workbench = owner;
        setWindowTitle("Import a Robot from URDF");
        setNeedsProgressMonitor(true);
        page = new UrdfPage(
                Optional.ofNullable(Adapters.adapt(selection.getFirstElement(), IResource.class))
                        .map(resource -> resource instanceof IContainer folder ? folder : resource.getParent()),
                equipment);
        addPage(page);
        addPage(equipment);
    }

    @Override
    public boolean performFinish() {
        IFile model = page.model();
        List<String> arguments =
                new ArrayList<>(List.of("import", "-o", Resources.path(model).toString()));
        arguments.addAll(equipment.arguments());
        arguments.addAll(page.arguments());
        WizardPage shown = (WizardPage) getContainer().getCurrentPage();
        AtomicReference<Tool.Result> result = new AtomicReference<>();
        try {
            getContainer().run(true, true, monitor -> {
                monitor.beginTask("Importing", IProgressMonitor.UNKNOWN);
                try {
                    result.set(Tool.run(arguments, monitor));
                } catch (IOException failure) {
                    throw new InvocationTargetException(failure);
                }
            });
            List<String> messages = result.get().err();
            if (result.get().status() != 0) {
                shown.setErrorMessage(messages.stream()
                        .filter(line -> !line.contains(": warning: "))
                        .findFirst()
                        .orElse("The import failed"));
                return false;
            }
            model.refreshLocal(IResource.DEPTH_ZERO, null);
            IDE.openEditor(workbench.getActiveWorkbenchWindow().getActivePage(), model);
            if (!messages.isEmpty()) {
                MessageDialog.openWarning(getShell(), "Imported with warnings", String.join("\n\n", messages));
            }
            return true;
        } catch (InvocationTargetException | CoreException failure) {
            shown.setErrorMessage(
                    Objects.requireNonNullElse(failure.getCause(), failure).getMessage());
            return false;
        } catch (InterruptedException cancelled) {
            return false;
        }
    }
}
