package org.gaitsmith.eclipse.probe;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.osgi.framework.Version;

/** Edits and saves a model once Eclipse has started, and ends the process with 0 if that produced Java. */
public final class EditAndSave implements IStartup {
    private static final long PATIENCE_MILLIS = 90_000;

    @Override
    public void earlyStartup() {
        int status = 1;
        try {
            requireUpdate();
            IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("installed");
            project.create(null);
            project.open(null);
            IProjectDescription description = project.getDescription();
            description.setNatureIds(new String[] {"org.gaitsmith.eclipse.nature"});
            project.setDescription(description, null);
            IFile model = project.getFile("arm.gait");
            model.create(new byte[0], true, false, null);
            // Not syncCall: Eclipse takes a save that waits for a build then for a deadlock, and cancels it.
            FutureTask<ITextEditor> typing = new FutureTask<>(() -> type(model));
            PlatformUI.getWorkbench().getDisplay().asyncExec(typing);
            typing.get();
            long deadline = System.currentTimeMillis() + PATIENCE_MILLIS;
            while (!project.getFile("src-gen/lab/Arm.java").exists() && System.currentTimeMillis() < deadline) {
                Thread.sleep(100);
            }
            status = project.getFile("src-gen/lab/Arm.java").readString().contains("class Arm") ? 0 : 1;
        } catch (CoreException | ExecutionException | InterruptedException | RuntimeException failure) {
            failure.printStackTrace();
        } finally {
            System.out.println(status == 0 ? "Saving a model produced Java" : "Saving a model produced no Java");
            Runtime.getRuntime().halt(status);
        }
    }

    /** Eclipse keeps a bundle whose version it has already, so each build's must be its own, and above release 0.1's. */
    private static void requireUpdate() {
        Version core = Platform.getBundle("org.gaitsmith.eclipse.core").getVersion();
        Version ui = Platform.getBundle("org.gaitsmith.eclipse.ui").getVersion();
        if (!core.equals(ui) || ui.compareTo(new Version("0.1.0.SNAPSHOT")) <= 0) {
            throw new IllegalStateException(core + " and " + ui + " would not install as an update");
        }
    }

    private static ITextEditor type(IFile model) throws PartInitException {
        IWorkbenchPage page = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
        ITextEditor editor = (ITextEditor) IDE.openEditor(page, model);
        if (!editor.getSite().getId().equals("org.gaitsmith.eclipse.editor")) {
            throw new IllegalStateException(
                    "the model opened in " + editor.getSite().getId());
        }
        editor.getDocumentProvider().getDocument(editor.getEditorInput()).set("package lab\nrobot Arm { body base }\n");
        page.saveEditor(editor, false);
        return editor;
    }
}
