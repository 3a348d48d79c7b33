package org.tonthun.web.machinery.scan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tonthun.domain.reading.Box;
import org.tonthun.domain.scan.AmountReadings;
import org.tonthun.domain.scan.Piece;
import org.tonthun.domain.scan.ReadPage;

/** Reads a picture of a page. Names are read as Thai and amounts as Latin, and every amount is read in several ways. */
final class ScannedPage {

    private static final int TITLE_RUNS = 10;
    private static final int MOST_RUNS = 700;
    private static final double UPRIGHT_CONFIDENCE = 72;

    /** Digits are read best when they are about this many dots tall. */
    private static final double BEST_HEIGHT = 32;

    private final Tesseract tesseract;
    private final int number;
    private final GreyPage straight;
    private final GreyPage clean;
    private final int unit;
    private final List<InkRun> runs;
    private final List<Piece> top;
    private final double confidence;

    /** A run with its first reading, which was as Latin. */
    private record Sighting(InkRun run, String latin) {}

    private ScannedPage(Tesseract tesseract, int number, GreyPage picture) {
        this.tesseract = tesseract;
        this.number = number;
        straight = picture.straightened();
        clean = GreyPage.blank(straight.width, straight.height);
        System.arraycopy(straight.dots, 0, clean.dots, 0, clean.dots.length);
        InkBlots blots = new InkBlots(clean);
        unit = blots.unit;
        runs = InkRun.of(blots).stream().limit(MOST_RUNS).toList();
        List<InkRun> first = runs.stream()
                .filter(run -> run.body().width() > 2.5 * unit)
                .limit(TITLE_RUNS)
                .toList();
        // Only the start of a line of prose is needed, to tell which way up it is.
        List<InkRun> titles = first.stream()
                .flatMap(run -> run
                        .between(
                                0,
                                run.body().left() + (run.body().width() > 0.6 * clean.width ? 12 * unit : clean.width),
                                unit)
                        .stream())
                .toList();
        List<List<Tesseract.Word>> words = read(titles, Tesseract.Script.THAI);
        top = IntStream.range(0, titles.size())
                .filter(at -> first.stream()
                        .anyMatch(run -> run.body().equals(titles.get(at).body())))
                .mapToObj(at -> Piece.words(titles.get(at).body(), thai(words.get(at))))
                .toList();
        confidence = words.stream()
                        .flatMap(List::stream)
                        .mapToDouble(Tesseract.Word::confidence)
                        .average()
                        .orElse(0)
                * Math.min(1, titles.size() / 3.0);
    }

    /** Straightened and the right way up, with only its titles read. */
    static ScannedPage of(Tesseract tesseract, int number, GreyPage picture) {
        picture.whitenPaper();
        ScannedPage best = new ScannedPage(tesseract, number, picture);
        for (int quarters = 1;
                quarters < 4 && best.confidence < UPRIGHT_CONFIDENCE && !best.runs.isEmpty();
                quarters++) {
            ScannedPage turned = new ScannedPage(tesseract, number, picture.turned(quarters));
            best = turned.confidence > best.confidence ? turned : best;
        }
        return best;
    }

    ReadPage titles() {
        return new ReadPage(number, top, true);
    }

    /** Whether several short runs end one above the other, right of the middle, as amounts do and prose doesn't. */
    boolean hasColumns() {
        List<Box> figures = runs.stream()
                .map(InkRun::body)
                .filter(box -> box.right() > clean.width / 2 && box.width() > 3 * unit && box.width() < 16 * unit)
                .toList();
        return figures.stream()
                .anyMatch(box -> figures.stream()
                                .filter(other -> Math.abs(other.right() - box.right()) < unit / 2)
                                .count()
                        > 3);
    }

    /** With only what starts on its left half read, which is enough to tell what it holds. */
    ReadPage names() {
        List<InkRun> left = runs.stream()
                .filter(run -> !run.isDash()
                        && run.body().left() < clean.width / 2
                        && run.body().width() > 2 * unit)
                .toList();
        List<List<Tesseract.Word>> words = read(left, Tesseract.Script.THAI);
        return new ReadPage(
                number,
                IntStream.range(0, left.size())
                        .mapToObj(at -> Piece.words(left.get(at).body(), thai(words.get(at))))
                        .toList(),
                true);
    }

