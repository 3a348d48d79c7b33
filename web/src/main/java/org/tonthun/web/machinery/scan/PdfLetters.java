package org.tonthun.web.machinery.scan;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.contentstream.operator.OperatorName;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType3Font;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.apache.pdfbox.util.Matrix;
import org.jspecify.annotations.Nullable;
import org.tonthun.domain.text.Text;
import org.tonthun.web.machinery.files.UnreadableFile;

/** The letters that can be seen on a page of a PDF, in the order in which they are drawn, as Thai marks need. */
final class PdfLetters extends PDFTextStripper {
    private static final int MOST_LETTERS = 30_000;
    /** In quarter turns. A letter that leans further is part of a watermark or a stamp. */
    private static final double MOST_SLANT = 0.04;
    /** A letter this many times the usual size is a watermark too. */
    private static final double LARGEST = 3;
    /** The part of the page that a picture must cover to hide the text that was drawn before it. */
    private static final double COVERS = 0.6;

    /**
     * In points from the top left of the page, once that is turned so that the letter is upright.
     *
     * @param text empty where an earlier letter has spelt it
     * @param quarters the clockwise turns of the page that make it upright
     */
    record Letter(String text, int quarters, float left, float foot, float width, float size) {}

    private final PDRectangle paper;
    private final List<Letter> letters = new ArrayList<>();
    private int count;
    /** The text that the PDF gives for the letters being drawn; empty once the first has taken it. */
    private @Nullable String spelt;

    private PdfLetters(PDRectangle paper) {
        this.paper = paper;
    }

    /** The page's letters, each once, less any that run in another direction than most. */
    static List<Letter> of(PDDocument document, int page) throws IOException {
        PdfLetters found = new PdfLetters(document.getPage(page - 1).getCropBox());
        found.setStartPage(page);
        found.setEndPage(page);
        found.writeText(document, Writer.nullWriter());
        List<Letter> upright = found.letters.stream().collect(Collectors.groupingBy(Letter::quarters)).values().stream()
                .max(Comparator.comparingInt(List::size))
                .orElse(List.of());
        double usual = upright.stream()
                .mapToDouble(Letter::size)
                .sorted()
                .skip(upright.size() / 2)
                .findFirst()
                .orElse(0);
        return once(upright.stream()
                .filter(letter -> letter.size <= LARGEST * usual)
                .toList());
    }

    /** Bold is often faked by drawing the same letters again, a hair to the side. */
    private static List<Letter> once(List<Letter> letters) {
        Map<String, NavigableMap<Float, List<Letter>>> drawn = new HashMap<>();
        List<Letter> kept = new ArrayList<>();
        for (Letter letter : letters) {
            NavigableMap<Float, List<Letter>> alike = drawn.computeIfAbsent(letter.text, any -> new TreeMap<>());
            float reach = Math.max(0.45f * letter.width, 0.08f * letter.size);
            if (alike.subMap(letter.left - reach, true, letter.left + reach, true).values().stream()
                    .flatMap(List::stream)
                    .noneMatch(other -> Math.abs(other.foot - letter.foot) <= 0.12 * letter.size)) {
                alike.computeIfAbsent(letter.left, any -> new ArrayList<>()).add(letter);
                kept.add(letter);
            }
        }
        return kept;
    }

    @Override
    public void beginMarkedContentSequence(COSName tag, @Nullable COSDictionary properties) {
        spelt = properties == null ? null : properties.getString(COSName.ACTUAL_TEXT);
    }

    @Override
    public void endMarkedContentSequence() {
        spelt = null;
    }

    /** A scanner may put its guess at the text under the picture, rather than make it invisible. */
    @Override
    protected void processOperator(Operator operator, List<COSBase> operands) throws IOException {
        if (operator.getName().equals(OperatorName.DRAW_OBJECT)
                && !operands.isEmpty()
                && operands.get(0) instanceof COSName name) {
            COSDictionary objects = getResources().getCOSObject().getCOSDictionary(COSName.XOBJECT);
            Matrix placing = getGraphicsState().getCurrentTransformationMatrix();
            if (objects != null
                    && objects.getDictionaryObject(name) instanceof COSStream object
                    && COSName.IMAGE.equals(object.getCOSName(COSName.SUBTYPE))
                    && !object.containsKey(COSName.SMASK)
                    && Math.abs(placing.createAffineTransform().getDeterminant())
                            > COVERS * paper.getWidth() * paper.getHeight()) {
                letters.clear();
            }
        }
        super.processOperator(operator, operands);
    }

    @Override
    protected void processTextPosition(TextPosition letter) {
        if (++count > MOST_LETTERS) {
            throw UnreadableFile.pastLimit(Text.of("file.tooMuch"));
        }
        String text = spelt == null ? letter.getUnicode() : spelt;
        spelt = spelt == null ? null : "";
        // Its origin is the crop box's lower left corner.
        Matrix placing = letter.getTextMatrix();
        float x = placing.getTranslateX();
        float y = placing.getTranslateY();
        double turns = Math.atan2(placing.getShearY(), placing.getScaleX()) / (Math.PI / 2);
        if (!isInked()
                || Math.abs(turns - Math.rint(turns)) > MOST_SLANT
                || x < -1
                || y < -1
                || x > paper.getWidth()
                || y > paper.getHeight()) {
            return;
        }
        int quarters = Math.floorMod(Math.round(turns), 4);
        // From the left, the foot, the right and the top.
        float[] margins = {x, y, paper.getWidth() - x, paper.getHeight() - y};
        float size = (float) Math.hypot(placing.getShearX(), placing.getScaleY());
        float width = (float) Math.hypot(letter.getEndX() - x, letter.getEndY() - y);
        // A font that draws its own letters may do so at any scale.
        boolean misscaled = letter.getFont() instanceof PDType3Font && width > 2 * size;
        letters.add(new Letter(
                text, quarters, margins[quarters], margins[(quarters + 3) % 4], width, misscaled ? 2 * width : size));
    }

    private boolean isInked() {
        RenderingMode mode = getGraphicsState().getTextState().getRenderingMode();
        return mode.isStroke() || (mode.isFill() && getGraphicsState().getNonStrokeAlphaConstant() > 0);
    }
}
