package org.tonthun.domain.reading;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tonthun.domain.statement.Category;

/** The names are model-labelled, after the categories' definitions. */
class PlainNamesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            |เงินรับฝากออมทรัพย์พิเศษ|MEMBER_SAVINGS
            |เงินรับฝากจากสหกรณ์อื่น|COOP_SAVINGS
            |เงินฝากธนาคารเพื่อการเกษตรและสหกรณ์การเกษตร|BANK_DEPOSIT
            |เงินฝาก ชสอ.|COOP_DEPOSIT
            |เงินให้สหกรณ์อื่นกู้ยืม|COOP_LOAN
            |เงินให้กู้ยืมแก่สมาชิกสหกรณ์|MEMBER_LOAN
            |ดอกเบี้ยเงินให้กู้ค้างรับ|OTHER_ASSET
            |ค่าเผื่อดอกเบี้ยเงินให้กู้สงสัยจะสูญ|OTHER_ASSET
            |ทุนส ารอง|RESERVE
            |สำรองบำเหน็จเจ้าหน้าที่|PROVISION
            |ทุนรักษาระดับอัตราเงินปันผล|ACCUMULATED_FUND
            |เงินปันผลและเงินเฉลี่ยคืนค้างจ่าย|OTHER_LIABILITY
            |หุ้นชุมนุมสหกรณ์|SECURITIES
            |หุ้นกู้|SECURITIES
            |ดอกเบี้ยรับหุ้นกู้|INVESTMENT_INCOME
            |ดอกเบี้ยรับเงินให้สหกรณ์อื่นกู้|COOP_LOAN_INTEREST
            |ดอกเบี้ยรับเงินฝากสหกรณ์อื่น|DEPOSIT_INTEREST_INCOME
            |ดอกเบี้ยรับลูกหนี้ตามคำพิพากษา|MEMBER_LOAN_INTEREST
            |ดอกเบี้ยจ่ายตั๋วสัญญาใช้เงิน|BORROWING_INTEREST_EXPENSE
            |ดอกเบี้ยจ่ายเงินรับฝากสหกรณ์อื่น|SAVINGS_INTEREST_EXPENSE
            |หนี้สูญได้รับคืน|OTHER_INCOME
            |ค่าเสื่อมราคา|OPERATING_EXPENSE
            |Loans to other cooperatives|COOP_LOAN
            |Interest on borrowings|BORROWING_INTEREST_EXPENSE
            สินทรัพย์|เงินกู้ที่ไม่เกินทุนเรือนหุ้น|MEMBER_LOAN
            สินทรัพย์|ลูกหนี้ระยะสั้น - สุทธิ|OTHER_ASSET
            สินทรัพย์|ตั๋วสัญญาใช้เงิน|SECURITIES
            หนี้สิน|ตั๋วสัญญาใช้เงิน|BORROWING
            หนี้สิน|เงินฝากออมทรัพย์|MEMBER_SAVINGS
            หนี้สิน|กองทุนสวัสดิการสมาชิก|PROVISION
            ทุนของสหกรณ์|กองทุนสวัสดิการสมาชิก|ACCUMULATED_FUND
            ทุนของสหกรณ์|กำไร(ขาดทุน)จากเงินลงทุนที่ยังไม่เกิดขึ้น|OTHER_EQUITY
            ค่าใช้จ่าย|ค่าเผื่อหนี้สงสัยจะสูญ|BAD_DEBT_EXPENSE
            """)
    void classifies(String section, String name, Category category) {
        Reading.Row row =
                Sample.row(Sample.read("รายการ|2568\n" + Objects.toString(section, "") + "\n" + name + "|100.00"), 3);

        assertThat(row.category()).isEqualTo(category);
        assertThat(row.origin()).isEqualTo(Reading.Origin.RULE);
    }
}
