package org.tonthun.domain.reading.layout;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.tonthun.domain.reading.ColumnRole;
import org.tonthun.domain.reading.Grid;
import org.tonthun.domain.reading.Reading;
import org.tonthun.domain.reading.spelling.TextForms;
import org.tonthun.domain.reading.vocabulary.AccountName;
import org.tonthun.domain.reading.vocabulary.HeadingWord;

/** Judges what each column of a table holds: by its heading or its contents, and then by the sums between columns. */
final class ColumnRoles {

    private final TableRows stretch;
    private final SortedMap<Integer, ColumnSurvey> contents;
    private final NavigableMap<Integer, ColumnRole> roles = new TreeMap<>();
    private final Map<Integer, Integer> years = new HashMap<>();
    private final List<Integer> doubtful = new ArrayList<>();
    private final List<Integer> unsure = new ArrayList<>();

    ColumnRoles(TableRows stretch) {
        this.stretch = stretch;
        contents = ColumnSurvey.of(stretch.body());
        stretch.header()
                .forEach(row -> row.cells().forEach(cell -> contents.putIfAbsent(cell.column(), new ColumnSurvey())));
        contents.keySet().forEach(this::readHeading);
        findNames();
        boolean moneyHeaded = roles.values().stream().anyMatch(ColumnRole::holdsMoney);
        contents.forEach((column, held) -> {
            if (!roles.containsKey(column)) {
                roles.put(column, byContents(column, held, moneyHeaded));
            }
        });
        List<Reading.Column> figures = all().stream()
                .filter(column -> column.role().holdsMoney() || doubtful.contains(column.index()))
                .toList();
        // The template's columns are as they are headed.
        if (!figures.isEmpty() && contents.values().stream().noneMatch(ColumnSurvey::isKeys)) {
            weigh(figures);
        }
    }

    private void weigh(List<Reading.Column> figures) {
        ColumnsToRead chosen = new ColumnsToRead(
                stretch,
                figures,
                roles.keySet().stream()
                        .filter(column -> roles.get(column) == ColumnRole.NAME)
                        .toList());
        roles.putAll(chosen.roles);
        years.keySet().removeAll(chosen.roles.keySet());
        years.putAll(chosen.years);
        doubtful.clear();
        doubtful.addAll(chosen.unexplained);
        unsure.addAll(chosen.unsure);
    }

    List<Reading.Column> all() {
        return roles.entrySet().stream()
                .map(role -> new Reading.Column(
                        role.getKey(), heading(role.getKey()), role.getValue(), years.get(role.getKey())))
                .toList();
    }

    /** The columns that hold figures, but were left out for want of a heading that is known. */
    List<Integer> doubtful() {
        return doubtful;
    }

    /** The columns that are read, but may not hold the closing balances. */
    List<Integer> unsure() {
        return unsure;
    }

    boolean hasFigures() {
        return contents.values().stream().anyMatch(ColumnSurvey::isFigures);
    }

    private void readHeading(int column) {
        ColumnRole role = null;
        Integer year = null;
        for (Grid.Row row : stretch.header()) {
            Grid.Cell cell = spanning(row, column);
            ColumnRole named = ColumnHeadings.role(cell.text());
            if (named != null && (role == null || (role != ColumnRole.IGNORED && named != ColumnRole.AMOUNT))) {
                role = role == null || role == ColumnRole.AMOUNT || named != ColumnRole.SHARE ? named : role;
            }
            Integer stated = ColumnHeadings.year(cell);
            year = stated == null ? year : stated;
        }
        if (year != null) {
            years.put(column, year);
        }
        ColumnSurvey held = requireNonNull(contents.get(column));
        boolean text = held.isText();
        if (role == ColumnRole.CURRENT && held.isFigures() && !held.isNoteNumbers()) {
            role = ColumnRole.AMOUNT;
        }
        if (role == null && year != null && !text) {
            role = ColumnRole.AMOUNT;
        }
        // A heading over no figures, such as that of the marks Dr and Cr, is no column of a trial balance.
        if (!held.isFigures()
                && HeadingWord.in(heading(column))
                        .words()
                        .containsAll(List.of(HeadingWord.DEBIT, HeadingWord.CREDIT))) {
            role = ColumnRole.IGNORED;
        }
        if (role != null && !(text && role.holdsMoney() && year == null)) {
            roles.put(column, role);
        }
    }

