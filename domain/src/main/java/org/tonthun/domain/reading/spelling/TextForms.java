package org.tonthun.domain.reading.spelling;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Brings text to the forms in which it is shown and matched. */
public final class TextForms {
    private static final Pattern NUMBERING = Pattern.compile(
            "^(?:(?:\\(?\\d{1,2}(?:\\.\\d{1,2}){0,3}[.)]|\\d{1,2}(?:\\.\\d{1,2}){1,3}|\\(?[ก-ฮa-z]\\)|[ก-จa-e]\\.(?= )"
                    + "|\\d{1,2}(?= (?!เดือน|ปี|month|year))|[-–—•*·]) ?){1,3}");
    private static final Pattern DETACHED_AM = Pattern.compile("([ก-ฮ]) ?([่-๋]?)[ \uFFFD]+[าำ]");
    private static final Pattern SPLIT_AM = Pattern.compile("ํ([่-๋]?) ?[าำ]");

    /** Thai fonts keep shifted tone marks and vowels from U+F700 on, and PDFs hand those codes out. */
    private static final String SHIFTED_GLYPHS = "ฐิีึื่้๊๋์่้๊๋์ญัํ็่้๊๋์ฺุู";

    private TextForms() {}

    /** With Arabic digits, ordinary single spaces and no invisible characters. */
    public static String plain(String text) {
        StringBuilder plain = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (isOrdinary(c)) {
                plain.append(c);
            } else if (Character.isWhitespace(c) || Character.isSpaceChar(c)) {
                if (!plain.isEmpty() && plain.charAt(plain.length() - 1) != ' ') {
                    plain.append(' ');
                }
            } else if (Character.isDigit(c)) {
                plain.append(Character.digit(c, 10));
            } else if (c >= 0xFF01 && c <= 0xFF5E) {
                plain.append((char) (c - 0xFF01 + '!'));
            } else if (!isInvisible(c)) {
                plain.append(unshifted(c));
            }
        }
        return plain.toString().strip();
    }

    /** As typed, less invisible characters and with the vowel ำ mended. */
    public static String shown(String name) {
        StringBuilder shown = new StringBuilder(name.length());
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (isOrdinary(c)) {
                shown.append(c);
            } else if (Character.isWhitespace(c) || Character.isSpaceChar(c)) {
                shown.append(' ');
            } else if (!isInvisible(c)) {
                shown.append(unshifted(c));
            }
        }
        if (shown.indexOf("ํ") < 0
                && shown.indexOf(" า") < 0
                && shown.indexOf(" ำ") < 0
                && shown.indexOf("\uFFFD") < 0) {
            return shown.toString().strip();
        }
        String joined = SPLIT_AM.matcher(shown).replaceAll("$1ำ");
        return DETACHED_AM.matcher(joined).replaceAll("$1$2ำ").strip();
    }

    /** Mended, plain and in lower case. */
    public static String lower(String text) {
        return plain(shown(text)).toLowerCase(Locale.ROOT);
    }

    /** Letters, marks, digits and the percent sign only, in lower case. ำ is folded to า, which is all a PDF leaves. */
    public static String key(String name) {
        if (name.isEmpty()) {
            return name;
        }
        String plain = plain(name).toLowerCase(Locale.ROOT);
        String bare = NUMBERING.matcher(plain).replaceFirst("");
        return fold(hasLetters(bare) ? bare : plain);
    }

    /** The number or bullet that a plain name in lower case starts with, or nothing. */
    public static String numbering(String plain) {
        Matcher numbering = NUMBERING.matcher(plain);
        return numbering.lookingAt() ? numbering.group() : "";
    }

    /** Whether it is a Thai vowel or tone mark that is written above or below a letter. */
    public static boolean isThaiMark(int c) {
        return c >= 'ั' && c <= '๎' && Character.getType(c) == Character.NON_SPACING_MARK;
    }

    public static boolean isThai(int c) {
        return c >= 'ก' && c <= '๎';
    }

    /** Compiles a pattern that is written in ordinary spelling, so that it matches keys. */
    public static Pattern pattern(String regex) {
        return Pattern.compile(regex.replace('ำ', 'า').replace(" ", ""));
    }

    public static boolean hasDigits(String text) {
        return text.chars().anyMatch(Character::isDigit);
    }

    public static boolean hasLetters(String text) {
        return text.chars().anyMatch(Character::isLetter);
    }

    private static String fold(String text) {
        StringBuilder key = new StringBuilder(text.length());
        for (char c : Normalizer.normalize(text, Normalizer.Form.NFKC).toCharArray()) {
            boolean kept =
                    Character.isLetterOrDigit(c) || c == '%' || Character.getType(c) == Character.NON_SPACING_MARK;
            if (kept && c != 'ํ' && c != 'ๆ') {
                key.append(c);
            }
        }
        return key.toString().replace("เเ", "แ");
    }

    private static boolean isOrdinary(char c) {
        return isThai(c) || (c > ' ' && c <= '~');
    }

    private static boolean isInvisible(char c) {
        return Character.getType(c) == Character.FORMAT || Character.isISOControl(c);
    }

    private static char unshifted(char c) {
        int glyph = c - 0xF700;
        return glyph >= 0 && glyph < SHIFTED_GLYPHS.length() ? SHIFTED_GLYPHS.charAt(glyph) : c;
    }
}
