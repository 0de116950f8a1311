package otfs.runner.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static otfs.runner.report.Html.element;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import otfs.runner.figure.Figure;
import otfs.runner.figure.Format;
import otfs.runner.text.AtomicFile;

/** A figure that has been saved in every format, and its SVG for a page to hold. */
public record Drawing(Figure figure, String svg) {
    public static Drawing save(Figure figure, Path folder) {
        String svg = "";
        for (Format format : Format.values()) {
            byte[] content = format.render(figure);
            AtomicFile.write(folder.resolve(format.fileName(figure.name())), out -> out.write(content));
            svg = format == Format.SVG ? new String(content, UTF_8) : svg;
        }
        return new Drawing(figure, svg);
    }

    /**
     * The picture with its caption and links to its files.
     *
     * @param folder the path from the page to the files
     */
    public Html card(String folder, Html... more) {
        Stream<Html> files = Arrays.stream(Format.values())
                .map(format -> Html.link(
                        folder + "/" + format.fileName(figure.name()),
                        format == Format.TEX ? "pgfplots" : format.name()));
        return element(
                "figure",
                Html.drawing(svg),
                element(
                        "figcaption",
                        element("b", figure.title()),
                        Html.join(Arrays.stream(more)),
                        element("nav", files)));
    }
}
