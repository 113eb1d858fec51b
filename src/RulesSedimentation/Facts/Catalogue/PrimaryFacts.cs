using RulesSedimentation.Designs;
using RulesSedimentation.Quantities;
using static RulesSedimentation.Facts.HydraulicFacts;

namespace RulesSedimentation.Facts;

/// <summary>What a primary tank removes, by the empirical curve R = t / (a + b t).</summary>
internal static class PrimaryFacts
{
    public static readonly FactGroup Group = new();

    public static readonly Fact BodRemoval = Group.Add("bodRemoval", "BOD removal", Measures.Percent, Removal(aHours: 0.018, b: 0.020));

    public static readonly Fact TssRemoval = Group.Add("tssRemoval", "TSS removal", Measures.Percent, Removal(aHours: 0.0075, b: 0.014));

    private static Choice Removal(double aHours, double b) => Choice.If(
        e => e.Is(StageFields.Service, "primary"),
        DetentionTime / (new Constant(Measures.Time.Json.ToSi(aHours), Measures.Time.Dimension) { Unit = Measures.Time.Json } + (b * DetentionTime)) / 100,
        new NoValue(Gap.NotApplicable, "The removal curve holds for primary tanks only."));
}
