package org.gaitsmith.internal.generator.source

import java.util.List
import java.util.stream.Stream
import org.gaitsmith.internal.model.Hardware

import static extension org.gaitsmith.internal.generator.source.JavaText.comment
import static org.gaitsmith.internal.generator.source.JavaText.javadoc

/** Prints a binding's public class, and the conversions of a bus. */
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

    static def CharSequence conversion(String className, String port, List<Routine> reading, List<Routine> writing) '''
        import org.gaitsmith.runtime.Sensors;
        import org.gaitsmith.runtime.internal.hardware.Conversion;

        /** Between SI units and the counts on «port.comment». */
        final class «className» implements Conversion {
            @Override
            public void read(int[] positions, int[] counts, double[] q, Sensors sensors, double[] orientation) {
                «FOR routine : reading»
                    «routine.call»
                «ENDFOR»
            }

            @Override
            public void write(double[] q, int[] goals) {
                «FOR routine : writing»
                    «routine.call»
                «ENDFOR»
            }
            «FOR routine : Stream.concat(reading.stream, writing.stream).toList»

                private static void «routine.signature» {
                    «routine.lines.join("\n")»
                }
            «ENDFOR»
        }
    '''

    private static def String summary(Hardware it) {
        '''The buses and safety rules for «controller.name» on «robot.name».'''.toString.comment
    }
}
