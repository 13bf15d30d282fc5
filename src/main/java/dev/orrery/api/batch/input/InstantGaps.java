package dev.orrery.api.batch.input;

import dev.orrery.api.problems.ParameterError;
import dev.orrery.api.problems.ProblemException;
import java.util.Set;
import java.util.function.Predicate;

/** Refuses an empty time among a batch's items. It would be answered for the present, and nobody would notice. */
final class InstantGaps {
    /** The parameters that give an instant. Without any of them, a request is about the present. */
    private static final Set<String> INSTANTS =
            Set.of("time", "date", "jd", "mjd", "unixMillis", "unixSeconds", "gmstHours", "after");

    private final Set<String> shared;
    private final boolean sharesInstant;
    private boolean splitsDateAndTime;

    /** {@code shared} names the parameters that the query gives. */
    InstantGaps(Set<String> shared) {
        this.shared = shared;
        sharesInstant = shared.stream().anyMatch(InstantGaps::isInstant);
    }

    static boolean isInstant(String name) {
        return INSTANTS.contains(name);
    }

    /** To be told of each item, before any is checked, which parameters it fills in. */
    void learn(Predicate<String> filled) {
        splitsDateAndTime |=
                (shared.contains("date") || filled.test("date")) && (shared.contains("time") || filled.test("time"));
    }

    void check(Item item) {
        boolean hasInstant = sharesInstant;
        for (Item.Cell cell : item.cells()) {
            hasInstant |= isInstant(cell.name()) && !cell.text().isBlank();
        }
        for (Item.Cell cell : item.cells()) {
            String name = cell.name();
            if (cell.text().isBlank() && isInstant(name) && (!hasInstant || isMissingHalf(name))) {
                throw ProblemException.badInput(item.locate(new ParameterError(
                        name, name + " is empty. Fill it in, or remove the " + (item.row() == 0 ? "item." : "row."))));
            }
        }
    }

    /** Where other items have both, half an instant would be answered for midnight or for today. */
    private boolean isMissingHalf(String name) {
        return splitsDateAndTime && (name.equals("date") || name.equals("time")) && !shared.contains(name);
    }
}
