package dev.orrery.api.batch.input;

import dev.orrery.api.binding.ParameterSpec;
import dev.orrery.api.notation.Typography;
import dev.orrery.api.notation.UnreadableException;
import dev.orrery.api.notation.UserText;
import dev.orrery.api.problems.ParameterError;
import dev.orrery.api.problems.ProblemException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The rows of a table as people save it, each as an item. */
final class TableItems implements Items {
    private static final int MAX_FAULTS = 10;

    /** The apostrophe that Orrery's own CSV puts before a text that looks like a formula. */
    private static final Pattern FORMULA_GUARD = Pattern.compile("'[=+@-]");

    /** The spec is null for a column that is passed through. */
    private record Column(
            int index,
            String letters,
            String name,
            @Nullable ParameterSpec spec) {}

    private final TableLayout layout;
    private final List<Column> columns = new ArrayList<>();
    private final InstantGaps gaps;
    private final TableLocale locale = new TableLocale();
    private int count;

    TableItems(BodyText text, ItemNames names) {
        layout = TableLayout.find(text, names);
        readHeader(names);
        gaps = new InstantGaps(names.shared());
        layout.forEachRow(this::survey);
    }

    @Override
    public int count() {
        return count;
    }

    @Override
    public List<String> names() {
        return columns.stream().map(Column::name).toList();
    }

    @Override
    public void forEach(Consumer<Item> action) {
        AtomicInteger index = new AtomicInteger();
        layout.forEachRow(row -> action.accept(item(index.getAndIncrement(), row)));
    }

    private void readHeader(ItemNames names) {
        Map<String, String> known = names.byKey();
        Set<String> seen = new HashSet<>();
        List<ParameterError> faults = new ArrayList<>();
        CsvRows.Row header = layout.header();
        for (int index = 0; index < header.cells().size() && faults.size() < MAX_FAULTS; index++) {
            String heading = Typography.plain(header.cell(index));
            if (CsvRows.isEmpty(heading)
                    || (heading.startsWith("_") && !names.kept().contains(heading))) {
                continue;
            }
            String name = known.getOrDefault(ItemNames.key(heading), heading);
            String letters = CsvRows.letters(index);
            String shown = UserText.shorten(name);
            Optional<ParameterError> fault = seen.add(name)
                    ? names.fault(name)
                    : Optional.of(new ParameterError(shown, "Two columns are named " + shown + ". Remove one."));
            fault.ifPresent(error -> faults.add(new ParameterError(
                    error.parameter(), "Row " + header.number() + ", column " + letters + ": " + error.message())));
            columns.add(new Column(index, letters, name, names.parameters().get(name)));
        }
        if (!faults.isEmpty() && !layout.hasRows()) {
            faults.add(
                    0,
                    new ParameterError(
                            "body", "The table has only one line. curl -d drops line breaks; use --data-binary."));
        }
        if (!faults.isEmpty()) {
            throw ProblemException.badInput(faults);
        }
    }

    private void survey(CsvRows.Row row) {
        if (++count > MAX_COUNT) {
            throw ProblemException.tooLarge(
                    new ParameterError("body", "The table has over " + MAX_COUNT + " rows. Split the batch."));
        }
        for (int index = 0; index < row.cells().size(); index++) {
            if (CsvRows.isEmpty(layout.header().cell(index)) && !CsvRows.isEmpty(row.cell(index))) {
                throw BodyText.unreadable("Row " + row.number() + ", column " + CsvRows.letters(index) + ": '"
                        + UserText.shorten(row.cell(index)) + "' has no heading. Name the column, or remove it."
                        + (layout.separator() == ','
                                ? " A cell with a comma in it, such as a decimal comma, needs double quotes."
                                : ""));
            }
        }
        for (Column column : columns) {
            ParameterSpec spec = column.spec();
            if (spec != null) {
                locale.learn(spec, Typography.plain(row.cell(column.index())));
            }
        }
        gaps.learn(name -> isFilled(name, row));
    }

    private boolean isFilled(String name, CsvRows.Row row) {
        for (Column column : columns) {
            if (column.name().equals(name) && !CsvRows.isEmpty(row.cell(column.index()))) {
                return true;
            }
        }
        return false;
    }

    private Item item(int index, CsvRows.Row row) {
        List<Item.Cell> cells = new ArrayList<>(columns.size());
        Item item = new Item(index, row.number(), cells);
        for (Column column : columns) {
            String text = row.cell(column.index());
            try {
                cells.add(new Item.Cell(column.name(), standard(column, text), column.letters()));
            } catch (UnreadableException unclear) {
                cells.add(new Item.Cell(column.name(), text, column.letters()));
                throw ProblemException.badInput(
                        item.locate(ParameterError.refused(column.name(), text, unclear.reason() + ".")));
            }
        }
        gaps.check(item);
        return item;
    }

    private String standard(Column column, String text) {
        ParameterSpec spec = column.spec();
        if (spec == null) {
            return text.strip();
        }
        String cell = spec.normalise(text);
        return locale.standard(
                spec, cell.startsWith("'") && FORMULA_GUARD.matcher(cell).lookingAt() ? cell.substring(1) : cell);
    }
}
