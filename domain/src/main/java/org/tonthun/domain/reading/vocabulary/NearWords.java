package org.tonthun.domain.reading.vocabulary;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tonthun.domain.check.Checks;

/**
 * Mends the words of a statement that OCR has read with a letter or a mark wrong. A word is changed only where that explains
 * letters which no known word does, so a name that is merely unusual stays as it is.
 */
public final class NearWords {

    private static final List<String> WORDS = List.of("""
            งบแสดงฐานะการเงิน งบฐานะการเงิน งบดุล งบกำไรขาดทุน งบทดลอง งบกระแสเงินสด หมายเหตุ ประกอบ งบการเงิน รายการย่อ แสดง รายละเอียด เปลี่ยนแปลง
            วันที่ สำหรับ สิ้นสุด ประจำปี ประจำเดือน เดือน หน่วย บาท พันบาท ล้านบาท เดบิต เครดิต บัญชี รายการ
            มกราคม กุมภาพันธ์ มีนาคม เมษายน พฤษภาคม มิถุนายน กรกฎาคม สิงหาคม กันยายน ตุลาคม พฤศจิกายน ธันวาคม
            สินทรัพย์ รวมสินทรัพย์ หมุนเวียน ไม่หมุนเวียน หนี้สิน รวมหนี้สิน หนี้สินและทุน ทุนของสหกรณ์ รวมทุน สหกรณ์ สหกรณ์อื่น ชุมนุม ชุมนุมสหกรณ์ ออมทรัพย์ สมาชิก
            เงินสด เงินสดและ เงินฝาก ธนาคาร เงินรับฝาก เงินลงทุน เงินให้กู้ เงินให้กู้ยืม เงินกู้ เงินกู้ยืม ระยะสั้น ระยะยาว ลูกหนี้ เจ้าหนี้ เบิกเกิน ฉุกเฉิน สามัญ พิเศษ
            ดอกเบี้ย ดอกเบี้ยรับ ดอกเบี้ยจ่าย ค้างรับ ค้างจ่าย ค่าเผื่อ หนี้สงสัยจะสูญ สงสัยจะสูญ หนี้สูญ มูลค่า ที่ดิน อาคาร อุปกรณ์ ครุภัณฑ์ สิทธิ สุทธิ ตัวตน
            ทุนเรือนหุ้น ทุนสำรอง ทุนสะสม ข้อบังคับ ระเบียบ กำไร กำไรสุทธิ ขาดทุน ขาดทุนสะสม จัดสรร ส่วนเกิน ยังไม่เกิดขึ้น สำรอง บำเหน็จ
            รายได้ รวมรายได้ รายได้อื่น รายจ่าย ค่าใช้จ่าย รวมค่าใช้จ่าย ผลตอบแทน ดำเนินงาน เจ้าหน้าที่ เงินเดือน ค่าธรรมเนียม ค่าเสื่อมราคา ค่าตัดจ่าย ประชุม
            เงินปันผล พันธบัตร หุ้นกู้ กองทุน สวัสดิการ สันนิบาต ค่าบำรุง ซ่อมแซม ชำระหนี้ ก่อให้เกิด ประกัน ต้นทุน สินค้า บริการ
            กำไรขาดทุน ส่วนต่าง ส่วนบุคคล สมทบ ทดแทน ค้ำประกัน เงิน จาก การ และ ของ อื่น รวม ทุน หุ้น หนี้ หัก บวก ค่า รับ จ่าย ไม่ ให้ ที่ ใน ตาม ราย ส่วน ขาย ยืม ฝาก ใช้ ปี รอ ได้ คืน แทน ต่าง
            """.strip().split("\\s+"));

    /** A page is found by its title, which stands alone in its row and so may be further off. */
    private static final List<String> TITLES = List.of(
            "งบดุล",
            "งบทดลอง",
            "งบแสดงฐานะการเงิน",
            "งบฐานะการเงิน",
            "งบกำไรขาดทุน",
            "งบกระแสเงินสด",
            "รายการย่อแสดงสินทรัพย์และหนี้สิน");

    /** A shorter word has too many neighbours, and so has a short one after เงิน. */
    private static final int SHORTEST = 5;

    /** What a mend costs, against 20 for each letter that stays unexplained and 1 for each word. */
    private static final int MEND = 30;

    private static final int UNEXPLAINED = 20;

    /** The word that makes a row a total is too short for the general rule, but stands in few places. */
    private static final Pattern TOTAL = Pattern.compile(
            "^(ร[ก-ฮ]ม|[ก-ฮ]วม|รว[ก-ฮ])$|^(\\S{1,2}ม|รว\\S?)(?=ค่าใช้จ่าย|รายได้|สินทรัพย์|หนี้สิน|ทุนของ)");

    /** Letters and marks that OCR takes for each other. The first of each group stands for it. */
    private static final List<String> LOOKALIKES =
            List.of("กถภ", "สล", "ดตค", "บปษ", "ชซข", "ทห", "าำ", "ิีึื", "ุู", "ฝผฉ", "ไใเ");

