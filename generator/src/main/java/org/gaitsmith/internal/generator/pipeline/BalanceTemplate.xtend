package org.gaitsmith.internal.generator.pipeline

import org.gaitsmith.internal.model.Balancing
import org.gaitsmith.internal.model.ByPhase
import org.gaitsmith.internal.model.Gait
import org.gaitsmith.internal.model.LegCompliance
import org.gaitsmith.internal.model.TaskAxis
import org.gaitsmith.internal.model.Vector3

import static org.gaitsmith.internal.generator.source.Arguments.*

/** Prints the statement that constructs a balance law. */
package final class BalanceTemplate {
    extension Imports imports
    val Gait gait
    val String classes

    new(Imports imports, Gait gait, String classes) {
        this.imports = imports
        this.gait = gait
        this.classes = classes
    }

    def dispatch CharSequence print(Balancing.None it) '''
        return BalanceLaw.NONE;
    '''

    def dispatch CharSequence print(Balancing.ZmpCom it) '''
        return new «law("ZmpComLaw")»(
                biped,
                /* zmpGains= */ «zmpGain.byAxis»,
                /* comGains= */ «comGain.byAxis»,
                «named("filter" -> filter)»);
    '''

    def dispatch CharSequence print(Balancing.Dtad it) '''
        return new «law("DtadLaw")»(
                biped,
                «gains.feedback»,
                «manipulation(leg, absorption)»);
    '''

    def dispatch CharSequence print(Balancing.Viip it) '''
        return new «law("ViipLaw")»(
                biped,
                /* comGains= */ «comGain.byAxis»,
                /* speedGains= */ «speedGain.byAxis»,
                «leg.compliance»,
                «named("absorption" -> absorption)»);
    '''

    def dispatch CharSequence print(Balancing.Hybrid it) '''
        return new «law("HybridControl")»(
                biped,
                «gains.feedback»,
                new HybridControl.TrunkGains(«named("stiffness" -> trunkStiffness, "damping" -> trunkDamping)»),
                «leg.compliance»,
                «named("soleStiffness" -> soleStiffness)»,
                new «law("SoleForceControl")».Gains(
                        «named("axes" -> bits(TaskAxis.mask(axes) >> Balancing.Hybrid.AXES.head.ordinal), "rate" -> rate, "integral" -> integral)»,
                        «named("feedForward" -> feedForward, "back" -> back, "filter" -> filter)»));
    '''

    def dispatch CharSequence print(Balancing.Dcm it) '''
        return new «law("DcmLaw")»(biped, new DcmLaw.Gains(«named("along" -> along, "across" -> across, "timing" -> timing)»));
    '''

    def dispatch CharSequence print(Balancing.CapturePoint it) '''
        return new «law("CapturePointLaw")»(
                biped,
                /* gains= */ «gains.stiffness.byAxis»,
                /* dampings= */ «gains.damping.byAxis»);
    '''

    def dispatch CharSequence print(Balancing.Java it) '''
        return new «law("OwnLaw")»(
                biped,
                «classes».own(),
                «gains.feedback»,
                «IF it.manipulation.present»«manipulation(it.manipulation.get.leg, it.manipulation.get.absorption)»«ELSE»«law("ZmpActuator")».BY_TORQUE«ENDIF»);
    '''

    def dispatch CharSequence print(Balancing unknown) {
        throw new IllegalArgumentException("no template for " + unknown)
    }

    private def String law(String name) {
        use("walking.balance." + name)
    }

    private def CharSequence byAxis(ByPhase<Vector3> gains) {
        gains.phased(law("AxisGains"), gait)['''new AxisGains(«named("along" -> x, "across" -> y, "up" -> z)»)''']
    }

    private def CharSequence feedback(Balancing.Pd it) '''
        new «law("PendulumFeedback")»(
                /* stiffnesses= */ «stiffness.byAxis»,
                /* dampings= */ «damping.byAxis»)'''

    private def CharSequence compliance(LegCompliance it) '''
        new «law("Compliance")»(
                «named("vertical" -> vertical, "roll" -> roll)»,
                «named("pitch" -> pitch, "lag" -> lag)»)'''

    private def CharSequence manipulation(LegCompliance leg, double absorption) '''
        new «law("ZmpManipulation")»(
                biped,
                «leg.compliance»,
                «named("absorption" -> absorption)»)'''
}
