package org.gaitsmith.internal.lsp;

import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;

/** The life cycle of a Language Server Protocol connection. */
public final class GaitLanguageServer implements LanguageServer, Endpoint {
    private final Documents documents = new Documents();
    private final Requests requests = new Requests(documents);
    private final CompletableFuture<Void> ended = new CompletableFuture<>();
    private final Endpoint unknown = new UnknownMethods();
    private volatile boolean shutDown;

    private GaitLanguageServer() {}

    /** Returns when the client has left: true if it asked for a shutdown first. */
    public static boolean serve(InputStream in, OutputStream out) {
        GaitLanguageServer server = new GaitLanguageServer();
        Launcher<LanguageClient> launcher = new LSPLauncher.Builder<LanguageClient>()
                .setLocalService(server)
                .setRemoteInterface(LanguageClient.class)
                .setInput(in)
                .setOutput(out)
                .setExceptionHandler(UnknownMethods::answer)
                .create();
        server.documents.connect(launcher.getRemoteProxy());
        Future<Void> listening = launcher.startListening();
        CompletableFuture.runAsync(() -> {
            try {
                listening.get();
                server.ended.complete(null);
            } catch (InterruptedException | ExecutionException failure) {
                server.ended.completeExceptionally(failure);
            }
        });
        server.ended.join();
        return server.shutDown;
    }

    @Override
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        documents.changeFolders(folders(params), List.of());
        requests.setSnippets(Optional.ofNullable(params.getCapabilities())
                .map(all -> all.getTextDocument())
                .map(text -> text.getCompletion())
                .map(completion -> completion.getCompletionItem())
                .map(item -> item.getSnippetSupport())
                .orElse(false));
        ServerCapabilities offered = new ServerCapabilities();
        offered.setTextDocumentSync(TextDocumentSyncKind.Full);
        offered.setCompletionProvider(new CompletionOptions(false, List.of(".")));
        offered.setHoverProvider(true);
        offered.setDefinitionProvider(true);
        offered.setReferencesProvider(true);
        offered.setRenameProvider(new RenameOptions(true));
        offered.setDocumentSymbolProvider(true);
        offered.setDocumentFormattingProvider(true);
        offered.setCodeActionProvider(true);
        offered.setFoldingRangeProvider(true);
        offered.setDocumentHighlightProvider(true);
        offered.setWorkspaceSymbolProvider(true);
        WorkspaceFoldersOptions folders = new WorkspaceFoldersOptions();
        folders.setSupported(true);
        folders.setChangeNotifications(true);
        offered.setWorkspace(new WorkspaceServerCapabilities(folders));
        offered.setSemanticTokensProvider(new SemanticTokensWithRegistrationOptions(Messages.LEGEND, true));
        return CompletableFuture.completedFuture(new InitializeResult(offered, new ServerInfo("gaitsmith")));
    }

    @SuppressWarnings("deprecation") // A client that knows no folders names its one root.
    private static List<Path> folders(InitializeParams params) {
        return params.getWorkspaceFolders() != null
                ? Workspace.paths(params.getWorkspaceFolders())
                : Stream.ofNullable(params.getRootUri()).map(Places::path).toList();
    }

    @Override
    public CompletableFuture<Object> shutdown() {
        shutDown = true;
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void exit() {
        ended.complete(null);
    }

    @Override
    public TextDocumentService getTextDocumentService() {
        return requests;
    }

    @Override
    public WorkspaceService getWorkspaceService() {
        return new Workspace(documents);
    }

    @Override
    public CompletableFuture<?> request(String method, Object parameter) {
        return unknown.request(method, parameter);
    }

    @Override
    public void notify(String method, Object parameter) {
        unknown.notify(method, parameter);
    }
}
