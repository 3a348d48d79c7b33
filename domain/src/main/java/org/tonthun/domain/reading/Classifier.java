package org.tonthun.domain.reading;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.check.Finding;
import org.tonthun.domain.statement.Category;
import org.tonthun.domain.statement.Side;
import org.tonthun.domain.text.Text;

/** Gives each line its category: the user's or the file's, else one remembered, else by the rules, else a guess. */
final class Classifier {
    private static final Pattern QUALIFIER = Names.pattern(
            "((ลูกหนี้)?ระยะ(สั้น|ยาว|ปานกลาง)|จาก|แก่|ออมทรัพย์|ประจำ|กระแสรายวัน|ฉุกเฉิน|สามัญ|พิเศษ|สมาชิก|สมทบ|สหกรณ์|อื่น"
                    + "|สุทธิ|ปกติ|\\d+เดือน|(short|long)term|(non)?current|savings|fixed|members|others?|net)+");
    private static final Pattern NAMES_ITS_PARTY = Names.pattern("ธนาคาร|สมาชิก|bank|member");
    private static final Pattern RUNNING_PROFIT = Names.pattern(
            "^(กำไร|ขาดทุน|กำไรขาดทุน)(สุทธิ)?(ขั้นต้น|เฉพาะธุรกิจ|ก่อน|หลัง|จากการดำเนินงาน|จากธุรกิจ)"
                    + "|^รายได้(ดอกเบี้ย|และผลตอบแทน).*(สุทธิ|หลังหัก)|^รายได้สุทธิ|^รายได้(สูง|ต่ำ)+กว่า"
                    + "|^(gross|operating)(profit|loss|margin|surplus)|^(net)?(profit|loss|income|surplus)(loss)?(before|from operations)|^net interest");
    private static final Map<Category, Category> WITH_COOPERATIVES = Map.of(
            Category.BANK_DEPOSIT, Category.COOP_DEPOSIT,
            Category.MEMBER_LOAN, Category.COOP_LOAN,
            Category.MEMBER_SAVINGS, Category.COOP_SAVINGS);

    private final Map<String, Category> remembered;
    private final boolean hasClosingProfit;

    /** The subheading or group row that the next lines stand under. */
    private @Nullable Entry parent;

    private @Nullable Side lastSide;
    private @Nullable Category lastCategory;
    private boolean pastClosingProfit;

    private Classifier(Map<String, Category> remembered, boolean hasClosingProfit) {
        this.remembered = remembered;
        this.hasClosingProfit = hasClosingProfit;
    }

    /** Runs before amounts are read, since a fact may be a rate or a count rather than money. */
    static void fromUserOrFile(Entry entry) {
        String given = entry.text(ColumnRole.CATEGORY);
        if (entry.mend.category() != null || entry.mend.fact() != null) {
            entry.category = entry.mend.category();
            entry.fact = entry.category == null ? entry.mend.fact() : null;
            entry.origin = Reading.Origin.CHOSEN;
        } else if (Keys.category(given) != null || Keys.fact(given) != null) {
            entry.category = Keys.category(given);
            entry.fact = Keys.fact(given);
            entry.origin = Reading.Origin.FILE;
        } else {
            entry.fact = Rules.fact(entry.key());
            entry.origin = entry.fact == null ? Reading.Origin.NONE : Reading.Origin.RULE;
        }
    }

    static void classify(Statement statement, Map<String, Category> remembered) {
        Classifier classifier = new Classifier(remembered, !statement.isTrialBalance());
        statement.entries().forEach(classifier::visit);
        Neighbours.reconsider(statement);
    }

    /** Whether a name is that of a profit struck part-way down an income statement, or at its foot. */
    static boolean namesProfit(String key) {
        return RUNNING_PROFIT.matcher(key).find() || Rules.among(Set.of(Side.EQUITY), key) == Category.NET_PROFIT;
    }

    static boolean namesClosingProfit(String key) {
        return namesProfit(key) && !RUNNING_PROFIT.matcher(key).find();
    }

    private void visit(Entry entry) {
        if (parent != null
                && parent.label.numbered()
                && entry.label.numbered()
                && entry.label.depth() <= parent.label.depth()) {
            parent = null;
        }
        boolean qualifier = parent != null && QUALIFIER.matcher(entry.key()).matches();
        entry.memoryKey = (entry.section == null ? "" : entry.section + ":")
                + (qualifier && parent != null ? parent.key() + "/" : "")
                + entry.key();
        if (entry.label.section() != null && !entry.isPinned()) {
            parent = null;
            pastClosingProfit = false;
        } else if (entry.kind == Reading.RowKind.HEADING
                && !entry.atTop
                && !entry.key().isEmpty()) {
            parent = entry;
        } else if (entry.kind == Reading.RowKind.TOTAL) {
            parent = null;
        }
        if (!entry.isLine()) {
            return;
        }
        if (!entry.isPinned() && hasClosingProfit && endsResults(entry)) {
            return;
        }
        if (entry.category == null) {
            choose(entry, qualifier);
            if (entry.origin == Reading.Origin.RULE
                    && Vocabulary.DOUBTFUL.matcher(entry.key()).find()) {
                entry.origin = Reading.Origin.GUESS;
            }
        }
        if (entry.label.numbered() && parent == null) {
            parent = entry;
        }
        lastSide = entry.side();
        lastCategory = entry.category;
    }

