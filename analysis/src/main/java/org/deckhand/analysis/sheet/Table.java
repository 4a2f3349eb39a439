package org.deckhand.analysis.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** Columns of equal length. In JSON it is a list of objects, one a row. */
public record Table(String key, String caption, List<Column> columns) implements SheetEntry {
    /** Holds either words or numbers in SI; the other list is empty. */
    public record Column(String key, String heading, List<String> words, List<Double> si) {}

    /** Starts a table with a row for each item. */
    public static <T> Builder<T> of(String key, String caption, List<T> items) {
        return new Builder<>(key, caption, items);
    }

    public int rows() {
        return columns.stream()
                .mapToInt(column -> column.words.size() + column.si.size())
                .max()
                .orElse(0);
    }

    /** Adds columns from left to right. */
    public static final class Builder<T> {
        private final String key;
        private final String caption;
        private final List<T> items;
        private final List<Column> columns = new ArrayList<>();

        private Builder(String key, String caption, List<T> items) {
            this.key = key;
            this.caption = caption;
            this.items = items;
        }

        public Builder<T> words(String columnKey, String heading, Function<T, String> word) {
            columns.add(new Column(columnKey, heading, items.stream().map(word).toList(), List.of()));
            return this;
        }

        /** The key's unit is added to the heading. */
        public Builder<T> numbers(String columnKey, String heading, ToDoubleFunction<T> si) {
            columns.add(new Column(
                    columnKey,
                    heading,
                    List.of(),
                    items.stream().map(si::applyAsDouble).toList()));
            return this;
        }

        public Table build() {
            return new Table(key, caption, List.copyOf(columns));
        }
    }
}
