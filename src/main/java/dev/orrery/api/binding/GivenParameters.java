package dev.orrery.api.binding;

import dev.orrery.api.problems.ParameterError;
import dev.orrery.api.problems.ProblemException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Notes which of some optional parameters a request has, and refuses the combinations that make no sense. */
public final class GivenParameters {
    private final List<String> given = new ArrayList<>();
    private final List<String> absent = new ArrayList<>();

    private GivenParameters() {}

    public static GivenParameters of(String name, @Nullable Object value) {
        return new GivenParameters().and(name, value);
    }

    public GivenParameters and(String name, @Nullable Object value) {
        (value == null ? absent : given).add(name);
        return this;
    }

    public List<String> given() {
        return given.isEmpty() ? List.of() : List.copyOf(given);
    }

    /** Refuses a request that has some of these but not all. */
    public void requireAllOrNone(String example) {
        if (!given.isEmpty() && !absent.isEmpty()) {
            throw ProblemException.badInput(absent.stream()
                    .map(name -> new ParameterError(
                            name, name + " is required with " + String.join(" and ", given) + ". Example: " + example))
                    .toList());
        }
    }

    /** Refuses a request that has none of these, or several. */
    public void requireOne(String example) {
        requireAtMostOne(given);
        if (given.isEmpty()) {
            throw ProblemException.badInput(
                    absent.get(0), String.join(" or ", absent) + " is required. Example: " + example);
        }
    }

    public static void requireAtMostOne(List<String> given) {
        if (given.size() > 1) {
            throw ProblemException.badInput(
                    given.get(1), String.join(" and ", given) + " cannot be combined. Give only one of them.");
        }
    }

    /** Checks the parameters that another one stands for, as {@code place} does for {@code lat} and {@code lon}. */
    static List<ParameterError> replacementFaults(Predicate<String> given, Collection<ParameterSpec> specs) {
        List<ParameterError> faults = new ArrayList<>();
        for (ParameterSpec spec : specs) {
            String name = spec.name();
            String replacement = spec.replacedBy();
            if (given.test(name) && given.test(replacement)) {
                ParameterError conflict = new ParameterError(
                        replacement,
                        replacement + " cannot be combined with " + replaced(replacement, specs, " or ") + ". "
                                + choice(replacement, specs));
                if (!faults.contains(conflict)) {
                    faults.add(conflict);
                }
            } else if (spec.requiredUnlessReplaced() && !given.test(name) && !given.test(replacement)) {
                String range = spec.range() == null ? "" : " (" + spec.allowedRange() + ")";
                faults.add(new ParameterError(
                        name, name + " is required" + range + ". " + choice(replacement, specs) + " " + spec.usage()));
            }
        }
        return faults;
    }

    private static String choice(String replacement, Collection<ParameterSpec> specs) {
        return "Give " + replacement + ", or " + replaced(replacement, specs, " and ") + ".";
    }

    private static String replaced(String replacement, Collection<ParameterSpec> specs, String conjunction) {
        return specs.stream()
                .filter(spec -> spec.replacedBy().equals(replacement))
                .map(ParameterSpec::name)
                .collect(Collectors.joining(conjunction));
    }
}
