package org.tonthun.domain.reading.checks;

import java.util.EnumSet;
import java.util.Set;
import java.util.regex.Pattern;
import org.tonthun.domain.reading.ColumnRole;
import org.tonthun.domain.reading.Reading;
import org.tonthun.domain.reading.meaning.ClassifiedRow;
import org.tonthun.domain.reading.spelling.TextForms;
import org.tonthun.domain.reading.structure.PrintedRow;
import org.tonthun.domain.reading.vocabulary.AccountName;
import org.tonthun.domain.reading.vocabulary.Cue;
import org.tonthun.domain.reading.vocabulary.StatementSection;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Side;

/** Whether a line falls due within a year: by the user, the file's column, its section, or else its name and kind. */
final class CurrentLines {
    private static final Pattern YES = TextForms.pattern("yes|y|true|1|x|current|ใช่|หมุนเวียน");
    private static final Pattern NO = TextForms.pattern("|no|n|false|0|non current|ไม่(ใช่)?|ไม่หมุนเวียน");
    private static final Set<Category> ON_DEMAND = EnumSet.of(
            Category.CASH,
            Category.BANK_DEPOSIT,
            Category.COOP_DEPOSIT,
            Category.MEMBER_SAVINGS,
            Category.COOP_SAVINGS);

    private CurrentLines() {}

    static boolean includes(ClassifiedRow line) {
        PrintedRow row = line.printed();
        String given = row.text(ColumnRole.CURRENT);
        StatementSection section = row.around().section();
        if (row.mend().current() != null || !given.isEmpty()) {
            return row.mend().current() != null ? row.mend().current() : isYes(given);
        }
        if (line.side() != Side.ASSET && line.side() != Side.LIABILITY) {
            return false;
        }
        if (line.name().is(Cue.PORTION_DUE)
                && line.name().operator() != AccountName.Operator.LESS
                && row.table().layout() != Reading.Layout.TEMPLATE) {
            return true;
        }
        if (section != null && section.current() != null) {
            return section.current();
        }
        return (row.table().layout() == Reading.Layout.ANNUAL_REPORT
                        || row.table().layout() == Reading.Layout.TRIAL_BALANCE)
                && (line.name().is(Cue.SHORT_TERM)
                        || (ON_DEMAND.contains(line.category()) && !line.name().is(Cue.LONG_TERM)));
    }

    static boolean isUnreadable(String given) {
        return !isYes(given) && !NO.matcher(TextForms.key(given)).matches();
    }

    static boolean isYes(String given) {
        return YES.matcher(TextForms.key(given)).matches() || given.equals("✓") || given.equals("/");
    }
}
