using System.Diagnostics.CodeAnalysis;

namespace RulesSedimentation.Sources;

/// <summary>What was read, or every reason why it could not be.</summary>
/// <typeparam name="T">What was to be read.</typeparam>
public sealed class ReadResult<T>
    where T : class
{
    internal ReadResult(T value)
    {
        Value = value;
        Errors = [];
    }

    internal ReadResult(IEnumerable<InputError> errors) => Errors = [.. errors];

    internal ReadResult(InputError error) => Errors = [error];

    /// <summary>Whether <see cref="Value"/> is there.</summary>
    [MemberNotNullWhen(true, nameof(Value))]
    public bool Succeeded => Value is not null;

    /// <summary>What was read; null if there are errors.</summary>
    public T? Value { get; }

    /// <summary>Every fault found; empty on success.</summary>
    public IReadOnlyList<InputError> Errors { get; }

    /// <summary>The value, for callers to whom bad input is exceptional.</summary>
    /// <exception cref="InvalidDataException">There are errors; the message lists them.</exception>
    public T ValueOrThrow() => Value ?? throw new InvalidDataException(string.Join('\n', Errors));
}
