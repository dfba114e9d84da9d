package org.gaitsmith.internal.dsl.mesh;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.SourceText;
import org.gaitsmith.internal.dsl.xml.XmlReader;
import org.gaitsmith.internal.model.Location;

/** Opens a mesh by its extension, and no other kind of file. */
public final class MeshFiles {
    public static final int BYTE_LIMIT = 64 << 20;
    public static final String KINDS = ".stl, .obj or .dae";

    private static final byte[] LFS_POINTER = "version https://git-lfs".getBytes(StandardCharsets.US_ASCII);

    private MeshFiles() {}

    public static boolean isMesh(String name) {
        return List.of("stl", "obj", "dae").contains(extension(name));
    }

    /** Such as "https://", or the two slashes of a network share. A drive's letter is none. */
    public static boolean isUrl(String name) {
        return name.matches("(?s)([A-Za-z][\\w+.-]+:/|[/\\\\]{2}).*");
    }

    private static String extension(String name) {
        return name.lastIndexOf('.') < 0
                ? ""
                : name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }

    public static Mesh read(Path file) throws BadInput {
        if (!isMesh(file.toString())) {
            throw new BadInput(Location.startOf(file), "only " + KINDS + " files are read as meshes; convert it");
        }
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new BadInput(Location.startOf(file), "this is not a plain file; name the mesh itself");
        }
        byte[] bytes = SourceText.bytes(file, BYTE_LIMIT);
        if (Arrays.mismatch(bytes, LFS_POINTER) == LFS_POINTER.length) {
            throw new BadInput(Location.startOf(file), "this is a Git LFS pointer, not the mesh; run 'git lfs pull'");
        }
        SourceText.requireMemory(file, 2L * bytes.length + 8L * Math.min(bytes.length, 1 << 20));
        return switch (extension(file.toString())) {
            case "stl" -> StlReader.read(file, bytes);
            case "obj" -> ObjReader.read(file, bytes);
            default -> ColladaReader.read(XmlReader.parse(file, bytes));
        };
    }
}
