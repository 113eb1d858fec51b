namespace RulesSedimentation.Inputs;

/// <summary>The ways that people write "no value". Each leaves a field missing, which is never zero.</summary>
internal static class Blanks
{
    private static readonly string[] Words = ["n/a", "na", "n.a.", "n.a", "null", "not applicable", "not specified", "not given"];

    public static bool Is(ReadOnlySpan<char> text)
    {
        text = text.Trim();
        if (text.IsEmpty || text[0] is not ('n' or 'N'))
        {
            return !text.ContainsAnyExcept("-–—−");
        }

        foreach (string word in Words)
        {
            if (text.Equals(word, StringComparison.OrdinalIgnoreCase))
            {
                return true;
            }
        }

        return false;
    }
}
