package org.gaitsmith.eclipse.run;

import java.net.MalformedURLException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.gaitsmith.eclipse.Ids;
import org.gaitsmith.eclipse.Resources;
import org.gaitsmith.internal.dsl.editor.Buffers;
import org.gaitsmith.internal.dsl.editor.Finding;
import org.gaitsmith.internal.dsl.text.Diagnostic;
import org.gaitsmith.internal.dsl.text.Span;

/**
 * What the workbench shows after a run: its failures, such as a fall and its cause, as problems in the model, and its
 * report.
 *
 * @param folder that the command ran in
 * @param output the folder or file that it wrote
 */
record Aftermath(Path model, Path folder, Path output) {
    /** Starts the line in which a command names its report. */
    static final String OPEN = "Open ";

    /** A failure may lie in an import, so its marker says which model was run. */
    void forgetLastRun() throws CoreException {
        for (IMarker marker : ResourcesPlugin.getWorkspace()
                .getRoot()
                .findMarkers(Ids.RUN_PROBLEM, false, IResource.DEPTH_INFINITE)) {
            if (marker.getAttribute(Ids.MODEL, "").equals(model.toString())) {
                marker.delete();
            }
        }
    }

    void show(String out, String err) {
        Job job = Job.create("Showing the results of " + model.getFileName(), (ICoreRunnable) monitor -> {
            refresh();
            for (String line : err.lines().toList()) {
                Optional<Diagnostic> failure =
                        PrintedDiagnostic.in(line, folder).filter(Diagnostic::isError);
                if (failure.isPresent()) {
                    mark(failure.get());
                }
            }
            out.lines()
                    .filter(line -> line.startsWith(OPEN))
                    .findFirst()
                    .ifPresent(line -> PlatformUI.getWorkbench()
                            .getDisplay()
                            .asyncExec(() -> browse(folder.resolve(line.substring(OPEN.length())))));
        });
        job.schedule();
    }

    /** A report's folder is derived, so that the builder leaves the models in it alone. */
    private void refresh() throws CoreException {
        for (IContainer written :
                ResourcesPlugin.getWorkspace().getRoot().findContainersForLocationURI(output.toUri())) {
            if (written.getProject() != null && written.getProject().isOpen()) {
                ResourcesPlugin.getWorkspace()
                        .run(
                                (ICoreRunnable) monitor -> {
                                    IPath path = written.getProjectRelativePath();
                                    (path.isEmpty()
                                                    ? written
                                                    : written.getProject().getFolder(path.segment(0)))
                                            .refreshLocal(IResource.DEPTH_INFINITE, null);
                                    if (written.exists() && written.getName().equals(Verb.SIMULATE.output())) {
                                        written.setDerived(true, null);
                                    }
                                },
                                null);
            }
        }
    }

    private void mark(Diagnostic failure) throws CoreException {
        Optional<IFile> file = Resources.file(failure.location().file());
        if (file.isEmpty() || isMarked(file.get(), failure)) {
            return;
        }
        Map<String, Object> attributes = new HashMap<>(Map.of(
                IMarker.SEVERITY, IMarker.SEVERITY_ERROR,
                IMarker.MESSAGE, failure.message(),
                IMarker.LINE_NUMBER, failure.location().line(),
                Ids.MODEL, model.toString()));
        if (Resources.isModel(file.get())) {
            Span span = Finding.in(Buffers.NONE.orEmpty(failure.location().file()), List.of(failure))
                    .get(0)
                    .span();
            attributes.put(IMarker.CHAR_START, span.offset());
            attributes.put(IMarker.CHAR_END, span.end());
        }
        file.get().createMarker(Ids.RUN_PROBLEM, attributes);
    }

    /** An error of the model itself is the builder's to mark. */
    private static boolean isMarked(IFile file, Diagnostic failure) throws CoreException {
        return Stream.of(file.findMarkers(Ids.PROBLEM, false, IResource.DEPTH_ZERO))
                .anyMatch(marker -> marker.getAttribute(IMarker.MESSAGE, "").equals(failure.message()));
    }

    static void browse(Path report) {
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
