package org.gaitsmith.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds dead links in Markdown and HTML. It needs only the JDK, so that .ci/install can run it on the archive. */
final class Links {
    private static final Pattern MARKDOWN = Pattern.compile("]\\((?!https?:)([^)#]*)#?([^)]*)\\)");
    private static final Pattern HTML = Pattern.compile("(?:href|src)=\"(?!https?:)([^\"#]+)()");

    private Links() {}

    public static void main(String[] arguments) throws IOException {
        try (Stream<Path> files = Files.walk(Path.of(arguments[0]))) {
            List<Path> pages = files.filter(file -> file.toString().matches(".*\\.(md|html)"))
                    .toList();
            List<String> dead = dead(pages);
            dead.forEach(System.err::println);
            System.out.println(dead.size() + " dead links in " + pages.size() + " pages");
            System.exit(dead.isEmpty() && !pages.isEmpty() ? 0 : 1);
        }
    }

    static List<String> dead(List<Path> pages) throws IOException {
        List<String> dead = new ArrayList<>();
        for (Path page : pages) {
            Pattern links = page.toString().endsWith(".md") ? MARKDOWN : HTML;
            for (MatchResult link : links.matcher(prose(page)).results().toList()) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                if (!Files.exists(target) || !link.group(2).isEmpty() && !hasHeading(target, link.group(2))) {
                    dead.add(page + ": " + link.group());
                }
            }
        }
        return dead;
    }

    private static String prose(Path page) throws IOException {
        return Files.readString(page).replaceAll("(?s)```.*?```", "");
    }

    /** A heading's anchor is spelt as on GitHub. */
    private static boolean hasHeading(Path page, String anchor) throws IOException {
        return prose(page)
                .lines()
                .filter(line -> line.startsWith("#"))
                .map(line -> line.replaceFirst("#+ ", "").replaceAll("[^\\p{L}\\d_ -]", ""))
                .anyMatch(title ->
                        title.replace(' ', '-').toLowerCase(Locale.ROOT).equals(anchor));
    }
}
