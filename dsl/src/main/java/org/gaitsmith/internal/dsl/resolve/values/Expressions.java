package org.gaitsmith.internal.dsl.resolve.values;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.gaitsmith.internal.dsl.parse.SourceParser;
import org.gaitsmith.internal.dsl.resolve.scope.Problems;
import org.gaitsmith.internal.dsl.syntax.ConstantDecl;
import org.gaitsmith.internal.dsl.text.InputLimits;
import org.gaitsmith.internal.dsl.text.SourceText;
import org.gaitsmith.internal.dsl.units.Quantity;

/** Evaluates a scalar that stands outside a model, such as a spreadsheet's cell. */
public final class Expressions {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    private Expressions() {}

    /** Empty if the text is anything but one finite quantity. */
    public static Optional<Quantity> evaluate(String text) {
        if (NUMBER.matcher(text).matches()) {
            return Optional.of(Quantity.plain(Double.parseDouble(text)))
                    .filter(number -> Double.isFinite(number.value()));
        }
        if (text.length() > InputLimits.NAME_LENGTH || text.contains("//") || text.contains("/*")) {
            return Optional.empty();
        }
        return SourceParser.parseIfSound(new SourceText(
                        Path.of("cell"), "const cell = " + text.replaceAll("(?i)\\bpi\\b(\\(\\))?", "pi")))
                .filter(parsed -> parsed.root().getDeclarations().size() == 1)
                .flatMap(parsed -> {
                    Problems problems = new Problems();
                    problems.register(parsed);
                    return new Evaluator(problems, Map.of())
                            .evaluate(((ConstantDecl)
                                            parsed.root().getDeclarations().get(0))
                                    .getValue());
                })
                .filter(value -> value.size() == 1)
                .map(value -> value.get(0));
    }
}
