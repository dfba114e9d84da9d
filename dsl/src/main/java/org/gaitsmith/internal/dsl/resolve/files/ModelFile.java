package org.gaitsmith.internal.dsl.resolve.files;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.gaitsmith.internal.dsl.parse.ParsedFile;
import org.gaitsmith.internal.dsl.syntax.Declaration;
import org.gaitsmith.internal.dsl.syntax.Import;
import org.gaitsmith.internal.dsl.units.Quantity;

/** A parsed file, the files that it imports, and what it has been found to declare. */
public final class ModelFile {
    public final ParsedFile parsed;
    final Map<ModelFile, Import> imports = new LinkedHashMap<>();

    /** This file and all that it imports, directly or not. */
    public final Set<ModelFile> visible = new LinkedHashSet<>();

    public final Map<String, Optional<List<Quantity>>> constants = new LinkedHashMap<>();

    /** False if an import failed, so that an unknown name may be no fault of this file. */
    public boolean importsSound = true;

    ModelFile(ParsedFile parsed) {
        this.parsed = parsed;
    }

    Path path() {
        return parsed.source().file();
    }

    public <T extends Declaration> List<T> declarations(Class<T> type) {
        return parsed.root().getDeclarations().stream()
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }
}
