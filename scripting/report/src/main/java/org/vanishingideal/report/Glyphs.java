package org.vanishingideal.report;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/**
 * Outlines of text in Liberation Sans, which comes in the jar of PDFBox. Java's own text needs fontconfig and an
 * installed font, which small containers lack.
 */
final class Glyphs {
    private static final TrueTypeFont FONT = load("/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf");

    private Glyphs() {}

    /** Returns the outline of a line of text that starts at the origin. A letter that the font lacks is a box. */
    static synchronized Shape outline(String text, double size) {
        try {
            double scale = size / FONT.getUnitsPerEm();
            AffineTransform pen = AffineTransform.getScaleInstance(scale, -scale);
            Path2D outline = new Path2D.Double();
            for (int letter : text.codePoints().toArray()) {
                int id = FONT.getUnicodeCmapLookup().getGlyphId(Character.isWhitespace(letter) ? ' ' : letter);
                GlyphData glyph = FONT.getGlyph().getGlyph(id);
                if (glyph != null) {
                    outline.append(glyph.getPath().getPathIterator(pen), false);
                }
                pen.translate(FONT.getAdvanceWidth(id), 0);
            }
            return outline;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static TrueTypeFont load(String resource) {
        try {
            return new TTFParser().parse(new RandomAccessReadBuffer(Resources.bytes(resource)));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
