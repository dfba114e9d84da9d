package org.gaitsmith.internal.dsl;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.xtext.conversion.IValueConverter;
import org.eclipse.xtext.conversion.ValueConverter;
import org.eclipse.xtext.conversion.impl.AbstractDeclarativeValueConverterService;
import org.eclipse.xtext.nodemodel.INode;
import org.gaitsmith.internal.dsl.text.Spelling;

/** Translates between a name and its spelling in a model, which may be quoted. */
public class NameConverters extends AbstractDeclarativeValueConverterService {
    private static final Pattern ESCAPE = Pattern.compile("\\\\(?:([\"\\\\])|u(\\p{XDigit}{4}))");

    @ValueConverter(rule = "Name")
    public IValueConverter<String> name() {
        return new Quoting(false);
    }

    @ValueConverter(rule = "STRING")
    public IValueConverter<String> string() {
        return new Quoting(true);
    }

    public static String unquoted(String spelling) {
        return new Quoting(false).toValue(spelling, null);
    }

    private record Quoting(boolean always) implements IValueConverter<String> {
        @Override
        public String toValue(String spelling, INode node) {
            if (spelling == null || spelling.length() < 2 || !spelling.startsWith("\"")) {
                return spelling;
            }
            return ESCAPE.matcher(spelling.substring(1, spelling.length() - 1))
                    .replaceAll(escape -> Matcher.quoteReplacement(unescape(escape)));
        }

        @Override
        public String toString(String value) {
            return always ? Spelling.quoted(value) : Spelling.name(value);
        }

        private static String unescape(MatchResult escape) {
            return escape.group(1) != null
                    ? escape.group(1)
                    : String.valueOf((char) Integer.parseInt(escape.group(2), 16));
        }
    }
}
