package org.tonthun.domain.reading;

import static org.tonthun.domain.statement.Category.ACCUMULATED_FUND;
import static org.tonthun.domain.statement.Category.BAD_DEBT_EXPENSE;
import static org.tonthun.domain.statement.Category.BANK_DEPOSIT;
import static org.tonthun.domain.statement.Category.BORROWING;
import static org.tonthun.domain.statement.Category.BORROWING_INTEREST_EXPENSE;
import static org.tonthun.domain.statement.Category.CASH;
import static org.tonthun.domain.statement.Category.COOP_DEPOSIT;
import static org.tonthun.domain.statement.Category.COOP_LOAN;
import static org.tonthun.domain.statement.Category.COOP_LOAN_INTEREST;
import static org.tonthun.domain.statement.Category.COOP_SAVINGS;
import static org.tonthun.domain.statement.Category.DEPOSIT_INTEREST_INCOME;
import static org.tonthun.domain.statement.Category.FIXED_ASSET;
import static org.tonthun.domain.statement.Category.INVESTMENT_INCOME;
import static org.tonthun.domain.statement.Category.LOAN_ALLOWANCE;
import static org.tonthun.domain.statement.Category.MEMBER_LOAN;
import static org.tonthun.domain.statement.Category.MEMBER_LOAN_INTEREST;
import static org.tonthun.domain.statement.Category.MEMBER_SAVINGS;
import static org.tonthun.domain.statement.Category.NET_PROFIT;
import static org.tonthun.domain.statement.Category.OPERATING_EXPENSE;
import static org.tonthun.domain.statement.Category.OTHER_ASSET;
import static org.tonthun.domain.statement.Category.OTHER_EQUITY;
import static org.tonthun.domain.statement.Category.OTHER_EXPENSE;
import static org.tonthun.domain.statement.Category.OTHER_INCOME;
import static org.tonthun.domain.statement.Category.OTHER_LIABILITY;
import static org.tonthun.domain.statement.Category.PROVISION;
import static org.tonthun.domain.statement.Category.RESERVE;
import static org.tonthun.domain.statement.Category.SAVINGS_INTEREST_EXPENSE;
import static org.tonthun.domain.statement.Category.SECURITIES;
import static org.tonthun.domain.statement.Category.SHARE_CAPITAL;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Fact;

/**
 * The wording of cooperatives' accounts. The first rule that fits wins, so the particular comes before the general:
 * accruals before the interest that they are named after, and interest before the loans and deposits that bear it. Rules
 * are tried on a name's key, so spaces in them mean nothing, and ำ matches a PDF's า.
 */
final class Vocabulary {
    private static final String COOP =
            "((?<!พัฒนา|สวัสดิการ|ส่งเสริม|เจ้าหน้าที่|กิจการ)สหกรณ์|ชุมนุม|ชสอ|ชสค|สอ(?![งบนดย])|cooperative|coop|federation|league|credit union)";

    /** A federation's members are cooperatives. */
    private static final String NOT_MEMBERS = "(?!.*((?<!สหกรณ์)สมาชิก|member(?!coop)))";

    private static final String BANK = "(ธนาคาร|ธกส|กรุงไทย|ออมสิน|กสิกร|ไทยพาณิชย์|bank)";
    private static final String INTEREST_EARNED =
            "^(รายได้(จาก)?ดอกเบี้ย|ดอกเบี้ยรับ|รายได้จากการให้|interest (income|earned|received|revenue|from)|income from)";
    private static final String INTEREST_PAID =
            "(ดอกเบี้ยจ่าย|ค่าใช้จ่ายดอกเบี้ย|ค่าดอกเบี้ย|ต้นทุนทางการเงิน|interest (expense|paid|cost)|finance cost)";
    private static final String LOAN =
            "(เงินให้.{0,20}กู้|กู้(ยืม)?แก่|ลูกหนี้.{0,12}(กู้|สินเชื่อ)|(?<!ธุรกิจ)สินเชื่อ|loans? (to|receivable)|lending)";
    private static final String INVESTMENT =
            "(ลงทุน|หุ้น|พันธบัตร|หลักทรัพย์|ตราสาร|กองทุน(รวม|ส่วนบุคคล)|investment|securities|bond|debenture)";

