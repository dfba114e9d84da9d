package org.gaitsmith.internal.dsl.mesh;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.Supplier;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.model.Location;

/** Reads the points and faces of a Wavefront OBJ file. Its materials' files are not opened. */
final class ObjReader {
    private final Words words;
    private final Supplier<Location> place;
    private final Mesh.Builder mesh = new Mesh.Builder(1024);
    private float[] points = new float[3 * 1024];
    private int count;

    private ObjReader(Words words) {
        this.words = words;
        place = words::location;
    }

    static Mesh read(Path file, byte[] bytes) throws BadInput {
        ObjReader reader = new ObjReader(new Words(file, bytes));
        while (reader.words.nextLine()) {
            String key = reader.words.next();
            if (key.equals("v")) {
                reader.point();
            } else if (key.equals("f")) {
                reader.face();
            }
        }
        return reader.mesh.build(file);
    }

    private void point() throws BadInput {
        if (3 * count == points.length) {
            points = Arrays.copyOf(points, 2 * points.length);
        }
        for (int axis = 0; axis < 3; axis++) {
            points[3 * count + axis] = (float) words.coordinate();
        }
        count++;
    }

    /** A polygon becomes a fan about its first corner. */
    private void face() throws BadInput {
        int first = index(words.next());
        int previous = index(words.next());
        String word = words.next();
        do {
            int next = index(word);
            for (int corner : new int[] {first, previous, next}) {
                mesh.add(points[3 * corner], points[3 * corner + 1], points[3 * corner + 2], place);
            }
            previous = next;
            word = words.next();
        } while (!word.isEmpty() && !word.startsWith("#"));
    }

    /** Points count from 1, or back from the last. What follows a slash is for textures and shading. */
    private int index(String word) throws BadInput {
        double number = Words.number(word.indexOf('/') < 0 ? word : word.substring(0, word.indexOf('/')));
        if (number != Math.rint(number) || number == 0 || Math.abs(number) > count) {
            throw new BadInput(
                    words.location(),
                    word.isEmpty()
                            ? "a face needs three corners; add the rest"
                            : Wording.quote(word) + " is none of the " + Wording.count(count, "point")
                                    + " before this face; export the mesh again");
        }
        return (int) (number > 0 ? number - 1 : count + number);
    }
}
