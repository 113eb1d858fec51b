namespace RulesSedimentation.Quantities;

/// <summary>A value read from text, or why it could not be read and what to write instead.</summary>
internal readonly struct Parsed<T>
{
    private readonly T _value;
    private readonly Refusal? _refusal;

    public Parsed(T value)
    {
        _value = value;
        Ok = true;
    }

    public Parsed(Refusal refusal)
    {
        _value = default!;
        _refusal = refusal;
    }

    public bool Ok { get; }

    /// <summary>Throws unless <see cref="Ok"/>, so that unreadable text can never pass for zero.</summary>
    public T Value => Ok ? _value : throw new InvalidOperationException("There is no value. " + Problem);

    public string Problem => _refusal?.Problem ?? "";

    public string Remedy => _refusal?.Remedy ?? "";

    public Refusal Refusal => _refusal ?? throw new InvalidOperationException("Nothing was refused.");

    public static implicit operator Parsed<T>(T value) => new(value);

    public static implicit operator Parsed<T>(Refusal refusal) => new(refusal);
}
