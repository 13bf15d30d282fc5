package dev.orrery.api.batch.input;

import dev.orrery.api.notation.UserText;
import dev.orrery.api.problems.ProblemException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where a table's header is, and what separates its cells.
 *
 * @param hiddenLines 1 for Excel's line {@code sep=;}, which it does not show as a row
 */
record TableLayout(BodyText text, char separator, int hiddenLines, CsvRows.Row header) {
    /** The first wins for a table of one column, in which a comma is part of the value. */
    private static final String SEPARATORS = ";\t|,";

    private static final Pattern DECLARED_SEPARATOR =
            Pattern.compile("(?i)\"?sep=([\\p{Punct}\t &&[^\"]])\"?[,;\t ]*\\R");

    /** How many filled rows are searched for the header. */
    private static final int SEARCHED_ROWS = 30;

    /**
     * The header is the one of the top rows that, with one of the separators, has the most known names. Of equals it is
     * the first with the fewest filled cells, as a title may be a name and its value.
     */
    static TableLayout find(BodyText text, ItemNames names) {
        Matcher declared = DECLARED_SEPARATOR.matcher(text.start());
        int hiddenLines = declared.lookingAt() ? 1 : 0;
        String separators = hiddenLines == 1 ? declared.group(1) : SEPARATORS;
        Set<String> known = names.byKey().keySet();
        TableLayout best = null;
        long mostKnown = 0;
        long fewestFilled = 0;
        List<ProblemException> faults = new ArrayList<>();
        for (int index = 0; index < separators.length(); index++) {
            char separator = separators.charAt(index);
            CsvRows rows = new CsvRows(text, separator, hiddenLines);
            try {
                CsvRows.Row row = rows.next();
                for (int searched = 0; row != null && searched < SEARCHED_ROWS; searched++, row = rows.next()) {
                    long count = row.cells().stream()
                            .map(ItemNames::key)
                            .filter(known::contains)
                            .distinct()
                            .count();
                    long filled = row.cells().stream()
                            .filter(cell -> !CsvRows.isEmpty(cell))
                            .count();
                    if (count > mostKnown || (count == mostKnown && filled < fewestFilled)) {
                        mostKnown = count;
                        fewestFilled = filled;
                        best = new TableLayout(text, separator, hiddenLines, row);
                    }
                }
            } catch (ProblemException wrongSeparator) {
                faults.add(wrongSeparator);
            }
        }
        if (best == null) {
            throw faults.size() == separators.length() ? faults.get(0) : noHeader(text, names);
        }
        return best;
    }

    /** The filled rows below the header. */
    void forEachRow(Consumer<CsvRows.Row> action) {
        CsvRows rows = belowTheHeader();
        for (CsvRows.Row row = rows.next(); row != null; row = rows.next()) {
            action.accept(row);
        }
    }

    boolean hasRows() {
        return belowTheHeader().next() != null;
    }

    private CsvRows belowTheHeader() {
        CsvRows rows = new CsvRows(text, separator, hiddenLines);
        CsvRows.Row row = rows.next();
        while (row != null && row.number() < header.number()) {
            row = rows.next();
        }
        return rows;
    }

    private static ProblemException noHeader(BodyText text, ItemNames names) {
        String found = text.start()
                .strip()
                .lines()
                .findFirst()
                .map(line -> "No header row names a parameter; the body starts with '" + UserText.shorten(line) + "'.")
                .orElse("The body is empty.");
        return BodyText.unreadable(found + " Send a JSON array, or a table split by commas, semicolons or tabs whose"
                + " header has some of: " + String.join(", ", names.ofAnItem()) + ".");
    }
}
