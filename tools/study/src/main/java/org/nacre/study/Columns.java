package org.nacre.study;

import com.google.common.base.Strings;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Sets two texts side by side. */
record Columns(int width) {
    private static final String MARGIN = "      ";
    private static final String GUTTER = "  |  ";
    private static final String HANG = "  ";

    /** Columns that fill a line of this many characters. */
    static Columns filling(int lineWidth) {
        return new Columns((lineWidth - MARGIN.length() - GUTTER.length()) / 2);
    }

    /** Sentences, each wrapped to its column. */
    List<String> prose(List<String> left, List<String> right) {
        return table(wrap(left), wrap(right));
    }

    /** Lines kept whole. The left column widens if it must. */
    List<String> table(List<String> left, List<String> right) {
        int widest = Math.min(2 * width, left.stream().mapToInt(String::length).reduce(width, Math::max));
        return IntStream.range(0, Math.max(left.size(), right.size()))
                .mapToObj(row -> (MARGIN + Strings.padEnd(cell(left, row), widest, ' ') + GUTTER + cell(right, row))
                        .stripTrailing())
                .toList();
    }

    private static String cell(List<String> column, int row) {
        return row < column.size() ? column.get(row) : "";
    }

    private List<String> wrap(List<String> sentences) {
        List<String> lines = new ArrayList<>();
        for (String sentence : sentences) {
            String rest = sentence;
            while (rest.length() > width) {
                int space = rest.lastIndexOf(' ', width);
                int cut = space > HANG.length() ? space : width;
                lines.add(rest.substring(0, cut));
                rest = HANG + rest.substring(cut).stripLeading();
            }
            lines.add(rest);
        }
        return lines;
    }
}
