package org.gaitsmith.lab.internal.view;

import com.google.gson.Gson;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gaitsmith.lab.internal.report.Libraries;

/** All the files that the server has, by name. They come from the jar, so no request ever names a file on disk. */
final class PageFiles {
    private static final List<String> OWN_MODULES = List.of("view", "scene", "steering", "panels", "graphs");

    private final Map<String, Content> files = new HashMap<>();
    private final String policy;

    /** A body, and its media type. */
    record Content(String type, String text) {}

    PageFiles() {
        Map<String, String> modules = new LinkedHashMap<>(Libraries.modules());
        OWN_MODULES.forEach(name -> modules.put(name, Libraries.resource(PageFiles.class, name + ".js")));
        modules.forEach((name, script) -> files.put(name + ".js", new Content("text/javascript", script)));
        modules.replaceAll((name, script) -> "./" + name + ".js");
        String imports = new Gson().toJson(Map.of("imports", modules));
        files.put(
                "",
                new Content(
                        "text/html",
                        Libraries.resource(PageFiles.class, "view.html").replace("{{modules}}", imports)));
        files.put(
                "view.css",
                new Content("text/css", Libraries.style() + Libraries.resource(PageFiles.class, "view.css")));
        files.put("licences.txt", new Content("text/plain", Libraries.licences()));
        policy = "default-src 'none'; script-src 'self' 'sha256-" + digest(imports)
                + "'; style-src 'self'; connect-src 'self';"
                + " img-src data:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";
    }

    private static String digest(String script) {
        try {
            return Base64.getEncoder()
                    .encodeToString(
                            MessageDigest.getInstance("SHA-256").digest(script.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException everyJavaHasIt) {
            throw new IllegalStateException(everyJavaHasIt);
        }
    }

    Optional<Content> find(String name) {
        return Optional.ofNullable(files.get(name));
    }

    /** The content security policy, under which the page can load nothing from elsewhere. */
    String policy() {
        return policy;
    }
}
