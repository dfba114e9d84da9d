package org.gaitsmith.internal.generator.source

import org.gaitsmith.internal.model.TaskController
import org.gaitsmith.internal.model.TaskModel

import static org.gaitsmith.internal.generator.source.JavaText.javadoc

import static extension org.gaitsmith.internal.generator.source.JavaText.comment

/** Prints a controller's public class. */
final class ControllerTemplate {
    static val PARENT = "org.gaitsmith.runtime.JacobiCompensation"
    static val TASK = "org.gaitsmith.runtime.Task"

    private new() {}

    static def CharSequence print(TaskController controller, ClassFamily family, String config) {
        val accessors = new JavaNames
        '''
            «family.importOf(PARENT)»
            «family.importOf(TASK)»

            «javadoc(controller.heading.documentation, controller.summary)»
            public final class «family.className» extends «family.spell(PARENT)» {
                /** Allocates all the workspace that this instance will use. */
                public «family.className»() {
                    super(«config».build());
                }
                «FOR task : controller.tasks.indexed»

                    «javadoc(task.value.documentation, task.value.summary)»
                    public «family.spell(TASK)» «accessors.unique(JavaNames.member(task.value.name), "")»Task() {
                        return tasks().get(«task.key»);
                    }
                «ENDFOR»
            }
        '''
    }

    private static def String summary(TaskController it) {
        '''Jacobi compensation for «robot.name», every «JavaText.number(period)» s.'''.toString.comment
    }

    private static def String summary(TaskModel it) {
        val axes = rows.map[axis.spelling].join(", ")
        '''«IF held»Holds«ELSE»Moves«ENDIF» «subject.describe» on «axes», relative to «base.name».'''.toString.comment
    }
}
