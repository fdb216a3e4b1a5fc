package org.nacre.replay.flow;

import org.jspecify.annotations.Nullable;

/** The columns of a table that say which instrument a row is about, if it has any. */
final class SymbolColumns {
    private final @Nullable Column name;
    private final @Nullable Column number;
    private final SymbolFilter filter;
    private @Nullable String lastName;
    private String lastNumber = "";
    private boolean lastWanted;

    SymbolColumns(Header header, SymbolFilter filter) {
        name = header.find("symbol", "raw_symbol", "ticker", "sym", "sym_root").orElse(null);
        number = header.find("instrument_id").orElse(null);
        this.filter = filter;
        if (name != null) {
            filter.expectNames();
        }
    }

    boolean isWanted(Cells cells) {
        if (name == null && number == null) {
            return true;
        }
        if (lastName == null || !holds(cells, name, lastName) || !holds(cells, number, lastNumber)) {
            lastName = name == null ? "" : number == null ? cells.filled(name) : cells.text(name);
            lastNumber = number == null ? "" : lastName.isEmpty() ? cells.filled(number) : cells.text(number);
            lastWanted = filter.accepts(lastName, lastNumber);
        }
        return lastWanted;
    }

    private static boolean holds(Cells cells, @Nullable Column column, String text) {
        return column == null || cells.is(column, text);
    }
}
