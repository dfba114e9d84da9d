package org.gaitsmith.internal.generator.source

import static extension org.gaitsmith.internal.generator.source.JavaText.comment
import static extension org.gaitsmith.internal.generator.source.RoutinesTemplate.*

/** Prints the class of a kernel. */
final class KernelTemplate {
    private new() {}

    /** Only a robot's own kernels read payloads, and its configuration has them. */
    static def String creation(String className, KernelLayout kernel)
        '''new «className»(«IF kernel.readsPayloads»config.payloads().parameters()«ENDIF»)'''

    static def CharSequence print(String className, KernelLayout kernel) '''
        «FOR function : #["fma", "invertPivot", "timesSign"].filter[kernel.calls(it)] AFTER "\n"»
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
            «IF kernel.plan.loops.present»
                «LoopsTemplate.tables(kernel.plan.loops.get)»
            «ENDIF»
            «IF !kernel.workspace.empty»
                «FOR array : kernel.workspace.entrySet»
                    private final double[] «array.key» = new double[«array.value»];
                «ENDFOR»

            «ENDIF»
            «IF kernel.readsPayloads»
                private final double[] payloads;

                «className»(double[] payloads) {
                    this.payloads = payloads;
                }

            «ENDIF»
            @Override
            public void run(«kernel.plan.signature.arrays.map["double[] " + it].join(", ")») {
                «kernel.routines.calls»
                «IF kernel.plan.loops.present»
                    «LoopsTemplate.loops(kernel.plan.loops.get, kernel.steps)»
                «ENDIF»
            }
            «kernel.routines.members»
            «FOR step : kernel.steps.values»
                «step.members»
            «ENDFOR»
        }
    '''
}
