package org.vanishingideal.report.internal.page;

import java.util.List;
import org.vanishingideal.laws.internal.syntax.Token;
import org.vanishingideal.laws.internal.syntax.Vocabulary;
import org.vanishingideal.report.internal.canvas.Markup;

/**
 * Sets the plain text of an equation or a law as mathematics. The style sheet hides or replaces the operators of plain
 * text, which are kept for copying.
 */
final class Typeset {
    private static final String CUT = "... (";

    private Typeset() {}

    static boolean isCutShort(String polynomial) {
        return polynomial.endsWith(" more terms)");
    }

    static void write(String text, Markup html) {
        int cut = isCutShort(text) ? text.lastIndexOf(CUT) : -1;
        String line = cut < 0 ? text : text.substring(0, cut);
        List<Token> tokens = Token.split(line);
        int done = 0;
        for (int k = 0; k < tokens.size(); k++) {
            html.text(line.substring(done, tokens.get(k).from()));
            done = tokens.get(k).to();
            write(tokens, k, line.substring(tokens.get(k).from(), done), html);
        }
        html.text(line.substring(done));
        if (cut >= 0) {
            html.element("small", text.substring(cut));
        }
    }

    /** Columns are in italics, and functions and the words of the language upright. */
    private static void write(List<Token> tokens, int place, String written, Markup html) {
        Token token = tokens.get(place);
        Token next = tokens.get(Math.min(place + 1, tokens.size() - 1));
        if (token.type() == Token.Type.QUOTED) {
            html.element("var", written, "class", "quoted");
        } else if (token.type() == Token.Type.TEXT) {
            html.element("span", written, "class", "quoted");
        } else if (token.type() == Token.Type.WORD && Vocabulary.RESERVED.contains(written) && !token.is("pi")) {
            html.element("small", written);
        } else if (token.type() == Token.Type.WORD && !next.is("(")) {
            html.element("var", written);
        } else if (token.type() == Token.Type.NUMBER) {
            html.element(place > 0 && tokens.get(place - 1).is("^") ? "sup" : "span", written);
        } else if (token.is("^") && next.type() == Token.Type.NUMBER) {
            html.element("b", "^");
        } else if (token.is("*") || token.is("-")) {
            html.element("b", written, "class", token.is("*") ? "times" : "minus");
        } else {
            html.text(written);
        }
    }
}
