package org.tonthun.app.support;

import java.awt.Color;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Random;
import javax.imageio.ImageIO;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;

/** Prints made-up pages and "scans" them. A row's cells are parted by bars; a row with none is a centred title, or prose. */
public final class MadeUpScan {

    public static final String ASSETS = """
            สหกรณ์ออมทรัพย์สมมติ จำกัด
            งบแสดงฐานะการเงิน
            ณ วันที่ 30 กันยายน 2568
            |ปี 2568|ปี 2567
            สินทรัพย์||
            เงินสดและเงินฝากธนาคาร|12,480,315.72|9,734,206.18
            เงินให้กู้ยืมระยะยาว|386,920,540.00|351,267,890.00
            เงินลงทุนระยะยาว|25,000,000.00|20,000,000.00
            รวมสินทรัพย์|424,400,855.72|381,002,096.18
            """;

    /** It carries on from the page before, with no title. */
    public static final String SOURCES = """
            หนี้สิน||
            เงินรับฝาก|143,716,428.35|128,059,371.46
            เงินกู้ยืมระยะยาว|30,000,000.00|24,500,000.00
            รวมหนี้สิน|173,716,428.35|152,559,371.46
            ทุนของสหกรณ์||
            ทุนเรือนหุ้น|213,648,270.00|194,830,120.00
            ทุนสำรอง|20,417,395.64|18,642,083.27
            กำไรสุทธิประจำปี|16,618,761.73|14,970,521.45
            รวมทุนของสหกรณ์|250,684,427.37|228,442,724.72
            รวมหนี้สินและทุนของสหกรณ์|424,400,855.72|381,002,096.18
            """;

    public static final String INCOME = """
            สหกรณ์ออมทรัพย์สมมติ จำกัด
            งบกำไรขาดทุน
            สำหรับปีสิ้นสุดวันที่ 30 กันยายน 2568
            |ปี 2568|ปี 2567
            ดอกเบี้ยรับเงินให้กู้|23,104,862.50|20,986,317.25
            ดอกเบี้ยจ่ายเงินรับฝาก|3,892,671.40|3,607,284.93
            ค่าใช้จ่ายในการดำเนินงาน|2,593,429.37|2,408,510.87
            กำไรสุทธิ|16,618,761.73|14,970,521.45
            """;

    public static final String LETTER = """
            รายงานของผู้สอบบัญชี
            เสนอ นายทะเบียนสหกรณ์
            ข้อความนี้เป็นข้อความสมมติสำหรับการทดสอบ
            """;

    private static final int WIDTH = 1654;
    private static final int HEIGHT = 2339;

    private MadeUpScan() {}

    /** At 200 dpi, with a punch hole and specks. Names are in Sarabun, and amounts in the given family or, if null, the same. */
    public static BufferedImage page(String rows, String weight, String figures, double skewDegrees) {
        BufferedImage page = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_BYTE_GRAY);
        Graphics2D pen = page.createGraphics();
        pen.fillRect(0, 0, WIDTH, HEIGHT);
        pen.rotate(Math.toRadians(skewDegrees), WIDTH / 2.0, HEIGHT / 2.0);
        pen.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        pen.setColor(Color.BLACK);
        Font thai = font(weight).deriveFont(32f);
        int y = 260;
        for (String row : rows.lines().toList()) {
            String[] cells = row.split("\\|", -1);
            pen.setFont(thai);
            pen.drawString(
                    cells[0], cells.length == 1 ? (WIDTH - pen.getFontMetrics().stringWidth(row)) / 2 : 220, y);
            for (int column = 1; column < cells.length; column++) {
                pen.setFont(
                        figures == null || cells[column].startsWith("ปี") ? thai : new Font(figures, Font.PLAIN, 28));
                pen.drawString(
                        cells[column], 800 + 330 * column - pen.getFontMetrics().stringWidth(cells[column]), y);
                if (row.startsWith("รวม")) {
                    pen.fillRect(540 + 330 * column, y + 16, 265, 2);
                }
            }
            y += 68;
        }
        pen.fillOval(90, 560, 48, 48);
        Random specks = new Random(rows.length());
        for (int count = 0; count < 1500; count++) {
            pen.fillRect(specks.nextInt(WIDTH), specks.nextInt(HEIGHT), 1 + specks.nextInt(2), 1);
        }
        return page;
    }

    public static byte[] picture(BufferedImage page, String format) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(page, format, bytes);
        return bytes.toByteArray();
    }

    public static byte[] pdf(BufferedImage... pages) throws IOException {
        try (PDDocument document = new PDDocument()) {
            for (BufferedImage picture : pages) {
                PDPage page = new PDPage(PDRectangle.A4);
                document.addPage(page);
                try (PDPageContentStream content = new PDPageContentStream(document, page)) {
                    content.drawImage(
                            LosslessFactory.createFromImage(document, picture),
                            0,
                            0,
                            PDRectangle.A4.getWidth(),
                            PDRectangle.A4.getHeight());
                }
            }
            return saved(document);
        }
    }

    public static byte[] pdfWithText(String... pages) throws IOException {
        try (PDDocument document = new PDDocument();
                InputStream file = MadeUpScan.class.getResourceAsStream("/fonts/Sarabun-Regular.ttf")) {
            PDType0Font font = PDType0Font.load(document, file);
            for (String rows : pages) {
                PDPage page = new PDPage(PDRectangle.A4);
                document.addPage(page);
                try (PDPageContentStream content = new PDPageContentStream(document, page)) {
                    List<String> lines = rows.lines().toList();
                    for (int row = 0; row < lines.size(); row++) {
                        String[] cells = lines.get(row).split("\\|", -1);
                        for (int column = 0; column < cells.length; column++) {
                            content.beginText();
                            content.setFont(font, 11);
                            content.newLineAtOffset(
                                    column == 0 ? 70 : 290 + 120 * column - font.getStringWidth(cells[column]) * 0.011f,
                                    760 - 22f * row);
                            content.showText(cells[column]);
                            content.endText();
                        }
                    }
                }
            }
            return saved(document);
        }
    }

    public static byte[] saved(PDDocument document) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        document.save(bytes);
        return bytes.toByteArray();
    }

    private static Font font(String weight) {
        try (InputStream file = MadeUpScan.class.getResourceAsStream("/fonts/Sarabun-" + weight + ".ttf")) {
            return Font.createFont(Font.TRUETYPE_FONT, file);
        } catch (IOException | FontFormatException e) {
            throw new IllegalStateException(e);
        }
    }
}
