package org.gaitsmith.eclipse.run;

import java.io.IOException;
import java.net.MalformedURLException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.gaitsmith.eclipse.Resources;

/** Runs a simulation and opens its report, which it has for a fall too. */
final class SimulationJob extends Job {
    private final Path model;
    private final List<String> choice;
    private final Path folder;

    SimulationJob(Path model, List<String> choice) {
        super("Simulating " + model.getFileName());
        this.model = model;
        this.choice = choice;
        folder = model.resolveSibling("gaitsmith-report");
        setUser(true);
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        monitor.beginTask(getName(), IProgressMonitor.UNKNOWN);
        List<String> arguments = new ArrayList<>(List.of("simulate", model.toString(), "-o", folder.toString()));
        arguments.addAll(choice);
        try {
            Tool.Result result = Tool.run(arguments, monitor);
            for (IContainer container :
                    ResourcesPlugin.getWorkspace().getRoot().findContainersForLocationURI(folder.toUri())) {
                container.refreshLocal(IResource.DEPTH_ONE, null);
            }
            if (result.out().stream().noneMatch(line -> line.startsWith("Open "))) {
                return Status.error(String.join("\n", result.err()));
            }
            PlatformUI.getWorkbench().getDisplay().asyncExec(this::openReport);
            return Status.OK_STATUS;
        } catch (OperationCanceledException | InterruptedException cancelled) {
            return Status.CANCEL_STATUS;
        } catch (IOException | CoreException failure) {
            return Status.error("Cannot simulate " + model, failure);
        }
    }

    private void openReport() {
        Path report = folder.resolve("report.html");
        try {
            PlatformUI.getWorkbench()
                    .getBrowserSupport()
                    .getExternalBrowser()
                    .openURL(report.toUri().toURL());
        } catch (PartInitException | MalformedURLException failure) {
            Resources.show(Status.error("Cannot open a browser; the report is " + report, failure));
        }
    }
}
