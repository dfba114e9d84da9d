package org.gaitsmith.internal.dsl.mesh;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the files that a URDF's mesh names stand for. It only looks whether they exist, and never follows a URL. */
public final class MeshPaths {
    private static final Pattern IN_PACKAGE =
            Pattern.compile("(?s)(?:package|model):///?([^/]+)/?(.*)|\\$\\(find (\\S+)\\)/(.*)");

    /** How far above a URDF its package is looked for under another name, and how far below a search path under its own. */
    private static final int LEVELS = 4;

    private static final int MOST_FOLDERS = 20_000;

    private final List<Path> above = new ArrayList<>();
    private final List<Path> given;
    private final List<Path> installed = new ArrayList<>();
    private final Map<Path, List<Path>> subfolders = new HashMap<>();

    /** The given folders are packages, or hold them. They go before those around the file, and those before ROS's own. */
    public MeshPaths(Path file, List<Path> given) {
        this.given = List.copyOf(given);
        for (Path folder = file.toAbsolutePath().normalize().getParent(); folder != null; folder = folder.getParent()) {
            above.add(folder);
        }
        for (String variable : List.of("ROS_PACKAGE_PATH", "AMENT_PREFIX_PATH")) {
            Stream.of(System.getenv().getOrDefault(variable, "").split(File.pathSeparator))
                    .filter(entry -> !entry.isBlank())
                    .map(entry -> variable.startsWith("ROS") ? Path.of(entry) : Path.of(entry, "share"))
                    .forEach(installed::add);
        }
    }

    public Optional<Path> find(String written) {
        String name = written.strip().replace('\\', '/').replaceFirst("^file://(?=[/$.]|[A-Za-z]:)", "");
        Matcher parts = IN_PACKAGE.matcher(name);
        if (!MeshFiles.isMesh(name) || !parts.matches() && MeshFiles.isUrl(name)) {
            return Optional.empty();
        }
        if (!parts.matches()) {
            return first(Stream.concat(above.stream().limit(2), given.stream()), name);
        }
        int group = parts.group(1) != null ? 1 : 3;
        String pack = parts.group(group);
        String rest = parts.group(group + 1).replaceFirst("^/+", "");
        String whole = rest.isEmpty() ? pack : pack + "/" + rest;
        return first(given.stream(), whole)
                .or(() -> first(packages(given, pack), rest))
                .or(() -> first(given.stream(), rest))
                .or(() -> first(above.stream(), whole))
                .or(() -> first(installed.stream(), whole))
                .or(() -> first(packages(installed, pack), rest))
                // A download's folder is often not called as its package is.
                .or(() -> first(above.stream().limit(LEVELS), rest));
    }

    /** By its path from one of the given folders. */
    public Optional<Path> inGiven(String name) {
        return first(given.stream(), name);
    }

    private Stream<Path> packages(List<Path> roots, String name) {
        return roots.stream()
                .flatMap(root -> subfolders.computeIfAbsent(root, MeshPaths::below).stream())
                .filter(folder -> String.valueOf(folder.getFileName()).equals(name));
    }

    /** The nearest first. What cannot be listed holds no package that could be read. */
    private static List<Path> below(Path root) {
        List<Path> folders = new ArrayList<>(List.of(root));
        for (int next = 0; next < folders.size() && folders.size() < MOST_FOLDERS; next++) {
            File[] inside = folders.get(next).getNameCount() < root.getNameCount() + LEVELS
                    ? folders.get(next)
                            .toFile()
                            .listFiles(each -> !each.getName().startsWith(".") && each.isDirectory())
                    : null;
            Stream.ofNullable(inside)
                    .flatMap(Stream::of)
                    .sorted()
                    .map(File::toPath)
                    .forEach(folders::add);
        }
        return folders;
    }

    private static Optional<Path> first(Stream<Path> folders, String name) {
        return folders.map(folder -> existing(folder, name))
                .flatMap(Optional::stream)
                .findFirst();
    }

    /** A mesh in a folder. Files from Windows may have their extension in the other case. */
    public static Optional<Path> existing(Path folder, String name) {
        if (!MeshFiles.isMesh(name) || MeshFiles.isUrl(name)) {
            return Optional.empty();
        }
        String stem = name.substring(0, name.lastIndexOf('.'));
        String extension = name.substring(stem.length());
        try {
            return Stream.of(extension, extension.toLowerCase(Locale.ROOT), extension.toUpperCase(Locale.ROOT))
                    .map(each -> folder.resolve(stem + each).toAbsolutePath().normalize())
                    .filter(Files::isRegularFile)
                    .findFirst();
        } catch (InvalidPathException unusable) {
            return Optional.empty();
        }
    }
}
