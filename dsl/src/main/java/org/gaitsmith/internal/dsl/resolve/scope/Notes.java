package org.gaitsmith.internal.dsl.resolve.scope;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.gaitsmith.internal.dsl.syntax.DottedName;
import org.gaitsmith.internal.model.Robot;

/** What the resolver learns on the way and only an editor or a late warning needs. {@link Index} answers from it. */
public final class Notes {
    public final Map<Object, Referent> referents = new IdentityHashMap<>();
    public final Map<DottedName, Referent> references = new LinkedHashMap<>();
    final Map<EObject, List<Supplier<String>>> facts = new LinkedHashMap<>();
    private final Map<String, String> candidates = new LinkedHashMap<>();

    /** For a part that replaces an inherited one of its name, the first of that name. */
    final Map<EObject, EObject> overrides = new IdentityHashMap<>();

    /** The units that suit the probe's place: by the value that is read there, and else by its column's kind. */
    private Set<String> units;

    private Set<String> usualUnits;
    boolean probed;

    public final Map<EObject, Robot> robots = new LinkedHashMap<>();
    final Map<EObject, BitSet> links = new LinkedHashMap<>();
    /** For each joint, the expression of its setting with a key. */
    public final Map<Object, Function<String, Optional<EObject>>> jointSettings = new IdentityHashMap<>();

    /** Says where a resolved thing is declared. The first word counts. */
    public void define(Object thing, Referent referent) {
        referents.putIfAbsent(thing, referent);
    }

    public void alias(Object thing, Object known) {
        Optional.ofNullable(referents.get(known)).ifPresent(referent -> define(thing, referent));
    }

    public void refer(DottedName name, Object thing) {
        Optional.ofNullable(referents.get(thing)).ifPresent(referent -> references.putIfAbsent(name, referent));
    }

    public void fact(EObject subject, Supplier<String> fact) {
        facts.computeIfAbsent(subject, absent -> new ArrayList<>()).add(fact);
    }

    /** Says that a piece of text describes a link. */
    public void shape(EObject place, int link) {
        links.computeIfAbsent(place, absent -> new BitSet()).set(link);
    }

    /** Whether this reading is for completion. */
    public boolean isProbed() {
        return probed;
    }

    public void fitUnits(List<String> fitting) {
        units = units == null ? new LinkedHashSet<>() : units;
        units.addAll(fitting);
    }

    public void fitUsualUnits(List<String> fitting) {
        usualUnits = new LinkedHashSet<>(fitting);
    }

    /** Any unit will do where nothing says what is wanted, as in a constant. */
    Map<String, String> candidates() {
        Map<String, String> all = new LinkedHashMap<>(candidates);
        Stream.of(units, usualUnits).filter(Objects::nonNull).findFirst().ifPresent(fitting -> {
            all.entrySet().removeIf(each -> each.getValue().equals("unit"));
            fitting.forEach(unit -> all.putIfAbsent(unit, "unit"));
        });
        return all;
    }

    void lookedFor(String name, String kind, Collection<String> known) {
        if (name.equals(Index.PROBE)) {
            known.forEach(each -> candidates.putIfAbsent(each, kind));
        }
    }
}
