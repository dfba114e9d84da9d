package org.gaitsmith.internal.dsl.text;

/** Bounds on a model, far above real use, that keep a wrong file from exhausting time or memory. */
public final class InputLimits {
    public static final int FILE_BYTES = 2 << 20;
    public static final int FILES = 256;
    public static final int NESTING = 64;
    public static final int NAME_LENGTH = 200;
    public static final int JOINTS = 2000;
    public static final int FRAMES = 10_000;
    public static final int LIMBS = 200;
    public static final int TASK_ROWS = 64;
    public static final int KEPT_PAIRS = 1500;
    public static final int KEPT_CAPSULES = 400;

    /** No value in SI units may be larger, so that no product of them overflows. */
    public static final double MAGNITUDE = 1e15;

    private InputLimits() {}
}
