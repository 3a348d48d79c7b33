package org.tonthun.domain.loans.internal;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.reading.AmountUnit;
import org.tonthun.domain.reading.internal.Days;
import org.tonthun.domain.reading.units.StatedUnit;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.text.Text;

/**
 * Reads a loan register a row at a time, from any number of sheets and files, and hands its rows on. It holds only the first few
 * of each list, by which it settles the columns. Throws {@link UnclearRegister} as soon as it has a question.
 */
public final class RegisterReader {
    public static final int MOST_ROWS = 2_000_000;
    public static final int MOST_BYTES = 400 << 20;

    private static final int HELD = 80;
    private static final int MOST_LISTS = 20;
    private static final Pattern AS_AT = Pattern.compile("(?i)(?:ณ\\s*(?:วันที่)?|as (?:at|of))\\s*(.{6,30}?\\d{4})");
    private static final Pattern OF_ARREARS =
            Pattern.compile("(?is)(?!.*(คงเหลือ|outstanding|register)).*(ค้างชำระ|ขาดส่ง|arrears|overdue|delinquen).*");

    private record Held(int number, List<String> cells) {}

    private final Map<String, RegisterLayout.Answers> known;
    private final RegisterSink sink;
    private final RegisterNotes notes = new RegisterNotes();
    private final Map<String, RegisterLayout> layouts = new LinkedHashMap<>();
    private final List<RegisterList> lists = new ArrayList<>();
    private final List<Finding> findings = new ArrayList<>();
    private final List<Held> held = new ArrayList<>();
    private @Nullable CalendarMonth month;
    private @Nullable RegisterList list;
    private List<String> headings = List.of();
    private String sheet = "";
    private String lastWords = "";
    private boolean passingOver;

    /** With no month, the register's title must give one. */
    public RegisterReader(@Nullable CalendarMonth month, Map<String, RegisterLayout.Answers> known, RegisterSink sink) {
        this.month = month;
        this.known = known;
        this.sink = sink;
    }

    /** Whether these first rows are headed as only a register is, so that the file must not be stored as others are. */
    public static boolean recognises(List<List<String>> rows) {
        for (int at = 0; at < rows.size(); at++) {
            List<String> both = Stream.concat(
                            rows.get(at).stream(),
                            rows.stream()
                                    .skip(at + 1L)
                                    .limit(1)
                                    .filter(RegisterReader::isHeadings)
                                    .flatMap(List::stream))
                    .toList();
            Set<RegisterColumn> roles = both.stream()
                    .filter(text -> text.length() < 40)
                    .flatMap(text -> RegisterColumn.WORDS.in(text).stream())
                    .collect(Collectors.toSet());
            boolean ofPeople = roles.contains(RegisterColumn.MEMBER)
                    || both.stream().anyMatch(text -> text.matches("(?is).{0,20}(ประชาชน|สกุล|national id).{0,10}"));
            if (isHeadings(rows.get(at))
                    && (ofPeople || RegisterColumn.ARREARS.stream().anyMatch(roles::contains))
                    && Stream.of(
                                    RegisterColumn.BALANCE,
                                    RegisterColumn.PRODUCT_BALANCE,
                                    RegisterColumn.SHARES,
                                    RegisterColumn.CONTRACT,
                                    RegisterColumn.MONTHS_LATE,
                                    RegisterColumn.DAYS_LATE)
                            .anyMatch(roles::contains)) {
                return true;
            }
        }
        return false;
    }

    public void start(String sheetName) {
        settle();
        sheet = sheetName;
        list = null;
        lastWords = "";
        passingOver = false;
    }

    public void row(int number, List<String> cells) {
        RegisterList current = list;
        if (passingOver) {
            return;
        }
        if (current == null) {
            held.add(new Held(number, cells));
            if (held.size() >= HELD) {
                settle();
            }
        } else if (!current.read(number, cells)) {
            String words = wordsOf(cells);
            if (isHeadings(cells)
                    && known(cells) >= 2
                    && !headings.containsAll(cells.stream()
                            .map(String::strip)
                            .filter(text -> !text.isEmpty())
                            .toList())) {
                list = null;
                held.add(new Held(number, cells));
            } else if (!words.isEmpty()
                    && !(isHeadings(cells) && headings.contains(cells.get(0).strip()) && known(cells) >= 2)) {
                current.readWords(words);
                lastWords = words;
            }
        } else if (notes.contracts > MOST_ROWS) {
            throw tooMany();
        }
    }

