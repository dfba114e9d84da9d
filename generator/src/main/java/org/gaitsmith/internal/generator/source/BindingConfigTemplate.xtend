package org.gaitsmith.internal.generator.source

import java.util.List
import org.gaitsmith.internal.model.BusModel
import org.gaitsmith.internal.model.Hardware
import org.gaitsmith.internal.model.Robot
import org.gaitsmith.internal.model.ServoType.Register
import org.gaitsmith.internal.model.Signal
import org.gaitsmith.internal.model.WalkingController

import static extension org.gaitsmith.internal.generator.source.JavaText.comment
import static extension org.gaitsmith.internal.generator.source.JavaText.number
import static extension org.gaitsmith.internal.generator.source.JavaText.string

/** Prints what a binding tells the runtime: its buses, their devices and the safety rules. */
final class BindingConfigTemplate {
    val Hardware hardware
    val Robot robot

    new(Hardware hardware) {
        this.hardware = hardware
        robot = hardware.robot
    }

    /** Each bus has a class of conversions. */
    def CharSequence print(String className, List<String> conversions) {
        val buses = hardware.buses.indexed.flatMap [
            routines('''addBus«key + 1»Devices''', bus(value, conversions.get(key)))
        ]
        ConfigTemplate.print(className, "hardware.", "BindingConfig",
            #[hardware.heading.name.string, '''«JavaFile.qualifiedName(hardware.controller.heading)»::new'''],
            (buses + routines("addSafety", safety(hardware.safety))).toList)
    }

    private static def routines(String name, CharSequence statements) {
        ConversionTemplate.routines(name, #["BindingConfig config"], statements)
    }

    private def bus(BusModel bus, String conversion) '''
        config.bus(«bus.port.string», /* baud= */ «bus.baud», new «conversion»());
        «driver(bus)»
        «FOR write : bus.power»
            config.power(«arguments(write)»);
        «ENDFOR»
        «FOR write : bus.settings»
            config.set(«arguments(write)»);
        «ENDFOR»
        «FOR servo : bus.actuators»
            «servo(servo)»
        «ENDFOR»
        «FOR block : bus.blocks»
            config.block(/* id= */ «block.id», /* address= */ «block.address», /* length= */ «block.length»);
        «ENDFOR»
        «FOR input : bus.inputs»
            config.sensor(/* id= */ «input.id», /* address= */ «input.address», /* bytes= */ «input.bytes», /* signed= */ «input.signed»); // «input.name(robot).comment»
        «ENDFOR»
    '''

    private def driver(BusModel it) '''
        «IF driver.present»
            config.driver(«driver.get.string»);
        «ELSEIF protocol.can»
            config.«protocol.spelling»(«adapter.spelling.string», /* serialBaud= */ «portBaud»);
        «ELSEIF protocol == BusModel.Protocol.WITMOTION»
            config.witmotion(/* rate= */ «rate.number»);
        «ELSEIF protocol != BusModel.Protocol.DYNAMIXEL»
            config.«protocol.spelling»();
        «ELSE»
            config.dynamixel(/* fastRead= */ «fastRead», /* returnDelay= */ «address(Register.RETURN_DELAY)», /* operatingMode= */ «address(Register.OPERATING_MODE)», /* torqueEnable= */ «address(Register.TORQUE_ENABLE)», /* statusReturnLevel= */ «address(Register.STATUS_RETURN_LEVEL)», /* hardwareError= */ «address(Register.HARDWARE_ERROR)», /* busWatchdog= */ «address(Register.BUS_WATCHDOG)», /* goalPosition= */ «address(Register.GOAL_POSITION)», /* presentPosition= */ «address(Register.PRESENT_POSITION)»);
        «ENDIF»
    '''

    private static def arguments(BusModel.Write it)
        '''/* id= */ «id», /* address= */ «address», /* bytes= */ «bytes», /* value= */ «value», /* pause= */ «pause.number»'''

    private def servo(BusModel.Actuator it) '''
        config.servo(/* joint= */ «joint», /* id= */ «id», /* model= */ «type.model», /* lowest= */ «type.lowestCount», /* highest= */ «type.highestCount», /* least= */ «least», /* most= */ «most»); // «robot.coordinates.get(joint).name.comment»: «type.name.comment»
        config.limits(/* joint= */ «joint», /* lower= */ «limits.lower.number», /* upper= */ «limits.upper.number», /* speed= */ «limits.speed.finite», /* tracking= */ «hardware.tracking(it).number», /* lag= */ «hardware.lag(it).number»);
        «IF type.ranges.present»
            «val ranges = type.ranges.get»
            config.drive(/* ratio= */ «ratio.number», /* position= */ «ranges.position.number», /* speed= */ «ranges.speed.number», /* effort= */ «ranges.effort.number», /* stiffness= */ «ranges.stiffness.number», /* damping= */ «ranges.damping.number»);
            config.strength(/* joint= */ «joint», /* effort= */ «limits.effort.number», /* stiffness= */ «gains.stiffness.number», /* damping= */ «gains.damping.number»);
        «ENDIF»
    '''

    private static def finite(double limit) {
        Math.min(limit, Float.MAX_VALUE).number
    }

    private def safety(Hardware.Safety safety) '''
        config.timing(/* ramp= */ «safety.ramp.number», /* watchdog= */ «safety.watchdog.number», /* patience= */ «safety.patience», /* watch= */ «safety.watch.number»);
        config.strain(/* effortShare= */ «safety.effort.number», /* celsius= */ «safety.celsius.number»);
        «IF hardware.start.present»
            config.start(«robot.postures.indexOf(hardware.start.get)»); // «hardware.start.get.name.comment»
        «ENDIF»
        «IF safety.rest.present»
            config.rest(«robot.postures.indexOf(safety.rest.get)»); // «safety.rest.get.name.comment»
        «ENDIF»
        «IF hardware.oriented»
            config.orientation(/* asQuaternion= */ «hardware.reads(Signal.QW)»);
            «IF robot.floating»
                «val up = hardware.up»
                config.upright(/* x= */ «up.x.number», /* y= */ «up.y.number», /* z= */ «up.z.number», /* tilt= */ «safety.tilt.number», /* restTilt= */ «hardware.restTilt.number»); // up, in the IMU's axes
            «ENDIF»
        «ENDIF»
        «IF hardware.controller instanceof WalkingController && !hardware.feelsLoad»
            config.ignoreLoad(); // a sole senses nothing
        «ENDIF»
        «FOR cause : Hardware.CAUSES»
            config.on(«cause.string», «safety.states.get(cause).string»);
        «ENDFOR»
    '''
}
