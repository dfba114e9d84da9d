package org.gaitsmith.eclipse.build;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.gaitsmith.eclipse.Ids;
import org.gaitsmith.eclipse.Resources;
import org.gaitsmith.internal.dsl.editor.Buffers;
import org.gaitsmith.internal.dsl.editor.Finding;
import org.gaitsmith.internal.dsl.resolve.Reading;
import org.gaitsmith.internal.dsl.resolve.files.Sources;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.Diagnostic;
import org.gaitsmith.internal.dsl.text.Span;
import org.gaitsmith.internal.generator.GaitCompiler;
import org.gaitsmith.internal.generator.OutputFolder;
import org.gaitsmith.internal.generator.source.JavaFile;

/** Checks a project's models together, marks their problems, and keeps src-gen up to date while they have no error. */
public final class Builder extends IncrementalProjectBuilder {
    public static final String OUTPUT = "src-gen";

    private static final String MAVEN_NATURE = "org.eclipse.m2e.core.maven2Nature";

    /** What the last build read, and the other projects that it lies in. */
    private Set<IResource> inputs = Set.of();

    private boolean failed = true;

    @Override
    protected IProject[] build(int kind, Map<String, String> arguments, IProgressMonitor monitor) throws CoreException {
        if (kind == FULL_BUILD || failed || isAffected()) {
            getProject().deleteMarkers(Ids.PROBLEM, false, IResource.DEPTH_INFINITE);
            Reading reading = GaitCompiler.check(
                    Resources.models(getProject()).stream().map(Resources::path).toList(), Sources.DISK);
            inputs = reading.files().stream()
                    .flatMap(path -> Resources.file(path).stream())
                    .collect(Collectors.toSet());
            mark(reading.diagnostics());
            // Under m2e the Maven plug-in generates the same classes, which must not be there twice.
            failed = reading.model().isEmpty()
                    || !write(
                            getProject().hasNature(MAVEN_NATURE)
                                    ? List.of()
                                    : GaitCompiler.generate(reading.model().get()),
                            monitor);
        }
        return watched().toArray(IProject[]::new);
    }

    @Override
    protected void clean(IProgressMonitor monitor) throws CoreException {
        getProject().deleteMarkers(Ids.PROBLEM, false, IResource.DEPTH_INFINITE);
        write(List.of(), monitor);
    }

    private Stream<IProject> watched() {
        return Stream.concat(Stream.of(getProject()), inputs.stream().map(IResource::getProject))
                .distinct();
    }

    private boolean isAffected() throws CoreException {
        AtomicBoolean affected = new AtomicBoolean();
        for (IProject project : watched().toList()) {
            IResourceDelta delta = getDelta(project);
            if (delta == null) {
                return true;
            }
            delta.accept(change -> {
                IResource resource = change.getResource();
                if (Resources.isModel(resource)
                        || inputs.contains(resource)
                        || (change.getFlags() & IResourceDelta.DESCRIPTION) != 0
                        || resource.equals(getProject().getFolder(OUTPUT))) {
                    affected.set(true);
                }
                return !affected.get();
            });
        }
        return affected.get();
    }

    /** A stale file is removed only if it has our header and is derived, which a user's copy of it is not. */
    private boolean write(List<JavaFile> files, IProgressMonitor monitor) throws CoreException {
        IFolder output = getProject().getFolder(OUTPUT);
        Path root = Resources.path(output);
        try {
            new OutputFolder(root)
                    .replaceAll(
                            files,
                            stale -> output.getFile(IPath.fromPath(root.relativize(stale)))
                                    .isDerived());
        } catch (BadInput bad) {
            output.refreshLocal(IResource.DEPTH_INFINITE, monitor);
            mark(bad.diagnostics());
            return false;
        }
        output.refreshLocal(IResource.DEPTH_INFINITE, monitor);
        for (JavaFile file : files) {
            output.getFile(file.path()).setDerived(true, null);
        }
        return true;
    }

    private void mark(List<Diagnostic> diagnostics) throws CoreException {
        Map<Path, List<Diagnostic>> byFile = diagnostics.stream()
                .collect(Collectors.groupingBy(each -> each.location().file()));
        for (Map.Entry<Path, List<Diagnostic>> file : byFile.entrySet()) {
            mark(file.getKey(), file.getValue());
        }
    }

    /** A problem outside the project is marked on the project. */
    private void mark(Path path, List<Diagnostic> diagnostics) throws CoreException {
        Optional<IFile> file =
                Resources.file(path).filter(found -> found.getProject().equals(getProject()));
        Optional<List<Finding>> findings =
                file.filter(Resources::isModel).map(model -> Finding.in(Buffers.NONE.orEmpty(path), diagnostics));
        for (int index = 0; index < diagnostics.size(); index++) {
            Diagnostic each = diagnostics.get(index);
            Map<String, Object> attributes = new HashMap<>();
            attributes.put(IMarker.SEVERITY, each.isError() ? IMarker.SEVERITY_ERROR : IMarker.SEVERITY_WARNING);
            attributes.put(IMarker.MESSAGE, file.isPresent() ? Diagnostic.printable(each.message()) : each.toString());
            if (file.isPresent()) {
                attributes.put(IMarker.LINE_NUMBER, each.location().line());
            }
            if (findings.isPresent()) {
                Span span = findings.get().get(index).span();
                attributes.put(IMarker.CHAR_START, span.offset());
                attributes.put(IMarker.CHAR_END, span.end());
            }
            file.map(IResource.class::cast).orElse(getProject()).createMarker(Ids.PROBLEM, attributes);
        }
    }
}