    public static UnclearRegister tooMany() {
        return new UnclearRegister(
                Text.of("register.tooMany", Text.count(MOST_ROWS), Text.count(MOST_BYTES >> 20)), List.of());
    }

    public RegisterFacts finish() {
        settle();
        if (notes.contracts == 0 || notes.count(RegisterNotes.Trouble.BALANCE_UNREADABLE) * 20L > notes.contracts) {
            throw new UnclearRegister(
                    layouts.isEmpty()
                            ? Text.of("register.noHeadings")
                            : Text.of(
                                    "register.noBalances",
                                    headingsOf(layouts.values().stream().flatMap(layout -> layout.columns().stream()))),
                    List.copyOf(layouts.values()));
        }
        List<RegisterLayout> loans = lists.stream()
                .filter(each -> each.kind == RegisterList.Kind.LOANS)
                .map(each -> each.layout)
                .toList();
        boolean listed = lists.stream().anyMatch(each -> each.kind == RegisterList.Kind.ARREARS);
        boolean counted = loans.stream()
                .allMatch(layout -> layout.has(RegisterColumn.DAYS_LATE) || layout.has(RegisterColumn.MONTHS_LATE));
        boolean dated = loans.stream()
                .allMatch(layout -> RegisterColumn.ARREARS.stream().anyMatch(layout::has));
        if (!loans.stream().allMatch(layout -> layout.has(RegisterColumn.MEMBER))) {
            findings.add(Finding.warning("NO_MEMBERS", Text.of("register.noMembers")));
        }
        findings.addAll(notes.findings());
        int agreed = lists.stream().mapToInt(each -> each.agreed).sum();
        if (agreed > 0) {
            findings.add(Finding.note("TOTALS_AGREE", Text.of("register.totalsAgree", Text.count(agreed))));
        }
        return new RegisterFacts(
                requireNonNull(month).toString(),
                notes.products.all(),
                notes.units.all(),
                counted || (listed && !dated)
                        ? RegisterFacts.Arrears.COUNTED
                        : listed
                                ? RegisterFacts.Arrears.LISTED_OVER_ESTIMATE
                                : dated ? RegisterFacts.Arrears.ESTIMATED : RegisterFacts.Arrears.UNKNOWN,
                lists.stream()
                        .anyMatch(each ->
                                each.layout.has(RegisterColumn.SHARES) && each.kind != RegisterList.Kind.ARREARS),
                List.copyOf(layouts.values()),
                List.copyOf(notes.statuses),
                findings);
    }

    private static String wordsOf(List<String> cells) {
        return cells.stream().map(String::strip).filter(text -> !text.isEmpty()).collect(Collectors.joining(" "));
    }

    /** Every row of a register has a figure, so one with several cells and none holds no one's data. */
    private static boolean isHeadings(List<String> cells) {
        return cells.stream().filter(text -> !text.isBlank()).count() >= 2
                && cells.stream()
                        .noneMatch(text -> text.chars().anyMatch(Character::isDigit)
                                && RegisterCells.amount(text.strip()) != null);
    }

    private static long known(List<String> cells) {
        return cells.stream()
                .filter(text ->
                        text.length() < 60 && RegisterColumn.WORDS.in(text).isPresent())
                .count();
    }

    /** Finds the headings among the rows that are held, and reads those below them. */
    private void settle() {
        while (!held.isEmpty()) {
            List<Held> rows = List.copyOf(held);
            held.clear();
            int data = IntStream.range(1, rows.size())
                    .filter(at -> isData(rows.get(at).cells)
                            && rows.subList(0, at).stream().anyMatch(row -> isHeadings(row.cells)))
                    .findFirst()
                    .orElse(rows.size());
            int best = IntStream.range(0, data)
                    .boxed()
                    .filter(at -> isHeadings(rows.get(at).cells))
                    .max(Comparator.comparingLong((Integer at) -> known(rows.get(at).cells))
                            .thenComparing(at -> at))
                    .orElse(-1);
            if (best < 0) {
                passOver();
                return;
            }
            int top = best > 0 && isAbove(rows.get(best - 1).cells, rows.get(best).cells) ? best - 1 : best;
            int body = top + 1 < data && isAbove(rows.get(top).cells, rows.get(top + 1).cells) ? top + 2 : top + 1;
            List<String> lower = body > top + 1 ? rows.get(top + 1).cells : List.of();
            headings = Stream.concat(rows.get(top).cells.stream(), lower.stream())
                    .map(String::strip)
                    .toList();
            begin(
                    RegisterLayout.of(
                            rows.get(top).cells,
                            lower,
                            rows.stream()
                                    .skip(body)
                                    .map(Held::cells)
                                    .takeWhile(cells -> !isHeadings(cells) || known(cells) < 2)
                                    .filter(RegisterReader::isData)
                                    .toList(),
                            known),
                    rows.subList(0, top).stream().map(row -> wordsOf(row.cells)).toList());
            rows.subList(body, rows.size()).forEach(row -> row(row.number, row.cells));
        }
    }

