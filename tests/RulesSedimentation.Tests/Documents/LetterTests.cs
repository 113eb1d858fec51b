using System.Text.RegularExpressions;

namespace RulesSedimentation.Tests.Documents;

public class LetterTests
{
    [Fact]
    public void Items_are_numbered_through_with_deficiencies_first_and_recommendations_last()
    {
        string[] items = [.. Sample.Write("letter", Sample.Check()).Split('\n').Where(line => line is [>= '1' and <= '9', ..])];

        string[] starts = ["1. Overflow rate at peak hour flow (clause 4.2).", "2. Please give the weir length.", "3. Is scum removed?", "4. Where the submission is silent", "5. Width (clause 4.5)."];
        Assert.Equal(starts, items.Select((item, index) => item[..starts[index].Length]));
    }

    [Fact]
    public void A_missing_input_is_asked_for_once_by_its_title_and_its_tank()
    {
        string tanks = $$"""{{Sample.Tank}}, { "label": "east", "count": 1, "shape": "circular", "diameter": "20 m" }""";

        string letter = Sedcheck.Pipe(Sample.Design(tanks), "check", "-", "--format", "letter").Output;

        Assert.Single(Regex.Matches(letter, "Please give the side water depth of tank east\\. This is needed for: Detention time[^\n]*; Side water depth"));
        Assert.DoesNotMatch(@"tanks\[|attributes\.|flow\.[a-z]|scumRemoval", letter);
    }

    [Fact]
    public void An_assumed_formula_is_put_in_words()
    {
        const string File = """ "facts": { "peaking": { "title": "Peak factor of the table", "value": 2 } }, "assume": { "flow.peakHour": "= flow.average * peaking" }, """;

        string letter = Sample.Write("letter", Sample.Check(standard: Sample.Only(""" "fact": "overflowRate", "at": "peakHour", "max": "200 m/d" """, File)));

        Assert.Contains("(peak hour flow: average flow * peak factor of the table)", letter);
    }

    [Fact]
    public void A_compliant_design_is_not_called_approved()
    {
        string letter = Sample.Write("letter", Sample.Check(standard: Sample.Only(""" "fact": "depth", "min": "3 m" """)));

        Assert.Contains("is: compliant", letter);
        Assert.Contains("It is not a permit", letter);
        Assert.DoesNotMatch("(?i)approv|numbered item", letter);
    }

    [Fact]
    public void Users_text_starts_no_paragraph_and_drives_no_terminal()
    {
        string letter = Sample.Write("letter", UsersText.Result("x\r\n\n9. Forged\e[2J"));

        Assert.Equal(Sample.Write("letter", UsersText.Result("plain")).Split('\n').Length, letter.Split('\n').Length);
        Assert.DoesNotContain(letter, character => char.IsControl(character) && character != '\n');
    }
}
