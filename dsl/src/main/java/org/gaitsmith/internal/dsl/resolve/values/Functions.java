package org.gaitsmith.internal.dsl.resolve.values;

import java.util.List;
import org.gaitsmith.internal.dsl.resolve.scope.Problems;
import org.gaitsmith.internal.dsl.syntax.Call;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.dsl.units.Dimension;
import org.gaitsmith.internal.dsl.units.Quantity;
import org.gaitsmith.internal.model.Angles;

/** The functions that an expression can call. */
final class Functions {
    private static final List<String> NAMES = List.of("abs", "sqrt", "sin", "cos", "tan", "atan2");

    private final Problems problems;
    private final Call call;

    Functions(Problems problems, Call call) {
        this.problems = problems;
        this.call = call;
    }

    Quantity apply(List<Quantity> arguments) {
        String name = call.getFunction();
        if (!NAMES.contains(name)) {
            throw fail(Wording.unknown("function", name, NAMES));
        }
        int arity = name.equals("atan2") ? 2 : 1;
        if (arguments.size() != arity) {
            throw fail(name + " takes " + Wording.count(arity, "argument") + ", not " + arguments.size());
        }
        Quantity first = arguments.get(0);
        return switch (name) {
            case "abs" -> new Quantity(Math.abs(first.value()), first.dimension(), first.involvesPi());
            case "sqrt" -> squareRoot(first);
            case "sin" -> Quantity.plain(Angles.sin(angle(first)));
            case "cos" -> Quantity.plain(Angles.cos(angle(first)));
            case "tan" -> Quantity.plain(Angles.sin(angle(first)) / Angles.cos(angle(first)));
            default -> arcTangent(first, arguments.get(1));
        };
    }

    private Quantity squareRoot(Quantity square) {
        if (square.value() < 0) {
            throw fail("a negative number has no square root; check the signs");
        }
        Dimension root = square.dimension()
                .squareRoot()
                .orElseThrow(() -> fail(square.dimension().noun() + " has no square root; check the units"));
        return new Quantity(Math.sqrt(square.value()), root);
    }

    private Quantity arcTangent(Quantity y, Quantity x) {
        if (!y.fits(x.dimension()) && !x.fits(y.dimension())) {
            throw fail("atan2 takes two values of one kind; check the units");
        }
        return new Quantity(StrictMath.atan2(y.value(), x.value()), Dimension.ANGLE);
    }

    private double angle(Quantity argument) {
        if (!argument.fits(Dimension.ANGLE)) {
            throw fail(call.getFunction() + " takes an angle; write its argument in deg or rad");
        }
        return argument.value();
    }

    private Evaluator.Failed fail(String message) {
        problems.error(call, message);
        return new Evaluator.Failed();
    }
}
