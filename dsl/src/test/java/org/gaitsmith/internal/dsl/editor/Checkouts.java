package org.gaitsmith.internal.dsl.editor;

import java.nio.file.Path;

/** The examples, for this module's tests, which cannot depend on the test kit. */
final class Checkouts {
    private Checkouts() {}

    static Path example(String path) {
        return Path.of(System.getProperty("gaitsmith.checkout"), "examples", path);
    }
}
