package org.gaitsmith.internal.generator.source

import java.util.List
import java.util.Map
import org.gaitsmith.internal.generator.kinematics.JointLoops

import static org.gaitsmith.internal.generator.kinematics.JointLoops.*

import static extension org.gaitsmith.internal.generator.source.RoutinesTemplate.*

/** Prints the loops that run a kernel's steps for each joint, and the tables that guide them. */
final class LoopsTemplate {
    static val NUMBERS_PER_LINE = 20

    private new() {}

    static def CharSequence tables(JointLoops it) '''
        // By segment, the root first: its parent, and where its row and its columns begin in the results.
        «table("PARENTS", parents)»
        «table("ROWS", rows)»
        «table("COLUMNS", columns)»

    '''

    private static def table(String name, List<Integer> values) '''
        private static final int[] «name» = {
            «FOR line : 0 .. (values.size - 1) / NUMBERS_PER_LINE»
                «values.drop(line * NUMBERS_PER_LINE).take(NUMBERS_PER_LINE).join(", ")»,
            «ENDFOR»
        };
    '''

    static def CharSequence loops(JointLoops it, Map<String, List<Routine>> steps) '''
        for (int segment = 1; segment < PARENTS.length; segment++) {
            «step(steps.get("outward"))»
        }
        for (int segment = PARENTS.length - 1; segment > 0; segment--) {
            «step(steps.get("inward"))»
            for (int other = PARENTS[segment]; other > 0; other = PARENTS[other]) {
                «step(steps.get("pair"))»
            }
        }
        «steps.get("root").calls»
    '''

    private static def step(JointLoops it, List<Routine> routines) {
        val offsets = #[
            OWN -> '''«stride» * segment''',
            PARENT -> '''«stride» * PARENTS[segment]''',
            ABOVE -> '''«stride» * other''',
            ROW -> "ROWS[segment]",
            COLUMN -> "COLUMNS[segment]",
            DIAGONAL -> "ROWS[segment] + COLUMNS[segment]",
            LOWER -> "ROWS[segment] + COLUMNS[other]",
            UPPER -> "ROWS[other] + COLUMNS[segment]"
        ]
        val used = routines.flatMap[parameters].toSet
        '''
            «FOR offset : offsets.filter[used.contains(StatementTemplate.offsetParameter(key))]»
                int «offset.key» = «offset.value»;
            «ENDFOR»
            «routines.calls»
        '''
    }
}
