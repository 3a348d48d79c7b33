package org.tonthun.domain.reading.budget;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.reading.spelling.TextForms;
import org.tonthun.domain.statement.Side;

/** What the words of a budget's headings and names say. */
enum BudgetWord {
    BUDGET(
            "(?<!ปี)งบประมาณ|ประมาณการ(?!หนี้สิน)|แผน(?!ก(?!าร))|ขอตั้ง|ตั้งไว้|\\bbudget|\\bplan(ned)?\\b|\\b(proposed|requested)\\b"),
    /** A column of figures that is not a year's budget. */
    NOT_BUDGET(
            "จริง|ใช้ไป|เบิกจ่าย|ผลการด|คงเหลือ|สูง|ต่ำ|เพิ่ม(?!เติม)|ลดลง|ผลต่าง|ร้อยละ|%|ปีก่อน|ปีที่(แล้ว|ผ่านมา)|ต่อเดือน|เดือนละ|ต่อหน่วย|ลำดับ|^ที่$|รหัส|หมายเหตุ|^จำนวน$"
                    + "|actual|varia|spent|remaining|differen|change|(last|prior|previous) year|per month|monthly|^no\\.?$|\\bcode\\b|\\bnotes?\\b|quantity"),
    QUARTER("ไตรมาส(ที่)? ?[1-4]|\\bq[1-4]\\b|quarter [1-4]"),
    MONTH_BY_NUMBER("^(เดือน(ที่)?|month|m)? ?(1[0-2]|[1-9])$"),
    WHOLE_YEAR("รวม|ทั้งปี|total|annual|full year"),
    AMOUNT("^(จำนวนเงิน|amount)"),
    NAMES(
            "^((ชื่อ)?(รายการ|บัญชี)|รายละเอียด|หมวด|ประเภท|ปี|ลำดับ(ที่)?|ที่|items?|accounts?( name)?|names?|description|particulars|year|no\\.?)$"),
    TOTAL("^(ยอด)?รวม|^(sub-?|grand )?total|total$"),
    PROFIT(
            "^(ประมาณการ)?(กำไร ?(\\(ขาดทุน\\) ?)?(สุทธิ|$)|ราย(ได้|รับ) ?(สูง|ต่ำ|หัก))|^(net )?(profit|surplus)$|^net income"),
    INCOME("รายได้|รายรับ|income|revenue"),
    EXPENSE("รายจ่าย|ค่าใช้จ่าย|expen|costs"),
    /** A name that says no more than its side. */
    SIDE_ALONE(
            "^(รวม|ยอดรวม|total |งบประมาณ|ประมาณการ|ด้าน|หมวด)* ?(รายได้|รายรับ|รายจ่าย|ค่าใช้จ่าย|income|revenues?|expenses?|expenditure)( ?(ทั้งสิ้น|ทั้งหมด))?:?$"),
    CAPITAL(
            "^(หมวด|งบ|ค่า|รายจ่าย|จัดซื้อ| )*(ครุภัณฑ์|ที่ดิน|สิ่งก่อสร้าง|สินทรัพย์ถาวร|ลงทุน)|^(capital|fixed asset)"),
    GROUP("^หมวด|^group"),
    /** A name that is more often a group's than an account's. */
    BROAD("^ค่าใช้จ่าย|^รายได้|^รายจ่าย|เกี่ยวกับ|สาธารณูปโภค|ใช้สอย|(expenses|costs|income|utilities)$"),
    FOOTER(
            "^(หน้า(ที่)?|page)( ?\\d+)?$|^\\(?ลงชื่อ|^(วันที่|พิมพ์(เมื่อ|วันที่|โดย)|หมายเหตุ|จำนวนสมาชิก|signed|printed (on|by)|date\\b)");

    @SuppressWarnings("ImmutableEnumChecker") // a Pattern is immutable
    private final Pattern words;

    BudgetWord(String words) {
        this.words = Pattern.compile(words);
    }

    boolean isIn(String text) {
        return words.matcher(TextForms.lower(text).strip()).find();
    }

    /** Null where a text names neither side, or both. */
    static @Nullable Side sideOf(String text) {
        boolean income = INCOME.isIn(text);
        return income == EXPENSE.isIn(text) ? null : income ? Side.INCOME : Side.EXPENSE;
    }
}
