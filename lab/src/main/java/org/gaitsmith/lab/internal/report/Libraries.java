package org.gaitsmith.lab.internal.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/** The scripts that the report and the live view are both built on. */
public final class Libraries {
    private static final String THREE = "/META-INF/resources/webjars/three/0.181.1/";
    private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/";

    private Libraries() {}

    /** By the names that they are imported as. */
    public static Map<String, String> modules() {
        Map<String, String> modules = new LinkedHashMap<>();
        // A module that is itself a data address cannot resolve a relative one.
        modules.put(
                "three", resource(THREE + "build/three.module.min.js").replace("./three.core.min.js", "three-core"));
        modules.put("three-core", resource(THREE + "build/three.core.min.js"));
        modules.put("orbit-controls", resource(THREE + "examples/jsm/controls/OrbitControls.js"));
        modules.put("uplot", resource(UPLOT + "dist/uPlot.esm.js"));
        modules.put("stage", resource("stage.js"));
        return modules;
    }

    public static String style() {
        return resource(UPLOT + "dist/uPlot.min.css");
    }

    public static String licences() {
        return resource(THREE + "LICENSE") + "\n" + resource(UPLOT + "LICENSE");
    }

    static String resource(String name) {
        return resource(Libraries.class, name);
    }

    /** A text that lies beside a class. */
    public static String resource(Class<?> neighbour, String name) {
        try (InputStream stream = Objects.requireNonNull(neighbour.getResourceAsStream(name), name)) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
