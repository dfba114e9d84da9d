package org.gaitsmith.eclipse.wizard;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Status;
import org.eclipse.jdt.core.ClasspathContainerInitializer;
import org.eclipse.jdt.core.IClasspathContainer;
import org.eclipse.jdt.core.IClasspathEntry;
import org.eclipse.jdt.core.IJavaProject;
import org.eclipse.jdt.core.JavaCore;
import org.gaitsmith.eclipse.run.Tool;

/** Gives a Java project the jars of this plug-in, so that its generated code needs nothing else and follows an update. */
public final class Libraries extends ClasspathContainerInitializer {
    @Override
    public void initialize(IPath path, IJavaProject project) throws CoreException {
        try (Stream<Path> files = Files.list(Tool.libraries())) {
            List<IClasspathEntry> jars = files.sorted()
                    .map(jar -> JavaCore.newLibraryEntry(IPath.fromPath(jar), null, null))
                    .toList();
            JavaCore.setClasspathContainer(
                    path, new IJavaProject[] {project}, new IClasspathContainer[] {new Container(path, jars)}, null);
        } catch (IOException failure) {
            throw new CoreException(Status.error("Cannot find Gaitsmith's libraries", failure));
        }
    }

    private record Container(IPath path, List<IClasspathEntry> jars) implements IClasspathContainer {
        @Override
        public IClasspathEntry[] getClasspathEntries() {
            return jars.toArray(IClasspathEntry[]::new);
        }

        @Override
        public String getDescription() {
            return "Gaitsmith Libraries";
        }

        @Override
        public int getKind() {
            return K_APPLICATION;
        }

        @Override
        public IPath getPath() {
            return path;
        }
    }
}
