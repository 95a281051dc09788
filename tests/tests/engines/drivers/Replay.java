import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Replays jobs on {@code java.util.regex}, with the default stack. */
final class Replay {
  private Replay() {}

  public static void main(String[] arguments) {
    var input = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.US_ASCII));
    input.lines().forEach(line -> System.out.println(answer(line.split(",", -1))));
  }

  private static String answer(String[] fields) {
    try {
      var regex = Pattern.compile(decode(fields[1]));
      var bits = new StringBuilder();
      for (int at = 2; at < fields.length; at++) {
        bits.append(regex.matcher(decode(fields[at])).find() ? '1' : '0');
      }
      return bits.toString();
    } catch (PatternSyntaxException error) {
      return error.getDescription();
    } catch (StackOverflowError error) {
      return error.toString();
    }
  }

  private static String decode(String field) {
    return new String(HexFormat.of().parseHex(field), StandardCharsets.UTF_8);
  }
}
