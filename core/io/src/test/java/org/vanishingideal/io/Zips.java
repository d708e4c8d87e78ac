package org.vanishingideal.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** Packs and unpacks zips in memory, for tests. */
final class Zips {
    private Zips() {}

    static byte[] pack(Map<String, byte[]> entries) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                ZipEntry dated = new ZipEntry(entry.getKey());
                dated.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
                zip.putNextEntry(dated);
                zip.write(entry.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    static Map<String, byte[]> unpack(byte[] bytes) {
        Map<String, byte[]> entries = new LinkedHashMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                entries.put(entry.getName(), zip.readAllBytes());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return entries;
    }

    /** Returns the least that makes a workbook: one sheet with the given rows, and no styles or shared strings. */
    static byte[] bareWorkbook(String prolog, String rows) {
        String schemas = "http://schemas.openxmlformats.org/";
        String relation =
                "<Relationships xmlns='" + schemas + "package/2006/relationships'><Relationship Id='r1' Type='"
                        + schemas + "officeDocument/2006/relationships/%s' Target='%s'/></Relationships>";
        String main = " xmlns='" + schemas + "spreadsheetml/2006/main'";
        Map<String, byte[]> parts = new LinkedHashMap<>();
        BiConsumer<String, String> add = (name, xml) -> parts.put(name, xml.getBytes(UTF_8));
        add.accept(
                "[Content_Types].xml",
                "<Types xmlns='" + schemas + "package/2006/content-types'><Override PartName="
                        + "'/xl/workbook.xml' ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/></Types>");
        add.accept("_rels/.rels", relation.formatted("officeDocument", "xl/workbook.xml"));
        add.accept("xl/_rels/workbook.xml.rels", relation.formatted("worksheet", "worksheets/sheet1.xml"));
        add.accept(
                "xl/workbook.xml",
                "<workbook" + main + " xmlns:r='" + schemas + "officeDocument/2006/relationships'>"
                        + "<sheets><sheet name='Data' sheetId='1' r:id='r1'/></sheets></workbook>");
        add.accept(
                "xl/worksheets/sheet1.xml",
                prolog + "<worksheet" + main + "><sheetData>" + rows + "</sheetData></worksheet>");
        return pack(parts);
    }
}
