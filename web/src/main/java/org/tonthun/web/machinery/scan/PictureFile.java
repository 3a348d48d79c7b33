package org.tonthun.web.machinery.scan;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import org.tonthun.domain.scan.ReadPage;

/** A JPEG or PNG of one page. */
final class PictureFile implements PagedFile {

    private final ImageInputStream input;
    private final ImageReader reader;

    PictureFile(Path file) throws IOException {
        input = new FileImageInputStream(file.toFile());
        try {
            reader = ImageIO.getImageReaders(input).next();
            reader.setInput(input, true, true);
            PagedFile.requireDots(reader.getWidth(0), reader.getHeight(0));
        } catch (IOException | RuntimeException refused) {
            input.close();
            throw refused;
        }
    }

    @Override
    public int pages() {
        return 1;
    }

    @Override
    public Optional<ReadPage> text(int page) {
        return Optional.empty();
    }

    @Override
    public GreyPage picture(int page) throws IOException {
        ImageReadParam thinning = reader.getDefaultReadParam();
        int step = PagedFile.thinning(reader.getWidth(0), reader.getHeight(0));
        thinning.setSourceSubsampling(step, step, 0, 0);
        BufferedImage image = reader.read(0, thinning);
        return GreyPage.scaled(image, (double) GreyPage.LONGEST / Math.max(image.getWidth(), image.getHeight()));
    }

    @Override
    public void close() throws IOException {
        reader.dispose();
        input.close();
    }
}
