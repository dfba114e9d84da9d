package org.gaitsmith.internal.generator.pipeline

import org.gaitsmith.internal.generator.source.Arguments
import org.gaitsmith.internal.generator.source.ClassFamily
import org.gaitsmith.internal.generator.source.JavaFile
import org.gaitsmith.internal.generator.source.JavaText
import org.gaitsmith.internal.model.ControllerModel
import org.gaitsmith.internal.model.JavaController
import org.gaitsmith.internal.model.WalkingController
import org.gaitsmith.internal.model.WholeBody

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
            «IF controller.ownClass.present»

                static org.gaitsmith.runtime.«IF controller.isWhollyOwn»Controller«ELSE»walking.ZmpLaw«ENDIF» own() {
                    return new «JavaText.comment(controller.ownClass.get.name)»();
                }
            «ENDIF»
        }
    '''

    private static def boolean isWhollyOwn(ControllerModel controller) {
        !(controller instanceof WalkingController) || (controller as WalkingController).wholeBody instanceof WholeBody.Java
    }

    /** The public class of a user's own controller for a fixed robot. */
    static def CharSequence guarded(JavaController controller, ClassFamily family, String classes) '''
        «JavaText.javadoc(controller.heading.documentation, JavaText.comment(controller.implementation.name + ", within the limits of " + controller.robot.name + "."))»
        public final class «family.className» extends org.gaitsmith.runtime.internal.own.GuardedController {
            /** Creates an instance of that class. */
            public «family.className»() {
                super(«classes».robot(), «Arguments.named("period" -> controller.period)», «classes».own());
            }
        }
    '''
}
