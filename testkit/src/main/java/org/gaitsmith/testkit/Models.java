package org.gaitsmith.testkit;

import java.nio.file.Path;
import java.util.List;
import org.gaitsmith.internal.dsl.resolve.ModelReader;
import org.gaitsmith.internal.dsl.resolve.Reading;
import org.gaitsmith.internal.dsl.resolve.files.Sources;
import org.gaitsmith.internal.dsl.text.SourceText;
import org.gaitsmith.internal.model.Model;

/** Reads models that a test expects to be sound. */
public final class Models {
    private Models() {}

    public static Model parse(String text) {
        return sound(ModelReader.read(
                List.of(Path.of("test.gait")),
                file -> file.endsWith("test.gait") ? new SourceText(file, text) : SourceText.read(file)));
    }

    /** By its path in the checkout. */
    public static Model read(String path) {
        return sound(ModelReader.read(List.of(Checkout.file(path)), Sources.DISK));
    }

    private static Model sound(Reading reading) {
        return reading.model()
                .orElseThrow(() -> new AssertionError(reading.diagnostics().toString()));
    }
}
