package org.gaitsmith.eclipse;

import java.io.File;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** Rows of a label and a field, some of which are options of a gaitsmith command. */
public final class Form {
    private static final String ON = "true";

    /** These take several paths, which a field holds as a class path does. */
    private static final Set<String> REPEATED = Set.of("--include", "--package-path");

    private final Composite rows;
    private final Runnable changed;
    private final Map<String, Control> options = new LinkedHashMap<>();

    public Form(Composite parent, Runnable changed) {
        this.changed = changed;
        rows = new Composite(parent, SWT.NONE);
        rows.setLayout(new GridLayout(3, false));
    }

    public Composite control() {
        return rows;
    }

    public Text text(String label, String hint) {
        return text(label, hint, 2);
    }

    private Text text(String label, String hint, int columns) {
        new Label(rows, SWT.NONE).setText(label);
        Text text = new Text(rows, SWT.BORDER);
        text.setMessage(hint);
        return placed(text, SWT.Modify, columns);
    }

    /** With a button for a dialog, which gives null if it is cancelled. */
    public Text browsed(String label, String hint, Supplier<String> dialog) {
        Text text = text(label, hint, 1);
        Button browse = new Button(rows, SWT.PUSH);
        browse.setText("Browse...");
        browse.addListener(
                SWT.Selection, event -> Optional.ofNullable(dialog.get()).ifPresent(text::setText));
        return text;
    }

    /** The pattern is such as "*.urdf;*.xml". */
    public Text file(String label, String hint, String pattern) {
        return browsed(label, hint, () -> {
            FileDialog dialog = new FileDialog(rows.getShell(), SWT.OPEN);
            dialog.setFilterExtensions(new String[] {pattern, "*"});
            return dialog.open();
        });
    }

    public Text folder(String label, String hint) {
        return browsed(label, hint, () -> new DirectoryDialog(rows.getShell()).open());
    }

    /** Other text may be typed too. */
    public Combo choice(String label, List<String> items) {
        new Label(rows, SWT.NONE).setText(label);
        Combo combo = new Combo(rows, SWT.DROP_DOWN);
        combo.setItems(items.toArray(String[]::new));
        return placed(combo, SWT.Modify, 2);
    }

    /** Keeps what has been typed. */
    public static void offer(Combo combo, List<String> items) {
        if (!List.of(combo.getItems()).equals(items)) {
            String typed = combo.getText();
            combo.setItems(items.toArray(String[]::new));
            combo.setText(typed);
        }
    }

    public Button check(String label) {
        Button check = new Button(rows, SWT.CHECK);
        check.setText(label);
        return placed(check, SWT.Selection, 3);
    }

    private <T extends Control> T placed(T field, int event, int columns) {
        field.setLayoutData(new GridData(SWT.FILL, SWT.CENTER, true, false, columns, 1));
        field.addListener(event, happened -> changed.run());
        return field;
    }

    public <T extends Control> T option(String name, T field) {
        options.put(name, field);
        return field;
    }

    /** Of the options that are filled in and enabled. */
    public Map<String, String> values() {
        Map<String, String> values = new LinkedHashMap<>();
        options.forEach((name, field) -> {
            String value = field instanceof Text text
                    ? text.getText()
                    : field instanceof Combo combo ? combo.getText() : ((Button) field).getSelection() ? ON : "";
            if (field.getEnabled() && !value.isBlank()) {
                values.put(name, value.strip());
            }
        });
        return values;
    }

    public void setValues(Map<String, String> values) {
        options.forEach((name, field) -> {
            String value = values.getOrDefault(name, "");
            if (field instanceof Text text) {
                text.setText(value);
            } else if (field instanceof Combo combo) {
                combo.setText(value);
            } else {
                ((Button) field).setSelection(value.equals(ON));
            }
        });
    }

    public void enable(boolean enabled, String... names) {
        Stream.of(names).map(options::get).forEach(field -> field.setEnabled(enabled));
    }

    /** For the command line. */
    public List<String> arguments() {
        return values().entrySet().stream()
                .flatMap(each -> options.get(each.getKey()) instanceof Button
                        ? Stream.of(each.getKey())
                        : arguments(each.getKey(), each.getValue()))
                .toList();
    }

    public static Stream<String> arguments(String option, String value) {
        return (REPEATED.contains(option) ? Stream.of(value.split(File.pathSeparator)) : Stream.of(value))
                .map(each -> option + "=" + each);
    }
}
