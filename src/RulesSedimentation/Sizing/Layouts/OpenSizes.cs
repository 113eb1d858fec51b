using RulesSedimentation.Checking;
using RulesSedimentation.Criteria;
using RulesSedimentation.Designs;
using RulesSedimentation.Facts;

namespace RulesSedimentation.Sizing;

/// <summary>Finds the sizes that a design leaves for sizing to choose.</summary>
internal sealed class OpenSizes
{
    /// <summary>Chosen only where a criterion or a target lacks nothing else.</summary>
    private static readonly Field[] Details =
        [FlotationFields.Pressure, TankFields.FloorSlope, TankFields.ScraperSpeed, TankFields.ScraperReturnSpeed, TankFields.RotationSpeed, TankFields.FeedWellDiameter];

    private readonly Brief brief;
    private readonly Design design;
    private readonly List<Lever> levers = [];

    private OpenSizes(Brief brief, Design design) => (this.brief, this.design, Sketch) = (brief, design, design);

    /// <summary>The design with each open size at some value, so that its facts can be worked out.</summary>
    public Design Sketch { get; private set; }

    public Lever[] Levers => [.. Sizing.Levers.All.SelectMany(kind => levers.FindAll(lever => lever.Field == kind))];

    /// <param name="brief">The targets.</param>
    /// <param name="design">The design, with every group's shape and count.</param>
    /// <param name="standards">The standards to be met; none if the targets alone count.</param>
    public static OpenSizes Of(Brief brief, Design design, IReadOnlyList<Standard> standards)
    {
        var open = new OpenSizes(brief, design);
        for (int tank = 0; tank < design.TankGroups; tank++)
        {
            open.AddTank(design.Tank(tank), mayBaffle: standards.Count > 0);
        }

        if (design.Has(SettlerFields.Group))
        {
            open.AddSettler();
        }

        open.AddDetails(standards);
        return open;
    }

    private void AddTank(Tank tank, bool mayBaffle)
    {
        bool sided = (tank[TankFields.Length] ?? tank[TankFields.Width]) is not null;
        Field[] plan = tank.Shape switch
        {
            Shape.Rectangular when tank[TankFields.Area] is not null => sided ? [] : [TankFields.Width],
            Shape.Rectangular => [TankFields.Length, TankFields.Width],
            _ when tank.Area is not null => [],
            Shape.Square => [TankFields.Length],
            _ => [TankFields.Diameter],
        };
        Array.ForEach(plan, field => Add(field, tank.Index));
        Add(TankFields.Depth, tank.Index, Weights.Usual);
        Add(TankFields.Freeboard, tank.Index, Weights.Usual);
        if (design.Choice(TankFields.Weir, tank.Index) != "peripheral")
        {
            Add(TankFields.WeirLength, tank.Index);
        }

        if (mayBaffle && tank.Shape == Shape.Rectangular)
        {
            Add(TankFields.Channels, tank.Index, Weights.Baffles);
        }
    }

    /// <summary>Plates are bought, not designed: their angle and sizes stay usual unless a limit asks otherwise.</summary>
    private void AddSettler()
    {
        Add(SettlerFields.Angle, 0, Weights.Custom);
        Add(SettlerFields.Spacing, 0, Weights.Custom);
        if (design[SettlerFields.Height] is null)
        {
            Add(SettlerFields.Length, 0, Weights.Custom);
        }

        if ((design[SettlerFields.Area] ?? design[SettlerFields.PlateCount]) is null)
        {
            Add(design[SettlerFields.PlateWidth] is not null && design.Choice(SettlerFields.Kind) == "plates" ? SettlerFields.PlateCount : SettlerFields.Area, 0);
        }
    }

    private void AddDetails(IReadOnlyList<Standard> standards)
    {
        Design bare = Sketch;
        for (int tank = 0; tank < design.TankGroups; tank++)
        {
            foreach (Target target in brief.Targets)
            {
                Trace trace = FactValue.Of(new(bare), target.Fact, tank, new(FlowFields.Average)).Trace;
                AddIfAllThatLacks(trace, tank);

                // With the pressure fixed, only a recycle can bring the air to its target.
                if (design[FlotationFields.Pressure] is { } pressure && trace.Inputs.Contains((pressure, 0)))
                {
                    Add(FlotationFields.Recycle, 0);
                }
            }

            foreach (Standard standard in standards)
            {
                var evaluation = new Evaluation(bare, Answers.Match(bare, standard).BySlot) { Tank = tank };
                foreach (Criterion criterion in standard.Criteria)
                {
                    evaluation.Trace = null;
                    if (criterion.Test.Strictest != Level.Typical && Judge.Criterion(criterion, evaluation) is { Status: Status.Unknown or Status.Review, Test: LimitTest })
                    {
                        evaluation.Trace = new();
                        Judge.Criterion(criterion, evaluation);
                        AddIfAllThatLacks(evaluation.Trace, tank);
                    }
                }
            }
        }
    }

    private void AddIfAllThatLacks(Trace trace, int tank)
    {
        if (trace.Missing is [string path] && Array.Find(Details, field => field.PathIn(tank) == path) is { } detail && detail.Fits(design.Tank(tank).Shape)
            && !(detail.Path.EndsWith("Speed", StringComparison.Ordinal) && design.Choice(TankFields.SludgeRemoval, tank) == "manual"))
        {
            Add(detail, detail.Scope == FieldScope.Tank ? tank : 0, Weights.Usual);
        }
    }

    private void Add(Field field, int tank, double cost = Weights.Thrift)
    {
        if (Sketch[field, tank] is not null)
        {
            return;
        }

        Lever lever = Sizing.Levers.For(design, field, tank, brief.RoundTo);
        double? usual = field == TankFields.Channels ? 1 : Customs.Usual(field);

        // A freeboard is a margin, so it is rounded up.
        usual = field == TankFields.Freeboard ? lever.Snap(usual!.Value) ?? lever.Above(usual.Value) : usual;
        levers.Add(lever with { Anchor = usual, Cost = cost });
        Sketch = lever.Set(Sketch, usual ?? Math.Sqrt(lever.Least * lever.Most));
    }
}
