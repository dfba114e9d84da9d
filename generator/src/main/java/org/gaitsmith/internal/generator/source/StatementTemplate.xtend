package org.gaitsmith.internal.generator.source

import java.util.List
import org.gaitsmith.internal.generator.graph.Node

import static extension org.gaitsmith.internal.generator.source.JavaText.comment

/** Prints the single lines that generated methods are made of. */
final class StatementTemplate {
    private new() {}

    static def String heading(String text) '''// «text.comment»'''

    static def String declaration(String name, String value) '''double «name» = «value»;'''

    static def String store(String target, String value) '''«target» = «value»;'''

    /** For a value that has no variable to tell its name. */
    static def String store(String target, String value, String name) '''«target» = «value»; // «name»'''

    static def String element(Node.Slot it) '''«array»[«IF !offset.empty»«offset» + «ENDIF»«index»]'''

    static def String offsetParameter(String name) '''int «name»'''

    static def String sines() '''SinCos.compute(angle, sin, cos);'''

    static def String arrayParameter(String name) '''double[] «name»'''

    static def String signature(String method, List<String> parameters) '''«method»(«parameters.join(", ")»)'''

    static def String call(String method, List<String> arguments) '''«method»(«arguments.join(", ")»);'''

    static def String importOf(String qualifiedName) '''import «qualifiedName»;'''

    static def String header(String fileName, String javaPackage) '''
        «JavaFile.MARK»«fileName.comment». Do not edit: changes are lost.
        package «javaPackage»;

    '''
}
