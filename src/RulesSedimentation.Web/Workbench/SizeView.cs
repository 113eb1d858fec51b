using RulesSedimentation.Checking;
using RulesSedimentation.Designs;
using RulesSedimentation.Inputs;
using RulesSedimentation.Quantities;
using RulesSedimentation.Reports;
using RulesSedimentation.Sizing;
using RulesSedimentation.Sources;
using RulesSedimentation.Web.Requests;

namespace RulesSedimentation.Web.Workbench;

/// <summary>Sizes that comply, for a design with the values that the user lets go taken out.</summary>
internal sealed class SizeView(SizingResult result, UnitSystem units)
{
    private static readonly Field[] Plan = [TankFields.Length, TankFields.Width, TankFields.Diameter, TankFields.Area, TankFields.Channels];

    private static readonly Dictionary<string, Field[]> Choices = new()
    {
        ["count"] = [TankFields.Count],
        ["shape"] = [TankFields.Shape, .. Plan, .. Fields.OfTank.Where(field => field.Shapes.Length > 0)],
        ["plan"] = Plan,
        ["depth"] = [TankFields.Depth],
        ["weir"] = [TankFields.WeirLength, TankFields.Weir],
    };

    public static void Write(Call call, Stream answer)
    {
        string[] open = [.. call.Query.Texts("choose").SelectMany(name => Choices.GetValueOrDefault(name, [])).Select(field => field.Key)];
        Node typed = call.Envelope.Design;
        Node brief = typed["tanks"] is { IsArray: true } tanks ? typed.With(tanks with { Children = [.. tanks.Children.Select(tank => tank.Without(open))] }) : typed;
        ReadResult<Design> read = DesignReader.Read(brief, call.ReadOptions with { ForSizing = true });
        SizingResult result = Sizer.Size(
            read.Value ?? throw ProblemException.NoValidDesign(read.Errors),
            Array.ConvertAll(call.Standards, standard => new Checker(standard, call.Query.Flag("strict"))),
            call.Query.Flag("targetsOnly"),
            call.Stop);
        View.Write(answer, result.Errors.Count > 0 ? throw ProblemException.NoValidDesign(result.Errors) : new SizeView(result, call.Look.Units ?? read.Value.Units).Whole());
    }

    private object Whole() => result.Chosen is not { } chosen
        ? new { Summary = SizingWords.Summary(result), Listings = View.Filled([.. result.Conflicts.Select(Describe), new("Notes", result.Notes)]) }
        : new
        {
            Chosen = Describe(chosen),
            Alternatives = result.Alternatives.Where(other => other != chosen).Select(Describe),
            Sizes = Sizes(chosen.Design),
            Steps = result.Steps.Select(step => new[]
            {
                [step.Title + Of(step.Tank)], [Show(step.Chosen, step.Measure, 5)],
                step.Needs.Select(need => $"{Show(need.Size, step.Measure)}: {DemandWords.Of(need.Demand, chosen.Design, units)}"),
            }),
            Listings = View.Filled(
                new("Not met, or not known", [.. chosen.Checks.SelectMany(SizingWords.Outstanding).Where(finding => finding.Status != Status.Review)
                    .Select(finding => $"{Names.Of(finding.Status)}: {CapacityWords.Heading(finding)}: {FindingWords.Statement(finding, units)}")]),
                new("Targets", [.. result.Targets.Select(met => $"{met.Target.Heading}{Of(met.Target.Tank)}: {Show(met.Value, met.Target.Measure)}, for {met.Target.Bound!.Text}.")]),
                new("Allowances, on top of the settling zone", [.. result.Allowances.Select(one => $"{one.Title}: {Show(one.Size, Measures.Length)} ({one.Source ?? "given"})")]),
                new("Notes", result.Notes)),
        };

    private string Show(double si, Measure measure, int digits = 4) => NumberText.Format(si, measure.In(units), digits);

    private string Of(int tank) => result.Design!.TankGroups > 1 ? $", tank {result.Design.Label(tank)}" : "";

    /// <summary>Every value that sizing put in.</summary>
    private IEnumerable<string> Sizes(Design sized) => sized.Entries()
        .Where(value => (value.Entry.Field.Scope == FieldScope.Tank && value.Tank >= result.Given.TankGroups) || result.Given[value.Entry.Field, value.Tank] is null)
        .Select(value => $"{value.Entry.Field.Title}{(value.Entry.Field.Scope == FieldScope.Tank ? Of(value.Tank) : "")} {value.Entry.Written}");

    private Listing Describe(Conflict conflict) => new(
        $"{(conflict.IsProved ? "These cannot hold together" : "Not met together")} in a {SizingWords.Shape(conflict.Sketch)} tank",
        [.. SizingWords.Members(conflict, units).Append(SizingWords.Givens(conflict)).OfType<string>()]);

    private object Describe(Candidate candidate) => new
    {
        Text = $"{SizingWords.Tanks(candidate.Design)}, {SizingWords.Sizes(candidate.Design, units)}",
        Volume = Show(candidate.Volume, Measures.Volume),
        Headlines = candidate.Checks.Select(ReviewView.Headline),
        Design = View.Of(DesignDocument.Of(candidate.Design)),
    };
}
