using CodeCheck.Formats.Reading;
using CodeCheck.Formulas;
using CodeCheck.Rulebooks;
using CodeCheck.TextFiles;
using Newtonsoft.Json;
using Newtonsoft.Json.Linq;

namespace CodeCheck.Formats.Reports;

/// <summary>Whose sheet it is. Any part may be left out.</summary>
/// <param name="Logo">A PNG or JPEG, as a data: address.</param>
internal sealed record Letterhead(string? Firm, string? Address, string? Designer, string? Checker, string? Logo)
{
    private const int LargestLogo = 1_000_000;
    private const int LargestFile = 2 * LargestLogo;
    private const int LongestText = 300;
    private const string DataAddress = "data:";

    private static readonly string[] Keys = ["firm", "address", "logo", "designer", "checker"];

    /// <summary>A logo's file is found from the letterhead's own folder.</summary>
    /// <exception cref="CodeCheckException">It or its logo cannot be read or used.</exception>
    public static Letterhead Read(string path)
    {
        var json = TextDecoder.ReadAllText(new MemoryStream(ReadFile(path, LargestFile)));
        return Parse(json, path, logo => ReadFile(Path.Combine(Path.GetDirectoryName(path) ?? "", logo), LargestLogo));
    }

    /// <param name="name">What messages call it.</param>
    /// <param name="readLogo">Without it, no file is read, and a logo must be a data: address.</param>
    /// <exception cref="CodeCheckException">It cannot be used.</exception>
    public static Letterhead Parse(string json, string name, Func<string, byte[]>? readLogo)
    {
        var entries = ParseObject(json, name);
        Place PlaceOf(JToken token) => new(name, ((IJsonLineInfo)token).LineNumber);

        if (entries.Properties().FirstOrDefault(entry => !Keys.Contains(entry.Name)) is { } stray)
        {
            var advice = $"{Spelling.Suggest(stray.Name, Keys)} The keys are {string.Join(", ", Keys)}.";
            throw Refusal(PlaceOf(stray), $"{Spelling.Quote(stray.Name)} is not a key of a letterhead.{advice}");
        }

        string? Text(string key, int longest = LongestText) =>
            entries[key] is { } token ? TextOf(token, key, longest, PlaceOf(token)) : null;

        var logo = Text("logo", LargestFile) is { } source
            ? LogoFrom(source, readLogo, PlaceOf(entries["logo"]!))
            : null;
        return new Letterhead(Text("firm"), Text("address"), Text("designer"), Text("checker"), logo);
    }

    private static JObject ParseObject(string json, string name)
    {
        try
        {
            using var reader = new JsonTextReader(new StringReader(json))
            {
                DateParseHandling = DateParseHandling.None,
            };
            return JObject.Load(reader);
        }
        catch (JsonReaderException fault)
        {
            var reason = JsonNode.Reason(fault).TrimEnd('.');
            throw Refusal(
                new Place(name, fault.LineNumber),
                $"This is not valid JSON: {reason}. A letterhead is one object, with {string.Join(", ", Keys)}."
            );
        }
    }

    // An address may be a list of its lines.
    private static string? TextOf(JToken token, string key, int longest, Place place)
    {
        List<JToken> lines = token is JArray list ? [.. list] : [token];
        if (!lines.TrueForAll(line => line.Type is JTokenType.String or JTokenType.Null))
        {
            throw Refusal(place, $"Give '{key}' as text, in quotation marks.");
        }

        var text = string.Join('\n', lines.Select(line => (string?)line)).Trim();
        if (text.Length > longest)
        {
            throw Refusal(place, $"'{key}' is longer than {longest:N0} characters, which is the limit. Shorten it.");
        }

        return text.Length == 0 ? null : text;
    }

    // The bytes say what it is. A name could hide a picture that runs a script.
    private static string LogoFrom(string source, Func<string, byte[]>? readLogo, Place place)
    {
        var isInline = source.StartsWith(DataAddress, StringComparison.Ordinal);
        var bytes = isInline ? Decode(source) : readLogo?.Invoke(source) ?? [];
        var type = bytes switch
        {
            [0x89, (byte)'P', (byte)'N', (byte)'G', ..] => "png",
            [0xFF, 0xD8, 0xFF, ..] => "jpeg",
            _ => throw Refusal(place, "The logo is not a PNG or JPEG picture. Save it as one."),
        };
        return bytes.Length <= LargestLogo
            ? $"{DataAddress}image/{type};base64,{Convert.ToBase64String(bytes)}"
            : throw TooLarge(place, LargestLogo);
    }

    private static byte[] Decode(string address)
    {
        var bytes = new byte[address.Length];
        var digits = address[(address.IndexOf(',') + 1)..];
        return Convert.TryFromBase64String(digits, bytes, out var length) ? bytes[..length] : [];
    }

    private static byte[] ReadFile(string path, int largest)
    {
        try
        {
            using var stream = SourceFile.OpenShared(path);
            var bytes = new byte[largest + 1];
            var length = stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
            return length <= largest ? bytes[..length] : throw TooLarge(new Place(path), largest);
        }
        catch (Exception thrown) when (SourceFile.Describe(thrown) is { } message)
        {
            throw Refusal(new Place(path), message);
        }
    }

    private static CodeCheckException TooLarge(Place place, int bytes) =>
        Refusal(
            place,
            $"This is larger than {bytes / ReadLimits.Megabyte} MB, which is the limit. Use a smaller picture."
        );

    private static CodeCheckException Refusal(Place place, string message) => new([new Problem(place, message)]);
}
