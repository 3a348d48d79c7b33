package org.tonthun.domain.reading.layout;

import java.util.Arrays;
import java.util.regex.Pattern;
import org.tonthun.domain.reading.PageKind;
import org.tonthun.domain.reading.spelling.TextForms;

/** The kind of statement that a title announces. */
public enum StatementTitle {
    /** Repeats or explains the main statements' figures, so adding it in would count them twice. */
    OTHER(
            "งบกระแสเงินสด|หมายเหตุประกอบ|งบแสดงการเปลี่ยนแปลง|งบการเปลี่ยนแปลง|^รายละเอียด(ประกอบ|กำไร|ค่าใช้จ่าย|รายได้|ลูกหนี้|เงิน|สินทรัพย์)"
                    + "|^งบต้นทุน|^(การ|งบ)?จัดสรรกำไร|^งบประมาณราย|^ประมาณการราย|^อัตราส่วน|^กระแสเงินสด"
                    + "|cash flow|^notes to|changes in (members)?equity|^(profit)?appropriation|^schedule|^(financial)?ratios$"),
    TRIAL_BALANCE("งบทดลอง|trial balance"),
    BALANCE_SHEET(
            "(?<!ใน|ของ)งบ((แสดง)?ฐานะ(ทาง)?การเงิน|ดุล)|^รายการย่อ(แสดง)?สินทรัพย์|balance sheet|statements? of financial (position|condition)"),
    INCOME_STATEMENT(
            "(?<!ใน|ของ)งบกำไร(และ)?ขาดทุน|งบราย(ได้|รับ)(และ)?(ค่าใช้|ราย)จ่าย|งบแสดงผลการดำเนินงาน"
                    + "|income statement|statements? of (comprehensive)?(income|operations|profit)|^profit (and|or)? loss|income and expenditure"),
    NONE("(?!)");

    private static final Pattern FOOTER = TextForms.pattern("เป็นส่วนหนึ่ง|integral part");
    private static final Pattern NOTES_SHEET = TextForms.pattern("^(หมายเหตุ|notes?\\d*$|รายละเอียด)");

    @SuppressWarnings("ImmutableEnumChecker") // a Pattern is immutable
    private final Pattern words;

    StatementTitle(String words) {
        this.words = TextForms.pattern(words);
    }

    public static StatementTitle of(String key) {
        return Arrays.stream(values())
                .filter(title ->
                        title.words.matcher(key).find() && !FOOTER.matcher(key).find())
                .findFirst()
                .orElse(NONE);
    }

    static StatementTitle ofSheet(String name) {
        String key = TextForms.key(name);
        return NOTES_SHEET.matcher(key).find() ? OTHER : of(key);
    }

    public PageKind ofAPage() {
        return switch (this) {
            case BALANCE_SHEET -> PageKind.BALANCE_SHEET;
            case INCOME_STATEMENT -> PageKind.INCOME_STATEMENT;
            case TRIAL_BALANCE -> PageKind.TRIAL_BALANCE;
            case OTHER -> PageKind.OTHER;
            case NONE -> PageKind.UNTITLED;
        };
    }
}