    CutOut.Page readAll() {
        List<Piece> pieces = new ArrayList<>();
        runs.stream().filter(InkRun::isDash).forEach(dash -> pieces.add(new Piece(dash.body(), "-", List.of(), true)));
        List<InkRun> print = runs.stream().filter(run -> !run.isDash()).toList();
        List<Sighting> numbers = new ArrayList<>();
        List<Sighting> others = new ArrayList<>();
        sort(print, numbers, others);
        // Where two columns nearly touch, their amounts are first read as one.
        List<InkRun> halves = new ArrayList<>();
        for (Sighting each : Stream.concat(numbers.stream(), others.stream()).toList()) {
            if (each.latin().chars().filter(Character::isDigit).count() >= 3
                    && !AmountReadings.isOneAmount(each.latin())
                    && halves.addAll(splitAtAColumn(each.run(), numbers))) {
                numbers.remove(each);
                others.remove(each);
            }
        }
        sort(halves, numbers, others);
        // What stands in a column of amounts is tried as one, however badly it was first read.
        List<Sighting> inColumn = others.stream()
                .filter(other -> standsAmong(other.run().body(), numbers))
                .toList();
        List<Sighting> candidates =
                Stream.concat(numbers.stream(), inColumn.stream()).toList();
        boolean satang = numbers.stream()
                                .filter(each -> AmountReadings.hasSatang(each.latin()))
                                .count()
                        * 2
                > numbers.stream()
                        .filter(each -> AmountReadings.isMoney(each.latin()))
                        .count();

        Map<Sighting, List<String>> readings = new LinkedHashMap<>();
        candidates.forEach(each -> readings.put(each, new ArrayList<>(List.of(each.latin()))));
        List<Sighting> all = Stream.concat(numbers.stream(), others.stream()).toList();
        Supplier<List<List<Tesseract.Word>>> asThai =
                tesseract.start(all.stream().map(each -> scaled(each.run())).toList(), Tesseract.Script.THAI);
        readAgain(candidates, Retouch.WIDER, readings);
        List<List<Tesseract.Word>> thai = asThai.get();
        for (int at = 0; at < all.size(); at++) {
            Sighting each = all.get(at);
            String text = thai(thai.get(at));
            boolean amount = at < numbers.size()
                    || (inColumn.contains(each)
                            && !text.matches(".*[ก-ฮ].*[ก-ฮ].*")
                            && readings.getOrDefault(each, List.of()).stream().anyMatch(AmountReadings::isMoney));
            if (amount) {
                requireNonNull(readings.get(each)).add(AmountReadings.isNumber(text) ? text : "");
            } else {
                readings.remove(each);
                pieces.add(new Piece(each.run().body(), text, List.of(each.latin()), false));
            }
        }
        Map<Box, CutOut> cutOuts = new HashMap<>();
        readings.forEach((each, seen) -> {
            cutOuts.put(each.run().body(), CutOut.of(straight, each.run().body(), scaled(each.run())));
            List<String> ranked = AmountReadings.rank(seen, satang);
            boolean year = seen.get(0).matches("2[05]\\d\\d");
            pieces.add(
                    year || ranked.isEmpty()
                            ? new Piece(each.run().body(), seen.get(0), seen.subList(1, seen.size()), false)
                            : new Piece(each.run().body(), ranked.get(0), ranked.subList(1, ranked.size()), true));
        });
        return new CutOut.Page(new ReadPage(number, pieces, true), cutOuts);
    }

    private void sort(List<InkRun> print, List<Sighting> numbers, List<Sighting> others) {
        List<List<Tesseract.Word>> latin = read(print, Tesseract.Script.LATIN);
        for (int at = 0; at < print.size(); at++) {
            part(print.get(at), latin.get(at), numbers, others);
        }
    }

    /** Its two parts, if it has a space just where a column of amounts ends; else nothing. */
    private List<InkRun> splitAtAColumn(InkRun run, List<Sighting> numbers) {
        return run.blots().stream()
                .map(Box::right)
                .filter(edge ->
                        edge > run.body().left() + 2 * unit && edge < run.body().right() - 2 * unit)
                .filter(edge ->
                        run.blots().stream().noneMatch(blot -> blot.right() > edge && blot.left() < edge + unit / 4))
                .filter(edge -> numbers.stream()
                                .filter(each -> AmountReadings.isMoney(each.latin())
                                        && Math.abs(each.run().body().right() - edge) < unit / 2
                                        && each.run().body().overlapY(run.body()) > -12 * unit)
                                .count()
                        >= 2)
                .findFirst()
                .map(edge -> Stream.concat(
                                run.between(0, edge, unit).stream(), run.between(edge, clean.width, unit).stream())
                        .toList())
                .orElse(List.of());
    }

