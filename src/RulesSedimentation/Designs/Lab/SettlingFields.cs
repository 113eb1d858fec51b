using RulesSedimentation.Quantities;
using static RulesSedimentation.Designs.LabColumns;

namespace RulesSedimentation.Designs;

/// <summary>A laboratory test of how the solids in the feed settle.</summary>
internal static class SettlingFields
{
    public const string InFile = "Rows, or the name of a CSV file beside the design.";

    public static readonly FieldGroup Group = new(FieldScope.Stage);

    public static readonly Field SizeDistribution = Group.Add(Field.Table("settling.sizeDistribution", "Particle size distribution", Diameter, Coarser, Finer) with
    { Description = $"Needs particle.specificGravity and the temperature. {InFile}" });

    public static readonly Field ColumnHeight = Group.Add(TankFields.Size("settling.column.height", "Settling column height", 50) with
    { Description = "Of the water in the column." });

    public static readonly Field TotalMass = Group.Add(Field.Quantity("settling.column.totalMass", "Solids in the settling column", LabMeasures.SampleMass) with
    { Most = 1000, Description = "All that was in the column at the start, where the samples are masses." });

    public static readonly Field ColumnSamples = Group.Add(Field.Table("settling.column.samples", "Settling column samples", Time, Collected, Mass) with
    { Description = $"What has reached the bottom by each time. {InFile}" });

    public static readonly Field InitialConcentration = Group.Add(StageFields.Concentration("settling.flocculentColumn.initialConcentration", "Flocculent column starting concentration") with
    { Description = "Where the samples are concentrations." });

    public static readonly Field PortSamples = Group.Add(Field.Table("settling.flocculentColumn.samples", "Flocculent column samples", Depth, Time, PortRemoval, PortConcentration) with
    { Description = $"One for each port and time. {InFile}" });

    public static readonly Field IsoRemoval = Group.Add(Field.Table("settling.isoRemoval", "Iso-removal curves", Removal, Time, Depth) with
    { Description = $"Points on the curves of equal removal; the deepest is the bottom of the column. {InFile}" });

    public static readonly Field OverflowFactor = Group.Add(Field.Quantity("settling.overflowFactor", "Overflow scale-up factor", Measures.Number) with
    { Least = 0.05, Most = 1, IsDeclaration = true, Description = "Multiplies a flocculent column's overflow rate: often 0.65 to 0.85; 1 for none." });

    public static readonly Field DetentionFactor = Group.Add(Field.Quantity("settling.detentionFactor", "Detention scale-up factor", Measures.Number) with
    { Least = 1, Most = 20, IsDeclaration = true, Description = "Multiplies a flocculent column's time: often 1.25 to 1.5; 1 for none." });

    /// <summary>The fields of each kind of test, its table first. A design gives one kind.</summary>
    public static readonly Field[][] Kinds = [[SizeDistribution], [ColumnSamples, ColumnHeight, TotalMass], [PortSamples, InitialConcentration], [IsoRemoval]];

    /// <summary>The test that a design brings, even if only in part.</summary>
    public static SettlingTest KindOf(Design design)
    {
        for (int kind = 0; kind < Kinds.Length; kind++)
        {
            foreach (Field field in Kinds[kind])
            {
                if (design[field] is not null)
                {
                    return (SettlingTest)kind;
                }
            }
        }

        return SettlingTest.None;
    }
}

/// <summary>In the order of <see cref="SettlingFields.Kinds"/>.</summary>
internal enum SettlingTest { SizeDistribution, Column, PortSamples, IsoRemoval, None }
