package org.vanishingideal.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.Map;
import java.util.Random;

/** Damages files at random, for the fuzz tests. {@code -Dfuzz.rounds=100} makes those run a hundred times as long. */
final class Mutations {
    private static final List<String> TOKENS = List.of(
            ",",
            ";",
            "\t",
            " ",
            "\n",
            "\r",
            "\"",
            "#",
            ".",
            "-",
            "0",
            "1",
            "9999999999",
            "1e999",
            "NaN",
            "x",
            "\0",
            "\377",
            "\357\273\277",
            "[",
            "]",
            "{",
            "}",
            "(",
            "<",
            "null",
            "\n\n");

    private Mutations() {}

    static int count(int usual) {
        return usual * Integer.getInteger("fuzz.rounds", 1);
    }

    static byte[] mutate(byte[] bytes, Random random) {
        StringBuilder text = new StringBuilder(new String(bytes, ISO_8859_1));
        for (int changes = 1 + random.nextInt(4); changes > 0 && text.length() > 0; changes--) {
            int at = random.nextInt(text.length());
            int end = Math.min(text.length(), at + 1 + random.nextInt(12));
            String token = TOKENS.get(random.nextInt(TOKENS.size()));
            switch (random.nextInt(12)) {
                case 0 -> text.setLength(at);
                case 1, 2 -> text.delete(at, end);
                case 3 -> text.insert(random.nextInt(text.length()), text.substring(at, end));
                case 4, 5 -> text.insert(at, token);
                case 6, 7 -> text.replace(at, at + 1, token);
                default -> text.setCharAt(at, (char) (text.charAt(at) ^ (1 << random.nextInt(8))));
            }
        }
        return text.toString().getBytes(ISO_8859_1);
    }

    /** Damages one entry of a zip and packs it again, so that the damage gets past the checksums. */
    static byte[] mutateEntry(byte[] zip, Random random) {
        Map<String, byte[]> entries = Zips.unpack(zip);
        List<String> names = List.copyOf(entries.keySet());
        String name = names.get(random.nextInt(3) == 0 ? 0 : random.nextInt(names.size()));
        switch (random.nextInt(10)) {
            case 0 -> entries.remove(name);
            case 1, 2 -> entries.put(name, entries.get(names.get(random.nextInt(names.size()))));
            default -> entries.put(name, mutate(entries.get(name), random));
        }
        return Zips.pack(entries);
    }
}
