package org.gaitsmith.internal.dsl.mesh;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.SourceText;
import org.gaitsmith.internal.dsl.text.TextEncoding;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.model.Location;

/** The words of a text mesh, line by line, without a copy of the text. */
final class Words {
    private static final int LONGEST = 400;

    private final Path file;
    private final byte[] bytes;
    private int position;
    private int line;
    private int lineStart;
    private int wordStart;

    Words(Path file, byte[] given) throws BadInput {
        this.file = file;
        bytes = TextEncoding.detect(given).equals(TextEncoding.PLAIN)
                ? given
                : SourceText.decode(file, given).text().getBytes(StandardCharsets.UTF_8);
    }

    /** Skips the rest of this line. False at the end of the file. */
    boolean nextLine() {
        if (line > 0) {
            while (position < bytes.length && !endsLine(position)) {
                position++;
            }
            position++;
        }
        line++;
        lineStart = position;
        wordStart = position;
        return position < bytes.length;
    }

    private boolean endsLine(int index) {
        return bytes[index] == '\n' || bytes[index] == '\r' && (index + 1 == bytes.length || bytes[index + 1] != '\n');
    }

    /** Empty at the end of the line. A backslash on its own continues that. */
    String next() {
        while (true) {
            while (position < bytes.length && isSpace(position) && !endsLine(position)) {
                position++;
            }
            wordStart = position;
            while (position < bytes.length && !isSpace(position)) {
                position++;
            }
            if (position != wordStart + 1 || bytes[wordStart] != '\\' || !nextLine()) {
                position = Math.min(position, bytes.length);
                wordStart = Math.min(wordStart, position);
                return new String(
                        bytes, wordStart, Math.min(position - wordStart, LONGEST), StandardCharsets.ISO_8859_1);
            }
        }
    }

    private boolean isSpace(int index) {
        return (bytes[index] & 0xFF) <= ' ';
    }

    double coordinate() throws BadInput {
        String word = next();
        double value = number(word);
        if (!(Math.abs(value) <= Mesh.MAGNITUDE)) {
            throw new BadInput(
                    location(),
                    word.isEmpty()
                            ? "a point needs three numbers; add the rest"
                            : Wording.quote(word)
                                    + " is not a coordinate; write a finite number, with a decimal point");
        }
        return value;
    }

    /** NaN for what is no decimal number. */
    static double number(String word) {
        try {
            boolean plain = !word.isEmpty() && word.length() < LONGEST && word.charAt(word.length() - 1) <= '9';
            return plain ? Double.parseDouble(word) : Double.NaN;
        } catch (NumberFormatException other) {
            return Double.NaN;
        }
    }

    /** Of the last word. */
    Location location() {
        return new Location(file, line, Math.max(1, wordStart - lineStart + 1));
    }
}
