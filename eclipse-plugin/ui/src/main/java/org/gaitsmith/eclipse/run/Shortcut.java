package org.gaitsmith.eclipse.run;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.ILaunchShortcut;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IFileEditorInput;
import org.gaitsmith.eclipse.Ids;
import org.gaitsmith.eclipse.Resources;
import org.gaitsmith.eclipse.editor.Analysis;
import org.gaitsmith.eclipse.editor.GaitEditor;

/**
 * Run As: runs a command on a model, for the declaration that the caret is in. A configuration that does so already is
 * used again. In plugin.xml, the command follows the class's name.
 */
public final class Shortcut implements ILaunchShortcut, IExecutableExtension {
    private Verb verb;

    @Override
    public void setInitializationData(IConfigurationElement element, String property, Object command) {
        verb = Verb.named((String) command);
    }

    @Override
    public void launch(ISelection selection, String mode) {
        if (selection instanceof IStructuredSelection chosen
                && Adapters.adapt(chosen.getFirstElement(), IResource.class) instanceof IFile file) {
            launch(verb, Resources.path(file), Map.of());
        }
    }

    @Override
    public void launch(IEditorPart part, String mode) {
        if (part instanceof GaitEditor editor) {
            launch(verb, editor);
        } else if (part.getEditorInput() instanceof IFileEditorInput input) {
            launch(verb, Resources.path(input.getFile()), Map.of());
        }
    }

    static void launch(Verb verb, GaitEditor editor) {
        Analysis analysis = editor.current();
        Map<String, String> choice = new HashMap<>();
        analysis.outline().orElse(List.of()).stream()
                .filter(entry -> entry.extent().touches(analysis.source(), editor.caret()))
                .forEach(entry -> verb.settings().stream()
                        .filter(setting -> setting.declaration().equals(entry.kind()))
                        .forEach(setting -> choice.put(setting.option(), entry.plainName())));
        launch(verb, editor.file(), choice);
    }

    private static void launch(Verb verb, Path model, Map<String, String> choice) {
        try {
            DebugUITools.launch(configuration(verb, model, choice), ILaunchManager.RUN_MODE);
        } catch (CoreException failure) {
            Resources.show(failure.getStatus());
        }
    }

    private static ILaunchConfiguration configuration(Verb verb, Path model, Map<String, String> choice)
            throws CoreException {
        ILaunchManager manager = DebugPlugin.getDefault().getLaunchManager();
        for (ILaunchConfiguration known : manager.getLaunchConfigurations(verb.type())) {
            Map<String, String> options = known.getAttribute(Ids.OPTIONS, Map.<String, String>of());
            if (known.getAttribute(Ids.MODEL, "").equals(Launcher.spelling(model))
                    && verb.settings().stream()
                            .filter(setting -> !setting.declaration().isEmpty())
                            .allMatch(setting ->
                                    Objects.equals(options.get(setting.option()), choice.get(setting.option())))) {
                return known;
            }
        }
        String name = String.join(
                " ",
                verb.command(),
                model.getFileName().toString().replaceFirst("\\.gait$", ""),
                String.join(" ", choice.values()));
        ILaunchConfigurationWorkingCopy made =
                verb.type().newInstance(null, manager.generateLaunchConfigurationName(name.strip()));
        made.setAttribute(Ids.MODEL, Launcher.spelling(model));
        made.setAttribute(Ids.OPTIONS, choice);
        made.setMappedResources(Resources.file(model).stream().toArray(IResource[]::new));
        return made.doSave();
    }
}
