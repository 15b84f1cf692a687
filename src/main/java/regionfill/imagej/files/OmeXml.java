package regionfill.imagej.files;

import ij.measure.Calibration;
import ij.util.Tools;
import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;
import regionfill.control.FillException;
import regionfill.imagej.planes.Units;

/** Reads OME's description of a file: its images, the pages that hold their planes, and their scale. */
final class OmeXml {
    private OmeXml() {}

    static boolean isIn(String description) {
        return description.startsWith("<") && description.contains("openmicroscopy.org/Schemas/OME");
    }

    /** Every file of a set describes all its images. Each image is given to the file that holds its first plane. */
    static List<SeriesLayout> layouts(File file, List<TiffPage> pages) {
        Element root = parse(pages.get(0).description);
        List<SeriesLayout> layouts = new ArrayList<>();
        int firstPage = 0;
        for (Element pixels : children(root, "Pixels")) {
            int samples = children(pixels, "Channel").stream()
                    .findFirst()
                    .map(channel -> whole(channel, "SamplesPerPixel", 1))
                    .orElse(1);
            int channels = Math.max(1, whole(pixels, "SizeC", 1) / Math.max(1, samples));
            SeriesLayout layout = new SeriesLayout(channels, whole(pixels, "SizeZ", 1), whole(pixels, "SizeT", 1));
            List<Element> blocks = children(pixels, "TiffData");
            for (Element block : blocks) {
                place(layout, pixels, block, fileOf(block, root, file), block.hasAttribute("IFD") ? 0 : firstPage);
            }
            if (blocks.isEmpty()) place(layout, pixels, pixels, file, firstPage);
            firstPage += blocks.isEmpty() ? layout.size() : 0;
            calibrate(layout.scale, pixels);
            if (layout.beginsIn(file)) layouts.add(layout);
        }
        return layouts;
    }

    /** A file that was renamed is known by its UUID. The others are only looked for beside it. */
    private static File fileOf(Element block, Element root, File own) {
        return children(block, "UUID").stream()
                .filter(uuid -> !uuid.getTextContent().trim().equals(root.getAttribute("UUID"))
                        && uuid.hasAttribute("FileName"))
                .map(uuid -> new File(own.getParentFile(), new File(uuid.getAttribute("FileName")).getName()))
                .findFirst()
                .orElse(own);
    }

    private static void place(SeriesLayout layout, Element pixels, Element block, File file, int firstPage) {
        String order = pixels.getAttribute("DimensionOrder").replace("XY", "");
        int[] sizes = {layout.channels, layout.slices, layout.size() / layout.channels / layout.slices};
        int[] strides = new int[3];
        int first = 0;
        for (int i = 0, stride = 1; i < 3; i++) {
            int axis = order.length() == 3 ? "CZT".indexOf(order.charAt(i)) : -1;
            if (axis < 0) throw new FillException("Its OME description does not give the order of its planes.");
            strides[axis] = stride;
            first += stride * whole(block, "First" + order.charAt(i), 0);
            stride *= sizes[axis];
        }
        int count =
                whole(block, "PlaneCount", whole(block, "NumPlanes", block.hasAttribute("IFD") ? 1 : layout.size()));
        for (int n = first; n < Math.min(layout.size(), first + count); n++) {
            int plane = (n / strides[2] % sizes[2] * sizes[1] + n / strides[1] % sizes[1]) * sizes[0]
                    + n / strides[0] % sizes[0];
            layout.put(plane, file, firstPage + whole(block, "IFD", 0) + n - first);
        }
    }

    static void calibrate(Calibration scale, String xml, int series) {
        calibrate(scale, children(parse(xml), "Pixels").get(series));
    }

    private static void calibrate(Calibration scale, Element pixels) {
        double width = number(pixels, "PhysicalSizeX", 0);
        if (width > 0) {
            scale.pixelWidth = width;
            scale.pixelHeight = number(pixels, "PhysicalSizeY", width);
            scale.pixelDepth = number(pixels, "PhysicalSizeZ", width);
            scale.setUnit(unit(pixels, "PhysicalSizeXUnit", Units.MICRONS));
            if (pixels.hasAttribute("PhysicalSizeY")) scale.setYUnit(unit(pixels, "PhysicalSizeYUnit", Units.MICRONS));
            if (pixels.hasAttribute("PhysicalSizeZ")) scale.setZUnit(unit(pixels, "PhysicalSizeZUnit", Units.MICRONS));
        }
        scale.frameInterval = number(pixels, "TimeIncrement", 0);
        scale.setTimeUnit(unit(pixels, "TimeIncrementUnit", "sec"));
        // Many microscopes note only when each plane was taken.
        List<Element> timed = children(pixels, "Plane");
        timed.removeIf(
                plane -> !plane.hasAttribute("DeltaT") || number(plane, "TheZ", 0) + number(plane, "TheC", 0) > 0);
        timed.sort(Comparator.comparingDouble(plane -> number(plane, "TheT", 0)));
        if (scale.frameInterval > 0 || timed.size() < 2) return;
        ToDoubleFunction<String> span =
                name -> number(timed.get(timed.size() - 1), name, 0) - number(timed.get(0), name, 0);
        scale.frameInterval =
                span.applyAsDouble("TheT") > 0 ? span.applyAsDouble("DeltaT") / span.applyAsDouble("TheT") : 0;
        scale.setTimeUnit(unit(timed.get(0), "DeltaTUnit", "sec"));
    }

    private static String unit(Element pixels, String name, String usual) {
        return pixels.hasAttribute(name) ? pixels.getAttribute(name) : usual;
    }

    private static double number(Element element, String name, double absent) {
        return Tools.parseDouble(element.getAttribute(name), absent);
    }

    private static int whole(Element element, String name, int absent) {
        int value = (int) number(element, name, absent);
        if (value < (name.startsWith("Size") ? 1 : 0)) throw new FillException("Its OME description is damaged.");
        return value;
    }

    private static List<Element> children(Element parent, String name) {
        NodeList all = parent.getElementsByTagNameNS("*", name);
        return IntStream.range(0, all.getLength())
                .mapToObj(i -> (Element) all.item(i))
                .collect(Collectors.toList());
    }

    private static Element parse(String xml) {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newInstance();
            factory.setNamespaceAware(true);
            // A document type could make the parser read other files.
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            DocumentBuilder parser = factory.newDocumentBuilder();
            parser.setErrorHandler(new DefaultHandler());
            return parser.parse(new InputSource(new StringReader(xml))).getDocumentElement();
        } catch (IOException | SAXException | ParserConfigurationException e) {
            throw new FillException("Its OME description is damaged.");
        }
    }
}
