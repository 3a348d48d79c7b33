package org.tonthun.domain.text.internal;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;

/** An amount as Thai resolutions and cheques spell it. */
public final class BahtInWords {
    private static final List<String> DIGITS =
            List.of("ศูนย์", "หนึ่ง", "สอง", "สาม", "สี่", "ห้า", "หก", "เจ็ด", "แปด", "เก้า");
    private static final List<String> PLACES = List.of("", "สิบ", "ร้อย", "พัน", "หมื่น", "แสน");

    private BahtInWords() {}

    public static String of(BigDecimal amount) {
        BigDecimal rounded = amount.setScale(2, RoundingMode.HALF_UP);
        BigInteger[] parts = rounded.unscaledValue().abs().divideAndRemainder(BigInteger.valueOf(100));
        String baht = parts[0].signum() == 0 && parts[1].signum() > 0 ? "" : whole(parts[0].toString()) + "บาท";
        return (rounded.signum() < 0 ? "ลบ" : "")
                + baht
                + (parts[1].signum() == 0 ? "ถ้วน" : whole(parts[1].toString()) + "สตางค์");
    }

    /** The places repeat after each million. A 1 in a units place is เอ็ด after any higher digit, as the Royal Society has it. */
    private static String whole(String digits) {
        if (digits.equals("0")) {
            return DIGITS.get(0);
        }
        StringBuilder words = new StringBuilder();
        for (int at = 0; at < digits.length(); at++) {
            int digit = digits.charAt(at) - '0';
            int fromTheRight = digits.length() - 1 - at;
            int place = fromTheRight % PLACES.size();
            if (digit > 0) {
                words.append(
                                place == 1 && digit <= 2
                                        ? (digit == 1 ? "" : "ยี่")
                                        : place == 0 && digit == 1 && at > 0 ? "เอ็ด" : DIGITS.get(digit))
                        .append(PLACES.get(place));
            }
            if (place == 0 && fromTheRight > 0) {
                words.append("ล้าน");
            }
        }
        return words.toString();
    }
}
