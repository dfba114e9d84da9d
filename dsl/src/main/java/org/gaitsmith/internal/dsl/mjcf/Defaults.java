package org.gaitsmith.internal.dsl.mjcf;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.dsl.xml.XmlElement;
import org.gaitsmith.internal.dsl.xml.XmlFindings;

/** The default classes. Each starts as a copy of the one that it stands in. */
final class Defaults {
    static final String MAIN = "main";

    /** A class holds one actuator's figures, whichever of these tags give them. */
    static final List<String> ACTUATORS = List.of("general", "motor", "position", "velocity");

    /** Far above real use; it bounds the work for each element. */
    private static final int MOST_LAYERS = 100;

    private final Map<String, List<XmlElement>> classes = new LinkedHashMap<>(Map.of(MAIN, List.of()));
    private final XmlFindings findings;

    Defaults(XmlElement root, XmlFindings findings) {
        this.findings = findings;
        for (XmlElement top : root.all("default")) {
            classes.put(MAIN, define(top, classes.get(MAIN)));
            top.attribute("class").ifPresent(alias -> classes.put(alias, classes.get(MAIN)));
        }
    }

    private List<XmlElement> define(XmlElement declaration, List<XmlElement> inherited) {
        List<XmlElement> layers = new ArrayList<>(inherited);
        declaration.children().stream()
                .filter(child -> !child.name().equals("default"))
                .forEach(layers::add);
        if (layers.size() > MOST_LAYERS) {
            findings.error(
                    declaration,
                    "this class and those around it have more than the limit of " + MOST_LAYERS
                            + " defaults; merge some");
            return inherited;
        }
        for (XmlElement inner : declaration.all("default")) {
            String name = findings.required(inner, "class");
            if (classes.put(name, define(inner, layers)) != null) {
                findings.error(inner, "the class " + Wording.quote(name) + " is declared twice; rename one of them");
            }
        }
        return layers;
    }

    /** In its own class, or else in the one that the bodies around it pass on. */
    Styled style(XmlElement element, String inherited) {
        List<String> tags = ACTUATORS.contains(element.name()) ? ACTUATORS : List.of(element.name());
        return new Styled(
                Stream.concat(
                                classes.get(named(element, "class", inherited)).stream()
                                        .filter(layer -> tags.contains(layer.name())),
                                Stream.of(element))
                        .toList(),
                findings);
    }

    /** The class that an attribute names. */
    String named(XmlElement element, String key, String otherwise) {
        String name = element.attribute(key).orElse(otherwise);
        if (classes.containsKey(name)) {
            return name;
        }
        findings.error(
                element,
                Wording.unknown(
                        "class", name, classes.keySet().stream().limit(1000).toList()));
        return otherwise;
    }

    /** For an element that has no defaults. */
    Styled plain(XmlElement element) {
        return new Styled(List.of(element), findings);
    }
}
