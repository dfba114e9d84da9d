package org.gaitsmith.internal.dsl.resolve.control;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.gaitsmith.internal.dsl.resolve.scope.Problems;
import org.gaitsmith.internal.dsl.syntax.ControllerDecl;
import org.gaitsmith.internal.dsl.syntax.Follow;
import org.gaitsmith.internal.dsl.syntax.Implementation;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.model.JavaClass;

/** Reads where a controller names a class of the user's own. */
public final class JavaClasses {
    private JavaClasses() {}

    public static JavaClass read(String name, EObject place, Problems problems) {
        problems.require(
                javax.lang.model.SourceVersion.isName(name),
                place,
                Wording.quote(name) + " is not a Java class name; write it as in org.example.MyClass");
        return new JavaClass(name, problems.locate(place));
    }

    /** The class that is the whole controller, if there is one. It leaves nothing for the model to say but where to start. */
    public static Optional<JavaClass> implementation(ControllerDecl controller, Problems problems) {
        return problems.single(controller.getImplementations(), "'java'").map(written -> {
            controller.eContents().stream()
                    .filter(part -> part != controller.getPeriod()
                            && part != controller.getRobot()
                            && !(part instanceof Follow)
                            && !(part instanceof Implementation))
                    .forEach(part -> problems.error(
                            part, "the Java class is the whole controller, so this has no effect; remove it"));
            return read(written.getJavaClass(), written, problems);
        });
    }
}
