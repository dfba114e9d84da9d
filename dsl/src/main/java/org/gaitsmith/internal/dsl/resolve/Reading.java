package org.gaitsmith.internal.dsl.resolve;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.gaitsmith.internal.dsl.resolve.scope.Index;
import org.gaitsmith.internal.dsl.text.Diagnostic;
import org.gaitsmith.internal.model.Model;

/**
 * What came of reading some files.
 *
 * @param model present unless there is an error
 * @param files all that were read, imports included
 */
public record Reading(Optional<Model> model, List<Diagnostic> diagnostics, List<Path> files, Index index) {}
