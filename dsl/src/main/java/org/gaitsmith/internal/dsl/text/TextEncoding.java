package org.gaitsmith.internal.dsl.text;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** How a file spells its text, so that it can be written back the same way. */
public record TextEncoding(Charset charset, boolean marked) {
    public static final TextEncoding PLAIN = new TextEncoding(StandardCharsets.UTF_8, false);

    // UTF-32LE's mark begins like UTF-16LE's, so it has to be tried first.
    private static final List<Charset> CHARSETS = List.of(
            StandardCharsets.UTF_8,
            Charset.forName("UTF-32LE"),
            Charset.forName("UTF-32BE"),
            StandardCharsets.UTF_16LE,
            StandardCharsets.UTF_16BE);

    public static TextEncoding detect(byte[] bytes) {
        for (Charset charset : CHARSETS) {
            TextEncoding marked = new TextEncoding(charset, true);
            byte[] mark = marked.encode("");
            if (bytes.length >= mark.length && Arrays.equals(bytes, 0, mark.length, mark, 0, mark.length)) {
                return marked;
            }
        }
        // Without a mark, UTF-16 shows in the zero half of the first, ASCII, character.
        if (bytes.length >= 2 && (bytes[0] == 0) != (bytes[1] == 0)) {
            return new TextEncoding(bytes[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE, false);
        }
        return PLAIN;
    }

    public byte[] encode(String text) {
        return (marked ? '\uFEFF' + text : text).getBytes(charset);
    }
}
