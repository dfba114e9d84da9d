package org.gaitsmith.runtime.internal.log;

import java.nio.charset.StandardCharsets;

/** The constants of the format that docs/reference/results.md describes. */
public final class LogFormat {
    /** In a packaged jar: the model's files, which then go into each log. */
    public static final String MODEL_RESOURCE = "gaitsmith-model.zip";

    /** In the last note of a run whose robot waited for each cycle. */
    public static final String LOCK_STEP = "In lock step with an emulator, so late cycles did no harm";

    static final byte[] MAGIC = "GAITLOG\n".getBytes(StandardCharsets.US_ASCII);
    static final int VERSION = 1;

    static final int HEADER = 1;
    static final int MODEL = 2;
    static final int TICK = 3;
    static final int STOP = 4;
    static final int NOTE = 5;

    /** Kind, length and CRC. */
    static final int FRAMING = 3 * Integer.BYTES;

    private LogFormat() {}
}
