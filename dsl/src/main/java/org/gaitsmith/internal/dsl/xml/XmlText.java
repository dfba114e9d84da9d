package org.gaitsmith.internal.dsl.xml;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.text.StringEscapeUtils;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.Numbers;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.model.Frame;
import org.gaitsmith.internal.model.Link;
import org.gaitsmith.internal.model.Posture;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Transform;

/** Spells the attributes of XML that we write. */
public final class XmlText {
    private XmlText() {}

    /** With a space before it. */
    public static String attribute(String key, double... values) {
        return " " + key + "=\"" + Numbers.join(" ", values) + "\"";
    }

    /** A parser would turn a bare tab or line break into a space. */
    public static String quoted(String name) {
        return '"'
                + StringEscapeUtils.escapeXml10(name)
                        .replace("\t", "&#9;")
                        .replace("\n", "&#10;")
                        .replace("\r", "&#13;")
                + '"';
    }

    public static void requireWritableNames(Robot robot) throws BadInput {
        Optional<String> unwritable = Stream.of(
                        Stream.of(robot.name()),
                        robot.frames().stream().map(Frame::name),
                        robot.postures().stream().map(Posture::name),
                        robot.tree().links().stream().map(link -> link.joint().name()))
                .flatMap(each -> each)
                .filter(name -> !StringEscapeUtils.unescapeXml(StringEscapeUtils.escapeXml10(name))
                        .equals(name))
                .findFirst();
        if (unwritable.isPresent()) {
            throw new BadInput(
                    robot.heading().location(),
                    "XML cannot hold the name " + Wording.quote(unwritable.get()) + "; remove its control characters");
        }
    }

    /** Where a DH frame is not at its joint, the moving link is called "name.link", and the name is left to the frame. */
    public static List<String> linkNames(Robot robot) {
        Set<String> taken = robot.frames().stream().map(Frame::name).collect(Collectors.toSet());
        List<String> names = robot.tree().links().stream().map(Link::name).collect(Collectors.toList());
        for (Frame frame : robot.frames()) {
            if (frame.name().equals(names.get(frame.link())) && !frame.offset().equals(Transform.IDENTITY)) {
                names.set(frame.link(), fresh(taken, frame.name() + ".link"));
            }
        }
        return names;
    }

    /** A name that is not yet taken, and is from now on. */
    public static String fresh(Set<String> taken, String preferred) {
        String name = preferred;
        while (!taken.add(name)) {
            name += "_";
        }
        return name;
    }
}
