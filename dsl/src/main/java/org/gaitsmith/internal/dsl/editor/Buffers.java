package org.gaitsmith.internal.dsl.editor;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.gaitsmith.internal.dsl.resolve.files.Sources;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.InputLimits;
import org.gaitsmith.internal.dsl.text.SourceText;

/** The files as an editor has them: the open ones from memory, the others from disk. Immutable. */
public final class Buffers implements Sources {
    public static final Buffers NONE = new Buffers(Map.of());

    private final Map<Path, String> texts;

    private Buffers(Map<Path, String> texts) {
        this.texts = texts;
    }

    public Buffers with(Path file, String text) {
        Map<Path, String> changed = new HashMap<>(texts);
        changed.put(SourceText.identity(file), text);
        return new Buffers(changed);
    }

    public Buffers without(Path file) {
        Map<Path, String> changed = new HashMap<>(texts);
        changed.remove(SourceText.identity(file));
        return new Buffers(changed);
    }

    @Override
    public SourceText read(Path file) throws BadInput {
        String text = texts.get(SourceText.identity(file));
        if (text != null && text.length() > InputLimits.FILE_BYTES) {
            throw SourceText.tooLarge(file, InputLimits.FILE_BYTES);
        }
        return text == null ? SourceText.read(file) : new SourceText(file, text);
    }

    /** A text to place diagnostics in, even if they say that the file cannot be read. */
    public SourceText orEmpty(Path file) {
        try {
            return read(file);
        } catch (BadInput unreadable) {
            return new SourceText(file, "");
        }
    }
}
