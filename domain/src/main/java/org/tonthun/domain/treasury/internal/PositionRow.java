package org.tonthun.domain.treasury.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.check.InvalidInput;
import org.tonthun.domain.reading.AmountUnit;
import org.tonthun.domain.reading.Grid;
import org.tonthun.domain.reading.Mends;
import org.tonthun.domain.reading.Spelling;
import org.tonthun.domain.reading.internal.Days;
import org.tonthun.domain.reading.internal.ListWords;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.treasury.ListedPosition;
import org.tonthun.domain.treasury.Party;

/** Makes a position of one row's cells, or names each cell that keeps it from being one. */
public final class PositionRow {
    enum TimesAYear {
        TWELVE(12),
        FOUR(4),
        TWO(2),
        ONE(1),
        NONE(0);

        private final int times;

        TimesAYear(int times) {
            this.times = times;
        }
    }

    enum CellWord {
        NOTHING,
        YES,
        PLEDGED,
        FROZEN
    }

    /** The column is -1 where the list has none for it. */
    public record Fault(PositionColumn role, int column, String found, Text message) {}

    /**
     * What is known from outside the row.
     *
     * @param headings the texts that it stands under, the nearest first
     * @param parties those of the organisation's earlier positions, by counterparty
     */
    record Context(
            PositionTable table,
            AmountUnit unit,
            boolean monthFirst,
            List<String> headings,
            String counterpartyAbove,
            @Nullable Category fallback,
            Map<String, Party> parties) {}

    static final ListWords<Category> CATEGORIES = new ListWords<>(Category.class);
    private static final ListWords<Party> PARTIES = new ListWords<>(Party.class);
    private static final ListWords<TimesAYear> TIMES = new ListWords<>(TimesAYear.class);
    private static final ListWords<CellWord> WORDS = new ListWords<>(CellWord.class);
    private static final Pattern DITTO = Pattern.compile("[\"”“〃]*");

    public final String id;
    public final String counterparty;
    public final List<Fault> faults = new ArrayList<>();
    public final Mends.RowMend mend;
    public final @Nullable ListedPosition position;

    private final Grid.Row row;
    private final Context context;

    PositionRow(String id, Grid.Row row, Mends.RowMend mend, Context context) {
        this.id = id;
        this.row = row;
        this.mend = mend;
        this.context = context;
        String named =
                text(PositionColumn.COUNTERPARTY).replaceFirst("^(\\d{1,3}[.)](\\d{1,2}\\.?)?|[-•])\\s*(?=\\D)", "");
        counterparty = DITTO.matcher(named).matches() ? context.counterpartyAbove : named;
        position = read();
    }

    private @Nullable ListedPosition read() {
        BigDecimal amount = money(PositionColumn.AMOUNT);
        Optional<Party> named = partyByName();
        Category category = category(named.orElse(null));
        Optional<CellWord> remark = WORDS.in(text(PositionColumn.REMARK));
        boolean wholly = WORDS.in(text(PositionColumn.PLEDGED))
                        .filter(word ->
                                word != CellWord.NOTHING && !PositionTable.isFigure(cell(PositionColumn.PLEDGED)))
                        .isPresent()
                || (text(PositionColumn.PLEDGED).isEmpty()
                        && remark.equals(Optional.of(CellWord.PLEDGED))
                        && !text(PositionColumn.REMARK).matches(".*\\d.*"));
        String name = text(PositionColumn.NAME).isEmpty()
                        || text(PositionColumn.NAME).equals(text(PositionColumn.COUNTERPARTY))
                ? null
                : text(PositionColumn.NAME);
        if (category == null) {
            fault(PositionColumn.CATEGORY, Text.of("positionFile.whichKind"));
        }
        if (amount == null && faults.stream().noneMatch(fault -> fault.role == PositionColumn.AMOUNT)) {
            fault(PositionColumn.AMOUNT, Text.of("problem.required"));
        }
        Category kind = Objects.requireNonNullElse(category, Category.COOP_DEPOSIT);
        try {
            ListedPosition read = new ListedPosition(
                    counterparty,
                    name,
                    named.orElse(usualParty(kind)),
                    kind,
                    Objects.requireNonNullElse(amount, BigDecimal.ZERO),
                    money(PositionColumn.FACE),
                    money(PositionColumn.MARKET_VALUE),
                    amount == null || kind.side() != Side.ASSET
                            ? null
                            : wholly ? amount : money(PositionColumn.PLEDGED),
                    percent(PositionColumn.RATE),
                    times(PositionColumn.COUPONS),
                    day(PositionColumn.START),
                    day(PositionColumn.MATURITY),
                    day(PositionColumn.REPRICES),
                    kind.side() == Side.ASSET
                            && (remark.equals(Optional.of(CellWord.FROZEN)) || !isEmpty(PositionColumn.FROZEN)),
                    percent(PositionColumn.RENEWAL),
                    isEmpty(PositionColumn.RATING) ? null : text(PositionColumn.RATING),
                    times(PositionColumn.INSTALMENTS));
            return faults.isEmpty() ? read : null;
        } catch (InvalidInput refusal) {
            refusal.problems()
                    .forEach(problem -> fault(
                            Stream.of(PositionColumn.values())
                                    .filter(role -> role.field().equals(problem.field()))
                                    .findFirst()
                                    .orElseThrow(),
                            problem.message()));
            return null;
        }
    }

