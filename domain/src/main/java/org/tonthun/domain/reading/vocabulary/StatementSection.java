package org.tonthun.domain.reading.vocabulary;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.reading.spelling.TextForms;
import org.tonthun.domain.statement.Side;

/**
 * A part of the statements that a heading or a total can name.
 *
 * @param sides the sides that its lines may belong to; the first of them is {@code side}
 * @param current null where its name doesn't say
 */
public record StatementSection(
        Side side, Set<Side> sides, @Nullable Boolean current, Pattern words) {
    public static final Set<Side> ANY_SIDE = Set.of(Side.values());
    public static final Set<Side> BALANCES = Set.of(Side.ASSET, Side.LIABILITY, Side.EQUITY);
    public static final Set<Side> SOURCES = Set.of(Side.LIABILITY, Side.EQUITY);
    public static final Set<Side> RESULTS = Set.of(Side.INCOME, Side.EXPENSE);

    private static final String EQUITY =
            "(ส่วน(ของ)?)?ทุน((ของ)?(สหกรณ์|ชุมนุม(สหกรณ์)?|กลุ่ม(เกษตรกร)?))?|ส่วนของ(สมาชิก|ผู้ถือหุ้น|เจ้าของ)"
                    + "|(members|shareholders|owners|cooperatives?)?(equity|capital( and reserves)?)|members funds";
    private static final List<StatementSection> ALL = List.of(
            of(Side.ASSET, true, "(สินทรัพย์|ทรัพย์สิน)หมุนเวียน|current assets?"),
            of(Side.ASSET, false, "(สินทรัพย์|ทรัพย์สิน)ไม่หมุนเวียน|(non current|long term) assets?"),
            of(Side.ASSET, null, "สินทรัพย์|ทรัพย์สิน|(ทาง|การ)ใช้(ไป)?(ของ)?เงินทุน|assets?|uses( of funds)?"),
            of(Side.LIABILITY, true, "หนี้สินหมุนเวียน|current liabilit(y|ies)"),
            of(Side.LIABILITY, false, "หนี้สิน(ไม่หมุนเวียน|ระยะยาว)|(non current|long term) liabilit(y|ies)"),
            of(Side.LIABILITY, null, "หนี้สิน|liabilit(y|ies)"),
            new StatementSection(
                    Side.LIABILITY,
                    SOURCES,
                    null,
                    whole("(หนี้สิน(และ)?|liabilities(and)?)(" + EQUITY + ")|ทุนดำเนินงาน"
                            + "|แหล่ง(ที่มา(ของ)?)?เงินทุน|sources( of funds)?|equity and liabilities")),
            of(Side.EQUITY, null, EQUITY),
            of(Side.INCOME, null, "รายได้|รายรับ|incomes?|revenues?"),
            of(Side.EXPENSE, null, "ค่าใช้จ่าย|รายจ่าย|ต้นทุนและค่าใช้จ่าย|expenses?|expenditures?"));

    public static @Nullable StatementSection headedBy(String key) {
        for (StatementSection section : key.isEmpty() ? List.<StatementSection>of() : ALL) {
            if (section.words.matcher(key).matches()) {
                return section;
            }
        }
        return null;
    }

    /** A side with nothing more said of it. */
    public static StatementSection of(Side side) {
        return ALL.stream()
                .filter(section -> section.side == side && section.current == null)
                .findFirst()
                .orElseThrow();
    }

    public boolean isBalance() {
        return side.isOnBalanceSheet();
    }

    /** Whether it is the whole of one side of the balance sheet, or of both sources. */
    public boolean isWholeSide() {
        return current == null && side.isOnBalanceSheet();
    }

    private static StatementSection of(Side side, @Nullable Boolean current, String words) {
        return new StatementSection(side, Set.of(side), current, whole(words));
    }

    private static Pattern whole(String words) {
        return TextForms.pattern("(หมวด\\d?)?(" + words + ")(ต่อ|continued)?");
    }
}
