package org.tonthun.domain.reading;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.statement.Side;

/**
 * A part of the statements that a heading or a total can name.
 *
 * @param sides the sides that its lines may belong to; the first of them is {@code side}
 * @param current null where its name doesn't say
 */
record Section(Side side, Set<Side> sides, @Nullable Boolean current, Pattern words) {
    static final Set<Side> ANY_SIDE = Set.of(Side.values());
    static final Set<Side> BALANCES = Set.of(Side.ASSET, Side.LIABILITY, Side.EQUITY);
    static final Set<Side> SOURCES = Set.of(Side.LIABILITY, Side.EQUITY);
    static final Set<Side> RESULTS = Set.of(Side.INCOME, Side.EXPENSE);

    private static final String EQUITY =
            "(ส่วน(ของ)?)?ทุน((ของ)?(สหกรณ์|ชุมนุม(สหกรณ์)?|กลุ่ม(เกษตรกร)?))?|ส่วนของ(สมาชิก|ผู้ถือหุ้น|เจ้าของ)"
                    + "|(members|shareholders|owners|cooperatives?)?(equity|capital( and reserves)?)|members funds";
    private static final List<Section> ALL = List.of(
            of(Side.ASSET, true, "(สินทรัพย์|ทรัพย์สิน)หมุนเวียน|current assets"),
            of(Side.ASSET, false, "(สินทรัพย์|ทรัพย์สิน)ไม่หมุนเวียน|(non current|long term) assets"),
            of(Side.ASSET, null, "สินทรัพย์|ทรัพย์สิน|(ทาง|การ)ใช้(ไป)?(ของ)?เงินทุน|assets?|uses( of funds)?"),
            of(Side.LIABILITY, true, "หนี้สินหมุนเวียน|current liabilities"),
            of(Side.LIABILITY, false, "หนี้สิน(ไม่หมุนเวียน|ระยะยาว)|(non current|long term) liabilities"),
            of(Side.LIABILITY, null, "หนี้สิน|liabilit(y|ies)"),
            new Section(
                    Side.LIABILITY,
                    SOURCES,
                    null,
                    whole("(หนี้สิน(และ)?|liabilities(and)?)(" + EQUITY + ")|ทุนดำเนินงาน"
                            + "|แหล่ง(ที่มา(ของ)?)?เงินทุน|sources( of funds)?|equity and liabilities")),
            of(Side.EQUITY, null, EQUITY),
            new Section(Side.INCOME, RESULTS, null, whole("รายได้|รายรับ|incomes?|revenues?")),
            new Section(
                    Side.EXPENSE,
                    RESULTS,
                    null,
                    whole("ค่าใช้จ่าย|รายจ่าย|ต้นทุนและค่าใช้จ่าย|expenses?|expenditures?")));
    private static final Pattern TOTAL_WORDS = Names.pattern("^(ยอด)?รวม|^total|รวม$|ทั้งสิ้น$|ทั้งหมด$|total$");

    static @Nullable Section headedBy(String key) {
        return key.isEmpty()
                ? null
                : ALL.stream()
                        .filter(section -> section.words.matcher(key).matches())
                        .findFirst()
                        .orElse(null);
    }

    static @Nullable Section totalledBy(String key) {
        return headedBy(TOTAL_WORDS.matcher(key).replaceAll(""));
    }

    private static Section of(Side side, @Nullable Boolean current, String words) {
        return new Section(side, Set.of(side), current, whole(words));
    }

    private static Pattern whole(String words) {
        return Names.pattern("(หมวด\\d?)?(" + words + ")(ต่อ|continued)?");
    }
}
