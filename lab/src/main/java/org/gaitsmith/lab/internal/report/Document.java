package org.gaitsmith.lab.internal.report;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.text.StringEscapeUtils;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.Diagnostic;
import org.gaitsmith.internal.dsl.text.SafeFiles;

/** A report of text, tables and charts, as one HTML file without scripts. All text is escaped. */
public final class Document {
    private final StringBuilder html = new StringBuilder();
    private final Palette palette = new Palette();

    public Document(String title) {
        html.append("<!DOCTYPE html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n")
                .append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n<style>\n")
                .append(Libraries.resource("look.css"))
                .append(Libraries.resource("document.css"))
                .append("</style>\n");
        element("title", title).element("h1", title);
    }

    static String escape(String text) {
        return StringEscapeUtils.escapeHtml4(Diagnostic.printable(text));
    }

    private Document element(String tag, String text) {
        html.append('<')
                .append(tag)
                .append('>')
                .append(escape(text))
                .append("</")
                .append(tag)
                .append(">\n");
        return this;
    }

    public Document heading(String text) {
        return element("h2", text);
    }

    public Document paragraph(String text) {
        return element("p", text);
    }

    /** To a file beside this one. */
    public Document link(String file, String text) {
        html.append("<p><a href=\"")
                .append(escape(file))
                .append("\">")
                .append(escape(text))
                .append("</a></p>\n");
        return this;
    }

    public Document table(Table table) {
        html.append("<div class=\"scroll\"><table>\n");
        for (List<String> row : table.rows()) {
            html.append("<tr>");
            row.forEach(cell -> element(row == table.rows().get(0) ? "th" : "td", cell));
            html.append("</tr>\n");
        }
        html.append("</table></div>\n");
        return this;
    }

    public Document chart(Chart chart) {
        html.append(chart.html(palette));
        return this;
    }

    public void write(Path folder) throws BadInput {
        write(folder, "report.html", html + "</html>\n");
    }

    public static void write(Path folder, String name, String text) throws BadInput {
        try {
            Files.createDirectories(folder);
            SafeFiles.replace(folder.resolve(name), text.getBytes(StandardCharsets.UTF_8));
        } catch (IOException failure) {
            throw BadInput.cannotWrite(folder, failure);
        }
    }
}