    static final List<Rules.Rule> RULES = List.of(
            // Deductions from assets
            rule(
                    OTHER_INCOME,
                    "หนี้(สงสัยจะ)?สูญ.*(รับคืน|เกินความต้องการ|เกินต้องการ)|bad debts? recover|recover(y|ies) of"),
            rule(
                    OTHER_ASSET,
                    "^ค่าเผื่อ.*(ดอกเบี้ย|ค่าปรับ|การค้า|ลูกหนี้อื่น|สินค้า|ขาดบัญชี|ค่าบริการ|ตัวแทน|เงินยืม|ทดรอง)"),
            rule(COOP_DEPOSIT, "^ค่าเผื่อ(?!.*กู้).*ฝาก"),
            rule(SECURITIES, "^ค่าเผื่อ.*" + INVESTMENT + "|^allowance.*" + INVESTMENT),
            rule(FIXED_ASSET, "ค่าเสื่อม(ราคา)?สะสม|^ค่าเผื่อ.*(อาคาร|ที่ดิน|ค่าเสื่อม)|accumulated depreciation"),
            rule(
                    LOAN_ALLOWANCE,
                    "^ค่าเผื่อ(หนี้|ผลขาดทุน)|^สำรองหนี้(สงสัยจะ)?สูญ|^allowance for|loan loss (reserve|allowance)"),

            // Accruals and suspense accounts
            rule(MEMBER_LOAN, "^(เงินให้กู้(ยืม)?|ลูกหนี้เงิน(ให้)?กู้)(แก่สมาชิก)?และดอกเบี้ย"),
            rule(
                    OTHER_ASSET,
                    "ค้างรับ|^(เงิน|สินค้า).*ขาดบัญชี|^เงิน(ฝาก|ส่ง|โอน).*ระหว่างทาง|^ลูกหนี้ดอกเบี้ย|จ่ายล่วงหน้า|รอ(การ)?ตัด(จ่าย|บัญชี)|รอเรียกคืน|ถูกหัก|ภาษีซื้อ|accrued.*(income|receivable)|(interest|dividends?) receivable|prepa(id|yment)"),
            rule(
                    OTHER_LIABILITY,
                    "ค้างจ่าย|รับล่วงหน้า|รอ(การ)?จ่าย|รอคืน|รอตรวจสอบ|รอนำส่ง|ค้างนำส่ง|รอการรับรู้|ภาษีขาย|ภาษี.*หักณที่จ่าย"
                            + "|accrued (expense|liabilit)|accruals|(?<!loans?|notes?)payable|unearned|deferred (income|revenue)"),
            rule(OTHER_ASSET, "^accrued interest"),
            rule(OTHER_LIABILITY, "^accrued interest|หนี้สิน.{0,12}สัญญาเช่า|lease liabilit"),

            // Interest and other income
            rule(OTHER_EXPENSE, "^(" + INTEREST_PAID + "|interest on).*(เช่า|lease)"),
            rule(OPERATING_EXPENSE, "^" + INTEREST_PAID + ".*(เงินสะสม|เงินประกัน|สำรองเลี้ยงชีพ)"),
            rule(OTHER_INCOME, "^รายได้(จาก)?ค่า(ธรรมเนียม|ปรับ|บริการ)"),
            rule(MEMBER_LOAN_INTEREST, "^รายได้(จาก)?ธุรกิจสินเชื่อ"),
            rule(BORROWING_INTEREST_EXPENSE, "^ต้นทุนธุรกิจสินเชื่อ"),
            rule(INVESTMENT_INCOME, "(" + INTEREST_EARNED + "|^ผลตอบแทน).*(หุ้นกู้|พันธบัตร|ตั๋ว|สลาก|bond|debenture)"),
            rule(
                    BORROWING_INTEREST_EXPENSE,
                    INTEREST_PAID
                            + "(?!(เงิน)?รับฝาก.*ค้ำ).*(กู้|เบิกเกิน|ตั๋ว|ธนาคาร|borrow|loan|overdraft|note)|^ต้นทุนทางการเงิน$|^finance costs?$"
                            + "|^ดอกเบี้ย(เงินกู้ยืม|เงินเบิกเกิน|เงินกู้ธนาคาร|ตั๋วสัญญา.*จ่าย)|^interest on (borrow|overdraft|bank loan)"),
            rule(
                    SAVINGS_INTEREST_EXPENSE,
                    INTEREST_PAID
                            + ".*(ฝาก|ออม|deposit|saving)|^ดอกเบี้ย(เงิน)?รับฝาก|^interest on (members?)?(saving|deposits (from|received|taken))"
                            + "|^interest on members? deposit|(deposit|savings?) interest (expense|paid)"),
            rule(
                    DEPOSIT_INTEREST_INCOME,
                    INTEREST_EARNED
                            + "(?!.*(ให้กู้|เงินกู้|loan).*(ฝาก|deposit)).*(ฝาก|ธนาคาร|deposit|bank)|^(รายได้|ผลตอบแทน)(จาก)?เงินฝาก|^ดอกเบี้ยเงินฝาก(ธนาคาร|"
                            + COOP
                            + ")|^interest on (bank deposit|deposits (at|with))"
                            + "|(deposit|bank) interest (income|received)"),
            rule(
                    MEMBER_LOAN_INTEREST,
                    INTEREST_EARNED + ".*(กู้|ลูกหนี้).*((?<!สหกรณ์)สมาชิก(?!สมทบสหกรณ์)|ค่าหุ้น|เรือนหุ้น)"),
            rule(COOP_LOAN_INTEREST, "(" + INTEREST_EARNED + "|^ดอกเบี้ยเงินให้|^interest on loans).*" + COOP),
            rule(
                    INVESTMENT_INCOME,
                    "^(ผลตอบแทน|รายได้|ดอกเบี้ย(?!จ่าย))(?!.*ดอกเบี้ยและ)(?!.*กู้(?<!หุ้นกู้)).*" + INVESTMENT
                            + "|^(รายได้)?(เงิน)?ปันผล(รับ|จาก|หุ้น)|^รายได้(จาก)?เงินปันผล"
                            + "|^(กำไร.*(ขาย|จำหน่าย|ไถ่ถอน)|gain.*(sale|disposal)).*"
                            + INVESTMENT
                            + "|(investment|dividend) income|dividends? received|^(returns?|income|interest) (on|from).*"
                            + INVESTMENT),
            rule(
                    MEMBER_LOAN_INTEREST,
                    INTEREST_EARNED
                            + ".*(กู้|ลูกหนี้|สินเชื่อ|คำพิพากษา|loan)|^ดอกเบี้ย(จาก)?(เงินให้|ลูกหนี้)|^(ผลตอบแทน|รายได้).*ให้(กู้|สินเชื่อ)"
                            + "|^interest on (member)?loan|loans? interest (income|received)"),

            // Funds and provisions, which are named after the expenses that they meet
            rule(
                    PROVISION,
                    "^(เงิน)?(สำรอง|ประมาณการหนี้สิน|ภาระผูกพัน).*(บำเหน็จ|บำนาญ|ชดเชย|เจ้าหน้าที่|พนักงาน|สวัสดิการ|เกษียณ)|^ประมาณการหนี้สิน|^(เงิน)?กองทุนสำรองเลี้ยงชีพ"
                            + "|^provisions? for (staff|employee|retire|sever|gratuit|pension|welfare)|(benefits?|retirement|gratuity) (obligation|provision)|^(staff)?provisions?$|^provident fund$"),
            rule(
                    OTHER_EQUITY,
                    "ยังไม่เกิดขึ้น|^(ผล)?(กำไร|ขาดทุน).*(ยังไม่(ได้)?รับรู้|(ปรับ|วัด)มูลค่า)|เปลี่ยนแปลงมูลค่า|^(กำไร|ขาดทุน).*(ปีก่อน|ยกมา)|^(กำไร)?(ขาดทุน)?สะสม|ส่วน(เกิน|ต่ำกว่า)+(ทุน|มูลค่า|จากการตี)|ส่วนขาด(แห่ง)?ทุน|องค์ประกอบอื่น|unreali[sz]ed|accumulated (loss|deficit|profit|surplus)|retained|revaluation|other (components of)?equity"),
            rule(
                    NET_PROFIT,
                    "^(กำไร|ขาดทุน|กำไรขาดทุน)(สุทธิ|ประจำปี|สำหรับปี|รอ(การ)?จัดสรร|ที่ยังไม่(ได้)?จัดสรร)|^net (profit|loss|income|surplus)|^(profit|loss|surplus)(loss)? for the year|^(unallocated|undistributed) (net)?profit"),
            rule(
                    SHARE_CAPITAL,
                    "^ทุนเรือนหุ้น|^ทุนหุ้น|^หุ้น(ที่)?ชำระ|^(เงิน)?ค่าหุ้น|^หุ้น(ของ)?สมาชิก|share capital|^members? shares|paid (up|in) (shares|capital)"),
            rule(
                    RESERVE,
                    "^(เงิน)?ทุนสำรอง(ตามกฎหมาย|ทั่วไป|ของสหกรณ์|สหกรณ์)?\\d*$|^สำรองตามกฎหมาย|^(statutory|legal|general)?reserves?(fund)?$"),
            rule(SECURITIES, "^(หน่วยลงทุน(ใน)?)?กองทุน(รวม|เปิด|ส่วนบุคคล)|mutual fund"),
            rule(
                    ACCUMULATED_FUND,
                    "^(เงิน)?(กอง)?ทุน(?!ดำเนินงาน|ของ|$)|^(?!.*(expense|contribution|income)).*(?<!re)funds?$|^accumulated funds?|equali[sz]ation"),

            // Expenses
            rule(
                    BAD_DEBT_EXPENSE,
                    "^(ค่าใช้จ่าย|ตัด(จำหน่าย|บัญชี)?|โอนกลับ|กลับรายการ|รายการปรับ(ปรุง|ลด)?)?(ค่าเผื่อ)?หนี้(สงสัย(จะ)?)?สูญ|ขาดทุนด้านเครดิต|bad (and doubtful)?debt|^doubtful|credit loss|loan loss|^provision for (doubtful|loan)"),
            rule(
                    OTHER_EXPENSE,
                    "^ต้นทุน(ขาย|บริการ|สินค้า|การผลิต|ธุรกิจ)|^ซื้อ|^(โอนกลับ|กลับรายการ)?(ผล)?ขาดทุน(กำไร)?จาก|^(โอนกลับ|กลับรายการ)?(ค่าเผื่อ)?(การ)?ด้อยค่า|^ค่าใช้จ่ายอื่น$|ค่าใช้จ่ายเฉพาะธุรกิจ|^ภาษีเงินได้$|^cost of (sales|goods|services)|^loss(es)? (on|from)|^impairment|^other expenses?$|^income tax"),
            rule(
                    OTHER_INCOME,
                    "^รายได้(?!ดอกเบี้ย)|^ดอกเบี้ยรับอื่น|^รายรับ|ค่าธรรมเนียมแรกเข้า|^(ค่า.*|เงินเฉลี่ยคืน|ส่วนลด)รับ$|^ขาย|^กำไร(ขาดทุน)?(จาก|เฉพาะธุรกิจ|ขั้นต้น)|^เงิน(อุดหนุน|รับบริจาค|บริจาครับ)|^ค่าปรับ"
                            + "|(other|fees?|rental|sundry|miscellaneous|commission) (income|revenue)|^(entrance|admission|membership) fee|^sales|^gains? (loss)?(on|from)"),
            rule(
                    OPERATING_EXPENSE,
                    "^ค่าใช้จ่าย(?!ดอกเบี้ย)|^เงินเดือน|^ค่า(จ้าง|เบี้ย|ตอบแทน|เสื่อม|ตัดจำหน่าย|น้ำ|ไฟ|โทร|ไปรษณีย์|เช่า|ซ่อม|รับรอง|พาหนะ|วัสดุ|เครื่อง|สอบบัญชี|ตรวจสอบ|ล่วงเวลา|สาธารณูปโภค|ประชุม|ถ่ายเอกสาร|บำรุง|รักษา|ครองชีพ|อบรม|เดินทาง|ประชาสัมพันธ์|ธรรมเนียม(ธนาคาร|จ่าย|การโอน))"
                            + "|^บำเหน็จ|^เงินสมทบ|^สวัสดิการ|ตัดจ่าย$|^เบี้ยประชุม|^(?!.*interest).*expenses?$|salar(y|ies)|wages|^depreciation|^amorti[sz]ation|^utilities|^rent$|(staff|personnel|administrative|operating) cost|audit fee|bank charge"),

            // Sources
            rule(
                    COOP_SAVINGS,
                    "รับฝาก" + NOT_MEMBERS + ".*" + COOP + "|^เงินฝากจาก" + COOP
                            + "|(deposits?|savings) (received|taken)? from.*" + COOP),
            rule(
                    MEMBER_SAVINGS,
                    "รับฝาก|^เงินฝาก(ของ|จาก)?สมาชิก|^เงินออม|^(members?|customers?) (savings|deposits?)|deposits? (received|taken|from)|^savings (of|from)"),
            rule(
                    COOP_LOAN,
                    "^(ลูกหนี้)?เงินให้" + COOP + ".*กู้|" + LOAN + NOT_MEMBERS + ".*" + COOP + "|^ลูกหนี้สหกรณ์อื่น"),
            rule(
                    MEMBER_LOAN,
                    LOAN
                            + "|^ลูกหนี้(ระยะ(สั้น|ยาว|ปานกลาง))?(สุทธิ)?(ขาดสมาชิกภาพ|พ้นสมาชิกภาพ|ตามคำพิพากษา|ระหว่างดำเนินคดี|ดำเนินคดี|ปรับโครงสร้าง|ผิดนัด)"
                            + "|^เงินกู้(ยืม)?(เพื่อเหตุ)?(ฉุกเฉิน|สามัญ|พิเศษ)|^(members?|emergency|ordinary|special|housing) loans?"),
            rule(
                    BORROWING,
                    "เงินกู้ยืม|เบิกเกินบัญชี|^เจ้าหนี้(เงินกู้|เงินยืม|ตั๋ว)|^เงินยืม(จาก|กรม)|^เงินกู้.*(จาก|" + BANK
                            + ")|ตั๋ว.*จ่าย|^(ส่วนของ)?หนี้สิน.*(ถึง|ครบ)กำหนด|borrowing|overdraft|loans? (from|payable)|^bank loan|notes payable|^current portion of.*(debt|liabilit)"),
            rule(
                    OTHER_LIABILITY,
                    "^เจ้าหนี้|^หนี้สิน.*อื่น|^หนี้สินตามสัญญา(?!กู้)|^เงินประกัน(การทำงาน|เจ้าหน้าที่|สัญญา)|other.*liabilit|creditors"),

            // Uses
            rule(COOP_DEPOSIT, "^(บัญชี|บัตร)?เงินฝาก(ประจำ|ออมทรัพย์|พิเศษ|กับ)*" + COOP + "(?!.*และ.*ธนาคาร)"),
            rule(
                    BANK_DEPOSIT,
                    "^เงินสด.*(ฝาก|ธนาคาร|เทียบเท่า)|^(บัญชี)?เงินฝาก.*" + BANK
                            + "|^ธนาคาร|^cash.*(bank|equivalent|deposit)|^bank (deposit|balance|account)|^deposits? (at|with|in).*bank"),
            rule(CASH, "^เงินสด|^(petty)?cash(on hand|in hand)?$"),
            rule(
                    COOP_DEPOSIT,
                    "^(บัญชี)?เงินฝาก.*" + COOP + "|^deposits? (at|with|in).*" + COOP + "|^" + COOP + "deposit"),
            rule(BANK_DEPOSIT, "^(บัญชี)?เงินฝาก|^บัตรเงินฝาก"),
            rule(
                    SECURITIES,
                    "^(เงิน)?ลงทุน|^หุ้น|^พันธบัตร|^หลักทรัพย์|^ตราสาร|^สลาก|^ตั๋วเงินคลัง|^สินทรัพย์ทางการเงิน|^(?!.*propert).*investments?|securities|bonds?$|debentures?|^shares (in|of)"),
            rule(
                    OTHER_ASSET,
                    "ไม่มีตัวตน|รอ(การ)?(ขาย|จำหน่าย)|^สิทธิ|ซอฟ|โปรแกรม|^วัสดุ|^สินค้า|intangible|software|inventor|supplies|right of use"),
            rule(
                    FIXED_ASSET,
                    "^(อื่น)?(ที่ดิน|อาคาร|อุปกรณ์|ครุภัณฑ์|ฉาง|ลานตาก|โกดัง|โรง(สี|เรือน|งาน)|สิ่งปลูกสร้าง|ยานพาหนะ|รถยนต์|เครื่อง(ใช้|จักร|ตกแต่ง|คอม)|ส่วนปรับปรุง|งานระหว่าง(ก่อสร้าง|ทำ)|สินทรัพย์(ถาวร|ระหว่างก่อสร้าง)|อสังหา)"
                            + "|property|premises|equipment|^land|^buildings?|vehicles?|furniture|fixed assets"),
            rule(
                    OTHER_ASSET,
                    "^(สินทรัพย์|ทรัพย์สิน).*อื่น|^ลูกหนี้(?!ระยะ(สั้น|ยาว)$)|^เงิน(ยืม)?ทดรอง|ระหว่างทาง|^เงินมัดจำ|other.*assets|receivables?|debtors"),

            // Words that only their section explains
            inSection(LOAN_ALLOWANCE, "^ค่าเผื่อ|หนี้สงสัยจะสูญ|^allowance|^provision"),
            inSection(COOP_LOAN, "(กู้|loan)" + NOT_MEMBERS + ".*" + COOP),
            inSection(MEMBER_LOAN, "กู้|loan"),
            inSection(OTHER_ASSET, "^ลูกหนี้|^เงินประกัน|^อื่น$|^others?$"),
            inSection(SECURITIES, "^ตั๋ว|shares"),
            inSection(COOP_DEPOSIT, "^" + COOP),
            inSection(BANK_DEPOSIT, BANK + "|deposit|savings"),
            inSection(COOP_SAVINGS, "(ฝาก|deposit|saving).*" + COOP),
            inSection(MEMBER_SAVINGS, "ฝาก|ออมทรัพย์|deposit|saving"),
            inSection(BORROWING, "^(?!เงินประกัน|(เงิน)?(กอง)?ทุน).*กู้|^ตั๋ว|loan|debt|promissory"),
            inSection(PROVISION, "สำรอง|บำเหน็จ|เงินสะสม|เลี้ยงชีพ|กองทุน|ผลประโยชน์พนักงาน|provision|benefit"),
            inSection(OTHER_LIABILITY, "^เงินประกัน|^อื่น$|^others?$|accrued"),
            inSection(RESERVE, "^(เงิน)?สำรอง$"),
            inSection(SHARE_CAPITAL, "หุ้น|shares?|^capital$"),
            inSection(ACCUMULATED_FUND, "ทุน(?<!ขาดทุน|ลงทุน)|สำรอง|fund|reserve"),
            inSection(OTHER_INCOME, "^ค่า(ธรรมเนียม|บริการ|สมุด)|fees?$"),
            inSection(COOP_LOAN_INTEREST, "^" + LOAN + NOT_MEMBERS + ".*" + COOP + "|^เงินให้" + COOP),
            inSection(MEMBER_LOAN_INTEREST, "^" + LOAN + "|^ธุรกิจสินเชื่อ|^loans$"),
            inSection(DEPOSIT_INTEREST_INCOME, "ฝาก|deposit"),
            inSection(INVESTMENT_INCOME, "ปันผล|dividend|" + INVESTMENT),
            inSection(MEMBER_LOAN_INTEREST, "ดอกเบี้ย.*กู้|interest.*loan|loan.*interest"),
            inSection(OTHER_INCOME, "^ค่า|^อื่น$|fee|^others?$"),
            inSection(SAVINGS_INTEREST_EXPENSE, "ดอกเบี้ย.*ฝาก|^เงินรับฝาก|interest.*(deposit|saving)"),
            inSection(
                    BORROWING_INTEREST_EXPENSE,
                    "ดอกเบี้ย.*(กู้|ตั๋ว)|^เงิน(กู้|เบิกเกิน)|^ค่าธรรมเนียม.*กู้|^ธุรกิจสินเชื่อ|interest.*loan|loan.*interest"),
            inSection(
                    OPERATING_EXPENSE,
                    "^ค่า(?!ดอกเบี้ย|ใช้จ่ายดอกเบี้ย)|เจ้าหน้าที่|กรรมการ|^ทุนการศึกษา|staff|office|meeting"));

