package org.tonthun.domain.facts;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tonthun.domain.reading.Grid;
import org.tonthun.domain.reading.Spelling;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Fact;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.text.Text;

/** Facts from the profit-allocation table that an annual report prints beside its statements. */
final class AllocationTable {

    private static final int MOST_ROWS = 40;
    private static final List<String> TITLES =
            keys("จัดสรรกำไร", "allocation of", "profit allocation", "appropriation");
    private static final List<String> TOTAL = keys("รวม", "total");
    private static final List<String> DIVIDEND = keys("ปันผล", "dividend");
    private static final List<String> EQUALISATION = keys("รักษาระดับ", "equali");
    private static final List<String> REFUND = keys("เฉลี่ยคืน", "refund");
    private static final List<String> WELFARE =
            keys("สาธารณประโยชน์", "สวัสดิการ", "สงเคราะห์", "welfare", "public benefit");
    private static final List<String> STAFF = keys("เจ้าหน้าที่", "staff");

    /** Its first group marks a limit of the bylaws, which such tables quote beside the rate. */
    private static final Pattern RATE = Pattern.compile(
            "(ไม่เกิน|at most|up to)?\\s*(?:(?:อัตรา)?ร้อยละ\\s*(\\d{1,2}(?:\\.\\d+)?)|(\\d{1,2}(?:\\.\\d+)?)\\s*%)");

    private record Item(String name, String key, Map<Integer, BigDecimal> amounts) {

        static Item of(Grid.Row row) {
            StringBuilder name = new StringBuilder();
            Map<Integer, BigDecimal> amounts = new TreeMap<>();
            for (Grid.Cell cell : row.cells()) {
                Spelling.amount(cell.text())
                        .ifPresentOrElse(
                                amount -> amounts.put(cell.column(), amount),
                                () -> name.append(cell.text()).append(' '));
            }
            return new Item(name.toString(), Spelling.nameKey(name.toString()), amounts);
        }

        boolean says(List<String> words) {
            return words.stream().anyMatch(key::contains);
        }
    }

    private final List<Item> items;

    private AllocationTable(List<Item> items) {
        this.items = items;
    }

    static List<AllocationTable> in(Grid sheet) {
        List<AllocationTable> tables = new ArrayList<>();
        List<Item> open = null;
        for (Grid.Row row : sheet.rows()) {
            Item item = Item.of(row);
            if (item.says(TITLES) && !item.key.startsWith(TOTAL.get(0))) {
                open = new ArrayList<>();
                tables.add(new AllocationTable(open));
            }
            if (open != null && open.size() < MOST_ROWS) {
                open.add(item);
            }
        }
        return tables;
    }

    /** A column is a year's only if it holds that year's profit, since reports also print the last year's allocation. */
    List<ProposedFact> about(FiscalYear year, BigDecimal meanShares) {
        BigDecimal profit = year.total(Category.NET_PROFIT);
        for (int row = items.size() - 1; row >= 0 && profit.signum() > 0; row--) {
            for (Map.Entry<Integer, BigDecimal> cell : items.get(row).amounts.entrySet()) {
                if (cell.getValue().subtract(profit).abs().compareTo(BigDecimal.ONE) < 0) {
                    return read(cell.getKey(), profit, meanShares);
                }
            }
        }
        return List.of();
    }

    private List<ProposedFact> read(int column, BigDecimal profit, BigDecimal meanShares) {
        List<ProposedFact> found = new ArrayList<>();
        BigDecimal welfare = null;
        BigDecimal allocated = BigDecimal.ZERO;
        for (Item item : items) {
            BigDecimal amount = item.amounts.get(column);
            if (amount == null
                    || amount.signum() < 0
                    || amount.compareTo(profit.subtract(BigDecimal.ONE)) > 0
                    || TOTAL.stream().anyMatch(item.key::startsWith)) {
                continue;
            }
            // What follows the whole profit is another table.
            if (allocated.compareTo(profit.subtract(BigDecimal.ONE)) > 0) {
                break;
            }
            allocated = allocated.add(amount);
            boolean dividend = item.says(DIVIDEND) && !item.says(EQUALISATION);
            if (dividend && !item.says(REFUND)) {
                dividendRate(item, column, amount, meanShares).ifPresent(found::add);
            } else if (item.says(REFUND) && !dividend) {
                found.add(new ProposedFact(Fact.REFUND_PAID, amount, Text.of("facts.fromTable")));
            } else if (item.says(WELFARE) && !item.says(STAFF)) {
                welfare = welfare == null ? amount : welfare.add(amount);
            }
        }
        if (welfare != null) {
            found.add(new ProposedFact(Fact.WELFARE_ALLOCATION, welfare, Text.of("facts.fromFunds")));
        }
        return found;
    }

    /** A rate printed once is that of the first column of amounts. */
    private static Optional<ProposedFact> dividendRate(
            Item item, int column, BigDecimal amount, BigDecimal meanShares) {
        List<BigDecimal> printed = RATE.matcher(item.name)
                .results()
                .filter(rate -> rate.group(1) == null)
                .map(rate -> new BigDecimal(Objects.requireNonNullElse(rate.group(2), rate.group(3))))
                .toList();
        boolean first = item.amounts.entrySet().stream()
                .noneMatch(cell -> cell.getKey() < column && cell.getValue().compareTo(BigDecimal.valueOf(100)) > 0);
        if (meanShares.signum() <= 0) {
            return Optional.empty();
        }
        BigDecimal estimate = amount.movePointRight(2).divide(meanShares, 2, RoundingMode.HALF_UP);
        // Far from the estimate, the percentage is of the profit rather than of the shares.
        if (printed.size() == 1
                && first
                && printed.get(0).subtract(estimate).abs().compareTo(BigDecimal.ONE) <= 0) {
            return Optional.of(new ProposedFact(Fact.DIVIDEND_RATE, printed.get(0), Text.of("facts.fromTable")));
        }
        return Optional.of(
                new ProposedFact(Fact.DIVIDEND_RATE, estimate, Text.of("facts.estimated", Text.money(amount))));
    }

    private static List<String> keys(String... words) {
        return Stream.of(words).map(Spelling::nameKey).toList();
    }
}
