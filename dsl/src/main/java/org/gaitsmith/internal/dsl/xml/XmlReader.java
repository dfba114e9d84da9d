package org.gaitsmith.internal.dsl.xml;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.SourceText;
import org.gaitsmith.internal.dsl.text.TextEncoding;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.model.Location;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.ext.DefaultHandler2;

/** Parses XML as leniently as ROS and MuJoCo do. Nothing outside the file is ever read. */
public final class XmlReader {
    public static final int BYTE_LIMIT = 16 << 20;
    public static final int ELEMENT_LIMIT = 200_000;

    /** MJCF nests each body in its parent, so this is also the longest chain there. */
    public static final int NESTING = 256;

    private static final int ATTRIBUTE_LIMIT = 1_000_000;
    private static final int ENTITY_CHARACTERS = 1 << 20;
    private static final Pattern DECLARATION = Pattern.compile("\\A\\s*+(<\\?xml\\s[^>]*+>)");
    private static final Pattern ENCODING = Pattern.compile("(?i)encoding\\s*=\\s*[\"'](?!utf)([\\w.:-]{1,40})");

    private XmlReader() {}

    public static XmlElement read(Path file) throws BadInput {
        return parse(file, SourceText.bytes(file, BYTE_LIMIT));
    }

    /** The path only names the text in messages. */
    public static XmlElement parse(Path file, byte[] bytes) throws BadInput {
        SourceText.requireMemory(file, 8L * bytes.length);
        Builder builder = new Builder(file);
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
            factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
            factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            SAXParser parser = factory.newSAXParser();
            parser.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
            parser.setProperty("jdk.xml.totalEntitySizeLimit", ENTITY_CHARACTERS);
            parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
            parser.setProperty("http://xml.org/sax/properties/declaration-handler", builder);
            parser.parse(new InputSource(new StringReader(text(file, bytes))), builder);
            return builder.open.getFirst().children.get(0);
        } catch (SAXException | IOException malformed) {
            throw new BadInput(
                    malformed instanceof SAXParseException place
                            ? new Location(
                                    file, Math.max(1, place.getLineNumber()), Math.max(1, place.getColumnNumber()))
                            : Location.startOf(file),
                    "this is not usable XML: " + malformed.getMessage());
        } catch (ParserConfigurationException unsupported) {
            throw new IllegalStateException(unsupported);
        }
    }

    /**
     * Comments and the declaration are blanked: strict XML forbids many that other tools pass over. Unicode is told by
     * its bytes, since editors leave the declaration as it was.
     */
    private static String text(Path file, byte[] given) throws BadInput {
        boolean unicode = !TextEncoding.detect(given).equals(TextEncoding.PLAIN);
        byte[] bytes = unicode ? SourceText.decode(file, given).text().getBytes(StandardCharsets.UTF_8) : given.clone();
        blankComments(bytes);
        Matcher declaration =
                DECLARATION.matcher(new String(bytes, 0, Math.min(bytes.length, 1 << 16), StandardCharsets.ISO_8859_1));
        if (declaration.find()) {
            blank(bytes, declaration.start(1), declaration.end(1));
            Matcher encoding = ENCODING.matcher(declaration.group(1));
            if (!unicode && encoding.find()) {
                try {
                    return new String(bytes, Charset.forName(encoding.group(1)));
                } catch (IllegalArgumentException unknown) {
                    throw new BadInput(
                            Location.startOf(file),
                            "cannot decode this file from " + Wording.quote(encoding.group(1)) + "; save it as UTF-8");
                }
            }
        }
        return SourceText.decode(file, bytes).text();
    }

    private static void blankComments(byte[] bytes) {
        String text = new String(bytes, StandardCharsets.ISO_8859_1);
        int start = text.indexOf("<!");
        while (start >= 0) {
            boolean comment = text.startsWith("<!--", start);
            int end = comment
                    ? text.indexOf("-->", start + 4)
                    : text.startsWith("<![CDATA[", start) ? text.indexOf("]]>", start) : start;
            if (end < 0) {
                return;
            }
            if (comment) {
                blank(bytes, start, end + 3);
            }
            start = text.indexOf("<!", end + 1);
        }
    }

    private static void blank(byte[] bytes, int from, int to) {
        for (int index = from; index < to; index++) {
            bytes[index] = bytes[index] == '\n' || bytes[index] == '\r' ? bytes[index] : (byte) ' ';
        }
    }

    private record Open(
            Map<String, String> attributes, List<XmlElement> children, StringBuilder text, Location location) {
        Open(Map<String, String> attributes, Location location) {
            this(attributes, new ArrayList<>(), new StringBuilder(), location);
        }
    }

    private static final class Builder extends DefaultHandler2 {
        private final Path file;
        private final Deque<Open> open = new ArrayDeque<>();
        private Locator locator;
        private int elements;
        private int attributeCount;

        Builder(Path file) {
            this.file = file;
            open.push(new Open(Map.of(), Location.startOf(file)));
        }

        @Override
        public void setDocumentLocator(Locator given) {
            locator = given;
        }

        @Override
        public void startElement(String uri, String localName, String name, Attributes given) throws SAXException {
            if (open.size() > NESTING) {
                throw new SAXParseException("elements nest deeper than the limit of " + NESTING, locator);
            }
            elements++;
            attributeCount += given.getLength();
            if (elements > ELEMENT_LIMIT || attributeCount > ATTRIBUTE_LIMIT) {
                throw new SAXParseException(
                        "it has more than the limit of " + ELEMENT_LIMIT + " elements or " + ATTRIBUTE_LIMIT
                                + " attributes",
                        locator);
            }
            Map<String, String> attributes = new LinkedHashMap<>(2 * given.getLength());
            for (int index = 0; index < given.getLength(); index++) {
                attributes.put(given.getQName(index), given.getValue(index));
            }
            open.push(new Open(
                    attributes,
                    new Location(file, Math.max(1, locator.getLineNumber()), Math.max(1, locator.getColumnNumber()))));
        }

        @Override
        public void characters(char[] characters, int start, int length) {
            open.getFirst().text.append(characters, start, length);
        }

        @Override
        public void endElement(String uri, String localName, String name) {
            Open done = open.pop();
            open.getFirst()
                    .children
                    .add(new XmlElement(
                            name,
                            done.attributes,
                            List.copyOf(done.children),
                            done.text.toString().strip(),
                            done.location));
        }

        @Override
        public void externalEntityDecl(String name, String publicId, String systemId) throws SAXException {
            throw new SAXParseException("the external entity '" + name + "' is never read; paste its text in", locator);
        }
    }
}
