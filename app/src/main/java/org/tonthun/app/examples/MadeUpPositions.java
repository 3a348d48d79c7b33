package org.tonthun.app.examples;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.reading.internal.Days;
import org.tonthun.domain.statement.CalendarMonth;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.FiscalYear;
import org.tonthun.domain.treasury.ListedPosition;
import org.tonthun.domain.treasury.Party;

/** Invents the positions behind a made-up balance sheet. Every counterparty is made up. */
public final class MadeUpPositions {
    public static final String IN_TROUBLE = "สหกรณ์ออมทรัพย์สมมติริมน้ำ จำกัด";

    private final FiscalYear statements;
    private final LocalDate date;
    private final List<ListedPosition> positions = new ArrayList<>();

    /** Its share is in percent of its category, and its months count from the balance sheet. With none, it has no maturity. */
    private record Part(
            String counterparty,
            Party party,
            int share,
            String rate,
            @Nullable Integer months,
            int coupons,
            @Nullable String rating) {}

    private MadeUpPositions(FiscalYear statements, CalendarMonth month) {
        this.statements = statements;
        date = Days.lastOf(month);
    }

    /** In trouble, one cooperative has not repaid a deposit that fell due two months ago. */
    public static List<ListedPosition> of(FiscalYear statements, CalendarMonth month, boolean trouble) {
        MadeUpPositions made = new MadeUpPositions(statements, month);
        made.split(
                Category.BANK_DEPOSIT,
                new Part("ธนาคารสมมติไทย", Party.BANK, 70, "0.4", null, 0, null),
                new Part("ธนาคารสมมตินคร", Party.BANK, 30, "1.5", 2, 0, null));
        made.split(
                Category.COOP_DEPOSIT,
                new Part("ชุมนุมสหกรณ์สมมติ จำกัด", Party.OWN_FEDERATION, 45, "2.2", null, 0, null),
                new Part(IN_TROUBLE, Party.COOPERATIVE, 35, "3.5", trouble ? -2 : 9, 0, null),
                new Part("สหกรณ์ออมทรัพย์สมมติเชิงดอย จำกัด", Party.COOPERATIVE, 20, "3", 5, 0, null));
        made.split(
                Category.SECURITIES,
                new Part("กระทรวงการคลัง", Party.GOVERNMENT, 40, "2.9", 84, 2, null),
                new Part("บริษัท สมมติพลังงาน จำกัด (มหาชน)", Party.COMPANY, 35, "3.9", 40, 2, "AA-"),
                new Part("บริษัท สมมติค้าปลีก จำกัด (มหาชน)", Party.COMPANY, 25, "3.6", 8, 4, "A"));
        made.split(
                Category.BORROWING,
                new Part("ธนาคารสมมติไทย", Party.BANK, 30, "3.1", 3, 0, null),
                new Part("ชุมนุมสหกรณ์สมมติ จำกัด", Party.OWN_FEDERATION, 70, "3.8", 48, 12, null));
        return made.positions;
    }

    /** The last part takes what rounding leaves. */
    private void split(Category category, Part... parts) {
        BigDecimal left = statements.total(category);
        for (int at = 0; at < parts.length && left.signum() > 0; at++) {
            Part part = parts[at];
            BigDecimal amount = at == parts.length - 1
                    ? left
                    : statements
                            .total(category)
                            .multiply(BigDecimal.valueOf(part.share, 2))
                            .setScale(-4, RoundingMode.DOWN)
                            .setScale(0);
            LocalDate maturity =
                    part.months == null ? null : date.plusMonths(part.months).withDayOfMonth(15);
            positions.add(new ListedPosition(
                    part.counterparty,
                    null,
                    part.party,
                    category,
                    amount,
                    null,
                    null,
                    part.party == Party.GOVERNMENT ? amount.divide(BigDecimal.valueOf(2), 0, RoundingMode.DOWN) : null,
                    new BigDecimal(part.rate),
                    part.coupons,
                    maturity == null || part.coupons > 0 ? null : Days.stored(maturity.minusYears(1)),
                    maturity == null ? null : Days.stored(maturity),
                    null,
                    false,
                    null,
                    part.rating,
                    category == Category.BORROWING && part.coupons > 0 ? part.coupons : null));
            left = left.subtract(amount);
        }
    }
}
