package org.gaitsmith.lab.internal.sizing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.Diagnostic;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.model.Inertial;
import org.gaitsmith.internal.model.Link;
import org.gaitsmith.internal.model.LinkTree;
import org.gaitsmith.internal.model.Motor;
import org.gaitsmith.internal.model.Robot;

/** Wollherr's motor selection (3.4), repeated with the chosen motors' masses in the robot until it holds. */
public final class Sizing {
    private final List<Motor> catalogue;
    private final Rules rules;
    private final List<Round> rounds = new ArrayList<>();
    private Optional<String> failure = Optional.empty();

    /**
     * How to choose.
     *
     * @param margin the share by which speed and torque may both grow
     * @param spike the longest peak that does not count
     * @param same one motor for all joints
     * @param included the mass of each joint's drive that the model has already; empty to leave the masses alone
     */
    public record Rules(double margin, double spike, boolean same, OptionalDouble included) {}

    /** Gives the demand of the robot, as a function changes it. */
    public interface Source {
        Demand demand(UnaryOperator<Robot> refit) throws BadInput;
    }

    /** A joint that no motor covers has no choice. */
    record Round(Demand raw, Demand counted, SortedMap<Integer, Motor> choice) {
        List<String> uncovered() {
            return counted.joints().keySet().stream()
                    .filter(joint -> !choice.containsKey(joint))
                    .map(counted::name)
                    .toList();
        }
    }

    public Sizing(List<Motor> catalogue, Rules rules, Source source) throws BadInput {
        this.catalogue = catalogue;
        this.rules = rules;
        Round round = choose(source.demand(UnaryOperator.identity()), Map.of());
        if (round.counted().joints().isEmpty()) {
            throw new BadInput(
                    round.raw().robot().heading().location(),
                    "this motion loads no hinge, so there is nothing to size; use another");
        }
        boolean cycled = false;
        for (Map<Integer, Motor> fitted = Map.of();
                rules.included().isPresent()
                        && round.uncovered().isEmpty()
                        && !round.choice().equals(fitted); ) {
            Map<Integer, Motor> next = round.choice();
            // Once a choice comes back, motors may only get heavier, which ends any cycle on its safe side.
            cycled |= rounds.stream()
                            .filter(earlier -> earlier.choice().equals(next))
                            .count()
                    > 1;
            Robot robot = round.raw().robot();
            try {
                round = choose(
                        source.demand(each -> each.name().equals(robot.name()) ? refit(each, next) : each),
                        cycled ? next : Map.of());
            } catch (BadInput tooHeavy) {
                failure = Optional.of("the weight spirals: with the chosen motors, "
                        + tooHeavy.diagnostics().get(0).message());
                return;
            }
            fitted = next;
        }
        if (!round.uncovered().isEmpty()) {
            failure = Optional.of((rounds.size() > 1
                            ? "the weight spirals: at "
                                    + Wording.number(round.raw().robot().tree().mass()) + " kg, "
                            : "")
                    + "no motor covers " + String.join(", ", round.uncovered())
                    + "; add stronger ones, or ask less of the robot");
        }
    }

    private Round choose(Demand raw, Map<Integer, Motor> lightest) {
        Demand counted = raw.withoutSpikes(rules.spike());
        SortedMap<Integer, Motor> choice = new TreeMap<>();
        Set<Integer> all = counted.joints().keySet();
        for (Set<Integer> group :
                rules.same() ? List.of(all) : all.stream().map(Set::of).toList()) {
            ToDoubleFunction<Motor> load = motor -> group.stream()
                    .mapToDouble(joint -> counted.joints().get(joint).load(motor))
                    .max()
                    .orElse(0);
            Predicate<Motor> covers = motor -> load.applyAsDouble(motor) * (1 + rules.margin()) <= 1;
            Optional<Motor> fitted = group.stream().findFirst().map(lightest::get);
            fitted.filter(covers)
                    .or(() -> catalogue.stream()
                            .filter(motor -> fitted.isEmpty()
                                    || motor.mass() > fitted.get().mass())
                            .filter(covers)
                            .min(Comparator.comparingDouble(Motor::mass).thenComparingDouble(load)))
                    .ifPresent(motor -> group.forEach(joint -> choice.put(joint, motor)));
        }
        rounds.add(new Round(raw, counted, choice));
        return rounds.get(rounds.size() - 1);
    }

    /** Added mass sits at the joint, on the link before it. Mass that is saved leaves that link evenly. */
    private Robot refit(Robot robot, Map<Integer, Motor> motors) {
        List<Link> links = new ArrayList<>(robot.tree().links());
        motors.forEach((joint, motor) -> {
            Link driven = links.get(robot.coordinates().get(joint).link());
            Link carrier = links.get(driven.parent());
            Inertial own = carrier.inertial();
            double added = motor.mass() - rules.included().orElseThrow();
            double kept = own.mass() > -added ? 1 + added / own.mass() : 0;
            Inertial changed = added >= 0
                    ? Inertial.combined(
                            List.of(own, new Inertial(added, driven.origin().translation(), Optional.empty())))
                    : new Inertial(kept * own.mass(), own.com(), own.inertia().map(inertia -> inertia.times(kept)));
            links.set(
                    driven.parent(),
                    carrier.with(
                            own.inertia().isPresent()
                                    ? changed
                                    : new Inertial(changed.mass(), changed.com(), Optional.empty())));
        });
        return robot.withTree(new LinkTree(links));
    }

    /** Why there is no choice. */
    public Optional<Diagnostic> failure() {
        return failure.map(message ->
                Diagnostic.error(rounds.get(0).raw().robot().heading().location(), message));
    }

    List<Round> rounds() {
        return rounds;
    }

    List<Motor> catalogue() {
        return catalogue;
    }

    Rules rules() {
        return rules;
    }
}
