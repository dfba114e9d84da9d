package org.gaitsmith.internal.generator.pipeline

import org.gaitsmith.internal.generator.source.JavaFile
import org.gaitsmith.internal.model.ControllerModel

/** Prints the class that names the model's own classes. It has no imports, which could hide one of them. */
final class OwnClassesTemplate {
    private new() {}

    static def CharSequence print(ControllerModel controller, String className) '''
        /** The model's own classes, where no import can hide them. */
        final class «className» {
            private «className»() {}

            static org.gaitsmith.runtime.RobotDescription robot() {
                return new «JavaFile.qualifiedName(controller.robot.heading)»().description();
            }
        }
    '''
}