    /** A heading that is merged over several columns is held by the first; the others show by a heading below it. */
    private Grid.Cell spanning(Grid.Row row, int column) {
        Grid.Cell own = row.cell(column);
        boolean headedBelow = stretch.header().stream()
                .anyMatch(other -> other.number() > row.number()
                        && !other.cell(column).text().isEmpty());
        if (!own.text().isEmpty() || !headedBelow) {
            return own;
        }
        for (int left = column - 1; left >= Math.max(0, column - 3); left--) {
            Grid.Cell cell = row.cell(left);
            if (!cell.text().isEmpty()) {
                int start = left;
                boolean spans = stretch.header().stream()
                        .anyMatch(other -> other.number() > row.number()
                                && !other.cell(start).text().isEmpty());
                return spans ? cell : own;
            }
        }
        return own;
    }

    private String heading(int column) {
        return stretch.header().stream()
                .map(row -> TextForms.shown(spanning(row, column).text()))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(" "));
    }

    /** Names may be indented over several columns, all of which are then read as one. */
    private void findNames() {
        contents.forEach((column, held) -> {
            if (held.isKeys() && !roles.containsValue(ColumnRole.CATEGORY) && !roles.containsKey(column)) {
                roles.put(column, ColumnRole.CATEGORY);
            }
        });
        if (!roles.containsValue(ColumnRole.NAME)) {
            contents.entrySet().stream()
                    .filter(column -> !roles.containsKey(column.getKey())
                            && column.getValue().isText())
                    .max(Comparator.comparingInt(column -> weight(column.getKey(), column.getValue())))
                    .ifPresent(column -> roles.put(column.getKey(), ColumnRole.NAME));
        }
        if (!roles.containsValue(ColumnRole.NAME)) {
            roles.replaceAll((column, role) -> role == ColumnRole.CATEGORY
                            && requireNonNull(contents.get(column)).isText()
                    ? ColumnRole.NAME
                    : role);
        }
        for (int name : List.copyOf(roles.keySet())) {
            if (roles.get(name) == ColumnRole.NAME) {
                widenName(name, -1);
                widenName(name, 1);
            }
        }
    }

    /** A column whose words are the names of accounts outweighs a fuller one of remarks. */
    private int weight(int column, ColumnSurvey held) {
        long known = stretch.body().stream()
                .limit(50)
                .filter(row -> AccountName.of(row.cell(column).text()).alone().isPresent())
                .count();
        return held.words() + (int) known * 1000;
    }

    private void widenName(int name, int step) {
        for (int column = name + step; Math.abs(column - name) <= 5 && !roles.containsKey(column); column += step) {
            ColumnSurvey held = contents.get(column);
            if (held != null) {
                if (!held.isText() || (step > 0 && !heading(column).isEmpty())) {
                    return;
                }
                roles.put(column, ColumnRole.NAME);
            }
        }
    }

    private ColumnRole byContents(int column, ColumnSurvey held, boolean moneyHeaded) {
        boolean beforeNames = roles.tailMap(column).containsValue(ColumnRole.NAME);
        boolean afterMoney = roles.headMap(column).values().stream().anyMatch(ColumnRole::holdsMoney);
        boolean moreFigures = contents.tailMap(column + 1).values().stream().anyMatch(ColumnSurvey::isFigures);
        if (beforeNames && held.isCodes() && moreFigures) {
            return ColumnRole.ACCOUNT_CODE;
        }
        if (!held.isFigures() || (held.isNoteNumbers() && !afterMoney && moreFigures)) {
            return ColumnRole.IGNORED;
        }
        boolean besideMoney = roles.getOrDefault(column - 1, ColumnRole.IGNORED) == ColumnRole.AMOUNT;
        if (besideMoney && heading(column).isEmpty() && years.containsKey(column - 1)) {
            years.put(column, years.get(column - 1));
        }
        if (besideMoney && held.isShares()) {
            return ColumnRole.SHARE;
        }
        if (!moneyHeaded || (besideMoney && heading(column).isEmpty())) {
            return ColumnRole.AMOUNT;
        }
        doubtful.add(column);
        return ColumnRole.IGNORED;
    }
}
