package org.gaitsmith.eclipse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.filesystem.IFileStore;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.texteditor.ITextEditor;
import org.gaitsmith.internal.dsl.editor.Buffers;
import org.gaitsmith.internal.dsl.text.Span;

/** Goes between Eclipse's resources and the toolchain's paths. */
public final class Resources {
    private Resources() {}

    public static Path path(IResource resource) {
        return resource.getLocation().toPath();
    }

    /** In the innermost project that has it. */
    public static Optional<IFile> file(Path path) {
        return Stream.of(ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(path.toUri()))
                .filter(IFile::exists)
                .min(Comparator.comparingInt(
                        file -> file.getProjectRelativePath().segmentCount()));
    }

    /** Leaves out the copies that other builders make. */
    public static List<IFile> models(IProject project) throws CoreException {
        List<IFile> models = new ArrayList<>();
        project.accept(resource -> {
            if (resource instanceof IFile file && isModel(file) && !file.isDerived()) {
                models.add(file);
            }
            return !resource.isDerived()
                    && !resource.getProjectRelativePath().toString().equals("target");
        });
        return models;
    }

    public static boolean isModel(IResource resource) {
        return "gait".equals(resource.getFileExtension());
    }

    /** With the text of every open model, saved or not. */
    public static Buffers buffers() {
        Buffers buffers = Buffers.NONE;
        ITextFileBufferManager manager = FileBuffers.getTextFileBufferManager();
        for (IFileBuffer[] group : List.of(manager.getFileBuffers(), manager.getFileStoreFileBuffers())) {
            for (IFileBuffer open : group) {
                IFileStore store = open.getFileStore();
                if (open instanceof ITextFileBuffer text
                        && store != null
                        && store.getName().endsWith(".gait")
                        && "file".equals(store.toURI().getScheme())) {
                    buffers = buffers.with(
                            Path.of(store.toURI()), text.getDocument().get());
                }
            }
        }
        return buffers;
    }

    /** Opens the file of a span and selects it. */
    public static void reveal(IWorkbenchPage page, Span span) {
        try {
            IEditorPart editor = IDE.openInternalEditorOnFileStore(
                    page, EFS.getLocalFileSystem().getStore(span.source().file().toUri()));
            ITextEditor text = Adapters.adapt(editor, ITextEditor.class);
            if (text != null) {
                IDocument document = text.getDocumentProvider().getDocument(text.getEditorInput());
                int offset = document.getLineOffset(span.first().line() - 1)
                        + span.first().column()
                        - 1;
                text.selectAndReveal(offset, span.source().isDerived() ? 0 : span.length());
            }
        } catch (PartInitException | BadLocationException failure) {
            show(Status.error("Cannot open " + span.first(), failure));
        }
    }

    public static void show(IStatus failure) {
        StatusManager.getManager().handle(failure, StatusManager.SHOW);
    }
}
