package org.gaitsmith.internal.lsp;

import java.net.URI;
import java.nio.file.Path;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.gaitsmith.internal.dsl.text.SourceText;
import org.gaitsmith.internal.dsl.text.Span;
import org.gaitsmith.internal.model.Location;

/** Converts places to and from the protocol's, which count lines and UTF-16 units from zero. */
final class Places {
    private Places() {}

    /** A buffer that was never saved gets a path that no file has. */
    static Path path(String uri) {
        if (!uri.startsWith("file:")) {
            return Path.of("unsaved-" + Integer.toHexString(uri.hashCode()) + ".gait")
                    .toAbsolutePath();
        }
        return Path.of(URI.create(
                URI.create(uri.replace(" ", "%20").replace("[", "%5B").replace("]", "%5D"))
                        .toASCIIString()));
    }

    static int offset(SourceText source, Position position) {
        return source.offset(position.getLine() + 1, (int) Math.min(Integer.MAX_VALUE, position.getCharacter() + 1L));
    }

    static Range range(Span span) {
        return new Range(position(span.first()), position(span.last()));
    }

    private static Position position(Location place) {
        return new Position(place.line() - 1, place.column() - 1);
    }
}
