package org.tonthun.web.machinery.language;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.ZoneId;
import java.time.chrono.ThaiBuddhistChronology;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.report.Report;
import org.tonthun.domain.statement.Era;
import org.tonthun.domain.text.Text;
import org.tonthun.domain.text.Unit;

/** Puts texts, numbers and dates into a reader's language. Thai uses the Buddhist era and English the Christian. */
public enum Language {
    TH,
    EN;

    private static final BigDecimal MILLION = BigDecimal.valueOf(1_000_000);
    private static final BigDecimal WHOLE_BAHT_FROM = BigDecimal.valueOf(100_000);
    public static final ZoneId THAILAND = ZoneId.of("Asia/Bangkok");

    public String tag() {
        return name().toLowerCase(Locale.ROOT);
    }

    public static Optional<Language> ofTag(@Nullable String tag) {
        return Arrays.stream(values())
                .filter(language -> language.tag().equals(tag))
                .findFirst();
    }

    /** The first of ours that the browser asks for; Thai if it asks for neither. */
    public static Language preferredBy(@Nullable String acceptLanguage) {
        try {
            String tag = acceptLanguage == null
                    ? null
                    : Locale.lookupTag(Locale.LanguageRange.parse(acceptLanguage), List.of("th", "en"));
            return ofTag(tag).orElse(TH);
        } catch (IllegalArgumentException | IndexOutOfBoundsException malformed) {
            return TH;
        }
    }

    /** Every amount to the satang, as in a table, a trail or the API. */
    public String say(Text text) {
        return say(text, amount -> Digits.fixed(amount, 2));
    }

    /** Amounts in baht as people speak them, unless two that differ would then read alike. */
    public String speak(Text text) {
        Set<BigDecimal> amounts = new TreeSet<>();
        Set<String> shown = new HashSet<>();
        String spoken = say(text, amount -> {
            String words = spoken(amount);
            amounts.add(amount.setScale(2, RoundingMode.HALF_UP));
            shown.add(words);
            return words;
        });
        return shown.size() < amounts.size() ? say(text) : spoken.replace("ล้าน บาท", "ล้านบาท");
    }

    private String spoken(BigDecimal amount) {
        BigDecimal size = amount.abs().setScale(0, RoundingMode.HALF_UP);
        if (size.compareTo(MILLION) < 0) {
            return Digits.fixed(amount, size.compareTo(WHOLE_BAHT_FROM) < 0 ? 2 : 0);
        }
        return inMillions(amount);
    }

    String inMillions(BigDecimal amount) {
        BigDecimal millions = amount.movePointLeft(6);
        return say(Text.of(
                "unit.millions",
                Text.literal(Digits.fixed(millions, millions.abs().compareTo(BigDecimal.TEN) < 0 ? 2 : 1))));
    }

    private String say(Text text, Function<BigDecimal, String> money) {
        if (text instanceof Text.Message message) {
            String pattern = Messages.get(this, message.key());
            return message.arguments().isEmpty() ? pattern : filled(pattern, message.arguments(), money);
        }
        if (text instanceof Text.Quantity quantity) {
            return quantity.unit() == Unit.MONEY
                    ? money.apply(quantity.value())
                    : quantity(quantity.value(), quantity.unit());
        }
        if (text instanceof Text.Year year) {
            return Integer.toString(year(year.buddhistYear()));
        }
        if (text instanceof Text.Joined joined) {
            return joined.parts().stream().map(part -> say(part, money)).collect(Collectors.joining(", "));
        }
        return ((Text.Literal) text).value();
    }

    /** A brace in a message with arguments always opens an argument's number. */
    private String filled(String pattern, List<Text> arguments, Function<BigDecimal, String> money) {
        StringBuilder words = new StringBuilder();
        int from = 0;
        for (int open = pattern.indexOf('{'); open >= 0; open = pattern.indexOf('{', from)) {
            int close = pattern.indexOf('}', open);
            words.append(pattern, from, open)
                    .append(say(arguments.get(Integer.parseInt(pattern, open + 1, close, 10)), money));
            from = close + 1;
        }
        return words.append(pattern, from, pattern.length()).toString();
    }

    /** For a report's cards, sentences and charts. Amounts that are already in thousands or millions stay as they are. */
    public String speak(Text text, Report report) {
        return report.isInBaht() ? speak(text) : say(text);
    }

    public int year(int buddhistYear) {
        return this == TH ? buddhistYear : Era.christian(buddhistYear);
    }

    /** In Thailand's time, wherever the server is. */
    public String moment(Instant instant) {
        return format(instant, "d MMM yyyy HH:mm");
    }

    public String date(Instant instant) {
        return format(instant, "d MMMM yyyy");
    }

    private String format(Instant instant, String pattern) {
        DateTimeFormatter formatter = DateTimeFormatter.ofPattern(pattern, Locale.forLanguageTag(tag()))
                .withZone(THAILAND);
        return (this == TH ? formatter.withChronology(ThaiBuddhistChronology.INSTANCE) : formatter).format(instant);
    }

    private String quantity(BigDecimal value, Unit unit) {
        return switch (unit) {
            case MONEY -> Digits.fixed(value, 2);
            case PERCENT -> Digits.fixed(value, 2) + "%";
            case POINTS -> say(Text.of("unit.points", Text.literal(Digits.signed(value, 2))));
            case TIMES -> Digits.fixed(value, 2) + "×";
            case NUMBER -> Digits.upTo(value, value.scale() > 4 ? 2 : 4);
            case COUNT -> Digits.fixed(value, 0);
            case YEARS -> {
                BigDecimal twelve = BigDecimal.valueOf(12);
                BigDecimal[] parts =
                        value.multiply(twelve).setScale(0, RoundingMode.HALF_UP).divideAndRemainder(twelve);
                yield say(Text.of("unit.yearsAndMonths", Text.number(parts[0]), Text.number(parts[1])));
            }
        };
    }
}
