package org.gaitsmith.lab.internal.setup;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** The model that a new project starts with: a biped that walks, a scenario and a binding. */
public final class Starter {
    public static final String FILE_NAME = "biped.gait";

    private Starter() {}

    public static byte[] model() {
        try (InputStream stream = Starter.class.getResourceAsStream("starter.gait")) {
            return stream.readAllBytes();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
