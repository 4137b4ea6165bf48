package org.orbitsweep.jobs.input.text;

import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.orbitsweep.jobs.input.InputLimits;
import org.orbitsweep.jobs.input.SourceLine;

/** Walks an XML file with no DOCTYPE, no entity of its own, and a limit on nesting. */
public final class XmlFile {
  /** Receives each tag, with the reader positioned at that tag. */
  public interface Handler {
    void start(XMLStreamReader tag, SourceLine place);

    /** Receives an end tag, and the text since the previous tag. */
    default void end(XMLStreamReader tag, String text, SourceLine place) {}

    /**
     * Receives the length of each piece of text before the text is kept, so that a handler can
     * refuse too much.
     */
    default void text(int length, SourceLine place) {}
  }

  private XmlFile() {}

  public static void read(InputFile file, Handler handler) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    // From JDK 24 on, these stop at 100,000 escapes such as &lt;. Without a DOCTYPE nothing can
    // expand.
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
    factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
    factory.setProperty("jdk.xml.cdataChunkSize", 1 << 14);
    StringBuilder text = new StringBuilder();
    int depth = 0;
    try {
      XMLStreamReader xml = factory.createXMLStreamReader(file.reader());
      while (xml.hasNext()) {
        int event = xml.next();
        SourceLine place = file.place(xml.getLocation().getLineNumber());
        switch (event) {
          case XMLStreamConstants.START_ELEMENT -> {
            if (++depth > InputLimits.NESTING) {
              throw place.error(
                  "elements are nested past the limit of "
                      + InputLimits.NESTING
                      + ". Check the tags.");
            }
            text.setLength(0);
            handler.start(xml, place);
          }
          case XMLStreamConstants.END_ELEMENT -> {
            depth--;
            handler.end(xml, text.toString(), place);
            text.setLength(0);
          }
          case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> {
            handler.text(xml.getTextLength(), place);
            text.append(xml.getText());
          }
          case XMLStreamConstants.DTD ->
              throw place.error(
                  "a DOCTYPE is not read, nor any entity that it declares. Remove it.");
          default -> {}
        }
      }
    } catch (XMLStreamException e) {
      throw file.place(e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber()))
          .error("this is not valid XML. Check the tags up to here, and write & as &amp;.");
    }
  }
}
