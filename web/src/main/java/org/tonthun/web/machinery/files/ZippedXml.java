package org.tonthun.web.machinery.files;

import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.tonthun.domain.text.Text;

/** The parts of an XLSX or ODS file, unpacked only as they are read. POI would unpack them all into memory first. */
final class ZippedXml implements AutoCloseable {
    static final long MOST_UNPACKED_BYTES = 100L * 1024 * 1024;

    /** The XML parser holds a whole tag, text or comment at once, so none may be longer. */
    private static final int LONGEST_STRETCH = 2 * 1024 * 1024;

    private static final int DEEPEST = 50;

    private static final Pattern STRICT = Pattern.compile("http://purl\\.oclc\\.org/ooxml/(\\w+)/");

    private final ZipFile zip;
    /** By name in lower case, since the standard says that case means nothing. */
    private final Map<String, ZipArchiveEntry> entries = new LinkedHashMap<>();

    private final Set<String> opened = new HashSet<>();
    private long unpacked;

    /** Is told of each element's start. */
    interface Visitor {
        void start(String element, XMLStreamReader xml) throws XMLStreamException;
    }

    private static final class Rationed extends FilterInputStream {
        private int taken;

        Rationed(InputStream in) {
            super(in);
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            if (taken > LONGEST_STRETCH) {
                throw CellCollector.tooMuch();
            }
            int count = super.read(buffer, offset, length);
            taken += count;
            return count;
        }
    }

    ZippedXml(byte[] content) throws IOException {
        zip = ZipFile.builder().setByteArray(content).get();
        Collections.list(zip.getEntries())
                .forEach(entry -> entries.put(entry.getName().toLowerCase(Locale.ROOT), entry));
    }

    /** Counts what really comes out, since the sizes that an archive declares can be false. */
    void checkSize() throws IOException {
        byte[] buffer = new byte[64 * 1024];
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            if (entry.getGeneralPurposeBit().usesEncryption()) {
                throw UnreadableFile.because(Text.of("file.encrypted"));
            }
            try (InputStream in = zip.getInputStream(entry)) {
                for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                    unpacked += count;
                    if (unpacked > MOST_UNPACKED_BYTES) {
                        throw UnreadableFile.pastLimit(
                                Text.of("file.tooLargeUnpacked", Text.count(MOST_UNPACKED_BYTES >> 20)));
                    }
                }
            }
        }
    }

    long unpackedBytes() {
        return unpacked;
    }

    boolean has(String part) {
        return entries.containsKey(part.toLowerCase(Locale.ROOT));
    }

    /** The workbook with the strict standard's namespaces changed for the usual ones, which alone POI opens. Only for a small one. */
    byte[] transitional() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(packed)) {
            for (ZipArchiveEntry entry : entries.values()) {
                try (InputStream in = zip.getInputStream(entry)) {
                    out.putNextEntry(new ZipEntry(entry.getName()));
                    out.write(STRICT.matcher(new String(in.readAllBytes(), StandardCharsets.ISO_8859_1))
                            .replaceAll("http://schemas.openxmlformats.org/$1/2006/")
                            .getBytes(StandardCharsets.ISO_8859_1));
                }
            }
        }
        return packed.toByteArray();
    }

    /** Reads a part, if it is there and hasn't been read already. */
    void read(String part, Visitor visitor) throws IOException {
        ZipArchiveEntry entry = entries.get(part.toLowerCase(Locale.ROOT));
        if (entry == null || !opened.add(entry.getName())) {
            return;
        }

        try (Rationed in = new Rationed(zip.getInputStream(entry))) {
            XMLStreamReader xml = safeFactory().createXMLStreamReader(in);
            while (xml.hasNext()) {
                in.taken = 0;
                if (xml.next() == XMLStreamReader.START_ELEMENT) {
                    visitor.start(xml.getLocalName(), xml);
                }
            }
        } catch (XMLStreamException malformed) {
            throw new IOException(malformed);
        }
    }

    static XMLInputFactory safeFactory() {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty("jdk.xml.maxElementDepth", DEEPEST);
        return factory;
    }

    /** All the text within an element, up to a cell's length. */
    static String text(XMLStreamReader xml) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int depth = 1; depth > 0; ) {
            xml.next();
            depth += xml.isStartElement() ? 1 : xml.isEndElement() ? -1 : 0;
            text.append(xml.isCharacters() && text.length() < CellCollector.LONGEST_CELL ? xml.getText() : "");
        }
        return text.toString();
    }

    static String attribute(XMLStreamReader xml, String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
