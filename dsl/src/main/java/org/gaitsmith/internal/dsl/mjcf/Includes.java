package org.gaitsmith.internal.dsl.mjcf;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.mesh.MeshFiles;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.InputLimits;
import org.gaitsmith.internal.dsl.text.SourceText;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.dsl.xml.XmlElement;
import org.gaitsmith.internal.dsl.xml.XmlReader;

/** Puts the contents of each included file in the place of its include. */
final class Includes {
    private final Path main;
    private final Set<Path> seen = new LinkedHashSet<>();
    private long bytes;
    private int elements;

    private Includes(Path main) {
        this.main = main;
        seen.add(SourceText.identity(main));
    }

    /** The model, and the files that it is made of. */
    record Whole(XmlElement root, List<Path> files) {}

    static Whole expand(XmlElement root) throws BadInput {
        Includes includes = new Includes(root.location().file());
        return new Whole(includes.expand(root, 0), List.copyOf(includes.seen));
    }

    private XmlElement expand(XmlElement element, int depth) throws BadInput {
        elements++;
        if (depth > XmlReader.NESTING || elements > XmlReader.ELEMENT_LIMIT) {
            throw new BadInput(
                    element.location(),
                    "with its includes, the model exceeds the limit of " + XmlReader.ELEMENT_LIMIT
                            + " elements, nested " + XmlReader.NESTING + " deep; split it");
        }
        List<XmlElement> children = new ArrayList<>();
        for (XmlElement child : element.children()) {
            if (child.name().equals("include")) {
                children.addAll(expand(included(child), depth + 1).children());
            } else {
                children.add(expand(child, depth + 1));
            }
        }
        return new XmlElement(element.name(), element.attributes(), children, "", element.location());
    }

    /** From the main file's folder, or else from that of the file that includes it. */
    private XmlElement included(XmlElement include) throws BadInput {
        String written = include.attribute("file").orElse("").replace('\\', '/');
        String start = "cannot include " + Wording.quote(written) + ": ";
        Optional<Path> file;
        try {
            file = Stream.of(main, include.location().file())
                    .filter(from -> !MeshFiles.isUrl(written))
                    .map(from -> from.resolveSibling(written))
                    .filter(Files::isRegularFile)
                    .findFirst();
        } catch (InvalidPathException unusable) {
            file = Optional.empty();
        }
        if (file.isEmpty()) {
            throw new BadInput(
                    include.location(), start + "there is no such file; give its path from the main file's folder");
        }
        if (!seen.add(SourceText.identity(file.get()))) {
            throw new BadInput(include.location(), start + "it is already part of the model; include each file once");
        }
        bytes += file.get().toFile().length();
        if (seen.size() > InputLimits.FILES || bytes > XmlReader.BYTE_LIMIT) {
            throw new BadInput(
                    include.location(),
                    start + "the includes exceed the limit of " + InputLimits.FILES + " files or "
                            + (XmlReader.BYTE_LIMIT >> 20) + " MiB; merge some");
        }
        return XmlReader.read(file.get());
    }
}
