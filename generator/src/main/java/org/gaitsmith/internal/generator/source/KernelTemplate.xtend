package org.gaitsmith.internal.generator.source

import static extension org.gaitsmith.internal.generator.source.JavaText.comment
import static extension org.gaitsmith.internal.generator.source.RoutinesTemplate.*

/** Prints the class of a kernel. */
final class KernelTemplate {
    private new() {}

    static def CharSequence print(String className, KernelLayout kernel) '''
        «FOR function : #["fma", "invertPivot"].filter[kernel.calls(it)] AFTER "\n"»
            import static org.gaitsmith.runtime.internal.math.Arithmetic.«function»;
        «ENDFOR»
        import org.gaitsmith.runtime.internal.kernel.Kernel;
        «IF kernel.sines > 0»
            import org.gaitsmith.runtime.internal.math.SinCos;
        «ENDIF»

        /**
         * «kernel.plan.summary.comment»
         *
         * <p>«kernel.operations» operations and «kernel.sines» sine-cosine pairs.
         */
        final class «className» implements «kernel.plan.signature.type» {
            «IF !kernel.workspace.empty»
                «FOR array : kernel.workspace.entrySet»
                    private final double[] «array.key» = new double[«array.value»];
                «ENDFOR»

            «ENDIF»
            @Override
            public void run(«kernel.plan.signature.arrays.map["double[] " + it].join(", ")») {
                «kernel.routines.calls»
            }
            «kernel.routines.members»
        }
    '''
}
