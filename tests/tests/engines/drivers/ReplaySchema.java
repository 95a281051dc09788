import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import javax.xml.transform.Source;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.Validator;
import org.xml.sax.SAXException;

/** Replays jobs on an XML Schema {@code pattern} facet, with the JDK's Xerces. */
final class ReplaySchema {
  private static final String SCHEMA =
      """
      <xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">
        <xs:element name="word">
          <xs:simpleType>
            <xs:restriction base="xs:string"><xs:pattern value="%s"/></xs:restriction>
          </xs:simpleType>
        </xs:element>
      </xs:schema>
      """;

  private ReplaySchema() {}

  public static void main(String[] arguments) {
    var input = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.US_ASCII));
    input.lines().forEach(line -> System.out.println(answer(line.split(",", -1))));
  }

  private static String answer(String[] fields) {
    try {
      var schema = source(SCHEMA.formatted(references(fields[1])));
      var validator = SchemaFactory.newDefaultInstance().newSchema(schema).newValidator();
      var bits = new StringBuilder();
      for (int at = 2; at < fields.length; at++) {
        bits.append(accepts(validator, fields[at]) ? '1' : '0');
      }
      return bits.toString();
    } catch (IOException
        | SAXException
        | RuntimeException
        | StackOverflowError
        | OutOfMemoryError error) {
      // The message quotes the pattern, which may hold a newline.
      return error.toString().replaceAll("\\R", " ");
    }
  }

  /** Only the facet may reject a word: any other fault, such as a non-XML character, is thrown. */
  private static boolean accepts(Validator validator, String field)
      throws IOException, SAXException {
    try {
      validator.validate(source("<word>" + references(field) + "</word>"));
      return true;
    } catch (SAXException error) {
      if (error.getMessage().startsWith("cvc-pattern-valid")) {
        return false;
      }
      throw error;
    }
  }

  /** The field's text as character references, which the parser does not normalise. */
  private static String references(String field) {
    var text = new String(HexFormat.of().parseHex(field), StandardCharsets.UTF_8);
    var references = new StringBuilder();
    text.codePoints().forEach(point -> references.append("&#").append(point).append(';'));
    return references.toString();
  }

  private static Source source(String xml) {
    return new StreamSource(new StringReader(xml));
  }
}
