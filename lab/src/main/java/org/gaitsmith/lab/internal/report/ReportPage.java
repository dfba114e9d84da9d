package org.gaitsmith.lab.internal.report;

import com.google.gson.Gson;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Packs the page, its scripts and its libraries into one file that needs no network. */
final class ReportPage {
    private static final String THREE = "/META-INF/resources/webjars/three/0.181.1/";
    private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/";
    private static final List<String> OWN_MODULES = List.of("run", "playback", "plots", "topview", "page");
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\{(\\w+)}}");

    private ReportPage() {}

    static String html(String data) {
        Map<String, String> modules = new LinkedHashMap<>();
        // A module that is itself a data address cannot resolve a relative one.
        modules.put(
                "three",
                module(resource(THREE + "build/three.module.min.js").replace("./three.core.min.js", "three-core")));
        modules.put("three-core", module(resource(THREE + "build/three.core.min.js")));
        modules.put("orbit-controls", module(resource(THREE + "examples/jsm/controls/OrbitControls.js")));
        modules.put("uplot", module(resource(UPLOT + "dist/uPlot.esm.js")));
        OWN_MODULES.forEach(name -> modules.put(name, module(resource(name + ".js"))));
        Map<String, String> parts = Map.of(
                "style",
                resource(UPLOT + "dist/uPlot.min.css") + resource("report.css"),
                "modules",
                new Gson().toJson(Map.of("imports", modules)),
                "licences",
                (resource(THREE + "LICENSE") + "\n" + resource(UPLOT + "LICENSE"))
                        .replace("&", "&amp;")
                        .replace("<", "&lt;"),
                "data",
                data);
        return PLACEHOLDER
                .matcher(resource("report.html"))
                .replaceAll(found -> Matcher.quoteReplacement(parts.get(found.group(1))));
    }

    private static String module(String script) {
        return "data:text/javascript;base64,"
                + Base64.getEncoder().encodeToString(script.getBytes(StandardCharsets.UTF_8));
    }

    static String resource(String name) {
        try (InputStream stream = Objects.requireNonNull(ReportPage.class.getResourceAsStream(name), name)) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
