package org.gaitsmith.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.LinkedBlockingQueue;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** LSP4J's client talks to the command in a process of its own. */
@Timeout(120)
class LanguageServerTest {
    private static final String ARM =
            "/** An arm. */\nrobot Arm { body base { mass 2 kg } body tip on base { joint j revolute } }\n";
    private static final String USER =
            "import \"arm.gait\"\n/* \uD83E\uDDBF */ controller Up for Arm every 4 ms {\ntask t: orientation of tip on rz\n}\n";

    private final Client client = new Client();

    @TempDir
    private Path temporary;

    private TextDocumentService service;
    private TextDocumentIdentifier user;
    private String arm;

    /** Hears the diagnostics. */
    public static final class Client {
        private final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();

        @JsonNotification("textDocument/publishDiagnostics")
        public void publish(PublishDiagnosticsParams params) {
            published.add(params);
        }
    }

    private List<Diagnostic> change(String text) throws InterruptedException {
        service.didChange(new DidChangeTextDocumentParams(
                new VersionedTextDocumentIdentifier(user.getUri(), 2),
                List.of(new TextDocumentContentChangeEvent(text))));
        return client.published.take().getDiagnostics();
    }

    @Test
    void aWholeSession() throws IOException, InterruptedException, ExecutionException {
        Path folder = Files.createDirectory(temporary.resolve("my robots"));
        arm = Files.writeString(folder.resolve("arm.gait"), ARM).toUri().toString();
        user = new TextDocumentIdentifier(
                Files.writeString(folder.resolve("up.gait"), "").toUri().toString());
        Process process = new ProcessBuilder(
                        ProcessHandle.current().info().command().orElseThrow(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "lsp")
                .redirectError(temporary.resolve("errors").toFile())
                .start();
        try {
            Launcher<LanguageServer> launcher = new LSPLauncher.Builder<LanguageServer>()
                    .setLocalService(client)
                    .setRemoteInterface(LanguageServer.class)
                    .setInput(process.getInputStream())
                    .setOutput(process.getOutputStream())
                    .create();

            launcher.startListening();
            LanguageServer server = launcher.getRemoteProxy();
            assertThat(server.initialize(parameters(folder))
                            .get()
                            .getCapabilities()
                            .getRenameProvider())
                    .isNotNull();
            service = server.getTextDocumentService();
            service.didOpen(new DidOpenTextDocumentParams(new TextDocumentItem(user.getUri(), "gait", 1, USER)));
            assertThat(client.published.take().getDiagnostics()).isEmpty();
            navigate();
            assist();
            mend();
            server.shutdown().get();
            server.exit();
            assertThat(process.waitFor()).isZero();
            assertThat(temporary.resolve("errors")).isEmptyFile();
        } finally {
            process.destroy();
        }
    }

    private static InitializeParams parameters(Path folder) {
        TextDocumentClientCapabilities text = new TextDocumentClientCapabilities();
        text.setCompletion(new CompletionCapabilities(new CompletionItemCapabilities(true)));
        InitializeParams parameters = new InitializeParams();
        parameters.setCapabilities(new ClientCapabilities(null, text, null));
        parameters.setWorkspaceFolders(
                List.of(new WorkspaceFolder(folder.toUri().toString(), "robots")));
        return parameters;
    }

    private void navigate() throws InterruptedException, ExecutionException {
        Position robot = new Position(1, 28);
        Range used = new Range(new Position(1, 27), new Position(1, 30));
        Range declared = new Range(new Position(1, 6), new Position(1, 9));
        assertThat(service.hover(new HoverParams(user, robot))
                        .get()
                        .getContents()
                        .getRight()
                        .getValue())
                .contains("An arm.", "1 joint, mass 2 kg");
        assertThat(List.<Location>copyOf(service.definition(new DefinitionParams(user, robot))
                        .get()
                        .getLeft()))
                .containsExactly(new Location(arm, declared));
        assertThat(List.<Location>copyOf(
                        service.references(new ReferenceParams(user, robot, new ReferenceContext(false)))
                                .get()))
                .containsExactly(new Location(user.getUri(), used));
        assertThat(service.prepareRename(new PrepareRenameParams(user, robot))
                        .get()
                        .getSecond()
                        .getPlaceholder())
                .isEqualTo("Arm");
        assertThat(service.rename(new RenameParams(user, robot, "Limb")).get().getChanges())
                .isEqualTo(Map.of(
                        arm,
                        List.of(new TextEdit(declared, "Limb")),
                        user.getUri(),
                        List.of(new TextEdit(used, "Limb"))));
        assertThatThrownBy(() ->
                        service.rename(new RenameParams(user, robot, "Up")).get())
                .hasMessageContaining("already declared");
        assertThat(service.documentSymbol(new DocumentSymbolParams(user))
                        .get()
                        .get(0)
                        .getRight()
                        .getChildren())
                .singleElement()
                .satisfies(task -> assertThat(task.getName()).isEqualTo("t"));
    }

    private void assist() throws InterruptedException, ExecutionException {
        assertThat(service.completion(new CompletionParams(user, new Position(2, 23)))
                        .get()
                        .getLeft())
                .extracting(CompletionItem::getLabel)
                .containsExactly("base", "tip");
        assertThat(service.completion(new CompletionParams(user, new Position(4, 0)))
                        .get()
                        .getLeft())
                .anySatisfy(item -> assertThat(item.getTextEdit().getLeft().getNewText())
                        .startsWith("gait ${1:stride} for ${2:Robot}"));
        assertThat(service.formatting(new DocumentFormattingParams(user, new FormattingOptions(4, true)))
                        .get()
                        .get(0)
                        .getNewText())
                .isEqualTo(USER.replace("task", "    task"));
        assertThat(service.semanticTokensFull(new SemanticTokensParams(user))
                        .get()
                        .getData())
                .startsWith(0, 0, 6, 0, 0, 0, 7, 10, 3, 0, 1, 0, 8, 4, 0);
    }

    private void mend() throws InterruptedException, ExecutionException {
        Range wrong = new Range(new Position(2, 23), new Position(2, 27));
        assertThat(change(USER.replace("tip", "tipp")))
                .extracting(Diagnostic::getRange)
                .containsExactly(wrong);
        CodeAction fix = service.codeAction(new CodeActionParams(user, wrong, new CodeActionContext(List.of())))
                .get()
                .get(0)
                .getRight();
        assertThat(fix.getEdit().getChanges().get(user.getUri())).containsExactly(new TextEdit(wrong, "tip"));
        assertThat(change(USER)).isEmpty();
    }
}
