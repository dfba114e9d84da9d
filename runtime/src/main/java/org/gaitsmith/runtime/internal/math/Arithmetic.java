package org.gaitsmith.runtime.internal.math;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/** The scalar operations that generated code calls. */
public final class Arithmetic {
    /** Without the instruction, Math.fma goes through BigDecimal, which is very slow and allocates. */
    private static final boolean FUSED = hasFusedMultiplyAdd();

    private Arithmetic() {}

    /** The generator budgets for this method's bytecode size, since the JIT inlines only so much into one method. */
    public static double fma(double a, double b, double c) {
        return FUSED ? Math.fma(a, b, c) : a * b + c;
    }

    /** The reciprocal of a pivot, or zero where only rounding is left of its row, which is then ignored. */
    public static double invertPivot(double pivot, double diagonal) {
        return pivot > 1e-14 * diagonal + 1e-24 ? 1 / pivot : 0;
    }

    /** Coulomb friction of some size, which is zero at rest. */
    public static double timesSign(double size, double speed) {
        return speed == 0 ? 0 : Math.copySign(1, speed) * size;
    }

    private static boolean hasFusedMultiplyAdd() {
        try {
            return Boolean.parseBoolean(ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class)
                    .getVMOption("UseFMA")
                    .getValue());
        } catch (RuntimeException | LinkageError notHotSpot) {
            return false;
        }
    }

    public static boolean isFused() {
        return FUSED;
    }
}