    private static boolean isData(List<String> cells) {
        return cells.stream().filter(text -> !text.isBlank()).count() >= 2 && !isHeadings(cells);
    }

    /** Two rows of headings each fill columns that the other leaves empty. */
    private static boolean isAbove(List<String> upper, List<String> lower) {
        return isHeadings(upper)
                && isHeadings(lower)
                && known(lower) > 0
                && known(upper) > 0
                && IntStream.range(0, lower.size())
                        .anyMatch(at -> !lower.get(at).isBlank()
                                && RegisterLayout.cell(upper, at).isEmpty());
    }

    private void begin(RegisterLayout layout, List<String> titles) {
        if (layouts.size() < MOST_LISTS) {
            layouts.putIfAbsent(layout.key(), layout);
        }
        List<RegisterLayout.Column> unsure = layout.columns().stream()
                .filter(column -> column.role() == RegisterColumn.ASK)
                .toList();
        if (!unsure.isEmpty()) {
            throw new UnclearRegister(Text.of("register.ask", headingsOf(unsure.stream())), List.of(layout));
        }
        boolean keyed = layout.has(RegisterColumn.MEMBER) || layout.has(RegisterColumn.CONTRACT);
        boolean late = keyed && RegisterColumn.ARREARS.stream().anyMatch(layout::has);
        // A list of arrears may print balances too, and is not the whole book for that.
        boolean titledLate = OF_ARREARS
                .matcher(sheet + " " + lastWords + " " + String.join(" ", titles))
                .matches();
        RegisterList.Kind kind = !layout.balances().isEmpty() && !(late && titledLate)
                ? RegisterList.Kind.LOANS
                : late
                        ? RegisterList.Kind.ARREARS
                        : layout.has(RegisterColumn.MEMBER) && layout.has(RegisterColumn.SHARES)
                                ? RegisterList.Kind.SHARES
                                : null;
        if (kind == null) {
            passOver();
            return;
        }
        AmountUnit money = StatedUnit.in(List.of(), titles.stream().filter(StatedUnit::isStatedBy))
                .map(StatedUnit::unit)
                .orElse(AmountUnit.BAHT);
        RegisterList started = new RegisterList(
                kind,
                layout,
                sheet,
                monthBy(titles),
                money,
                known.containsKey(layout.key()) ? known.get(layout.key()).statuses() : Map.of(),
                notes,
                sink);
        titles.forEach(started::readWords);
        lists.add(started);
        list = started;
    }

    private CalendarMonth monthBy(List<String> titles) {
        Optional<CalendarMonth> printed = titles.stream()
                .map(AS_AT::matcher)
                .filter(Matcher::find)
                .flatMap(date -> Days.parse(date.group(1)).stream())
                .map(Days::monthOf)
                .findFirst();
        CalendarMonth taken = month != null
                ? month
                : printed.orElseThrow(() -> new UnclearRegister(Text.of("register.whichMonth"), List.of()));
        month = taken;
        printed.filter(other -> !other.equals(taken) && findings.size() < MOST_LISTS)
                .ifPresent(other -> findings.add(Finding.warning(
                        "OTHER_MONTH", Text.of("positionFile.otherMonth", other.text(), taken.text()))));
        return taken;
    }

    private void passOver() {
        passingOver = true;
        if (findings.size() < MOST_LISTS) {
            findings.add(Finding.warning("TABLE_LEFT_OUT", Text.of("register.passedOver", Text.literal(sheet))));
        }
    }

    private static Text headingsOf(Stream<RegisterLayout.Column> columns) {
        return Text.joined(
                columns.limit(40).map(column -> Text.literal(column.label())).toList());
    }
}
