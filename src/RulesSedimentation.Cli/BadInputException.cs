using RulesSedimentation.Sources;

namespace RulesSedimentation.Cli;

/// <summary>Ends a command that cannot go on. Its errors are printed, and the exit code is 2.</summary>
internal sealed class BadInputException(params IReadOnlyList<InputError> errors) : Exception(errors[0].ToString())
{
    public IReadOnlyList<InputError> Errors => errors;

    public static BadInputException Option(string option, string problem, string remedy) => new(new Location(option).Error("bad-option", null, problem, remedy));

    public static T[] Unless<T>(params IEnumerable<ReadResult<T>> results)
        where T : class
    {
        ReadResult<T>[] all = [.. results];
        return all.All(result => result.Succeeded) ? [.. all.Select(result => result.Value!)] : throw new BadInputException([.. all.SelectMany(result => result.Errors)]);
    }
}
