package org.gaitsmith.internal.dsl.xml;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gaitsmith.internal.model.Location;

/**
 * An element with its place in the file. Prefixes are just part of a name, so they need no declaration.
 *
 * @param text what stands directly inside it, between its children
 */
public record XmlElement(
        String name, Map<String, String> attributes, List<XmlElement> children, String text, Location location) {
    public Optional<String> attribute(String key) {
        return Optional.ofNullable(attributes.get(key));
    }

    public boolean has(String key) {
        return attributes.containsKey(key);
    }

    public List<XmlElement> all(String child) {
        return children.stream().filter(each -> each.name.equals(child)).toList();
    }

    public Optional<XmlElement> first(String child) {
        return children.stream().filter(each -> each.name.equals(child)).findFirst();
    }

    /** This element and all that are inside it, in the file's order. */
    public List<XmlElement> descendants() {
        List<XmlElement> all = new ArrayList<>();
        collect(all);
        return all;
    }

    private void collect(List<XmlElement> all) {
        all.add(this);
        children.forEach(child -> child.collect(all));
    }

    /** As messages name it. */
    public String tag() {
        return "<" + name + ">";
    }
}
