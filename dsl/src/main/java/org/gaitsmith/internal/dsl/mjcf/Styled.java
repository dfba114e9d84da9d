package org.gaitsmith.internal.dsl.mjcf;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.dsl.xml.XmlElement;
import org.gaitsmith.internal.dsl.xml.XmlFindings;
import org.gaitsmith.internal.model.Vector3;

/**
 * An element, after those of its default class that it overrides. A fault is told where its attribute stands.
 *
 * @param layers the outermost default first, and the element last
 */
record Styled(List<XmlElement> layers, XmlFindings findings) {
    XmlElement element() {
        return layers.get(layers.size() - 1);
    }

    /** The last layer that has one of some attributes. */
    Optional<XmlElement> owner(String... keys) {
        return layers.stream()
                .filter(layer -> Stream.of(keys).anyMatch(layer::has))
                .reduce((outer, inner) -> inner);
    }

    Optional<String> text(String key) {
        return owner(key).flatMap(layer -> layer.attribute(key));
    }

    /** The first choice is the default. */
    String choice(String key, String... choices) {
        String given = text(key).map(String::strip).orElse(choices[0]);
        if (List.of(choices).contains(given)) {
            return given;
        }
        findings.error(owner(key).orElseThrow(), Wording.unknown(key, given, List.of(choices)));
        return choices[0];
    }

    double number(String key, double otherwise) {
        return leading(key, otherwise)[0];
    }

    /** All of them, or none. */
    Optional<double[]> numbers(String key, int count) {
        return owner(key).flatMap(layer -> findings.numbers(layer, key, count, count));
    }

    Vector3 vector(String key, Vector3 otherwise) {
        return numbers(key, 3).map(Vector3::of).orElse(otherwise);
    }

    /** Each layer may give only the first few, and leaves the rest as they were. */
    double[] leading(String key, double... defaults) {
        double[] values = defaults.clone();
        layers.forEach(layer -> findings.numbers(layer, key, 1, values.length)
                .ifPresent(given -> System.arraycopy(given, 0, values, 0, given.length)));
        return values;
    }

    /** A range that is in force: one that is given, unless its flag says otherwise. */
    Optional<double[]> range(String key, String flag) {
        Optional<double[]> range = numbers(key, 2)
                .filter(ends -> (ends[0] != 0 || ends[1] != 0)
                        && !choice(flag, "auto", "true", "false").equals("false"));
        if (range.isPresent() && range.get()[0] > range.get()[1]) {
            findings.error(
                    owner(key).orElseThrow(),
                    Wording.quote(key) + " is " + Wording.quote(text(key).orElseThrow())
                            + "; write the lower end first");
            return Optional.empty();
        }
        return range;
    }
}
