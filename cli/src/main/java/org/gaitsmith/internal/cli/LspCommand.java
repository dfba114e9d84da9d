package org.gaitsmith.internal.cli;

import java.util.concurrent.Callable;
import org.gaitsmith.internal.lsp.GaitLanguageServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "lsp", description = "Runs the language server on standard input and output, for an editor.")
final class LspCommand implements Callable<Integer> {
    @Option(names = "--stdio", hidden = true, description = "Some editors pass this; it is the only transport.")
    private boolean stdio;

    @Override
    public Integer call() {
        return GaitLanguageServer.serve(System.in, System.out) ? 0 : Main.FAILED;
    }
}
