package org.gaitsmith.internal.dsl.resolve.files;

import java.nio.file.Path;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.SourceText;

/** Where the text of a model file comes from: the disk, or an editor's buffer. */
@FunctionalInterface
public interface Sources {
    Sources DISK = SourceText::read;

    SourceText read(Path file) throws BadInput;
}
