package org.tonthun.domain.reading;

import java.util.List;
import java.util.regex.Pattern;

/** A first judgement of each row, by its name alone. Arithmetic later finds the totals that no name gives away. */
final class RowKinds {
    private static final Pattern TOTAL = Names.pattern(
            "^(ยอด)?รวม(?!น้ำใจ|ใจ|ผลิต|กลุ่ม)|^(sub|grand)?total|(?<!รวบ|ส่วน)รวม$|ทั้งสิ้น$|total$|^ยอด(ยกไป|ยกมา)$|^(carried|brought) forward$");
    private static final Pattern UNFINISHED = Names.pattern(
            "(และ|หรือ|ของ|จาก|ใน|(?<!หน้า|สถาน|พื้น)ที่|แก่|เพื่อ|ถึงกำหนด(ชำระ)?|ระเบียบ|เกี่ยวกับ|ยังไม่|and|from|within)$|^ส่วนของ.*(กู้|หนี้)");
    private static final Pattern CONTINUATION = Names.pattern(
            "^(และ|หรือ|ที่(?!ดิน|ทำการ)|ภายใน|ในหนึ่งปี|หนึ่งปี|ชำระ(ภาย)?ใน|ถึงกำหนด|กำหนดชำระ|หลังหัก|จาก|ระเบียบและ|ยังไม่เกิด|and|within|due within)");

    private RowKinds() {}

    static void judge(Statement statement) {
        List<Entry> entries = statement.entries();
        int lastFigures = -1;
        for (int i = 0; i < entries.size(); i++) {
            lastFigures = entries.get(i).amounts.isEmpty() ? lastFigures : i;
        }
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            if (i > 0 && entry.hasAmounts() && !entry.isPinned() && beginsName(entries.get(i - 1), entry)) {
                entry.label = entry.label.after(entries.get(i - 1).label);
            }
            entry.kind = kind(entry, i > lastFigures);
            if (entry.kind == Reading.RowKind.HEADING || entry.kind == Reading.RowKind.LEFT_OUT) {
                entry.findings.clear();
            }
        }
    }

    private static boolean beginsName(Entry above, Entry entry) {
        if (above.kind != Reading.RowKind.HEADING
                || above.atTop
                || above.label.name().isEmpty()) {
            return false;
        }
        boolean loneOperator = above.key().isEmpty() && above.label.operator() != Label.Operator.NONE;
        boolean halfTotal = TOTAL.matcher(above.key()).lookingAt()
                && Section.totalledBy(above.key()) == null
                && Rules.anywhere(entry.key()) == null;
        return loneOperator
                || halfTotal
                || CONTINUATION.matcher(entry.key()).find()
                || (above.label.section() == null
                        && UNFINISHED.matcher(above.key()).find());
    }

    private static Reading.RowKind kind(Entry entry, boolean belowTable) {
        if (entry.atTop) {
            return Reading.RowKind.HEADING;
        }
        if (Boolean.FALSE.equals(entry.mend.counted())) {
            return Reading.RowKind.LEFT_OUT;
        }
        boolean countedByUser = Boolean.TRUE.equals(entry.mend.counted()) || entry.origin == Reading.Origin.CHOSEN;
        if (entry.frame.layout() == Reading.Layout.OTHER && !countedByUser) {
            return entry.amounts.isEmpty() ? Reading.RowKind.HEADING : Reading.RowKind.LEFT_OUT;
        }
        if (entry.fact != null) {
            return Reading.RowKind.FACT;
        }
        if (entry.isPinned()) {
            return Reading.RowKind.LINE;
        }
        boolean nil = entry.unreadableYears.isEmpty()
                && entry.amounts.values().stream().allMatch(amount -> amount.signum() == 0);
        boolean rated = entry.rates.values().stream().anyMatch(rate -> rate.signum() != 0);
        if ((!entry.hasAmounts() && !rated)
                || isRemark(entry, belowTable)
                || (nil && (entry.key().isEmpty() || entry.label.section() != null))) {
            return Reading.RowKind.HEADING;
        }
        return TOTAL.matcher(entry.key()).find() ? Reading.RowKind.TOTAL : Reading.RowKind.LINE;
    }

    /** Signatures and dates under a table stand in its money columns too. */
    private static boolean isRemark(Entry entry, boolean belowTable) {
        boolean words = entry.amounts.isEmpty()
                && entry.row.cells().stream().noneMatch(Shape::isFigure)
                && entry.text(ColumnRole.CATEGORY).isEmpty();
        return words
                && (entry.label.name().isEmpty()
                        || entry.label.section() != null
                        || (belowTable && Rules.anywhere(entry.key()) == null));
    }
}
