package org.gaitsmith.eclipse.run;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.variables.VariablesPlugin;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.debug.core.model.IStreamMonitor;
import org.eclipse.debug.core.model.IStreamsProxy;
import org.eclipse.debug.core.model.LaunchConfigurationDelegate;
import org.eclipse.debug.core.model.RuntimeProcess;
import org.gaitsmith.eclipse.Form;
import org.gaitsmith.eclipse.Ids;
import org.gaitsmith.eclipse.Resources;

/** Runs a configuration as a gaitsmith command, in the folder of the model's project. */
public final class Launcher extends LaunchConfigurationDelegate {
    /** Models are read from their files, so nothing needs building. */
    @Override
    public boolean buildForLaunch(ILaunchConfiguration configuration, String mode, IProgressMonitor monitor) {
        return false;
    }

    @Override
    public void launch(ILaunchConfiguration configuration, String mode, ILaunch launch, IProgressMonitor monitor)
            throws CoreException {
        Verb verb = Verb.of(configuration);
        Path model = model(configuration.getAttribute(Ids.MODEL, ""));
        Path folder = Resources.file(model)
                .map(file -> Resources.path(file.getProject()))
                .orElse(model.getParent());
        Map<String, String> options = new TreeMap<>(configuration.getAttribute(Ids.OPTIONS, Map.<String, String>of()));
        options.putIfAbsent(Verb.OUTPUT, verb.output());
        List<String> arguments = new ArrayList<>(List.of(verb.command(), model.toString()));
        for (Map.Entry<String, String> option : options.entrySet()) {
            Form.arguments(option.getKey(), expanded(option.getValue())).forEach(arguments::add);
        }
        arguments.addAll(List.of(DebugPlugin.parseArguments(expanded(configuration.getAttribute(Ids.ARGUMENTS, "")))));
        Aftermath aftermath = new Aftermath(model, folder, folder.resolve(expanded(options.get(Verb.OUTPUT))));
        aftermath.forgetLastRun();
        launch.setAttribute(DebugPlugin.ATTR_CONSOLE_ENCODING, StandardCharsets.UTF_8.name());
        try {
            Process process = new ProcessBuilder(Tool.command(arguments))
                    .directory(folder.toFile())
                    .start();
            watch(launch, process, "gaitsmith " + verb.command(), aftermath)
                    .setAttribute(
                            IProcess.ATTR_CMDLINE,
                            "gaitsmith " + DebugPlugin.renderArguments(arguments.toArray(String[]::new), null));
        } catch (IOException failure) {
            throw new CoreException(Status.error("Cannot start gaitsmith " + verb.command(), failure));
        }
    }

    /** The text may have Eclipse's variables. */
    static Path model(String written) throws CoreException {
        File file = new File(expanded(written));
        if (!file.isFile()) {
            throw new CoreException(Status.error("There is no model file '" + written + "'"));
        }
        return file.toPath().toAbsolutePath();
    }

    static String spelling(Path model) {
        return Resources.file(model)
                .map(file -> "${workspace_loc:" + file.getFullPath() + "}")
                .orElse(model.toString());
    }

    private static String expanded(String text) throws CoreException {
        return VariablesPlugin.getDefault().getStringVariableManager().performStringSubstitution(text);
    }

    private static IProcess watch(ILaunch launch, Process process, String label, Aftermath aftermath) {
        StringBuffer out = new StringBuffer();
        StringBuffer err = new StringBuffer();
        AtomicBoolean cancelled = new AtomicBoolean();
        Map<String, String> attributes = Map.of(
                IProcess.ATTR_PROCESS_TYPE,
                Ids.PROCESS,
                DebugPlugin.ATTR_WORKING_DIRECTORY,
                aftermath.folder().toString());
        return new RuntimeProcess(launch, process, label, attributes) {
            /** This runs before the console, which would take the first lines away, knows of the process. */
            @Override
            protected IStreamsProxy createStreamsProxy() {
                IStreamsProxy streams = super.createStreamsProxy();
                copy(streams.getOutputStreamMonitor(), out);
                copy(streams.getErrorStreamMonitor(), err);
                return streams;
            }

            @Override
            public void terminate() throws DebugException {
                cancelled.set(true);
                super.terminate();
            }

            @Override
            protected void terminated() {
                super.terminated();
                if (!cancelled.get()) {
                    aftermath.show(out.toString(), err.toString());
                }
            }
        };
    }

    /** A configuration that captures no output has no monitor. */
    private static void copy(IStreamMonitor monitor, StringBuffer text) {
        if (monitor != null) {
            synchronized (monitor) {
                text.append(monitor.getContents());
                monitor.addListener((more, from) -> text.append(more));
            }
        }
    }
}
