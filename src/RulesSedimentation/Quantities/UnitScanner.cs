namespace RulesSedimentation.Quantities;

/// <summary>
/// The grammar of units: words with powers, multiplied by a space, dot, star or hyphen, and grouped by brackets.
/// Within a group all that follows the first slash or "per" divides, as engineers mean by m3/m2.d.
/// </summary>
internal sealed class UnitScanner(string text)
{
    private const int MostTerms = 6;
    private const int DeepestBrackets = 4;
    private const int LargestPower = 9;

    private readonly List<UnitTerm> _terms = [];
    private int _at;

    /// <summary>The word that stopped the scan, if that is what did.</summary>
    public string? UnknownWord { get; private set; }

    private char Next => Peek(0);

    /// <summary>Null if the text is not a unit.</summary>
    public List<UnitTerm>? Scan() => Group(0) && _at == text.Length && _terms.Count > 0 ? _terms : null;

    private char Peek(int ahead) => _at + ahead < text.Length ? text[_at + ahead] : '\0';

    private bool Group(int depth)
    {
        bool below = false, any = false, pending = false;
        for (Skip(any); _at < text.Length && Next is not (')' or ']'); Skip(any))
        {
            if (Take("/") || Take("per"))
            {
                if (pending)
                {
                    return false;
                }

                below = pending = true;
            }
            else if (any && !pending && (Take("*") || Take("-") || Take("x")))
            {
                // The hyphens of "gallons-per-day" join words and multiply nothing.
                below |= Take("per-");
                pending = true;
            }
            else
            {
                var first = _terms.Count;
                if (!Factor(depth, any, below && pending) || _terms.Count > MostTerms || (below && !Raise(first, -1)))
                {
                    return false;
                }

                MergeWithPrevious(first, any && !pending);
                (any, pending) = (true, false);
            }
        }

        return any && !pending;
    }

    private bool Factor(int depth, bool follows, bool afterSlash)
    {
        var first = _terms.Count;
        if (Take("(") || Take("["))
        {
            return depth < DeepestBrackets && Group(depth + 1) && (Take(")") || Take("]")) && Raise(first, Power(false));
        }

        if (char.IsAsciiDigit(Next))
        {
            return (!follows || afterSlash) && Number(afterSlash);
        }

        if (Word() is not { } term)
        {
            return false;
        }

        _terms.Add(term);
        return term.Power != 0;
    }

    // The 1 of "1/s", the scanned l of "mg/1", or the multiplier of "lb/1000 gal".
    private bool Number(bool afterSlash)
    {
        var word = Take("1000000") || Take("1,000,000") || Take("10^6") ? "million"
            : Take("1000") || Take("1,000") || Take("10^3") ? "thousand"
            : Take("100") ? "hundred"
            : Take("1") ? "l" : null;
        if (word == "l" && !afterSlash)
        {
            return text.AsSpan(_at).TrimStart() is ['/', ..];
        }

        if (word is not null)
        {
            _terms.Add(new UnitTerm(UnitWords.Find(word), 1));
        }

        return word is not null && !char.IsAsciiDigit(Next);
    }

    private UnitTerm? Word()
    {
        var start = _at;
        if (!(Take("''") || Take("'") || Take("\"") || Take("%")))
        {
            while (char.IsLetter(Next))
            {
                _at++;
            }
        }

        var word = text[start.._at];
        var lower = word.ToLowerInvariant();
        if (UnitPhrases.IsQualifier(lower))
        {
            Skip(true);
            Take("-");
            return Word() is { } next ? UnitPhrases.Qualify(lower, next) : null;
        }

        var meanings = UnitWords.Find(word);
        if (meanings.Length == 0 && word.Length > 1 && (lower is "ns" or "pas" or "mpas" || NegativePowerFollows()))
        {
            // Two symbols run together, as in "Pas" and "mgL-1": the last letter is the next word.
            meanings = UnitWords.Find(word[..^1]);
            _at--;
        }

        if (meanings.Length == 0)
        {
            UnknownWord = word.Length > 0 ? word : null;
            return null;
        }

        return new UnitTerm(meanings, Power(meanings[0].Dimension == Dimensions.Length));
    }

    private bool NegativePowerFollows() => text.AsSpan(_at).TrimStart('^') is ['-', >= '0' and <= '9', ..];

    // "2", "^2", "**2", "-1", "^(-1)" or "squared"; 1 if there is none, 0 if it is broken.
    private int Power(bool isLength)
    {
        if (isLength && Next == ' ' && Peek(1) is '2' or '3')
        {
            _at++; // Text copied from a PDF has "m 3".
        }

        var marked = Take("^") || Take("**");
        var bracketed = marked && Take("(");
        var sign = char.IsAsciiDigit(Peek(1)) && Take("-") ? -1 : 1;
        if (!char.IsAsciiDigit(Next))
        {
            return marked ? 0 : Take(" squared") ? 2 : Take(" cubed") ? 3 : 1;
        }

        var power = sign * (text[_at++] - '0');
        return char.IsAsciiDigit(Next) || (bracketed && !Take(")")) ? 0 : power;
    }

    private bool Raise(int first, int power)
    {
        for (var i = first; i < _terms.Count; i++)
        {
            _terms[i] = _terms[i] with { Power = _terms[i].Power * power };
        }

        return _terms.TrueForAll(term => Math.Abs(term.Power) is > 0 and <= LargestPower);
    }

    private void MergeWithPrevious(int at, bool adjacent)
    {
        if (adjacent && at > 0 && at == _terms.Count - 1 && UnitPhrases.Merge(_terms[at - 1], _terms[at]) is { } merged)
        {
            _terms[at - 1] = merged;
            _terms.RemoveAt(at);
        }
    }

    // A dot ends an abbreviation or multiplies; either way it can be passed over.
    private void Skip(bool dots)
    {
        while (Next == ' ' || (dots && Next == '.'))
        {
            _at++;
        }
    }

    private bool Take(string token)
    {
        var found = text.AsSpan(_at).StartsWith(token, StringComparison.OrdinalIgnoreCase)
            && !(char.IsLetter(token[^1]) && char.IsLetter(Peek(token.Length)));
        _at += found ? token.Length : 0;
        return found;
    }
}