    /** Interest that names no loan or deposit: most likely the members', but only a guess. */
    static final List<Rules.Rule> GUESSES =
            List.of(rule(SAVINGS_INTEREST_EXPENSE, "^" + INTEREST_PAID), rule(MEMBER_LOAN_INTEREST, INTEREST_EARNED));

    /** Names that cooperatives use for more than one kind of thing, so a rule's category is only a guess. */
    static final Pattern DOUBTFUL = Names.pattern(
            "^ลูกหนี้(ตามคำพิพากษา|(ระหว่าง)?ดำเนินคดี)|ธุรกิจสินเชื่อ|^ค่าธรรมเนียม.*กู้|สมาชิกและสหกรณ์|ธนาคารและสหกรณ์อื่น");

    static final Map<Fact, Pattern> FACTS = Map.of(
            Fact.DIVIDEND_RATE, Names.pattern("(อัตรา(เงิน)?ปันผล|dividend rate)(%|ร้อยละ)?"),
            Fact.DIVIDEND_BASE, Names.pattern("(ทุนเรือน)?หุ้นถัวเฉลี่ย|dividend base|time weighted shares"),
            Fact.REFUND_RATE, Names.pattern("(อัตรา(เงิน)?เฉลี่ยคืน|(patronage)?refund rate)(%|ร้อยละ)?"),
            Fact.REFUND_PAID, Names.pattern("เงินเฉลี่ยคืนที่จ่าย|(patronage)?refund paid"),
            Fact.BOND_YIELD, Names.pattern("(อัตราผลตอบแทนพันธบัตร(รัฐบาล)?|(government)?bond yield)(%|ร้อยละ)?"),
            Fact.NON_PERFORMING_LOANS, Names.pattern("หนี้ที่ไม่ก่อให้เกิดรายได้(npl)?|npl|non performing loans"),
            Fact.WELFARE_ALLOCATION, Names.pattern("welfare allocation"),
            Fact.LOSS_BROUGHT_FORWARD, Names.pattern("loss brought forward"),
            Fact.MEMBERS, Names.pattern("จำนวนสมาชิก(คน|ราย)?|number of members"));

    private Vocabulary() {}

    private static Rules.Rule rule(Category category, String words) {
        return new Rules.Rule(category, false, Names.pattern(words));
    }

    private static Rules.Rule inSection(Category category, String words) {
        return new Rules.Rule(category, true, Names.pattern(words));
    }
}
