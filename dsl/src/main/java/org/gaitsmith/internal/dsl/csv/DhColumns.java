package org.gaitsmith.internal.dsl.csv;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.csv.Spreadsheet.Cell;
import org.gaitsmith.internal.dsl.csv.Spreadsheet.Line;
import org.gaitsmith.internal.dsl.text.Diagnostic;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.dsl.units.Quantity;

/** The columns of a Denavit-Hartenberg table, under the headings that books, toolboxes and makers give them. */
final class DhColumns {
    private static final Map<String, String> KEYS = keys(
            "joint: joint name jointname link i j no # parameter",
            "type: type jointtype",
            "sigma: sigma \u03C3",
            "alpha: alpha \u03B1 twist linktwist",
            "a: a r linklength",
            "d: d linkoffset",
            "theta: theta \u03B8 \u03D1 thetaoffset \u03B8offset jointangle",
            "offset: offset jointoffset qoffset zerooffset angleoffset",
            "flip: flip flipped reversed reverse inverted invert",
            "direction: direction dir sign",
            "extra: beta \u03B2 gamma \u03B3 b",
            "mass: mass m",
            "com: com cog centreofmass centerofmass centreofgravity centerofgravity",
            "comx: comx cx cogx rx",
            "comy: comy cy cogy ry",
            "comz: comz cz cogz rz",
            "inertia: inertia",
            "ixx: ixx",
            "iyy: iyy",
            "izz: izz",
            "ixy: ixy iyx",
            "ixz: ixz izx",
            "iyz: iyz izy",
            "range: range limits limit jointrange jointlimits qlim",
            "lower: lower min qmin lowerlimit minimum",
            "upper: upper max qmax upperlimit maximum",
            "speed: speed velocity maxspeed maxvelocity",
            "effort: effort torque maxtorque");

    /** The index that marks Craig's modified convention, or the plain one, as in "alpha_{i-1}" and "d_i". */
    private static final Pattern INDEX = Pattern.compile(
            "(?i)(?<=\\S)[_ ]?(\\([ij](\\s*[-\u2212]\\s*1)?\\)|\\{?[ij](\\s*[-\u2212]\\s*1)?}?)(?=$|[\\s(\\[/_])");

    private static final Pattern CRAIG = Pattern.compile(".*[ij]\\s*[-\u2212]\\s*1.*");
    private static final int LONGEST = 60;

    private final Line header;
    private final List<Diagnostic> found;
    private final Map<String, Integer> columns = new HashMap<>();
    private final List<Integer> extras = new ArrayList<>();

    DhColumns(Line header, List<Diagnostic> found) {
        this.header = header;
        this.found = found;
        for (int column = 0; column < header.cells().size(); column++) {
            Cell heading = header.cell(column);
            String key = key(heading.text());
            if (key.isEmpty() && !heading.text().isEmpty()) {
                found.add(Diagnostic.warning(
                        heading.location(), "the column " + heading.quoted() + " is not known, and is left out"));
            } else if (key.equals("joint")) {
                // Of a counter and a name, the name says more.
                columns.merge(key, column, (first, second) -> heading.text().length() > 2 ? second : first);
            } else if (key.equals("extra")) {
                extras.add(column);
            } else if (!key.isEmpty() && columns.put(key, column) != null) {
                found.add(Diagnostic.error(
                        heading.location(),
                        "column " + Wording.quote(key) + " is given twice, here as " + heading.quoted()
                                + "; remove one"));
            }
        }
        if (has("lower") != has("upper")) {
            found.add(
                    Diagnostic.error(header.location(), "limits need both 'lower' and 'upper'; add the other column"));
        }
        for (String clash : List.of("range lower", "flip direction", "com comx", "inertia ixx")) {
            if (Stream.of(clash.split(" ")).allMatch(this::has)) {
                found.add(Diagnostic.error(
                        heading(clash.split(" ")[0]).location(),
                        heading(clash.split(" ")[0]).quoted() + " and "
                                + heading(clash.split(" ")[1]).quoted() + " say the same; remove one"));
            }
        }
        if (!has("theta") && !has("offset")) {
            found.add(Diagnostic.warning(header.location(), "there is no column 'theta', so every offset is zero"));
        }
    }

    static boolean isHeader(List<String> cells) {
        return cells.stream().anyMatch(cell -> cell.matches("(?is).{0,20}(alpha|twist|\u03B1).*"))
                && cells.stream().limit(200).map(DhColumns::key).toList().containsAll(List.of("alpha", "a", "d"));
    }

    private static Map<String, String> keys(String... groups) {
        Map<String, String> keys = new HashMap<>();
        for (String group : groups) {
            Stream.of(group.split(": ")[1].split(" ")).forEach(spelling -> keys.put(spelling, group.split(": ")[0]));
        }
        return keys;
    }

    private static String fold(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[\\s_.-]", "");
    }

    private static Title title(String heading) {
        return Title.of(INDEX.matcher(DhCell.plain(heading)).replaceFirst(""), name -> KEYS.containsKey(fold(name)));
    }

    private static String key(String heading) {
        return heading.length() > LONGEST
                ? ""
                : KEYS.getOrDefault(
                        fold(DhCell.plain(heading)),
                        KEYS.getOrDefault(fold(title(heading).name()), ""));
    }

    boolean has(String key) {
        return columns.containsKey(key);
    }

    Cell heading(String key) {
        return header.cell(columns.get(key));
    }

    Optional<Quantity> unit(String key) {
        return title(heading(key).text()).unit();
    }

    /** An empty one if there is no such column. */
    Cell cell(Line row, String key) {
        return has(key) ? row.cell(columns.get(key)) : new Cell("", row.location());
    }

    /** Hayati's and Khalil's further parameters would turn or shift a frame, so they may only be zero. */
    void requireFourParameters(Line row) {
        extras.stream()
                .filter(column -> !row.cell(column).text().matches("-?|-?0([.,]0*)?"))
                .forEach(column -> found.add(Diagnostic.error(
                        row.cell(column).location(),
                        header.cell(column).quoted() + " is " + row.cell(column).quoted()
                                + ", but a DH row has only four parameters; add a fixed row for it")));
    }

    /** "standard" or "modified". */
    String convention(Optional<String> stated) {
        Optional<Cell> craig = Stream.of("alpha", "a")
                .map(this::heading)
                .filter(heading -> CRAIG.matcher(DhCell.plain(heading.text())).matches())
                .findFirst();
        if (stated.isEmpty() && craig.isEmpty()) {
            found.add(Diagnostic.error(
                    header.location(),
                    "the table does not say which DH convention it follows; give --dh standard or --dh modified"));
        } else if (craig.isPresent() && stated.filter("standard"::equals).isPresent()) {
            found.add(Diagnostic.error(
                    craig.get().location(),
                    "the index i-1 in " + craig.get().quoted()
                            + " marks the modified convention; give --dh modified, or rename the column"));
        }
        String convention = stated.orElse("modified");
        String length = DhCell.plain(heading("a").text());
        if (convention.equals("modified")
                && length.matches("(?i)r.*")
                && !CRAIG.matcher(length).matches()) {
            found.add(
                    Diagnostic.error(
                            heading("a").location(),
                            "in Khalil's notation " + heading("a").quoted() + " lies along z and "
                                    + heading("d").quoted()
                                    + " along x, and elsewhere it is the other way round; head the length along x 'a', and the one along z 'd'"));
        }
        return convention;
    }
}
