package org.tonthun.domain.reading.layout;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.reading.ColumnRole;
import org.tonthun.domain.reading.Grid;
import org.tonthun.domain.reading.spelling.PrintedNumbers;
import org.tonthun.domain.reading.spelling.PrintedYears;
import org.tonthun.domain.reading.spelling.TextForms;

/** The words that head columns. */
public final class ColumnHeadings {
    private record Heading(ColumnRole role, Pattern words) {}

    private static final String UNIT = "(หน่วย|unit|in)?((พัน|ล้าน)?บาท|(thousand|million)?s?(of)?(baht|thb)?(000)?)";
    private static final List<Heading> HEADINGS = List.of(
            heading(
                    ColumnRole.ACCOUNT_CODE,
                    "รหัส(บัญชี)?|เลข(ที่)?บัญชี|(account|acct|gl)?code|(account|acct|ac)(no|number)"),
            heading(
                    ColumnRole.NAME,
                    "(ชื่อ)?(รายการ|บัญชี)(บัญชี)?|ชื่อ|รายละเอียด|(account|line|item)?name|(line)?items?|lines?|accounts?(title)?|description|particulars"),
            heading(ColumnRole.CATEGORY, "หมวด(หมู่|บัญชี)?|ประเภท(บัญชี|รายการ)?|category|(account)?type|class"),
            heading(ColumnRole.CURRENT, "หมุนเวียน|current"),
            heading(ColumnRole.ONE_OFF, "(รายการที่)?ไม่เกิดขึ้นประจำ|one off"),
            heading(
                    ColumnRole.IGNORED,
                    "หมายเหตุ|(ยอด)?เดือนก่อน|(last|previous)month|ลำดับ(ที่)?|ที่|notes?|no|remarks?|comments?|ref|หน่วย(นับ)?"
                            + "|%?(เพิ่ม(ขึ้น)?ลด(ลง)?|(การ)?เปลี่ยนแปลง|ผลต่าง|งบประมาณ|ประมาณการ|change|variance|increase decrease|budget)(%|ร้อยละ|บาท|จำนวนเงิน)?"),
            heading(ColumnRole.WEIGHTED, ".{0,30}(ถ่วงน้ำหนัก|weighted).{0,20}"),
            heading(
                    ColumnRole.RATE,
                    "(อัตรา(ดอกเบี้ย|ผลตอบแทน|ต้นทุน|เงินปันผล|ปันผล|จ่าย|รับ|หรือ|และ)*|(interest|stated)?rate|yield)(%|ร้อยละ|ต่อปี|pa)*|ดอกเบี้ย(%|ร้อยละ)"),
            heading(ColumnRole.SHARE, "(สัดส่วน|น้ำหนัก|share|proportion|weight|percent|%|ร้อยละ)+(of total)?"),
            heading(ColumnRole.DEBIT, ".{0,30}(เดบิ[ตท]|debit)" + UNIT + "|dr"),
            heading(ColumnRole.CREDIT, ".{0,30}(เครดิต|credit)" + UNIT + "|cr"),
            heading(
                    ColumnRole.AMOUNT,
                    "(จำนวน(เงิน)?|ยอด(เงิน|คงเหลือ)?|คงเหลือ|มูลค่า|amount|balance|value|ปี(นี้|ปัจจุบัน|ก่อน|ที่แล้ว)"
                            + "|(ยอด)?(สะสม|(สะสม)?(ตั้งแต่|รวม)ต้นปี(ถึงปัจจุบัน)?)|ytd|year to date|เดือนนี้|this month|(this|current|last)year|(prior|previous)(year)?)?"
                            + UNIT));
    private static final Pattern DIGITS = Pattern.compile("(ปี|พศ|year|fy)?\\d{4}");
    private static final Pattern YEAR_BEFORE = TextForms.pattern("ปี(ก่อน|ที่แล้ว)|last year|prior|previous");
    private static final int LONGEST = 80;

    private ColumnHeadings() {}

    public static @Nullable ColumnRole role(String text) {
        if (text.length() > LONGEST) {
            return null;
        }
        String key = DIGITS.matcher(TextForms.key(text)).replaceAll("");
        if (key.isEmpty() || !(TextForms.hasLetters(key) || key.equals("%"))) {
            return null;
        }
        for (Heading heading : HEADINGS) {
            if (heading.words.matcher(key).matches()) {
                return heading.role;
            }
        }
        return null;
    }

    /** A heading's year, also where a spreadsheet has dressed it as a number: 2,561 or 2561.00. */
    static @Nullable Integer year(Grid.Cell cell) {
        BigDecimal number = PrintedNumbers.amount(cell.text(), PrintedNumbers.DecimalMark.COMMA);
        if (number == null || number.compareTo(BigDecimal.TEN) < 0) {
            number = PrintedNumbers.amount(cell.text(), PrintedNumbers.DecimalMark.POINT);
        }
        if (number != null) {
            return number.precision() - number.scale() != 4
                    ? null
                    : PrintedYears.of(number.stripTrailingZeros().toPlainString());
        }
        return PrintedYears.in(cell.text()).stream().max(Integer::compare).orElse(null);
    }

    static boolean meansYearBefore(String heading) {
        return YEAR_BEFORE.matcher(TextForms.key(heading)).find();
    }

    private static Heading heading(ColumnRole role, String words) {
        return new Heading(role, TextForms.pattern(words));
    }
}
