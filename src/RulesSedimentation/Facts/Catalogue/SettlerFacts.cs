using RulesSedimentation.Designs;
using RulesSedimentation.Quantities;
using static RulesSedimentation.Facts.Choice;
using static RulesSedimentation.Facts.Function;
using static RulesSedimentation.Facts.HydraulicFacts;

namespace RulesSedimentation.Facts;

/// <summary>Plates and tubes.</summary>
internal static class SettlerFacts
{
    public static readonly FactGroup Group = new();

    private static readonly NoValue NoSettler = new(Gap.NotApplicable, "The tank has no plates or tubes.");

    private static readonly Term Q = FlowFacts.Hydraulic;

    private static readonly Term Angle = SettlerFields.Angle;

    private static readonly Term Spacing = SettlerFields.Spacing;

    private static readonly Term PlateCount = SettlerFields.PlateCount;

    private static readonly Term Pitch = Spacing + SettlerFields.Thickness;

    public static readonly Fact Length = Group.Add(SettlerFields.Length, OfSettler(
        If(e => e.Has(SettlerFields.Height) && !e.Has(SettlerFields.Length), (Term)SettlerFields.Height / Sin(Angle), SettlerFields.Length)));

    public static readonly Fact Height = Group.Add(SettlerFields.Height, OfSettler(
        If(e => e.Has(SettlerFields.Length) && !e.Has(SettlerFields.Height), (Term)SettlerFields.Length * Sin(Angle), SettlerFields.Height)));

    public static readonly Fact ShapeFactor = Group.Add(SettlerFields.ShapeFactor, OfSettler(
        If(e => e.Has(SettlerFields.ShapeFactor) || e.Assumes(SettlerFields.ShapeFactor), SettlerFields.ShapeFactor, By(SettlerFields.Kind, 1, (Term)11 / 8, (Term)4 / 3))));

    public static readonly Fact ProjectedArea = Group.Add("projectedArea", "Projected settler area", Measures.Area, OfSettler(If(
        IsCounted,
        PlateCount * Length * SettlerFields.PlateWidth * Cos(Angle),
        (Term)SettlerFields.Area * Sin(Angle) / Pitch * Length * Cos(Angle))));

    public static readonly Fact PlateLoading = Group.Add("plateLoading", "Loading on the projected area", Measures.SurfaceLoading, Q / ProjectedArea);

    public static readonly Fact SettlerLoading = Group.Add("settlerLoading", "Loading on the settler's plan area", Measures.SurfaceLoading, OfSettler(Q / SettlerFields.Area));

    public static readonly Fact OpenSection = Group.Add("openSection", "Open section of the settler", Measures.Area, OfSettler(If(
        IsCounted,
        PlateCount * Spacing * By(SettlerFields.Arrangement, SettlerFields.PlateWidth, SettlerFields.PlateWidth, Length),
        (Term)SettlerFields.Area * Sin(Angle) * Spacing / Pitch)));

    public static readonly Fact ChannelVelocity = Group.Add("channelVelocity", "Velocity in the settler", Measures.Velocity, Q / OpenSection);

    private static readonly Term Drift = ShapeFactor * ChannelVelocity * Spacing;

    private static readonly Term ConcurrentRun = (Length * Cos(Angle)) - (Spacing * Sin(Angle));

    public static readonly Fact CaptureVelocity = Group.Add("captureVelocity", "Capture velocity", Measures.Velocity, OfSettler(By(
        SettlerFields.Arrangement,
        Drift / ((Length * Cos(Angle)) + (Spacing * Sin(Angle))),
        If(
            e => ConcurrentRun.Evaluate(e) is { IsKnown: true, Number: <= 0 },
            new NoValue(Gap.Undefined, "The settler is too short and steep for concurrent flow: particles fall straight through it."),
            Drift / ConcurrentRun),
        Drift / ((Term)SettlerFields.PlateWidth * Cos(Angle)))));

    public static readonly Fact Radius = Group.Add("settlerRadius", "Hydraulic radius in the settler", Measures.SmallLength, OfSettler(Spacing / By(SettlerFields.Kind, 2, 4, 4)));

    public static readonly Fact Reynolds = Group.Add("settlerReynolds", "Reynolds number in the settler", Measures.Number, ChannelVelocity * Radius / KinematicViscosity);

    public static readonly Fact Froude = Group.Add("settlerFroude", "Froude number in the settler", Measures.Number, ChannelVelocity.Pow(2) / (G * Radius));

    public static bool HasSettler(Evaluation evaluation) => evaluation.Is(StageFields.Type, "lamella") || evaluation.Design.Has(SettlerFields.Group);

    public static Choice OfSettler(Term formula) => If(HasSettler, formula, NoSettler);

    /// <summary>With neither a count nor an area, this picks which of the two to ask for.</summary>
    private static bool IsCounted(Evaluation evaluation) =>
        evaluation.Has(SettlerFields.PlateCount) || (!evaluation.Has(SettlerFields.Area) && evaluation.Has(SettlerFields.PlateWidth) && evaluation.Is(SettlerFields.Kind, "plates"));
}