    /** Profits in an income statement are totals, and what follows the last of them is only for information. */
    private boolean endsResults(Entry entry) {
        boolean afterResults = lastSide != null && !lastSide.isOnBalanceSheet();
        boolean inResults = entry.sides.equals(Section.RESULTS);
        if ((afterResults || inResults)
                && namesProfit(entry.key())
                && (afterResults ? entry.sides.contains(Side.INCOME) : inResults && namesClosingProfit(entry.key()))) {
            entry.becomeTotal();
            pastClosingProfit |= namesClosingProfit(entry.key());
            parent = null;
            return true;
        }
        if (pastClosingProfit && inResults) {
            entry.kind = Reading.RowKind.LEFT_OUT;
            entry.findings.clear();
            entry.report(
                    Finding.note("ROW_LEFT_OUT", Text.of("reading.afterProfit", Text.literal(entry.label.name()))));
            return true;
        }
        return false;
    }

    private void choose(Entry entry, boolean qualifier) {
        String key = entry.key();
        String given = entry.text(ColumnRole.CATEGORY);
        if (key.isEmpty() || assign(entry, remembered.get(entry.memoryKey), Reading.Origin.REMEMBERED)) {
            return;
        }
        if (!given.isEmpty() && Section.headedBy(Names.key(given)) == null) {
            // A Thai label is understood; a misspelt key is not guessed at.
            assign(
                    entry,
                    given.chars().anyMatch(c -> c > 'z') ? Rules.anywhere(Names.key(given)) : null,
                    Reading.Origin.RULE);
            return;
        }
        Category inherited = parent == null ? null : byRules(entry, parent.key());
        Category own = qualifier ? null : Rules.among(entry.sides, key);
        if (own != null) {
            assign(entry, refined(entry, own, inherited), Reading.Origin.RULE);
            parent = entry.category == inherited
                            || inherited == null
                            || inherited == Category.OPERATING_EXPENSE
                            || own == Category.LOAN_ALLOWANCE
                    ? parent
                    : null;
            return;
        }
        Category joint = parent == null ? null : byRules(entry, parent.key() + key);
        Category sectional = Rules.bySection(entry.section, key);
        if (joint != null && inherited != Category.OPERATING_EXPENSE && key.matches("อื่น|others?")) {
            assign(entry, joint, Reading.Origin.GUESS);
            return;
        }
        boolean telling =
                qualifier || (inherited == null && sectional == null) || inherited == Category.OPERATING_EXPENSE;
        if (!((telling && assign(entry, joint, Reading.Origin.RULE))
                || assign(entry, sectional, Reading.Origin.RULE))) {
            assign(entry, joint != null ? joint : guess(entry), Reading.Origin.GUESS);
        }
    }

    private Category refined(Entry entry, Category own, @Nullable Category inherited) {
        if (own == Category.LOAN_ALLOWANCE
                && lastCategory == Category.OTHER_ASSET
                && inherited == Category.OTHER_ASSET) {
            return Category.OTHER_ASSET;
        }
        if (own == Category.OTHER_EXPENSE && inherited == Category.OPERATING_EXPENSE) {
            return inherited;
        }
        boolean twin = inherited != null && WITH_COOPERATIVES.get(own) == inherited;
        return twin && !NAMES_ITS_PARTY.matcher(entry.key()).find() ? requireNonNull(inherited) : own;
    }

    private static @Nullable Category byRules(Entry entry, String key) {
        Category category = Rules.among(entry.sides, key);
        return category != null ? category : Rules.bySection(entry.section, key);
    }

    private static @Nullable Category guess(Entry entry) {
        for (Rules.Rule rule : Vocabulary.GUESSES) {
            if (entry.sides.contains(rule.category().side())
                    && rule.words().matcher(entry.key()).find()) {
                return rule.category();
            }
        }
        return entry.section == null
                ? null
                : switch (entry.section) {
                    case ASSET -> Category.OTHER_ASSET;
                    case LIABILITY -> Category.OTHER_LIABILITY;
                    case EQUITY -> Category.OTHER_EQUITY;
                    case INCOME -> Category.OTHER_INCOME;
                    case EXPENSE -> Category.OTHER_EXPENSE;
                };
    }

    private static boolean assign(Entry entry, @Nullable Category category, Reading.Origin origin) {
        if (category != null) {
            entry.category = category;
            entry.origin = origin;
        }
        return category != null;
    }
}
