package org.gaitsmith.internal.dsl.mesh;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.TextEncoding;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.model.Location;

/** Reads binary and text STL. */
final class StlReader {
    private static final int HEADER = 84;
    private static final int RECORD = 50;

    private StlReader() {}

    /** SolidWorks begins a binary file with "solid" too, so the length and the bytes decide. */
    static Mesh read(Path file, byte[] bytes) throws BadInput {
        ByteBuffer buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        long count = bytes.length < HEADER ? 0 : Integer.toUnsignedLong(buffer.getInt(HEADER - Integer.BYTES));
        long length = HEADER + RECORD * count;
        if (length != bytes.length && isText(bytes)) {
            return text(file, new Words(file, bytes));
        }
        if (length > bytes.length || bytes.length - length >= RECORD) {
            throw new BadInput(
                    Location.startOf(file),
                    "a binary STL of " + Wording.count(count, "triangle") + " has " + length + " bytes, but this has "
                            + bytes.length + "; export it again");
        }
        Mesh.Builder mesh = new Mesh.Builder((int) count);
        Supplier<Location> place = () -> Location.startOf(file);
        for (int corner = 0; corner < 3 * count; corner++) {
            int at = HEADER + RECORD * (corner / 3) + 3 * Float.BYTES * (1 + corner % 3);
            mesh.add(
                    buffer.getFloat(at),
                    buffer.getFloat(at + Float.BYTES),
                    buffer.getFloat(at + 2 * Float.BYTES),
                    place);
        }
        return mesh.build(file);
    }

    /** Within the size limit, a binary file's count has a zero byte. */
    private static boolean isText(byte[] bytes) {
        return TextEncoding.detect(bytes).marked()
                || IntStream.range(0, Math.min(bytes.length, HEADER)).allMatch(index -> bytes[index] != 0);
    }

    private static Mesh text(Path file, Words words) throws BadInput {
        Mesh.Builder mesh = new Mesh.Builder(1024);
        Supplier<Location> place = words::location;
        int corners = 0;
        boolean closed = true;
        while (words.nextLine()) {
            for (String word = words.next(); !word.isEmpty(); word = words.next()) {
                if (word.equalsIgnoreCase("solid") || word.equalsIgnoreCase("endsolid")) {
                    // The rest of the line is a name.
                    closed = word.equalsIgnoreCase("endsolid");
                    break;
                } else if (word.equalsIgnoreCase("vertex")) {
                    mesh.add(words.coordinate(), words.coordinate(), words.coordinate(), place);
                    corners++;
                } else if (word.equalsIgnoreCase("endloop")) {
                    if (corners != 3) {
                        throw new BadInput(
                                words.location(),
                                "this facet has " + Wording.count(corners, "corner")
                                        + ", not 3; export the mesh again");
                    }
                    corners = 0;
                }
            }
        }
        if (!closed || corners > 0) {
            throw new BadInput(words.location(), "the file ends before 'endsolid'; export it again");
        }
        return mesh.build(file);
    }
}
