package org.tonthun.domain.reading;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.tonthun.domain.statement.Category;

/** Corrects the balance-sheet lines whose meaning lies in the lines around them. A user's or a file's choice stands. */
final class Neighbours {
    private static final Pattern RECEIVABLES = Names.pattern("ลูกหนี้(ระยะ(สั้น|ยาว|ปานกลาง))?(สุทธิ)?");
    private static final Pattern NET = Names.pattern("สุทธิ|net$");
    private static final Pattern NAMES_LOANS = Names.pattern("กู้|สินเชื่อ|คำพิพากษา|สมาชิก|ทั่วไป|loan|general");
    private static final Pattern PORTION_DUE = Names.pattern("^ส่วนที่.*(ถึง|ครบ)กำหนด|^current portion$");
    private static final Set<Category> OTHER_CLAIMS =
            Set.of(Category.OTHER_ASSET, Category.COOP_DEPOSIT, Category.SECURITIES);

    private Neighbours() {}

    static void reconsider(Statement statement) {
        List<Entry> lines = statement.lines();
        findLoans(lines);
        boolean loansAreNet = false;
        for (int i = 0; i < lines.size(); i++) {
            Entry line = lines.get(i);
            if (i > 0 && isByReader(line)) {
                follow(line, lines.get(i - 1), loansAreNet);
            }
            if (isLoan(line) || line.category == Category.LOAN_ALLOWANCE) {
                loansAreNet = !isLoan(line) || NET.matcher(line.key()).find();
            }
        }
    }

    /** The agricultural form has no line for loans: they are most of its short-term and long-term receivables. */
    private static void findLoans(List<Entry> lines) {
        if (lines.stream()
                        .anyMatch(line ->
                                isLoan(line) && !RECEIVABLES.matcher(line.key()).matches())
                || lines.stream().noneMatch(line -> line.category == Category.SHARE_CAPITAL)) {
            return;
        }
        for (Entry line : lines) {
            if (isByReader(line)
                    && line.category == Category.OTHER_ASSET
                    && RECEIVABLES.matcher(line.key()).matches()) {
                line.category = Category.MEMBER_LOAN;
                line.origin = Reading.Origin.GUESS;
            }
        }
    }

    /** A deduction that doesn't say what it is from belongs to the line above it. */
    private static void follow(Entry line, Entry above, boolean loansAreNet) {
        if (above.category == null || above.side() != line.side()) {
            return;
        }
        if (line.label.operator() == Label.Operator.LESS
                && PORTION_DUE.matcher(line.key()).find()) {
            line.category = above.category;
        } else if (line.category == Category.LOAN_ALLOWANCE
                && OTHER_CLAIMS.contains(above.category)
                && !NAMES_LOANS.matcher(line.key()).find()) {
            line.category = loansAreNet ? above.category : line.category;
            line.origin = Reading.Origin.GUESS;
        }
    }

    private static boolean isLoan(Entry line) {
        return line.category == Category.MEMBER_LOAN || line.category == Category.COOP_LOAN;
    }

    private static boolean isByReader(Entry line) {
        return (line.origin == Reading.Origin.RULE || line.origin == Reading.Origin.GUESS)
                && line.text(ColumnRole.CATEGORY).isEmpty();
    }
}
