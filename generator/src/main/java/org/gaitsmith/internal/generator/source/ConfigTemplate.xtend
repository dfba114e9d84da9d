package org.gaitsmith.internal.generator.source

import java.util.List

import static extension org.gaitsmith.internal.generator.source.RoutinesTemplate.*

/** Prints the class that hands a declaration's numbers and kernels to the runtime. */
final class ConfigTemplate {
    private new() {}

    static def CharSequence print(String className, String subpackage, String type, List<String> arguments,
        List<Routine> routines) '''
        import org.gaitsmith.runtime.internal.«subpackage»«type»;

        /** The model's names and numbers, in SI units. */
        final class «className» {
            private «className»() {}

            static «type» build() {
                «type» config = new «type»(
                        «arguments.join(",\n")»);
                «routines.calls»
                return config;
            }
            «routines.members»
        }
    '''
}
