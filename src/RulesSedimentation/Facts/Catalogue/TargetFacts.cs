using RulesSedimentation.Designs;
using RulesSedimentation.Physics;
using RulesSedimentation.Quantities;
using static RulesSedimentation.Facts.Choice;
using static RulesSedimentation.Facts.RemovalFacts;
using static RulesSedimentation.Facts.SettlingTests;

namespace RulesSedimentation.Facts;

/// <summary>The loading and the detention at which the target removal is just reached.</summary>
internal static class TargetFacts
{
    public static readonly FactGroup Group = new();

    private static readonly Term Target = TargetFields.Removal;

    private static readonly NoValue NotForSettler = new(Gap.Undefined, "A flocculent test says nothing of plates or tubes.");

    private static readonly Term Critical = ByTest(
        ByMixing(ForSizes),
        Unmixed(OfColumn("velocityCollecting", Dimensions.Velocity, [Target], ForColumn)),
        NotForSettler,
        ByMixing(ForParticle));

    public static readonly Fact CaptureVelocity = Group.Add("captureVelocityForTarget", "Highest capture velocity for the target removal", Measures.Velocity,
        SettlerFacts.OfSettler(OfSettlingTank(Critical)));

    // Capture velocity and overflow rate both follow the flow, so any one case gives their ratio.
    public static readonly Fact OverflowRate = Group.Add("overflowRateForTarget", "Highest overflow rate for the target removal", Measures.SurfaceLoading, OfSettlingTank(new Choice(
        e => IsFlocculent(e) ? 0 : SettlerFacts.HasSettler(e) ? 1 : 2,
        ForFlocculent("overflowRateRemoving", Dimensions.Velocity, design => design.OverflowRate),
        CaptureVelocity * new AtFlow(HydraulicFacts.OverflowRate, FlowFields.Average) / new AtFlow(SettlerFacts.CaptureVelocity, FlowFields.Average),
        Critical)));

    public static readonly Fact DetentionTime = Group.Add("detentionTimeForTarget", "Least detention time for the target removal", Measures.Time, OfSettlingTank(If(
        IsFlocculent,
        ForFlocculent("detentionRemoving", Dimensions.Time, design => design.MinDetentionTime),
        (Term)TankFields.Depth / OverflowRate)));

    private static Choice ByMixing(Func<Mixing, Term> formula) => By(TargetFields.Mixing, formula(Mixing.None), formula(Mixing.Transverse), formula(Mixing.Thorough));

    private static Choice Unmixed(Term formula) => ByMixing(mixing => mixing == Mixing.None ? formula : IdealOnly);

    private static Term ForParticle(Mixing mixing) => new Function("velocityRemoving", Dimensions.Velocity, [Target, ParticleFacts.SettlingVelocity], (a, e) =>
        Removal.CriticalVelocityFor(a[0], a[1], mixing) is var velocity && velocity.IsKnown ? e.Result(velocity.Value) : e.Beyond(velocity.Gap!))
    {
        Describe = _ => "With R the target, this is the settling velocity divided by " + mixing switch { Mixing.None => "R.", Mixing.Transverse => "-ln(1 - R).", _ => "R / (1 - R)." },
    };

    private static Term ForSizes(Mixing mixing) => OfSizes("velocityRemoving", Dimensions.Velocity, [Target], (sizes, a, e) =>
    {
        Estimate<double> velocity = sizes.CriticalVelocityFor(a[0], mixing);
        if (!velocity.IsKnown)
        {
            return e.Beyond(velocity.Gap!);
        }

        if (e.Trace is { } trace && sizes.RemovalAt(velocity.Value) is { IsKnown: true } check)
        {
            trace.Note("Put back in. " + RemovalWorking.OfClasses(check.Value, mixing));
        }

        return e.Result(velocity.Value);
    });

    private static Value ForColumn(ColumnTest test, ReadOnlySpan<double> a, Evaluation evaluation)
    {
        Estimate<ColumnRemoval> reached = test.OverflowRateFor(a[0]);
        if (!reached.IsKnown)
        {
            return evaluation.Beyond(reached.Gap!);
        }

        evaluation.Trace?.Note("Put back in. " + RemovalWorking.OfColumn(reached.Value, evaluation));
        return evaluation.Result(reached.Value.OverflowRate);
    }

    private static Choice ForFlocculent(string name, Dimension dimension, Func<FlocculentDesign, double> answer) => Unmixed(OfFlocculent(name, dimension, [.. Scale, Target], (test, a, e) =>
    {
        if (ScaleUpOf(test, a, e) is not { } scaleUp)
        {
            return e.Unsound();
        }

        Estimate<FlocculentDesign> design = test.DesignFor(a[3], a[0], scaleUp);
        if (!design.IsKnown)
        {
            return e.Beyond(design.Gap!);
        }

        e.Trace?.Note(RemovalWorking.OfBands(design.Value.Column, e));
        e.Trace?.Note(RemovalWorking.OfDesign(design.Value, e));
        return e.Result(answer(design.Value));
    }));
}
