package org.gaitsmith.internal.lsp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.services.LanguageClient;
import org.gaitsmith.internal.dsl.editor.Buffers;
import org.gaitsmith.internal.dsl.editor.Finding;
import org.gaitsmith.internal.dsl.editor.Navigation;
import org.gaitsmith.internal.dsl.resolve.Reading;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.ModelFiles;
import org.gaitsmith.internal.dsl.text.SourceText;
import org.gaitsmith.internal.generator.GaitCompiler;

/** The open documents and their diagnostics. All work is done in order, on one thread of its own. */
final class Documents {
    private final Executor worker = Executors.newSingleThreadExecutor(work -> {
        Thread thread = new Thread(work, "gaitsmith-lsp");
        thread.setDaemon(true);
        return thread;
    });
    private final AtomicLong latestCheck = new AtomicLong();
    /** In the order of their last changes. */
    private final Map<Path, String> uris = new LinkedHashMap<>();

    private Buffers buffers = Buffers.NONE;
    private final Set<Path> folders = new LinkedHashSet<>();
    private LanguageClient client;

    /** Work that may find a file unusable. */
    interface Query<T> {
        T on(SourceText source) throws BadInput;
    }

    /** The same, on no one file. */
    interface Work<T> {
        T run() throws BadInput;
    }

    void connect(LanguageClient remote) {
        client = remote;
    }

    void changeFolders(List<Path> added, List<Path> removed) {
        worker.execute(() -> {
            removed.forEach(folders::remove);
            folders.addAll(added);
        });
    }

    void set(String uri, String text) {
        worker.execute(() -> {
            uris.remove(Places.path(uri));
            uris.put(Places.path(uri), uri);
            buffers = buffers.with(Places.path(uri), text);
        });
        check();
    }

    void close(String uri) {
        worker.execute(() -> {
            uris.remove(Places.path(uri));
            buffers = buffers.without(Places.path(uri));
            client.publishDiagnostics(new PublishDiagnosticsParams(uri, List.of()));
        });
        check();
    }

    /** Checks every open document, since any may import the changed one. A later change cuts this short. */
    void check() {
        long own = latestCheck.incrementAndGet();
        worker.execute(() -> {
            List<Path> files = new ArrayList<>(uris.keySet());
            for (int index = files.size() - 1; index >= 0 && latestCheck.get() == own; index--) {
                client.publishDiagnostics(new PublishDiagnosticsParams(
                        uris.get(files.get(index)),
                        findings(files.get(index)).stream()
                                .map(Messages::diagnostic)
                                .toList()));
            }
        });
    }

    <T> CompletableFuture<T> ask(String uri, Query<T> query) {
        return work(() -> query.on(buffers.read(Places.path(uri))));
    }

    <T> CompletableFuture<T> work(Work<T> work) {
        return CompletableFuture.supplyAsync(
                () -> {
                    try {
                        return work.run();
                    } catch (BadInput bad) {
                        throw Messages.refusal(bad);
                    }
                },
                worker);
    }

    Reading read(Path file) {
        return GaitCompiler.check(List.of(file), buffers);
    }

    List<Finding> findings(Path file) {
        return Finding.in(buffers.orEmpty(file), read(file).diagnostics());
    }

    Buffers buffers() {
        return buffers;
    }

    /** As the client spells it, if the file is open. */
    String uri(Path file) {
        return uris.entrySet().stream()
                .filter(open -> SourceText.identity(open.getKey()).equals(SourceText.identity(file)))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElseGet(() -> file.toUri().toString());
    }

    /** The open ones, and those in the workspace's folders or, without any, in the folders of the open ones. */
    List<Path> models() throws BadInput {
        Map<Path, Path> models = new LinkedHashMap<>();
        uris.keySet().forEach(open -> models.put(SourceText.identity(open), open));
        for (Path root : folders.isEmpty()
                ? uris.entrySet().stream()
                        .filter(open -> open.getValue().startsWith("file:"))
                        .map(open -> open.getKey().getParent())
                        .distinct()
                        .toList()
                : folders) {
            ModelFiles.under(root, folder -> folder.getFileName().toString().matches("\\..*|target|node_modules"))
                    .forEach(model -> models.putIfAbsent(SourceText.identity(model), model));
        }
        return List.copyOf(models.values());
    }

    Navigation navigation() throws BadInput {
        return new Navigation(models(), buffers);
    }
}
