package org.gaitsmith.internal.dsl.editor;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.gaitsmith.internal.dsl.parse.SourceParser;
import org.gaitsmith.internal.dsl.resolve.ModelReader;
import org.gaitsmith.internal.dsl.resolve.scope.Syntax;
import org.gaitsmith.internal.dsl.syntax.PostureDecl;
import org.gaitsmith.internal.dsl.syntax.PostureEntry;
import org.gaitsmith.internal.dsl.syntax.RobotDecl;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.Diagnostic;
import org.gaitsmith.internal.dsl.text.Numbers;
import org.gaitsmith.internal.dsl.text.SourceText;
import org.gaitsmith.internal.dsl.text.Span;
import org.gaitsmith.internal.dsl.text.Spelling;
import org.gaitsmith.internal.model.Coordinate;
import org.gaitsmith.internal.model.Limb;
import org.gaitsmith.internal.model.Location;
import org.gaitsmith.internal.model.Robot;

/**
 * The change to a model that gives a robot's posture some joint positions. An entry that is right already keeps its
 * text, and so do comments.
 */
public record PostureEdit(Span replaced, String text) {
    /**
     * A posture that the robot does not declare itself is added to it.
     *
     * @throws BadInput if the model would then have an error that it has not now
     */
    public static PostureEdit of(Robot robot, String name, double[] q, Buffers buffers) throws BadInput {
        Location place = robot.heading().location();
        SourceText source = buffers.read(place.file());
        RobotDecl declaration =
                EcoreUtil2.typeSelect(SourceParser.parse(source).root().getDeclarations(), RobotDecl.class).stream()
                        .filter(each -> each.getName().equals(robot.name()))
                        .findFirst()
                        .orElseThrow(
                                () -> new BadInput(place, "the robot's declaration cannot be read; correct it first"));
        Draft draft = new Draft(robot, q, source);
        PostureEdit edit = EcoreUtil2.typeSelect(declaration.getMembers(), PostureDecl.class).stream()
                .filter(posture -> posture.getName().equals(name))
                .findFirst()
                .map(draft::update)
                .orElseGet(() -> draft.add(declaration, name));
        List<String> before =
                errors(source.file(), buffers).map(Diagnostic::message).toList();
        String after = new StringBuilder(source.text())
                .replace(edit.replaced.offset(), edit.replaced.end(), edit.text)
                .toString();
        Optional<Diagnostic> error = errors(source.file(), buffers.with(source.file(), after))
                .filter(each -> !before.contains(each.message()))
                .findFirst();
        if (error.isPresent()) {
            throw new BadInput(place, "this posture would cause an error: " + error.get());
        }
        return edit;
    }

    private static Stream<Diagnostic> errors(Path file, Buffers buffers) {
        return ModelReader.read(List.of(file), buffers).diagnostics().stream().filter(Diagnostic::isError);
    }

    /** Writes the entries. */
    private record Draft(Robot robot, double[] q, SourceText source) {
        PostureEdit update(PostureDecl posture) {
            Span whole = Syntax.extent(posture, source);
            double[] old = robot.postures().stream()
                    .filter(each -> each.name().equals(posture.getName()))
                    .findFirst()
                    .map(robot::positions)
                    .orElseGet(robot::neutralPositions);
            Set<Integer> given = new HashSet<>();
            StringBuilder text = new StringBuilder();
            int copied = whole.offset();
            for (PostureEntry entry : posture.getEntries()) {
                List<Integer> joints = joints(Syntax.text(entry.getJoints()));
                given.addAll(joints);
                if (joints.stream().anyMatch(joint -> q[joint] != old[joint])) {
                    Span value = Syntax.extent(entry.getValue(), source);
                    text.append(source.text(), copied, value.offset()).append(values(joints));
                    copied = value.end();
                }
            }
            text.append(source.text(), copied, whole.end());
            return new PostureEdit(whole, appended(text.toString(), entries(given), "    "));
        }

        PostureEdit add(RobotDecl declaration, String name) {
            Span whole = Syntax.extent(declaration, source);
            List<String> entries = entries(Set.of());
            String posture = appended("posture " + Spelling.name(name) + " {}", entries, "    ");
            String text = whole.text().endsWith("}") ? whole.text() : whole.text() + " {}";
            String changed = appended(text, List.of(posture), "");
            int same = whole.text().replaceFirst("\\s*}$", "").length();
            return new PostureEdit(
                    new Span(source, whole.offset() + same, whole.length() - same), changed.substring(same));
        }

        /** A block with more lines before its closing brace. */
        private String appended(String block, List<String> lines, String indentation) {
            String lineBreak = source.lineBreak() + indentation;
            return lines.isEmpty()
                    ? block
                    : block.substring(0, block.length() - 1).stripTrailing()
                            + lines.stream()
                                    .map(line -> lineBreak + "    " + line)
                                    .collect(Collectors.joining())
                            + lineBreak + "}";
        }

        /** For the joints that are not where a posture leaves them by itself. */
        private List<String> entries(Set<Integer> given) {
            double[] neutral = robot.neutralPositions();
            return IntStream.range(0, q.length)
                    .filter(joint -> !given.contains(joint) && q[joint] != neutral[joint])
                    .mapToObj(joint ->
                            Spelling.path(robot.coordinates().get(joint).name()) + " = " + values(List.of(joint)))
                    .toList();
        }

        private List<Integer> joints(String name) {
            int joint =
                    robot.coordinates().stream().map(Coordinate::name).toList().indexOf(name);
            return joint >= 0
                    ? List.of(joint)
                    : robot.limbs().stream()
                            .filter(limb -> limb.name().equals(name))
                            .findFirst()
                            .map(Limb::coordinates)
                            .orElse(List.of());
        }

        private String values(List<Integer> joints) {
            List<String> parts = joints.stream()
                    .map(joint -> robot.coordinates().get(joint).type().turns()
                            ? Spelling.angle(q[joint])
                            : Numbers.exact(q[joint]) + " m")
                    .toList();
            if (parts.size() == 1) {
                return parts.get(0);
            }
            String vector = "(" + String.join(", ", parts) + ")";
            return parts.stream().allMatch(part -> part.endsWith(" deg"))
                    ? vector.replace(" deg", "") + " deg"
                    : vector;
        }
    }
}
