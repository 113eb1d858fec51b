using RulesSedimentation.Checking;
using RulesSedimentation.Reports;
using RulesSedimentation.Sizing;
using RulesSedimentation.Web.Requests;

namespace RulesSedimentation.Web.Api;

/// <summary><c>size</c> and <c>capacity</c>, which take no account of variances.</summary>
internal static class SizingApi
{
    public static void Size(Call call, Stream answer)
    {
        Checker[] checkers = CheckersOf(call);
        bool targetsOnly = call.Query.Flag("targetsOnly");
        Results.Write<SizingResult>(answer, call.Designs(forSizing: true), design => [Sizer.Size(design, checkers, targetsOnly, call.Stop)], result => result.Errors, SizingJson.Write);
    }

    public static void Capacity(Call call, Stream answer)
    {
        Checker[] checkers = CheckersOf(call);
        Results.Write(answer, call.Designs(), design => checkers.Select(checker => Sizing.Capacity.Of(design, checker, call.Stop)), result => result.AsGiven.Errors, CapacityJson.Write);
    }

    private static Checker[] CheckersOf(Call call) => call.Envelope.Variances is { } variances
        ? throw ProblemException.BadRequest(variances.Location.Error("unknown-key", "variances", "Sizes and capacities are worked out without variances.", "Leave them out."))
        : call.Checkers;
}
