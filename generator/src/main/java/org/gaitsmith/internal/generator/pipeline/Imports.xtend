package org.gaitsmith.internal.generator.pipeline

import org.gaitsmith.internal.generator.source.JavaText
import org.gaitsmith.internal.model.ByPhase
import org.gaitsmith.internal.model.Gait

/** Collects the runtime's classes that a generated file mentions. */
final class Imports {
    static val RUNTIME = "org.gaitsmith.runtime.internal."

    val names = new java.util.TreeSet<String>

    /** Notes a class by its name under the runtime's internal package, and returns its simple name. */
    def String use(String name) {
        names += if (name.startsWith("java.")) name else RUNTIME + name
        name.substring(name.lastIndexOf(".") + 1)
    }

    /** An expression for a value that some phases replace. */
    def <T> CharSequence phased(ByPhase<T> values, String type, Gait gait, (T)=>CharSequence spelling) '''
        new «use("walking.config.Phased")»<«type»>(«spelling.apply(values.usual)»)«FOR change : values.changed.entrySet»«"\n"»        .during(«change.key» /* «JavaText.comment(gait.phases.get(change.key).name)» */, «spelling.apply(change.value)»)«ENDFOR»'''

    def CharSequence print() '''
        «FOR name : names»
            import «name»;
        «ENDFOR»
    '''
}
