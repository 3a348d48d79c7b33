package org.tonthun.domain.loans.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tonthun.domain.reading.Grid;
import org.tonthun.domain.reading.internal.ListWords;

/** The columns of one list in a register. It holds headings alone, never a cell below them. */
public record RegisterLayout(String key, List<Column> columns) {
    /** Its group is the heading over several columns, as when products stand side by side. */
    public record Column(int index, String group, String heading, RegisterColumn role) {
        Column as(RegisterColumn other) {
            return new Column(index, group, heading, other);
        }

        public String label() {
            return (Grid.letter(index) + " · " + group + " " + heading).strip();
        }
    }

    /** What a user said of a layout's columns, by their indexes, and of statuses that were not known. */
    public record Answers(SortedMap<Integer, RegisterColumn> roles, SortedMap<String, LoanStatus> statuses) {}

    static final ListWords<LoanStatus> STATUSES = new ListWords<>(LoanStatus.class);
    static final ListWords<Repayment> METHODS = new ListWords<>(Repayment.class);

    private static final Pattern PRODUCT = Pattern.compile("(เงินกู้)?(สามัญ|ฉุกเฉิน|พิเศษ)\\D*|เงินกู้\\D+");
    private static final Pattern THAI_CONTRACT = Pattern.compile("[ก-๙]{1,3}[-.]?\\d[\\d/-]{4,}");
    private static final int LONGEST_HEADING = 80;

    /** The lower row of headings may be empty. The sample is of the rows below them. */
    static RegisterLayout of(
            List<String> upper, List<String> lower, List<List<String>> sample, Map<String, Answers> known) {
        List<Column> columns = new ArrayList<>();
        String group = "";
        for (int at = 0; at < Math.max(upper.size(), lower.size()); at++) {
            String above = headingAt(upper, at);
            String below = headingAt(lower, at);
            group = below.isEmpty() ? "" : above.isEmpty() ? group : above;
            if (!above.isEmpty() || !below.isEmpty()) {
                columns.add(new Column(at, group, below.isEmpty() ? above : below, RegisterColumn.IGNORED));
            }
        }
        String key = columns.stream()
                .map(column -> column.index + " "
                        + ListWords.keyOf(column.group + column.heading).replaceAll("\\d", ""))
                .collect(Collectors.joining("|"));
        Map<Integer, RegisterColumn> answers = known.containsKey(key) ? known.get(key).roles : Map.of();
        columns.replaceAll(column -> column.as(answers.getOrDefault(
                column.index,
                roleOf(
                        column,
                        sample.stream()
                                .map(row -> cell(row, column.index))
                                .filter(text -> !text.isEmpty())
                                .toList()))));
        return new RegisterLayout(
                key,
                columns.stream()
                        .map(column -> answers.containsKey(column.index) ? column : among(column, columns, answers))
                        .toList());
    }

    private static String headingAt(List<String> row, int at) {
        String text = cell(row, at).replaceAll("[\\s\\p{Cntrl}]+", " ");
        return text.substring(0, Math.min(LONGEST_HEADING, text.length()));
    }

    static String cell(List<String> row, int at) {
        return at >= 0 && at < row.size() ? row.get(at).strip() : "";
    }

    private static Optional<ListWords.Match<RegisterColumn>> match(Column column) {
        return RegisterColumn.WORDS
                .match(column.heading)
                .filter(found -> found.answer() != RegisterColumn.ASK || column.group.isEmpty())
                .or(() -> RegisterColumn.WORDS.match(column.group + column.heading))
                .or(() -> RegisterColumn.WORDS.match(column.heading));
    }

