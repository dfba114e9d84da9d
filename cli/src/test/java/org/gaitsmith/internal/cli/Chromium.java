package org.gaitsmith.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Scanner;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A page in headless Chromium, worked through the DevTools protocol on a pipe. It can resolve no host's name. */
final class Chromium implements AutoCloseable {
    private final Process process;
    private final BlockingQueue<JsonObject> replies = new LinkedBlockingQueue<>();
    private final List<String> troubles = new CopyOnWriteArrayList<>();
    private final List<String> requests = new CopyOnWriteArrayList<>();
    private String session;
    private int calls;

    Chromium(Path program, Path folder) throws IOException {
        // The protocol is spoken on the descriptors 3 and 4.
        List<String> command = new ArrayList<>(List.of(
                "sh",
                "-c",
                "exec \"$@\" 3<&0 4>&1 </dev/null >&2",
                "sh",
                program.toString(),
                "--headless",
                "--remote-debugging-pipe",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--disable-quic",
                "--no-proxy-server",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
                "--use-angle=swiftshader",
                "--enable-unsafe-swiftshader",
                "--user-data-dir=" + folder.resolve("profile")));
        if (System.getProperty("user.name").equals("root")) {
            command.add("--no-sandbox");
        }
        process = new ProcessBuilder(command)
                .redirectError(folder.resolve("chromium.log").toFile())
                .start();
        Thread reader = new Thread(this::read);
        reader.setDaemon(true);
        reader.start();
        String target = call("Target.createTarget", Map.of("url", "about:blank"))
                .get("targetId")
                .getAsString();
        session = call("Target.attachToTarget", Map.of("targetId", target, "flatten", true))
                .get("sessionId")
                .getAsString();
        Stream.of("Runtime", "Log", "Network").forEach(domain -> call(domain + ".enable", Map.of()));
    }

    private void read() {
        try (Scanner messages = new Scanner(process.getInputStream(), StandardCharsets.UTF_8).useDelimiter("\0")) {
            messages.forEachRemaining(text -> {
                JsonObject message = JsonParser.parseString(text).getAsJsonObject();
                String method = message.has("method") ? message.get("method").getAsString() : "";
                if (message.has("id")) {
                    replies.add(message);
                } else if (method.equals("Network.requestWillBeSent")) {
                    requests.add(message.getAsJsonObject("params")
                            .getAsJsonObject("request")
                            .get("url")
                            .getAsString());
                } else if (method.equals("Runtime.exceptionThrown")
                        || method.equals("Log.entryAdded") && text.contains("\"level\":\"error\"")) {
                    troubles.add(text);
                }
            });
        }
    }

    JsonObject call(String method, Map<String, ?> parameters) {
        Map<String, Object> message = new HashMap<>(Map.of("id", ++calls, "method", method, "params", parameters));
        message.put("sessionId", session);
        try {
            process.getOutputStream().write((new Gson().toJson(message) + "\0").getBytes(StandardCharsets.UTF_8));
            process.getOutputStream().flush();
            JsonObject reply = replies.poll(4, TimeUnit.MINUTES);
            assertThat(reply != null && reply.has("result"))
                    .as(method + " gave " + reply)
                    .isTrue();
            return reply.getAsJsonObject("result");
        } catch (IOException | InterruptedException failure) {
            throw new AssertionError(failure);
        }
    }

    void open(URI address, int width, int height) {
        call(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
        call("Page.navigate", Map.of("url", address.toString()));
    }

    /** Its value as text. */
    String evaluate(String script) {
        return call("Runtime.evaluate", Map.of("expression", "String(" + script + ")"))
                                .getAsJsonObject("result")
                                .get("value")
                        instanceof JsonPrimitive value
                ? value.getAsString()
                : "";
    }

    /** Waits until an element's text has a part, and returns it. */
    String await(String id, String part) {
        return Viewer.await(
                part + " in " + id,
                () -> {
                    assertThat(troubles).isEmpty();
                    return evaluate("document.getElementById('" + id + "')?.textContent");
                },
                text -> text.contains(part));
    }

    /** The middle of an element, in the window. */
    double[] middleOf(String selector) {
        String box = "document.querySelector('" + selector + "').getBoundingClientRect()";
        return Stream.of(evaluate("((box) => [box.x + box.width / 2, box.y + box.height / 2])(" + box + ")")
                        .split(","))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    void key(String code, boolean down) {
        call("Input.dispatchKeyEvent", Map.of("type", down ? "rawKeyDown" : "keyUp", "code", code));
    }

    /** No way at all makes it a click. */
    void drag(double[] from, double right, double down) {
        mouse("mousePressed", from[0], from[1]);
        mouse("mouseMoved", from[0] + right, from[1] + down);
        mouse("mouseReleased", from[0] + right, from[1] + down);
    }

    void click(String selector) {
        drag(middleOf(selector), 0, 0);
    }

    private void mouse(String type, double x, double y) {
        call(
                "Input.dispatchMouseEvent",
                Map.of(
                        "type",
                        type,
                        "x",
                        x,
                        "y",
                        y,
                        "button",
                        "left",
                        "buttons",
                        type.equals("mouseReleased") ? 0 : 1,
                        "clickCount",
                        1));
    }

    /** Errors in the page's console. */
    List<String> troubles() {
        return troubles;
    }

    /** Every address that the page has asked for. */
    List<String> requests() {
        return requests;
    }

    @Override
    public void close() throws IOException {
        List<ProcessHandle> family = Stream.concat(process.descendants(), Stream.of(process.toHandle()))
                .toList();
        // It ends by itself, and tidies up, when its pipe closes.
        process.getOutputStream().close();
        process.onExit().completeOnTimeout(process, 30, TimeUnit.SECONDS).join();
        family.forEach(ProcessHandle::destroyForcibly);
    }
}
