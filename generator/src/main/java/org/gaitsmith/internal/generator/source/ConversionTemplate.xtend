package org.gaitsmith.internal.generator.source

import java.util.List
import org.gaitsmith.internal.model.BusModel
import org.gaitsmith.internal.model.Robot
import org.gaitsmith.internal.model.Signal

import static extension org.gaitsmith.internal.generator.source.JavaText.comment
import static extension org.gaitsmith.internal.generator.source.JavaText.number

/** Prints the conversions between a bus's counts and SI units, with direction, zero, gear and place folded into two numbers each. */
final class ConversionTemplate {
    val Robot robot
    val BusModel bus

    new(Robot robot, BusModel bus) {
        this.robot = robot
        this.bus = bus
    }

    def CharSequence print(String className) '''
        «val reading = routines("readJoints", #["int[] positions", "double[] q"], joints)
            + routines("readSensors", #["int[] counts", "Sensors sensors", "double[] orientation"], sensors)»
        «val writing = routines("writeGoals", #["double[] q", "int[] goals"], goals)»
        import org.gaitsmith.runtime.Sensors;
        import org.gaitsmith.runtime.internal.bus.Conversion;

        /** Between SI units and the counts on «bus.port.comment». */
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
            «FOR routine : reading + writing»

                private static void «routine.signature» {
                    «routine.lines.join("\n")»
                }
            «ENDFOR»
        }
    '''

    /** Each line of the text is a statement. */
    static def List<Routine> routines(String name, List<String> parameters, CharSequence statements) {
        Routine.split(name, parameters, statements.toString.lines.toList)
    }

    private def joints() '''
        «FOR slot : 0 ..< bus.actuators.size»
            «val servo = bus.actuators.get(slot)»
            q[«servo.joint»] = «scaled('''positions[«slot»]''', 1 / servo.scale, servo.zero)»; // «servo.name»
        «ENDFOR»
    '''

    private def goals() '''
        «FOR slot : 0 ..< bus.actuators.size»
            «val servo = bus.actuators.get(slot)»
            goals[«slot»] = (int) java.lang.Math.rint(«servo.scale.number» * q[«servo.joint»]«plus(servo.zero)»); // «servo.name»
        «ENDFOR»
    '''

    private def sensors() '''
        «FOR slot : 0 ..< bus.inputs.size»
            «val input = bus.inputs.get(slot)»
            «val name = input.name(robot).comment»
            «IF !input.signal.onSole»
                «input.signal.target» = «value(slot, 1)»; // «name»
            «ELSEIF input.signal == Signal.SWITCH»
                if («value(slot, 1)» > «BusModel.Input.CLOSED_ABOVE.number») sensors.soleWrench(«input.limb»)[2] = «(robot.tree.mass * Robot.GRAVITY).number»; // «name»: the weight
            «ELSE»
                «FOR part : (0 ..< 6).filter[input.wrench.get(it) != 0]»
                    sensors.soleWrench(«input.limb»)[«part»] += «value(slot, input.wrench.get(part))»; // «name»
                «ENDFOR»
            «ENDIF»
        «ENDFOR»
    '''

    private static def target(Signal signal) {
        switch signal {
            case ROLL, case PITCH, case YAW: '''orientation[«signal.after(Signal.ROLL)»]'''
            case QW, case QX, case QY, case QZ: '''orientation[«signal.after(Signal.QW)»]'''
            case WX, case WY, case WZ: '''sensors.imuAngularVelocity()[«signal.after(Signal.WX)»]'''
            default: '''sensors.imuAcceleration()[«signal.after(Signal.AX)»]'''
        }
    }

    private def value(int slot, double factor) {
        scaled('''counts[«slot»]''', factor * bus.inputs.get(slot).scale, bus.inputs.get(slot).zero)
    }

    private static def scaled(CharSequence count, double scale, double zero)
        '''«scale.number» * «IF zero == 0»«count»«ELSE»(«count»«plus(-zero)»)«ENDIF»'''

    private static def plus(double value)
        '''«IF value != 0» «IF value < 0»-«ELSE»+«ENDIF» «Math.abs(value).number»«ENDIF»'''

    private def name(BusModel.Actuator servo) {
        robot.coordinates.get(servo.joint).name.comment
    }
}
