package org.gaitsmith.eclipse.wizard;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jdt.core.IClasspathAttribute;
import org.eclipse.jdt.core.IClasspathEntry;
import org.eclipse.jdt.core.IJavaProject;
import org.eclipse.jdt.core.JavaCore;
import org.gaitsmith.eclipse.Ids;
import org.gaitsmith.eclipse.build.Builder;

/** Makes a new project a Java project. Only this class and {@link Libraries} need JDT, which may not be installed. */
final class JavaSetUp {
    private static final String JUNIT = "org.eclipse.jdt.junit.JUNIT_CONTAINER";

    private JavaSetUp() {}

    /** Its classes go apart from Maven's, so that the two builds do not take each other's for their own. */
    static void apply(IProject project) throws CoreException {
        IProjectDescription description = project.getDescription();
        description.setNatureIds(Stream.concat(Stream.of(description.getNatureIds()), Stream.of(JavaCore.NATURE_ID))
                .distinct()
                .toArray(String[]::new));
        project.setDescription(description, null);
        IFolder own = project.getFolder("src/main/java");
        if (!own.exists()) {
            own.create(false, true, null);
        }
        IClasspathAttribute optional = JavaCore.newClasspathAttribute(IClasspathAttribute.OPTIONAL, "true");
        IClasspathAttribute test = JavaCore.newClasspathAttribute(IClasspathAttribute.TEST, "true");
        List<IClasspathEntry> entries = new ArrayList<>(List.of(
                source(own, null, optional),
                source(project.getFolder(Builder.OUTPUT), null, optional),
                JavaCore.newContainerEntry(IPath.forPosix("org.eclipse.jdt.launching.JRE_CONTAINER")),
                JavaCore.newContainerEntry(IPath.forPosix(Ids.LIBRARIES))));
        if (JavaCore.getClasspathContainerInitializer(JUNIT) != null) {
            entries.add(source(
                    project.getFolder("src/test/java"),
                    project.getFullPath().append("target/eclipse/test-classes"),
                    test));
            entries.add(JavaCore.newContainerEntry(
                    IPath.forPosix(JUNIT + "/5"), null, new IClasspathAttribute[] {test}, false));
        }
        IJavaProject java = JavaCore.create(project);
        Map<String, String> options = java.getOptions(false);
        JavaCore.setComplianceOptions(JavaCore.VERSION_17, options);
        java.setOptions(options);
        java.setRawClasspath(
                entries.toArray(IClasspathEntry[]::new), project.getFullPath().append("target/eclipse/classes"), null);
    }

    private static IClasspathEntry source(IFolder folder, IPath output, IClasspathAttribute attribute) {
        return JavaCore.newSourceEntry(folder.getFullPath(), null, null, output, new IClasspathAttribute[] {attribute});
    }
}
