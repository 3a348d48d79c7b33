package org.tonthun.domain.reading;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** A named sheet of cells. Blank rows and cells are not held, so a cell knows its own column. */
public final class Grid {
    private final String name;
    private final List<Row> rows;
    private final boolean hidden;

    /** The name is empty for a file that has no sheets. */
    public Grid(String name, List<Row> rows) {
        this(name, rows, false);
    }

    private Grid(String name, List<Row> rows, boolean hidden) {
        this.hidden = hidden;
        this.name = name;
        this.rows = rows.stream().filter(row -> row.columns.length > 0).toList();
    }

    /** A sheet of text, whose first row is row 1. */
    public static Grid ofText(String name, List<List<String>> rows) {
        return new Grid(
                name,
                IntStream.range(0, rows.size())
                        .mapToObj(index -> Row.ofText(index + 1, rows.get(index)))
                        .toList());
    }

    /** Stands for a sheet that was passed over, so that the user can be told. */
    public static Grid hidden(String name) {
        return new Grid(name, List.of(), true);
    }

    public Grid withRows(List<Row> newRows) {
        return new Grid(name, newRows);
    }

    public boolean isHidden() {
        return hidden;
    }

    public String name() {
        return name;
    }

    public List<Row> rows() {
        return rows;
    }

    /** A spreadsheet's name for a column, counted from 0: A, B … Z, AA. */
    public static String letter(int column) {
        return (column < 26 ? "" : letter(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    /** How a cell's text is to be understood. */
    public enum Type {
        /** As somebody typed it. */
        TEXT,
        /** A plain decimal such as {@code -1234.5}, with at least as many places as the sheet shows. */
        NUMBER,
        /** A number shown as a percentage, as it is shown: {@code 5.45} for a cell holding 0.0545. */
        PERCENT,
        /** An ISO date. */
        DATE,
        /** A spreadsheet's error such as {@code #REF!}, or a formula that has no value. */
        ERROR,
        /** Figures of a line of text that could belong to this column or another. */
        UNPLACED,
        /** A number held in baht, whose format shows it in thousands or millions. */
        BAHT
    }

    /** A cell, whose column is counted from 0. */
    public record Cell(int column, Type type, String text) {}

    /** The cells of one row, packed so that a sheet of millions of cells fits a small heap. */
    public static final class Row {
        private static final Type[] TYPES = Type.values();

        private final int number;
        private final int[] columns;
        private final int[] ends;
        private final byte[] types;
        private final String texts;

        /** Rows are numbered from 1. */
        @SuppressWarnings("EnumOrdinal")
        public Row(int number, List<Cell> cells) {
            List<Cell> used = cells.stream()
                    .filter(cell -> !cell.text().isBlank())
                    .sorted(Comparator.comparingInt(Cell::column))
                    .toList();
            this.number = number;
            columns = new int[used.size()];
            ends = new int[used.size()];
            types = new byte[used.size()];
            StringBuilder joined = new StringBuilder();
            for (int i = 0; i < used.size(); i++) {
                Cell cell = used.get(i);
                columns[i] = cell.column();
                ends[i] = joined.append(cell.text()).length();
                types[i] = (byte) cell.type().ordinal();
            }
            texts = joined.toString();
        }

        public static Row ofText(int number, List<String> texts) {
            return new Row(
                    number,
                    IntStream.range(0, texts.size())
                            .mapToObj(column -> new Cell(column, Type.TEXT, texts.get(column)))
                            .toList());
        }

        public int number() {
            return number;
        }

        public List<Cell> cells() {
            Cell[] cells = new Cell[columns.length];
            Arrays.setAll(cells, this::unpack);
            return List.of(cells);
        }

        /** The cell in a column; a blank one is empty text. */
        public Cell cell(int column) {
            int index = Arrays.binarySearch(columns, column);
            return index < 0 ? new Cell(column, Type.TEXT, "") : unpack(index);
        }

        private Cell unpack(int index) {
            String text = texts.substring(index == 0 ? 0 : ends[index - 1], ends[index]);
            return new Cell(columns[index], TYPES[types[index]], text);
        }
    }
}
