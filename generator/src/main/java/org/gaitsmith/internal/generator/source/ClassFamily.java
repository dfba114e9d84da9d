package org.gaitsmith.internal.generator.source;

import java.util.ArrayList;
import java.util.List;
import org.gaitsmith.internal.generator.kinematics.KernelPlan;
import org.gaitsmith.internal.model.Heading;

/** The files of one declaration: its public class, and package-private helpers named after it. */
public final class ClassFamily {
    private final Heading heading;
    private final JavaNames helperNames = new JavaNames();
    private final List<JavaFile> files = new ArrayList<>();

    public ClassFamily(Heading heading) {
        this.heading = heading;
    }

    public String className() {
        return JavaNames.type(heading.name());
    }

    public String helperName(String role) {
        return helperNames.unique(className() + "_" + JavaNames.type(role), "_");
    }

    /** Writes a kernel's class, and returns the expression that creates an instance. */
    public String instantiate(KernelPlan plan) {
        String name = helperName(plan.role());
        KernelLayout layout = new KernelLayout(plan);
        add(name, KernelTemplate.print(name, layout));
        return KernelTemplate.creation(name, layout);
    }

    public void add(String name, CharSequence body) {
        files.add(JavaFile.of(heading, name, body));
    }

    /** An import for the public class, unless the two classes have one name. */
    public String importOf(String qualifiedName) {
        return clashes(qualifiedName) ? "" : StatementTemplate.importOf(qualifiedName);
    }

    /** How the public class spells a type that it imports with {@link #importOf}. */
    public String spell(String qualifiedName) {
        return clashes(qualifiedName) ? qualifiedName : qualifiedName.substring(qualifiedName.lastIndexOf('.') + 1);
    }

    private boolean clashes(String qualifiedName) {
        return qualifiedName.endsWith("." + className());
    }

    public List<JavaFile> files() {
        return files;
    }
}
