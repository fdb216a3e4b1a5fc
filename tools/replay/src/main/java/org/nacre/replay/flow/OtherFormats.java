package org.nacre.replay.flow;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Knows the files that people try and that the replay does not read, to say what each is and what to do with it. */
final class OtherFormats {
    /** A pattern for the first bytes in hexadecimal, and the advice. */
    private static final Map<String, String> BY_MAGIC = Map.of(
            "504b0304",
            "is a zip archive or a workbook; unpack it, or save it as CSV",
            "d0cf11e0",
            "is an Excel workbook; save it as CSV",
            "377abcaf",
            "is a 7z archive; unpack it",
            "fd377a585a|425a683.3141|04224d18",
            "is packed with xz, bzip2 or lz4; unpack it, or pack it with gzip or zstd",
            "1f8b|28b52ffd",
            "is packed twice; unpack it once",
            "d4c3b2a1|a1b2c3d4|4d3cb2a1|a1b23c4d|0a0d0d0a.{8}(4d3c2b1a|1a2b3c4d)",
            "is a pcap capture of network packets; convert it to an ITCH 5.0 file, or to Databento's DBN or CSV",
            "5041523115|4152524f5731",
            "is a Parquet or Arrow file; convert it to CSV",
            "89484446",
            "is an HDF5 file; convert it to CSV");

    private static final Pattern JSON = Pattern.compile("[\\s\\[]*(\\{\\s*(\"|$)|\\[\\s*[\\[\"\\d]\\S*,|\\[\\s*$)");

    /** What a byte-order mark or a wide encoding puts around the first characters of a text. */
    private static final Pattern NOT_ASCII = Pattern.compile("[^\\x01-\\x7f]");

    private OtherFormats() {}

    static Optional<String> advice(byte[] head) {
        String hex = HexFormat.of().formatHex(head);
        if (JSON.matcher(NOT_ASCII.matcher(new String(head, ISO_8859_1)).replaceAll(""))
                .lookingAt()) {
            return Optional.of("is JSON; convert it to CSV or to Databento's DBN");
        }
        return BY_MAGIC.entrySet().stream()
                .filter(format -> Pattern.compile(format.getKey()).matcher(hex).lookingAt())
                .map(Map.Entry::getValue)
                .findFirst();
    }
}
