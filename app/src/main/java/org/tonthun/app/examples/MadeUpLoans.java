package org.tonthun.app.examples;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Invents a register that adds up to a made-up statement's member loans. The same borrowers fall behind as the year goes on. */
public final class MadeUpLoans {
    private static final List<String> PRODUCTS = List.of("เงินกู้ฉุกเฉิน", "เงินกู้สามัญ", "เงินกู้พิเศษ");
    private static final List<String> RATES = List.of("6.25", "5.9", "5.25");
    private static final List<Integer> SIZES = List.of(1, 12, 25);
    private static final List<Integer> TERMS = List.of(12, 96, 180);

    public static final List<String> HEADINGS = List.of(
            "เลขที่สมาชิก",
            "เลขที่สัญญา",
            "ประเภทเงินกู้",
            "เงินต้นคงเหลือ",
            "อัตราดอกเบี้ย",
            "ประเภทสัญญา",
            "งวดละ",
            "จำนวนงวดค้าง",
            "สังกัด",
            "ทุนเรือนหุ้น");

    private MadeUpLoans() {}

    /** Without its headings. Three contracts in a row are one member's. */
    public static Stream<List<String>> rows(int contracts, BigDecimal total, int month) {
        double[] weights = new Random(1).doubles(contracts, 0.4, 1.6).toArray();
        Arrays.setAll(weights, at -> weights[at] * SIZES.get(at % 3));
        double satangEach =
                total.movePointRight(2).doubleValue() / DoubleStream.of(weights).sum();
        long[] satang = DoubleStream.of(weights)
                .mapToLong(weight -> (long) (weight * satangEach))
                .toArray();
        satang[0] += total.movePointRight(2).longValue() - LongStream.of(satang).sum();
        return IntStream.range(0, contracts).mapToObj(at -> {
            int member = at / 3;
            int product = at % 3;
            long instalment = satang[at] / TERMS.get(product) + (product == 2 ? satang[at] / 250 : 0);
            // One in fifty stops paying, each from a month of their own. Some others only miss an instalment now and
            // then.
            int missed = member % 50 == 7
                    ? Math.max(0, month + 5 - member / 50 % 5 * 3)
                    : (member + month) % 23 == 0 ? 2 : 0;
            return List.of(
                    Integer.toString(1001 + member),
                    "ส" + (6800000 + at),
                    PRODUCTS.get(product),
                    BigDecimal.valueOf(satang[at], 2).toString(),
                    RATES.get(product),
                    product == 2 ? "แบบคงยอด" : "แบบคงต้น",
                    Long.toString(instalment / 100),
                    Integer.toString(missed),
                    "หน่วยสมมติ " + (1 + member % 12),
                    Long.toString((long) (satangEach * (10 + member % 17)) / 1000 * 10));
        });
    }
}