    private Optional<Party> partyByName() {
        return PARTIES.in(text(PositionColumn.PARTY))
                .or(() -> Optional.ofNullable(context.parties.get(CounterpartyNotes.keyOf(counterparty))))
                .or(() -> counterparty.matches("(?i)ชุมนุม.*|ชส[อค]\\..*")
                        ? Optional.of(Party.FEDERATION)
                        : counterparty.matches("ส[อค]\\..*|สหกรณ์.*")
                                ? Optional.of(Party.COOPERATIVE)
                                : counterparty.matches("ธ\\.(?!ป).*|ธนาคาร(?!แห่งประเทศ).*")
                                        ? Optional.of(Party.BANK)
                                        : counterparty.matches("(LB|SB|TB|BOT)\\d.*")
                                                ? Optional.of(Party.GOVERNMENT)
                                                : Optional.empty())
                .or(() -> PARTIES.in(counterparty))
                .or(() -> Stream.concat(
                                Stream.of(text(PositionColumn.CATEGORY)),
                                context.headings.stream().limit(1))
                        .flatMap(text -> PARTIES.in(text).stream())
                        .findFirst());
    }

    private static Party usualParty(Category category) {
        return switch (category) {
            case BANK_DEPOSIT, BORROWING -> Party.BANK;
            case SECURITIES -> Party.COMPANY;
            case MEMBER_SAVINGS -> Party.MEMBERS;
            default -> Party.COOPERATIVE;
        };
    }

    /** A deposit's own words say nothing of which way it runs, so under a heading of deposits taken it is one of those. */
    private @Nullable Category category(@Nullable Party party) {
        Optional<Category> around = context.headings.stream()
                .flatMap(text -> CATEGORIES.in(text).stream())
                .findFirst();
        Category said = mend.category() != null
                ? mend.category()
                : CATEGORIES
                        .in(text(PositionColumn.CATEGORY))
                        .filter(own ->
                                own != Category.BANK_DEPOSIT || !around.equals(Optional.of(Category.COOP_SAVINGS)))
                        .or(() -> around)
                        .or(() -> CATEGORIES.in(text(PositionColumn.NAME) + " " + counterparty))
                        .orElse(context.fallback);
        if (mend.category() != null || party == null) {
            boolean atCooperatives = said == Category.BANK_DEPOSIT
                    && mend.category() == null
                    && context.fallback != Category.BANK_DEPOSIT;
            return atCooperatives ? Category.COOP_DEPOSIT : said;
        }
        if (said == Category.BANK_DEPOSIT || said == Category.COOP_DEPOSIT) {
            return party == Party.BANK || party == Party.GOVERNMENT ? Category.BANK_DEPOSIT : Category.COOP_DEPOSIT;
        }
        return said == Category.COOP_SAVINGS && party == Party.MEMBERS ? Category.MEMBER_SAVINGS : said;
    }

    private Grid.Cell cell(PositionColumn role) {
        int column = columnOf(role);
        return mend.amounts().stream()
                .filter(typed -> typed.column() == column)
                .findFirst()
                .map(typed -> new Grid.Cell(column, Grid.Type.TEXT, typed.text()))
                .orElseGet(() -> column < 0 ? new Grid.Cell(column, Grid.Type.TEXT, "") : row.cell(column));
    }

    private int columnOf(PositionColumn role) {
        return context.table.column(role).map(PositionTable.Column::index).orElse(-1);
    }

    private String text(PositionColumn role) {
        return cell(role).text().replaceAll("[\\s\\p{Cntrl}]+", " ").strip();
    }

    private boolean isEmpty(PositionColumn role) {
        return text(role).isEmpty() || WORDS.in(text(role)).equals(Optional.of(CellWord.NOTHING));
    }

    private <T> @Nullable T parsed(PositionColumn role, Function<Grid.Cell, Optional<T>> parse, String problem) {
        Optional<T> value = isEmpty(role) ? Optional.empty() : parse.apply(cell(role));
        if (value.isEmpty() && !isEmpty(role)) {
            fault(role, Text.of(problem));
        }
        return value.orElse(null);
    }

    private @Nullable BigDecimal money(PositionColumn role) {
        return parsed(
                role,
                cell -> Spelling.amount(cell.text())
                        .map(amount -> cell.type() == Grid.Type.BAHT ? amount : context.unit.inBaht(amount))
                        .filter(amount -> amount.precision() - amount.scale() < 16),
                "problem.number");
    }

    private @Nullable BigDecimal percent(PositionColumn role) {
        return parsed(
                role,
                cell -> Spelling.rate(
                        cell.text().replaceAll("ต่อปี|p\\.?a\\.?", "").strip()),
                "problem.number");
    }

    private @Nullable Integer times(PositionColumn role) {
        return parsed(
                role,
                cell -> cell.text().strip().matches("\\d\\d?")
                        ? Optional.of(Integer.valueOf(cell.text().strip()))
                        : TIMES.in(cell.text()).map(each -> each.times),
                "problem.timesAYear");
    }

    private @Nullable String day(PositionColumn role) {
        return parsed(role, cell -> Days.in(cell, context.monthFirst).map(Days::stored), "problem.day");
    }

    private void fault(PositionColumn role, Text message) {
        if (faults.stream().noneMatch(fault -> fault.role == role)) {
            faults.add(new Fault(role, columnOf(role), text(role), message));
        }
    }

    public boolean isLeftOut() {
        return Boolean.FALSE.equals(mend.counted());
    }

    public int number() {
        return row.number();
    }

    Stream<Finding> findings() {
        return isLeftOut()
                ? Stream.empty()
                : faults.stream().map(fault -> {
                    String cell = fault.column < 0 ? null : Grid.letter(fault.column) + row.number();
                    Text where = cell == null
                            ? Text.literal(counterparty)
                            : Text.of(
                                    "positionFile.cell",
                                    Text.literal(cell),
                                    fault.role.text(),
                                    Text.literal(fault.found));
                    return Finding.error("UNREADABLE_VALUE", Text.of("label.partOf", where, fault.message))
                            .at(new Finding.Place(context.table.sheetName(), row.number(), cell, fault.found));
                });
    }
}
