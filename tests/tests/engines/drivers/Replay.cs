using System;
using System.Linq;
using System.Text;
using System.Text.RegularExpressions;

/// <summary>Replays jobs on .NET's <c>Regex</c>, with no options.</summary>
internal static class Replay
{
    private static void Main()
    {
        string line;
        while ((line = Console.ReadLine()) != null)
        {
            Console.WriteLine(Answer(line.Split(',')));
        }
    }

    private static string Answer(string[] fields)
    {
        try
        {
            var regex = new Regex(Decode(fields[1]));
            var words = fields.Skip(2).Select(Decode);
            return string.Concat(words.Select(word => regex.IsMatch(word) ? '1' : '0'));
        }
        catch (Exception error)
        {
            // The message quotes the pattern, which may hold a newline.
            var message = error.Message.Select(c => char.IsControl(c) ? ' ' : c);
            return error.GetType().Name + ": " + string.Concat(message);
        }
    }

    private static string Decode(string field)
    {
        var bytes = new byte[field.Length / 2];
        for (var at = 0; at < bytes.Length; at++)
        {
            bytes[at] = Convert.ToByte(field.Substring(2 * at, 2), 16);
        }
        return Encoding.UTF8.GetString(bytes);
    }
}
