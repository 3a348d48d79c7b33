package org.tonthun.domain.statement;

/** Converts between the Buddhist and the Christian era. A year of 2400 or more is taken as Buddhist. */
public final class Era {
    private static final int OFFSET = 543;
    private static final int FIRST_BUDDHIST = 2400;
    private static final int LAST_BUDDHIST = 2799;

    private Era() {}

    public static int buddhist(int yearOfEitherEra) {
        return yearOfEitherEra >= FIRST_BUDDHIST ? yearOfEitherEra : yearOfEitherEra + OFFSET;
    }

    public static int christian(int buddhistYear) {
        return buddhistYear - OFFSET;
    }

    public static boolean isPlausible(int yearOfEitherEra) {
        int year = buddhist(yearOfEitherEra);
        return year >= FIRST_BUDDHIST && year <= LAST_BUDDHIST;
    }
}
