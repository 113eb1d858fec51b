namespace RulesSedimentation.Sources;

/// <summary>A fault in something a person wrote: where it is, what is wrong and what would mend it.</summary>
public sealed class InputError
{
    internal InputError(Location location, string code, string? field, string problem, string remedy, string? design = null)
    {
        Location = location;
        Code = code;
        Field = field;
        Problem = problem;
        Remedy = remedy;
        Design = design;
    }

    /// <summary>The file, as the caller named it.</summary>
    public string File => Location.File;

    /// <summary>The line, or a sheet's row, counted from 1; null where the fault is the whole file's.</summary>
    public int? Line => Location.Line > 0 ? Location.Line : null;

    /// <summary>A stable name for the kind of fault, such as <c>unknown-key</c>.</summary>
    public string Code { get; }

    /// <summary>The field's path, such as <c>tanks[0].depth</c>.</summary>
    public string? Field { get; }

    /// <summary>What is wrong.</summary>
    public string Problem { get; }

    /// <summary>What to do about it.</summary>
    public string Remedy { get; }

    /// <summary>The id of the design at fault, where it could be read.</summary>
    public string? Design { get; }

    internal Location Location { get; }

    internal string Place
    {
        get
        {
            string sheet = Location.Sheet is null ? "" : $"[{Location.Sheet}]";
            return Line is null ? File + sheet : FormattableString.Invariant($"{File}{sheet}:{Line}");
        }
    }

    /// <summary>The whole fault on one line.</summary>
    public override string ToString() => $"{Place}: {(Field is null ? "" : Field + ": ")}{Problem} {Remedy}";

    internal InputError In(string? design) => new(Location, Code, Field, Problem, Remedy, design);
}
