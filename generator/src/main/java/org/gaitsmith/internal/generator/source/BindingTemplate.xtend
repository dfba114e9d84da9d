package org.gaitsmith.internal.generator.source

import org.gaitsmith.internal.model.Hardware

import static extension org.gaitsmith.internal.generator.source.JavaText.comment
import static org.gaitsmith.internal.generator.source.JavaText.javadoc

/** Prints a binding's public class. */
final class BindingTemplate {
    static val PARENT = "org.gaitsmith.runtime.hardware.Binding"

    private new() {}

    static def CharSequence print(Hardware hardware, ClassFamily family, String config) '''
        «family.importOf(PARENT)»

        «javadoc(hardware.heading.documentation, hardware.summary)»
        public final class «family.className» extends «family.spell(PARENT)» {
            /** Opens nothing: a HardwareRun does that. */
            public «family.className»() {
                super(«config».build());
            }
        }
    '''

    private static def String summary(Hardware it) {
        '''The buses and safety rules for «controller.name» on «robot.name».'''.toString.comment
    }
}