    /** A column headed "member" may hold names, and one headed "collateral" words. */
    private static RegisterColumn roleOf(Column column, List<String> values) {
        Predicate<Predicate<String>> mostly =
                test -> values.stream().filter(test).count() * 2 > values.size();
        RegisterColumn headed = match(column).map(ListWords.Match::answer).orElse(null);
        if (headed == RegisterColumn.MEMBER || headed == RegisterColumn.CONTRACT) {
            return mostly.test(RegisterCells::isNumberOf) || (values.isEmpty() && !column.group.isEmpty())
                    ? headed
                    : RegisterColumn.IGNORED;
        }
        if ((headed == null || headed == RegisterColumn.PRODUCT)
                && mostly.test(text -> METHODS.in(text).isPresent())) {
            return RegisterColumn.METHOD;
        }
        if (headed == RegisterColumn.COLLATERAL
                && !values.isEmpty()
                && !mostly.test(text -> RegisterCells.amount(text) != null)) {
            return RegisterColumn.IGNORED;
        }
        if (headed == RegisterColumn.BALANCE && column.group.startsWith("รวม")) {
            return RegisterColumn.IGNORED;
        }
        if (headed == RegisterColumn.BALANCE
                && RegisterColumn.WORDS.in(column.group).equals(Optional.of(RegisterColumn.SHARES))) {
            return RegisterColumn.SHARES;
        }
        if (headed != null) {
            return headed;
        }
        if (mostly.test(text -> PRODUCT.matcher(text).matches())) {
            return RegisterColumn.PRODUCT;
        }
        if (mostly.test(text -> THAI_CONTRACT.matcher(text).matches())) {
            return RegisterColumn.CONTRACT;
        }
        return mostly.test(text -> text.equals("ปกติ")) ? RegisterColumn.STATUS : RegisterColumn.IGNORED;
    }

    /** Of several with one role in one group, the plainest heading wins. Two balances that are headed alike are a question. */
    private static Column among(Column column, List<Column> all, Map<Integer, RegisterColumn> answers) {
        if (column.role == RegisterColumn.ASK) {
            return all.stream().anyMatch(other -> RegisterColumn.ARREARS.contains(other.role))
                    ? column.as(RegisterColumn.IGNORED)
                    : column;
        }
        ToIntFunction<Column> rank = each -> answers.containsKey(each.index)
                ? -1
                : match(each).map(ListWords.Match::rank).orElse(Integer.MAX_VALUE);
        List<Column> rivals = all.stream()
                .filter(other ->
                        other.role == column.role && other.group.equals(column.group) && other.index != column.index)
                .toList();
        if (column.role == RegisterColumn.PRODUCT_BALANCE || column.role == RegisterColumn.IGNORED) {
            return column;
        }
        if (rivals.stream().anyMatch(other -> rank.applyAsInt(other) < rank.applyAsInt(column))) {
            return column.as(RegisterColumn.IGNORED);
        }
        return column.role == RegisterColumn.BALANCE
                        && rivals.stream().anyMatch(other -> rank.applyAsInt(other) == rank.applyAsInt(column))
                ? column.as(RegisterColumn.ASK)
                : column;
    }

    /** That of the group, or else one that belongs to no product; -1 if there is none. */
    int indexOf(RegisterColumn role, String group) {
        Set<String> products = balances().stream()
                .map(Column::group)
                .filter(name -> balances().size() > 1 && !name.isEmpty())
                .collect(Collectors.toSet());
        return columns.stream()
                .filter(column ->
                        column.role == role && (column.group.equals(group) || !products.contains(column.group)))
                .min(Comparator.comparing(column -> !column.group.equals(group)))
                .map(Column::index)
                .orElse(-1);
    }

    boolean has(RegisterColumn role) {
        return columns.stream().anyMatch(column -> column.role == role);
    }

    /** Products in columns of their own take the place of one balance, which is then their total. */
    List<Column> balances() {
        RegisterColumn role = has(RegisterColumn.PRODUCT_BALANCE)
                        && columns.stream()
                                .noneMatch(column -> column.role == RegisterColumn.BALANCE && !column.group.isEmpty())
                ? RegisterColumn.PRODUCT_BALANCE
                : RegisterColumn.BALANCE;
        List<Column> found =
                columns.stream().filter(column -> column.role == role).toList();
        return role == RegisterColumn.BALANCE
                        && found.stream()
                                        .filter(column -> !column.group.isEmpty())
                                        .count()
                                > 1
                ? found.stream().filter(column -> !column.group.isEmpty()).toList()
                : found;
    }
}
