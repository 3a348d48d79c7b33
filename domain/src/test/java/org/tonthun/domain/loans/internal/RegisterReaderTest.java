package org.tonthun.domain.loans.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.tonthun.domain.Samples.n;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.statement.CalendarMonth;

/** The registers are made up. */
class RegisterReaderTest {
    private final List<RegisterSink.Contract> contracts = new ArrayList<>();
    private final List<String> listed = new ArrayList<>();

    private RegisterFacts read(String register) {
        RegisterReader reader = new RegisterReader(new CalendarMonth(2568, 12), Map.of(), new RegisterSink() {
            @Override
            public void contract(Contract contract) {
                contracts.add(contract);
            }

            @Override
            public void arrears(String member, String contract, int days) {
                listed.add(member + " " + days);
            }

            @Override
            public void shares(String member, BigDecimal amount) {
                listed.add(member + " " + amount);
            }
        });
        List<String> rows = register.lines().toList();
        IntStream.range(0, rows.size())
                .forEach(at -> reader.row(at + 1, List.of(rows.get(at).split("\\|", -1))));
        return reader.finish();
    }

    @Test
    void aPrintedReportWithUnitsTotalsAndALoanMadeThisMonth() {
        RegisterFacts facts = read("""
                รายงานลูกหนี้คงเหลือ ณ วันที่ 31 ธันวาคม 2568
                เลขทะเบียน|ชื่อ|สัญญา|วงเงินกู้|คงเหลือ|วันที่ทำสัญญา|วันที่ชำระล่าสุด|สถานะ
                สังกัด 01 สมมติ
                007|นายสมมติ|สา001|900|"500"|1/1/2567|28/09/2568|ปกติ
                ||ฉุ002|90|1,050.50|5 ธ.ค. 2568|1900-01-01|ดำเนินคดี
                |รวม|||1,550.50
                เลขทะเบียน|ชื่อ|สัญญา|วงเงินกู้|คงเหลือ|วันที่ทำสัญญา|วันที่ชำระล่าสุด|สถานะ
                สังกัด 02 สมมติ
                8|นางสมมติ|สา001|900|70|1/6/2568||พักชำระ
                9|นางสาวสมมติ|สา004|900|0|1/6/2568||ชำระเงินครบถ้วน
                |รวม|||75
                """.replace("\"", ""));

        assertThat(contracts)
                .extracting(each -> each.member() + " " + each.balance() + " " + each.days() + " " + each.marks() + " "
                        + facts.units().get(each.unit()))
                .containsExactly(
                        "7 500 90 0 สังกัด 01 สมมติ", "7 1050.50 0 1 สังกัด 01 สมมติ", "8 70 180 0 สังกัด 02 สมมติ");
        assertThat(facts.findings())
                .extracting(Finding::code)
                .containsExactly("TWICE", "TOTAL_DIFFERS", "STATUS_UNKNOWN", "TOTALS_AGREE");
        assertThat(facts.toString()).doesNotContain("นาย", "นาง");
    }

    @Test
    void aListOfArrearsIsNotCountedAsLoansForPrintingBalances() {
        RegisterFacts facts = read("""
                Member|Loan no|Balance
                1|A1|100
                รายงานค้างชำระ
                เลขที่สมาชิก|เงินต้นคงเหลือ|จำนวนงวดค้าง
                001|100|4
                """);

        assertThat(contracts).hasSize(1);
        assertThat(listed).containsExactly("1 120");
        assertThat(facts.arrears()).isEqualTo(RegisterFacts.Arrears.COUNTED);
    }

    @Test
    void aPublicBookInEnglishWithNoMembers() {
        RegisterFacts facts = read("""
                id|member_id|loan_amnt|int_rate|installment|emp_title|loan_status|out_prncp|last_pymnt_d|last_pymnt_amnt
                11||5000|10.65%|162.87|driver|Late (31-120 days)|1200.50|Sep-2025|162.87
                12||5000|7%|100|cook|Fully Paid|0.00|Jan-2024|900
                """);

        assertThat(contracts)
                .singleElement()
                .satisfies(
                        each -> assertThat(each.member() + " " + each.balance() + " " + each.rate() + " " + each.days())
                                .isEqualTo("#11 1200.50 10.65 90"));
        assertThat(facts.findings()).extracting(Finding::code).containsExactly("NO_MEMBERS");
    }

    @Test
    void whatIsUnclearOrPersonalIsAQuestion() {
        for (String register : List.of(
                "เลขทะเบียน|คงเหลือ|งวด\n1|100|3",
                "เลขทะเบียน|ก|ข\n1|100|3",
                "เลขประจำตัว|คงเหลือ\n0-0000-00105-00-0|100")) {
            assertThatThrownBy(() -> read(register))
                    .isInstanceOfSatisfying(
                            UnclearRegister.class,
                            unclear -> assertThat(unclear.question().layouts()).hasSize(1));
        }
    }

    @Test
    void aLevelInstalmentRepaysWhatTwelveMonthsOfInterestLeave() {
        double balance = 100_000;
        for (int month = 0; month < 12; month++) {
            balance -= 2_000 - balance * 0.005;
        }
        Repayment.Principal principal = new Repayment.Principal();

        assertThat(principal.of(n(100_000), n(2_000), Repayment.LEVEL, n(6)).twelveMonths())
                .isCloseTo(n(100_000 - balance), within(n(1e-6)));
        assertThat(principal.of(n(100_000), n(400), Repayment.LEVEL, n(6)).twelveMonths())
                .isZero();
        assertThat(principal.of(n(500), n(100), Repayment.EQUAL_PRINCIPAL, null).twelveMonths())
                .isEqualByComparingTo("500");
    }
}