    /** An amount may stand so close to the next name, or the next amount, that only its digits tell where it ends. */
    private void part(InkRun run, List<Tesseract.Word> words, List<Sighting> numbers, List<Sighting> others) {
        double factor = factor();
        IntUnaryOperator onPage =
                x -> (int) (x / factor) - InkRun.MARGIN + run.extent().left();
        String whole = words.stream().map(Tesseract.Word::text).collect(Collectors.joining(" "));
        List<Tesseract.Word> amounts = new ArrayList<>();
        for (Tesseract.Word word : words) {
            Tesseract.Word last = amounts.isEmpty() ? null : amounts.get(amounts.size() - 1);
            if (last != null
                    && AmountReadings.isNumber(word.text())
                    && (!AmountReadings.hasSatang(last.text()) || AmountReadings.isOneAmount(last.text() + word.text()))
                    && word.left() - last.right() < unit * factor) {
                amounts.set(
                        amounts.size() - 1,
                        new Tesseract.Word(last.text() + word.text(), last.left(), word.right(), word.confidence()));
            } else if (AmountReadings.isNumber(word.text())) {
                amounts.add(word);
            }
        }
        if (amounts.size() == 1
                && AmountReadings.isNumber(whole)
                && amounts.get(0).text().length() >= whole.replace(" ", "").length() - 1) {
            numbers.add(new Sighting(run, amounts.get(0).text()));
            return;
        }
        int from = 0;
        for (Tesseract.Word amount : amounts) {
            if (AmountReadings.isMoney(amount.text())) {
                int left = onPage.applyAsInt(amount.left()) - 2;
                int right = onPage.applyAsInt(amount.right()) + 2;
                // What is too short to be a name is the amount's own first digit, which was read as something else.
                left = from == 0 && left - run.body().left() < 2 * unit ? 0 : left;
                run.between(from, left, unit).ifPresent(before -> others.add(new Sighting(before, "")));
                run.between(left, right, unit).ifPresent(figures -> numbers.add(new Sighting(figures, amount.text())));
                from = right;
            }
        }
        String latin = from == 0 ? whole : "";
        run.between(from, clean.width, unit).ifPresent(rest -> others.add(new Sighting(rest, latin)));
    }

    private boolean standsAmong(Box box, List<Sighting> numbers) {
        return numbers.stream()
                        .filter(each -> AmountReadings.isMoney(each.latin()))
                        .map(each -> each.run().body())
                        .filter(other ->
                                Math.abs(other.right() - box.right()) < unit && box.left() > other.left() - 8 * unit)
                        .count()
                >= 2;
    }

    private void readAgain(List<Sighting> amounts, Retouch retouch, Map<Sighting, List<String>> into) {
        List<List<Tesseract.Word>> words = tesseract.read(
                amounts.stream().map(each -> retouch.of(scaled(each.run()))).toList(), Tesseract.Script.FIGURES);
        for (int at = 0; at < amounts.size(); at++) {
            requireNonNull(into.get(amounts.get(at)))
                    .add(words.get(at).stream().map(Tesseract.Word::text).collect(Collectors.joining()));
        }
    }

    private List<List<Tesseract.Word>> read(List<InkRun> lines, Tesseract.Script script) {
        return tesseract.read(lines.stream().map(this::scaled).toList(), script);
    }

    private GreyPage scaled(InkRun run) {
        return GreyPage.scaled(run.cutFrom(clean).image, factor());
    }

    private double factor() {
        return BEST_HEIGHT / unit;
    }

    /** Tesseract takes each Thai letter for a word, so a space is kept only beside digits or other scripts. */
    private static String thai(List<Tesseract.Word> words) {
        return words.stream()
                .map(Tesseract.Word::text)
                .collect(Collectors.joining(" "))
                .replaceAll("(?<=\\p{IsThai}) (?=\\p{IsThai})", "");
    }
}
