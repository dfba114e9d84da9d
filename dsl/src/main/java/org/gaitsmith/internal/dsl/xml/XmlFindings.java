package org.gaitsmith.internal.dsl.xml;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.Diagnostic;
import org.gaitsmith.internal.dsl.text.InputLimits;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.model.Location;
import org.gaitsmith.internal.model.Vector3;

/** Reads attributes' values, and collects what is wrong with a file. A warning that recurs is told once, with a count. */
public final class XmlFindings {
    private static final int MOST_ERRORS = 100;
    private static final int LONGEST_NUMBER = 400;
    private static final Pattern SPACE = Pattern.compile("\\s+");
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");

    private final Set<Diagnostic> errors = new LinkedHashSet<>();
    private final Map<String, Diagnostic> warnings = new LinkedHashMap<>();
    private final Map<String, Set<Location>> places = new HashMap<>();

    public void error(XmlElement element, String message) {
        if (errors.size() < MOST_ERRORS) {
            errors.add(Diagnostic.error(element.location(), message));
        }
    }

    public void warn(XmlElement element, String message) {
        warn(element.location(), message, message);
    }

    /** Of the warnings of one kind, only the first is spelt out. */
    public void warn(Location place, String kind, String message) {
        warnings.putIfAbsent(kind, Diagnostic.warning(place, message));
        places.computeIfAbsent(kind, absent -> new LinkedHashSet<>()).add(place);
    }

    public List<Diagnostic> errors() {
        return List.copyOf(errors);
    }

    /** In the order of their lines. */
    public List<Diagnostic> warnings() {
        return warnings.entrySet().stream()
                .map(entry -> Diagnostic.warning(
                        entry.getValue().location(),
                        entry.getValue().message() + elsewhere(places.get(entry.getKey()))))
                .sorted(Comparator.comparingInt(each -> each.location().line()))
                .toList();
    }

    private static String elsewhere(Set<Location> all) {
        if (all.size() == 1) {
            return "";
        }
        return all.stream()
                .skip(1)
                .sorted(Comparator.comparingInt(Location::line))
                .limit(3)
                .map(place -> String.valueOf(place.line()))
                .collect(Collectors.joining(
                        ", ",
                        all.size() == 2 ? " (also on line " : " (also on lines ",
                        all.size() > 4 ? " and " + (all.size() - 4) + " more)" : ")"));
    }

    /** The warnings come along, since a misspelt tag is often the cause of an error. */
    public void stopOnErrors() throws BadInput {
        if (!errors.isEmpty()) {
            throw new BadInput(Stream.concat(
                            errors.stream()
                                    .sorted(Comparator.comparingInt(
                                            each -> each.location().line())),
                            warnings().stream())
                    .toList());
        }
    }

    public String required(XmlElement element, String key) {
        String value = element.attribute(key).orElse("");
        if (value.isBlank()) {
            error(element, element.tag() + " has no " + Wording.quote(key) + "; add it");
        } else if (value.length() > InputLimits.NAME_LENGTH) {
            error(element, "the name is longer than the limit of " + InputLimits.NAME_LENGTH + "; shorten it");
        }
        return value;
    }

    public double number(XmlElement element, String key, double otherwise) {
        return numbers(element, key, 1, 1).map(values -> values[0]).orElse(otherwise);
    }

    public Vector3 vector(XmlElement element, String key, Vector3 otherwise) {
        return numbers(element, key, 3, 3).map(Vector3::of).orElse(otherwise);
    }

    public Optional<double[]> numbers(XmlElement element, String key, int least, int most) {
        return element.attribute(key).map(text -> parse(element, key, least, most, InputLimits.MAGNITUDE));
    }

    /** Of an attribute that is there. Ones after an error, which cause no further ones. */
    public double[] parse(XmlElement element, String key, int least, int most, double largest) {
        String text = element.attributes().get(key);
        String[] words = SPACE.split(text.strip(), most + 1);
        if (words.length >= least
                && words.length <= most
                && Stream.of(words)
                        .allMatch(word -> word.length() <= LONGEST_NUMBER
                                && NUMBER.matcher(word).matches()
                                && Math.abs(Double.parseDouble(word)) <= largest)) {
            return Stream.of(words).mapToDouble(Double::parseDouble).toArray();
        }
        error(
                element,
                Wording.quote(key) + " is " + Wording.quote(text) + "; write " + (least < most ? "up to " : "")
                        + Wording.count(most, "finite number") + (most > 1 ? " between spaces" : "")
                        + ", with a decimal point");
        return DoubleStream.generate(() -> 1).limit(least).toArray();
    }
}
