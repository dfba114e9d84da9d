package org.gaitsmith.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.gaitsmith.testkit.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Neovim's own client, without a screen, uses every service. The session is in neovim-session.lua. */
class NeovimTest {
    @TempDir
    private Path temporary;

    @Test
    void drivesEveryService() throws IOException, InterruptedException {
        Path neovim = Checkout.program("nvim");
        Path folder = Files.createDirectory(temporary.resolve("my robots"));
        Path output = temporary.resolve("output");
        ProcessBuilder session = new ProcessBuilder(
                        neovim.toString(), "--headless", "--clean", "-n", "-c", "lua dofile(vim.env.SESSION)")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        session.environment()
                .putAll(Map.of(
                        "SESSION",
                                Checkout.file("cli/src/test/resources/neovim-session.lua")
                                        .toString(),
                        "SET_UP", Checkout.file("editors/neovim/gaitsmith.lua").toString(),
                        "JAVA", ProcessHandle.current().info().command().orElseThrow(),
                        "CLASSPATH", System.getProperty("java.class.path"),
                        "XDG_CACHE_HOME", temporary.toString(),
                        "XDG_STATE_HOME", temporary.toString()));
        Process process = session.start();
        try {
            process.getOutputStream().close();
            assertThat(process.waitFor(3, TimeUnit.MINUTES))
                    .as(Files.readString(output))
                    .isTrue();
            assertThat(Files.readString(output).split("\\R+"))
                    .containsExactly(
                            "ok diagnostics",
                            "ok quick fix",
                            "ok completion",
                            "ok hover",
                            "ok definition",
                            "ok references",
                            "ok highlights",
                            "ok outline",
                            "ok workspace symbols",
                            "ok folding",
                            "ok colours",
                            "ok formatting",
                            "ok rename",
                            "ok unknown methods",
                            "ok exit");
        } finally {
            process.descendants().forEach(ProcessHandle::destroy);
            process.destroy();
        }
    }
}
