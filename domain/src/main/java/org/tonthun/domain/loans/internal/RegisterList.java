package org.tonthun.domain.loans.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.reading.AmountUnit;
import org.tonthun.domain.reading.Grid;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.text.Text;

/** Reads the rows under one row of headings: contracts, arrears or shares. */
final class RegisterList {
    enum Kind {
        LOANS,
        ARREARS,
        SHARES
    }

    private static final int DAYS_A_MONTH = 30;
    private static final int MOST_DAYS = 100_000;
    private static final int MOST_REMEMBERED = 20_000;
    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);
    private static final Pattern TOTAL = Pattern.compile("(?is)(ยอด)?รวม.*|(sub|grand)?[ -]?total.*");
    private static final Pattern UNIT =
            Pattern.compile("(?is)(สังกัด|หน่วย(?!\\s*:?\\s*(พัน|ล้าน)?บาท)|รหัสหน่วย|unit\\b|department|branch).*");
    private static final Pattern PRODUCT = Pattern.compile("(?s)(?:ประเภท(?:เงินกู้)?\\s*:?\\s*)(.+)|(เงินกู้.*)");
    private static final Set<String> NO = Set.of("", "-", "0", "n", "no", "false", "ไม่", "ไม่ใช่", "ไม่มี");

    /** One product's columns, or all where they share them, with what its totals are held to. */
    private static final class Part {
        final Map<RegisterColumn, Integer> at = new EnumMap<>(RegisterColumn.class);
        final NavigableSet<BigDecimal> starts = new TreeSet<>(List.of(BigDecimal.ZERO));
        String product = "";
        BigDecimal sum = BigDecimal.ZERO;
    }

    final Kind kind;
    final RegisterLayout layout;
    /** Totals that were printed, and agree. */
    int agreed;

    private final String sheet;
    private final CalendarMonth month;
    private final AmountUnit money;
    private final RegisterNotes notes;
    private final RegisterSink sink;
    private final Set<RegisterColumn> roles = EnumSet.noneOf(RegisterColumn.class);
    private final List<Part> parts = new ArrayList<>();
    private final Map<String, Optional<LoanStatus>> statuses = new HashMap<>();
    private final Map<String, Optional<Repayment>> methods = new HashMap<>();
    private final Map<String, Optional<CalendarMonth>> months = new HashMap<>();
    private String unit = "";
    private String product = "";
    private String member = "";
    private List<String> row = List.of();
    private int number;

    RegisterList(
            Kind kind,
            RegisterLayout layout,
            String sheet,
            CalendarMonth month,
            AmountUnit money,
            Map<String, LoanStatus> answered,
            RegisterNotes notes,
            RegisterSink sink) {
        this.kind = kind;
        this.layout = layout;
        this.sheet = sheet;
        this.month = month;
        this.money = money;
        this.notes = notes;
        this.sink = sink;
        layout.columns().forEach(column -> roles.add(column.role()));
        answered.forEach((text, status) -> statuses.put(text, Optional.of(status)));
        List<RegisterLayout.Column> balances =
                kind == Kind.LOANS ? layout.balances() : layout.columns().subList(0, 1);
        for (RegisterLayout.Column balance : balances) {
            Part part = new Part();
            Stream.of(RegisterColumn.values())
                    .forEach(role -> part.at.put(role, layout.indexOf(role, balance.group())));
            part.at.put(RegisterColumn.BALANCE, balance.index());
            part.product = balance.role() == RegisterColumn.PRODUCT_BALANCE
                    ? balance.heading()
                    : balances.size() > 1 ? balance.group() : "";
            parts.add(part);
        }
    }

    /** A row of words alone may head a unit's or a product's contracts. */
    void readWords(String text) {
        Matcher named = PRODUCT.matcher(text);
        if (UNIT.matcher(text).matches()) {
            unit = text;
        } else if (named.matches()) {
            product = Objects.requireNonNullElse(named.group(1), text);
        }
    }

    /** False where it holds nothing that this list reads, and so may be a title or headings. */
    boolean read(int rowNumber, List<String> cells) {
        row = cells;
        number = rowNumber;
        Part first = parts.get(0);
        String own = text(first, RegisterColumn.MEMBER);
        boolean numbered = RegisterCells.isNumberOf(own);
        if (RegisterCells.isNationalId(own)) {
            throw new UnclearRegister(
                    Text.of(
                            "register.nationalIds",
                            Text.literal(Grid.letter(first.at.getOrDefault(RegisterColumn.MEMBER, 0)))),
                    List.of(layout));
        }
        if (!(numbered && Character.isDigit(own.charAt(0)))
                && cells.stream()
                        .anyMatch(cell -> !cell.isEmpty()
                                && !Character.isDigit(cell.charAt(0))
                                && TOTAL.matcher(cell.strip()).matches())) {
            parts.forEach(this::checkTotal);
            return true;
        }
        String key = numbered ? RegisterCells.withoutLeadingZeros(own) : "";
        if (kind == Kind.LOANS) {
            // A report may print a member's number on the first of their contracts alone.
            member = numbered || !own.isEmpty() ? key : member;
            boolean any = false;
            for (Part part : parts) {
                any |= contract(part, numbered);
            }
            return any || numbered;
        }
        String contract = numberIn(first);
        if (kind == Kind.ARREARS && (numbered || !contract.isEmpty())) {
            sink.arrears(key, contract, days(first));
        } else if (kind == Kind.SHARES && numbered) {
            sink.shares(key, Objects.requireNonNullElse(optional(first, RegisterColumn.SHARES), BigDecimal.ZERO));
        }
        return numbered || !contract.isEmpty();
    }

    private boolean contract(Part part, boolean numbered) {
        String printed = text(part, RegisterColumn.BALANCE);
        BigDecimal read = RegisterCells.amount(printed);
        String contract = numberIn(part);
        boolean keyed = numbered || !contract.isEmpty();
        if (read == null) {
            if (keyed && !printed.isEmpty()) {
                note(RegisterNotes.Trouble.BALANCE_UNREADABLE);
            }
            return keyed;
        }
        boolean hasKeys = roles.contains(RegisterColumn.MEMBER) || roles.contains(RegisterColumn.CONTRACT);
        if (!keyed && hasKeys && text(part, RegisterColumn.PRODUCT).isEmpty()) {
            checkTotal(part);
            return true;
        }
        BigDecimal balance = money.inBaht(read);
        part.sum = part.sum.add(balance);
        if (balance.signum() <= 0) {
            if (balance.signum() < 0) {
                note(RegisterNotes.Trouble.NEGATIVE);
            }
            return true;
        }
        notes.contracts++;
        if (!contract.isEmpty() && notes.isRepeated(contract)) {
            note(RegisterNotes.Trouble.TWICE);
        }
        if (member.isEmpty() && roles.contains(RegisterColumn.MEMBER)) {
            note(RegisterNotes.Trouble.NO_MEMBER);
        }
        BigDecimal rate = rate(part);
        BigDecimal instalment = optional(part, RegisterColumn.INSTALMENT);
        Repayment method = remembered(methods, text(part, RegisterColumn.METHOD), RegisterLayout.METHODS::in)
                .orElse(null);
        Repayment.Principal.Due due = notes.principal.of(balance, instalment, method, rate);
        sink.contract(new RegisterSink.Contract(
                notes.contracts,
                member.isEmpty() ? "#" + (contract.isEmpty() ? notes.contracts : contract) : member,
                contract,
                notes.products.placeOf(first(part.product, text(part, RegisterColumn.PRODUCT), product)),
                notes.units.placeOf(first(text(part, RegisterColumn.UNIT), unit, "")),
                balance,
                rate,
                method,
                instalment,
                days(part),
                marks(part),
                optional(part, RegisterColumn.SHARES),
                optional(part, RegisterColumn.COLLATERAL),
                due == null ? null : due.nextMonth(),
                due == null ? null : due.twelveMonths()));
        return true;
    }

    private static String first(String one, String other, String last) {
        return !one.isEmpty() ? one : !other.isEmpty() ? other : last;
    }

    /** A total adds up the rows since the top, or since any earlier total. */
    private void checkTotal(Part part) {
        BigDecimal printed = kind == Kind.LOANS ? RegisterCells.amount(text(part, RegisterColumn.BALANCE)) : null;
        if (printed != null) {
            BigDecimal start = part.sum.subtract(money.inBaht(printed));
            if (!part.starts
                    .subSet(start.subtract(BigDecimal.ONE), false, start.add(BigDecimal.ONE), false)
                    .isEmpty()) {
                agreed++;
            } else {
                note(RegisterNotes.Trouble.TOTAL_DIFFERS);
            }
            if (part.starts.size() < MOST_REMEMBERED) {
                part.starts.add(part.sum);
            }
        }
    }

    private int days(Part part) {
        boolean counted = roles.contains(RegisterColumn.DAYS_LATE);
        if (counted || roles.contains(RegisterColumn.MONTHS_LATE)) {
            String text = text(part, counted ? RegisterColumn.DAYS_LATE : RegisterColumn.MONTHS_LATE);
            BigDecimal late = text.isEmpty() ? BigDecimal.ZERO : RegisterCells.amount(text);
            if (late == null) {
                note(RegisterNotes.Trouble.ARREARS_UNREADABLE);
                return 0;
            }
            return (int) Math.max(0, Math.min(MOST_DAYS, Math.ceil(late.doubleValue() * (counted ? 1 : DAYS_A_MONTH))));
        }
        if (!roles.contains(RegisterColumn.LAST_PAID)) {
            return 0;
        }
        String paid = text(part, RegisterColumn.LAST_PAID);
        Optional<CalendarMonth> since = remembered(
                months,
                RegisterCells.meansNoDate(paid) ? text(part, RegisterColumn.STARTED) : paid,
                RegisterCells::month);
        if (since.isEmpty()) {
            note(RegisterNotes.Trouble.ARREARS_UNREADABLE);
        }
        return since.map(then -> DAYS_A_MONTH * Math.max(0, month.monthsSince(then)))
                .orElse(0);
    }

    private int marks(Part part) {
        String text = text(part, RegisterColumn.STATUS);
        Optional<LoanStatus> status = remembered(statuses, text, RegisterLayout.STATUSES::in);
        if (status.isEmpty() && !text.isEmpty() && !text.equals("-")) {
            notes.unknownStatus(text);
        } else if (status.orElse(null) == LoanStatus.PAID) {
            note(RegisterNotes.Trouble.PAID_BUT_OWING);
        }
        return status.orElse(LoanStatus.NORMAL).mark
                | (NO.contains(text(part, RegisterColumn.RESTRUCTURED).toLowerCase(Locale.ROOT))
                        ? 0
                        : LoanStatus.RESTRUCTURED.mark);
    }

    private static <T> Optional<T> remembered(
            Map<String, Optional<T>> known, String text, Function<String, Optional<T>> read) {
        return known.size() < MOST_REMEMBERED
                ? known.computeIfAbsent(text, read)
                : known.getOrDefault(text, read.apply(text));
    }

    private @Nullable BigDecimal rate(Part part) {
        String text = text(part, RegisterColumn.RATE).replace("%", "").strip();
        BigDecimal rate = text.equals("-") ? null : RegisterCells.amount(text);
        if (rate == null ? text.length() > 1 : rate.signum() < 0 || rate.compareTo(HUNDRED) > 0) {
            note(RegisterNotes.Trouble.CELL_UNREADABLE);
            return null;
        }
        return rate;
    }

    private @Nullable BigDecimal optional(Part part, RegisterColumn role) {
        String text = text(part, role);
        BigDecimal amount = RegisterCells.amount(text);
        if (amount == null ? !text.isEmpty() : amount.signum() < 0) {
            note(RegisterNotes.Trouble.CELL_UNREADABLE);
            return null;
        }
        return amount == null ? null : money.inBaht(amount);
    }

    private String numberIn(Part part) {
        String text = text(part, RegisterColumn.CONTRACT);
        return RegisterCells.isNumberOf(text) ? text : "";
    }

    private String text(Part part, RegisterColumn role) {
        return RegisterLayout.cell(row, part.at.getOrDefault(role, -1));
    }

    private void note(RegisterNotes.Trouble trouble) {
        notes.note(trouble, sheet, number);
    }
}
