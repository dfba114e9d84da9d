package org.gaitsmith.eclipse.run;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTab;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.FilteredResourcesSelectionDialog;
import org.gaitsmith.eclipse.Form;
import org.gaitsmith.eclipse.Ids;
import org.gaitsmith.eclipse.Resources;
import org.gaitsmith.eclipse.editor.GaitEditor;
import org.gaitsmith.internal.dsl.editor.Buffers;
import org.gaitsmith.internal.dsl.editor.Outline;
import org.gaitsmith.internal.generator.GaitCompiler;

/** Asks for a model and the command's options, and offers the names that the model declares. */
final class ModelTab extends AbstractLaunchConfigurationTab {
    private final Verb verb;
    private final Map<Combo, String> declarations = new HashMap<>();
    private Form form;
    private Text model;
    private Text more;
    private boolean filling;

    ModelTab(Verb verb) {
        this.verb = verb;
    }

    @Override
    public String getName() {
        return "Model";
    }

    @Override
    public void createControl(Composite parent) {
        form = new Form(parent, () -> {
            if (!filling) {
                updateLaunchConfigurationDialog();
            }
        });
        model = form.browsed("Model:", "A .gait file", this::chooseModel);
        model.addModifyListener(event -> offerNames());
        for (Verb.Setting setting : verb.settings()) {
            if (setting.declaration().isEmpty()) {
                form.option(setting.option(), form.text(setting.label(), setting.hint()));
            } else {
                declarations.put(
                        form.option(setting.option(), form.choice(setting.label(), List.of())), setting.declaration());
            }
        }
        form.option(Verb.OUTPUT, form.text("Output:", verb.output() + ", in the project"));
        more = form.text("More arguments:", "See gaitsmith " + verb.command() + " --help");
        setControl(form.control());
    }

    private String chooseModel() {
        FilteredResourcesSelectionDialog dialog = new FilteredResourcesSelectionDialog(
                getShell(), false, ResourcesPlugin.getWorkspace().getRoot(), IResource.FILE);
        dialog.setInitialPattern("*.gait");
        return dialog.open() == Window.OK && dialog.getFirstResult() instanceof IFile file
                ? Launcher.spelling(Resources.path(file))
                : null;
    }

    private Optional<Path> file() {
        try {
            return Optional.of(Launcher.model(model.getText()));
        } catch (CoreException missing) {
            return Optional.empty();
        }
    }

    /** Those of its imports too. */
    private void offerNames() {
        Buffers buffers = Resources.buffers();
        List<Outline> entries = file().stream()
                .flatMap(file -> GaitCompiler.check(List.of(file), buffers).files().stream())
                .filter(file -> file.toString().endsWith(".gait"))
                .flatMap(file -> Outline.of(buffers.orEmpty(file)).stream())
                .flatMap(List::stream)
                .toList();
        declarations.forEach((combo, kind) -> Form.offer(
                combo,
                entries.stream()
                        .filter(entry -> entry.kind().equals(kind))
                        .map(Outline::plainName)
                        .toList()));
    }

    @Override
    public void setDefaults(ILaunchConfigurationWorkingCopy configuration) {
        IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
        if (window != null && window.getActivePage().getActiveEditor() instanceof GaitEditor editor) {
            configuration.setAttribute(Ids.MODEL, Launcher.spelling(editor.file()));
        }
    }

    @Override
    public void initializeFrom(ILaunchConfiguration configuration) {
        filling = true;
        try {
            model.setText(configuration.getAttribute(Ids.MODEL, ""));
            form.setValues(configuration.getAttribute(Ids.OPTIONS, Map.<String, String>of()));
            more.setText(configuration.getAttribute(Ids.ARGUMENTS, ""));
        } catch (CoreException damaged) {
            setErrorMessage(damaged.getMessage());
        } finally {
            filling = false;
        }
    }

    @Override
    public void performApply(ILaunchConfigurationWorkingCopy configuration) {
        configuration.setAttribute(Ids.MODEL, model.getText());
        configuration.setAttribute(Ids.OPTIONS, form.values());
        configuration.setAttribute(Ids.ARGUMENTS, more.getText().isBlank() ? null : more.getText());
        configuration.setMappedResources(
                file().flatMap(Resources::file).stream().toArray(IResource[]::new));
    }

    @Override
    public boolean isValid(ILaunchConfiguration configuration) {
        setErrorMessage(file().isPresent() ? null : "Choose a .gait file.");
        return getErrorMessage() == null;
    }
}