    private static final String FAINT_MARKS = "่้๊๋ั์";
    /** The short words on which a line's meaning turns, and which look like no other. */
    private static final Set<String> SHORT_BUT_PLAIN = Set.of("กำไร", "เงิน");

    private NearWords() {}

    public static String mend(String recognised) {
        String text = recognised
                .replace("\u0E4D\u0E32", "ำ")
                .replace("เเ", "แ")
                .replaceAll(" ?([./]) ?(?=\\p{IsThai})|(?<=\\p{IsThai}) ([./)])", "$1$2")
                .replace("( ", "(")
                .replaceAll("^[|_ ]+|[|_ ]+$", "");
        text = TOTAL.matcher(text.contains(")") ? text : text.replaceFirst("^\\(", ""))
                .replaceFirst("รวม");
        for (String title : TITLES) {
            String words = text.replaceFirst(" ?[(\\d].*", "");
            if (!words.startsWith("กำไร")
                    && Math.abs(words.length() - title.length()) < 3
                    && distance(words, title) <= title.length() / 4) {
                return title + text.substring(words.length());
            }
        }
        int length = Math.min(text.length(), Checks.LONGEST_NAME);
        int[] costs = new int[length + 1];
        String[] rests = new String[length + 1];
        rests[length] = text.substring(length);
        for (int at = length - 1; at >= 0; at--) {
            costs[at] = UNEXPLAINED + costs[at + 1];
            rests[at] = text.charAt(at) + rests[at + 1];
            for (String word : WORDS) {
                for (int end = Math.max(at + 1, at + word.length() - 1);
                        end <= Math.min(length, at + word.length() + 1);
                        end++) {
                    boolean exact = end - at == word.length() && text.startsWith(word, at);
                    int cost = costs[end] + (exact ? 1 : MEND);
                    if (cost < costs[at] && (exact || isNear(text, at, end, word))) {
                        costs[at] = cost;
                        rests[at] = word + rests[end];
                    }
                }
            }
        }
        return rests[0];
    }

    /** A long word may have two letters wrong. */
    private static boolean isNear(String text, int from, int to, String word) {
        boolean twoWrong = word.length() >= 2 * SHORTEST
                && to - from == word.length()
                && IntStream.range(0, word.length())
                                .filter(at -> text.charAt(from + at) != word.charAt(at))
                                .limit(3)
                                .count()
                        < 3;
        return twoWrong
                || ((word.length() >= SHORTEST || SHORT_BUT_PLAIN.contains(word)) && looksLike(text, from, to, word))
                || (word.length() >= SHORTEST + (word.startsWith("เงิน") ? 3 : 0) && isOneOff(text, from, to, word));
    }

    /** Whether it differs only in letters that look alike, and in faint marks. */
    private static boolean looksLike(String text, int from, int to, String word) {
        return shapeOf(text.charAt(from)) == shapeOf(word.charAt(0))
                && (FAINT_MARKS.indexOf(text.charAt(to - 1)) < 0
                        || FAINT_MARKS.indexOf(word.charAt(word.length() - 1)) >= 0)
                && Arrays.equals(shapes(text.substring(from, to)), shapes(word));
    }

    private static int[] shapes(String text) {
        return text.chars()
                .filter(letter -> FAINT_MARKS.indexOf(letter) < 0)
                .map(NearWords::shapeOf)
                .toArray();
    }

    private static int shapeOf(int letter) {
        for (String group : LOOKALIKES) {
            if (group.indexOf(letter) >= 0) {
                return group.charAt(0);
            }
        }
        return letter;
    }

    /** One letter is wrong, extra or lost. At a word's edge that could be its neighbour's letter, so there it must be a mark, or wrong. */
    private static boolean isOneOff(String text, int from, int to, String word) {
        int head = 0;
        while (head < Math.min(to - from, word.length()) && text.charAt(from + head) == word.charAt(head)) {
            head++;
        }
        int tail = 0;
        while (tail < Math.min(to - from, word.length()) - head
                && text.charAt(to - 1 - tail) == word.charAt(word.length() - 1 - tail)) {
            tail++;
        }
        String read = text.substring(from + head, to - tail);
        String meant = word.substring(head, word.length() - tail);
        if (read.length() > 1 || meant.length() > 1 || read.chars().anyMatch(Character::isDigit)) {
            return false;
        }
        return (head > 0 && tail > 0)
                || read.length() == meant.length()
                || (head == 0 ? from == 0 && read.isEmpty() : (read + meant).matches("\\p{Mn}"));
    }

    /** Levenshtein's. */
    public static int distance(String one, String other) {
        int[] row = IntStream.rangeClosed(0, other.length()).toArray();
        for (int at = 0; at < one.length(); at++) {
            int corner = row[0]++;
            for (int across = 1; across < row.length; across++) {
                int changed = corner + (one.charAt(at) == other.charAt(across - 1) ? 0 : 1);
                corner = row[across];
                row[across] = Math.min(changed, Math.min(row[across], row[across - 1]) + 1);
            }
        }
        return row[other.length()];
    }
}
