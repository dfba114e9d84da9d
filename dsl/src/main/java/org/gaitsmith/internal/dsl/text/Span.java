package org.gaitsmith.internal.dsl.text;

import org.gaitsmith.internal.model.Location;

/** A stretch of a file's text. */
public record Span(SourceText source, int offset, int length) {
    public int end() {
        return offset + length;
    }

    public String text() {
        return source.text().substring(offset, end());
    }

    public Location first() {
        return source.locate(offset);
    }

    public Location last() {
        return source.locate(end());
    }

    /** A caret at either end counts. */
    public boolean touches(SourceText text, int caret) {
        return source == text && offset <= caret && caret <= end();
    }
}
