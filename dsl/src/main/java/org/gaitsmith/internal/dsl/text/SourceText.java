package org.gaitsmith.internal.dsl.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gaitsmith.internal.model.Location;

/** The decoded text of a user's file, and the line and column of each of its characters. */
public final class SourceText {
    private static final Pattern LINE_BREAK = Pattern.compile("\r\n|\r|\n");

    private final Path file;
    private final String text;
    private final TextEncoding encoding;
    private final int[] lineStarts;
    private List<Location> origins = List.of();

    public SourceText(Path file, String text) {
        this(file, text, TextEncoding.PLAIN);
    }

    /** Text that was made from another kind of file. Each of its lines came from a place there. */
    public SourceText(Path file, String text, List<Location> origins) {
        this(file, text);
        this.origins = List.copyOf(origins);
    }

    private SourceText(Path file, String text, TextEncoding encoding) {
        this.file = file;
        this.text = text;
        this.encoding = encoding;
        this.lineStarts = IntStream.concat(
                        IntStream.of(0), LINE_BREAK.matcher(text).results().mapToInt(found -> found.end()))
                .toArray();
    }

    public static SourceText read(Path file) throws BadInput {
        return decode(file, bytes(file, InputLimits.FILE_BYTES));
    }

    /** Takes what is not Unicode for Windows-1252, as spreadsheets save it. Digits are the same in every code page. */
    public static SourceText readOrLegacy(Path file, int byteLimit) throws BadInput {
        byte[] bytes = bytes(file, byteLimit);
        requireMemory(file, 8L * bytes.length);
        try {
            return decode(file, bytes);
        } catch (BadInput notUnicode) {
            if (!TextEncoding.detect(bytes).equals(TextEncoding.PLAIN)) {
                throw notUnicode;
            }
            Charset legacy = Charset.forName("windows-1252");
            return new SourceText(file, new String(bytes, legacy), new TextEncoding(legacy, false));
        }
    }

    public static byte[] bytes(Path file, int byteLimit) throws BadInput {
        if (Files.isDirectory(file)) {
            throw new BadInput(Location.startOf(file), "this is a folder; name a file in it");
        }
        try (InputStream stream = Files.newInputStream(file)) {
            // A pipe has no size to go by, so the reading is bounded as well.
            if (Files.size(file) > byteLimit) {
                throw tooLarge(file, byteLimit);
            }
            requireMemory(file, 2 * Files.size(file));
            byte[] bytes = stream.readNBytes(byteLimit + 1);
            if (bytes.length > byteLimit) {
                throw tooLarge(file, byteLimit);
            }
            return bytes;
        } catch (IOException failure) {
            throw new BadInput(Location.startOf(file), "cannot read the file: " + BadInput.reason(failure));
        }
    }

    /** Refuses a file whose reading would take more of the heap than the rest of the work leaves. */
    public static void requireMemory(Path file, long bytes) throws BadInput {
        long heap = Runtime.getRuntime().maxMemory();
        if (bytes > heap / 4 * 3) {
            throw new BadInput(
                    Location.startOf(file),
                    "reading this file takes about " + (bytes >> 20) + " MiB, too much of the " + (heap >> 20)
                            + " MiB that Java may use; split it, or raise that with -Xmx");
        }
    }

    public static SourceText decode(Path file, byte[] bytes) throws BadInput {
        TextEncoding encoding = TextEncoding.detect(bytes);
        int mark = encoding.encode("").length;
        CharBuffer characters = CharBuffer.allocate(bytes.length);
        CoderResult result = encoding.charset()
                .newDecoder()
                .decode(ByteBuffer.wrap(bytes, mark, bytes.length - mark), characters, true);
        SourceText source = new SourceText(file, characters.flip().toString(), encoding);
        if (result.isError()) {
            throw new BadInput(
                    source.locate(source.text.length()),
                    "the text is not valid " + encoding.charset() + " here; save the file as UTF-8");
        }
        return source;
    }

    public Path file() {
        return file;
    }

    public String text() {
        return text;
    }

    public TextEncoding encoding() {
        return encoding;
    }

    /** The line break that ends the first line. */
    public String lineBreak() {
        Matcher first = LINE_BREAK.matcher(text);
        return first.find() ? first.group() : "\n";
    }

    public int line(int offset) {
        int found = Arrays.binarySearch(lineStarts, offset);
        return found >= 0 ? found + 1 : -found - 1;
    }

    public Location locate(int offset) {
        int line = line(offset);
        return line <= origins.size()
                ? origins.get(line - 1)
                : new Location(file, line, offset - lineStarts[line - 1] + 1);
    }

    public static BadInput tooLarge(Path file, int byteLimit) {
        return new BadInput(
                Location.startOf(file), "the file is larger than the limit of " + (byteLimit >> 20) + " MiB; split it");
    }

    /** The inverse of {@link #locate}. A place beyond its line or the text is taken for the end of that. */
    public int offset(int line, int column) {
        if (line > lineStarts.length) {
            return text.length();
        }
        int start = lineStarts[Math.max(0, line - 1)];
        Matcher lineEnd = LINE_BREAK.matcher(text);
        return (int) Math.min(lineEnd.find(start) ? lineEnd.start() : text.length(), start + Math.max(0, column - 1L));
    }

    /** Whether the text was made from another kind of file. */
    public boolean isDerived() {
        return !origins.isEmpty();
    }

    /** The same for every path to one file. */
    public static Path identity(Path file) {
        try {
            return file.toRealPath();
        } catch (IOException notOnDisk) {
            return file.toAbsolutePath().normalize();
        }
    }
}
