package org.gaitsmith.lab.internal.report;

import com.google.gson.Gson;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Packs the page, its scripts and its libraries into one file that needs no network. */
final class ReportPage {
    private static final List<String> OWN_MODULES = List.of("run", "playback", "plots", "topview", "page");
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\{(\\w+)}}");

    private ReportPage() {}

    static String html(String data) {
        Map<String, String> modules = Libraries.modules();
        OWN_MODULES.forEach(name -> modules.put(name, Libraries.resource(name + ".js")));
        modules.replaceAll((name, script) -> module(script));
        Map<String, String> parts = Map.of(
                "style",
                Libraries.style() + Libraries.resource("look.css") + Libraries.resource("report.css"),
                "modules",
                new Gson().toJson(Map.of("imports", modules)),
                "licences",
                Libraries.licences().replace("&", "&amp;").replace("<", "&lt;"),
                "data",
                data);
        return PLACEHOLDER
                .matcher(Libraries.resource("report.html"))
                .replaceAll(found -> Matcher.quoteReplacement(parts.get(found.group(1))));
    }

    private static String module(String script) {
        return "data:text/javascript;base64,"
                + Base64.getEncoder().encodeToString(script.getBytes(StandardCharsets.UTF_8));
    }
}
