using RulesSedimentation.Quantities;

namespace RulesSedimentation.Designs;

/// <summary>The columns of laboratory tables. A table needs each required column, and one of each pair of alternatives.</summary>
internal static class LabColumns
{
    private const double LongestTest = 30 * Factors.Day;

    public static readonly Field Concentration = StageFields.Concentration("concentration", "Concentration") with
    { IsRequired = true, Aliases = ["solids concentration", "sludge concentration", "initial concentration", "conc", "solids", "MLSS", "TSS", "SS", "C", "X"] };

    public static readonly Field Velocity = Field.Quantity("velocity", "Zone settling velocity", LabMeasures.ZoneVelocity) with
    { IsRequired = true, Most = 0.1, Aliases = ["settling velocity", "initial settling velocity", "hindered settling velocity", "interface velocity", "ZSV", "ISV", "V", "Vs"] };

    public static readonly Field Diameter = Field.Quantity("diameter", "Particle diameter", Measures.ParticleSize) with
    { IsRequired = true, Most = 0.1, Aliases = ["particle size", "size", "sieve size", "sieve", "d"] };

    public static readonly Field Coarser = Share("coarser", "Share coarser", "finer") with
    { Aliases = ["coarser than", "greater than size", "cumulative retained", "oversize"], Description = "The running total, by mass." };

    public static readonly Field Finer = Share("finer", "Share finer", "coarser") with
    { Aliases = ["finer than", "passing", "cumulative passing", "undersize"], Description = "In place of coarser." };

    public static readonly Field Time = Field.Quantity("time", "Time", LabMeasures.SampleTime) with
    { IsRequired = true, Least = 0, Most = LongestTest, Aliases = ["elapsed time", "settling time", "sampling time", "t"], Description = "From the start of settling." };

    public static readonly Field Collected = Share("collected", "Share collected", "mass") with
    { Aliases = ["fraction collected", "fraction of mass", "fraction", "settled"], Description = "The running total at the bottom." };

    public static readonly Field Mass = Field.Quantity("mass", "Mass collected", LabMeasures.SampleMass) with
    { Least = 0, Most = 1000, Alternatives = ["collected"], Aliases = ["mass collected at bottom"], Description = "The running total, in place of the share." };

    public static readonly Field Depth = Field.Quantity("depth", "Depth", Measures.Length) with
    { IsRequired = true, Least = 0, Most = 50, Aliases = ["port depth", "sample depth", "sampling depth"], Description = "Below the water's surface." };

    public static readonly Field Removal = Field.Quantity("removal", "Removal", Measures.Percent) with
    { IsRequired = true, Least = 0, Most = 1, Aliases = ["removed", "TSS removal", "SS removal"] };

    /// <summary>Noise can make a sample thicker than the starting suspension.</summary>
    public static readonly Field PortRemoval = Removal with { IsRequired = false, Least = -1, Alternatives = ["concentration"] };

    public static readonly Field PortConcentration = Concentration with
    { IsRequired = false, Least = 0, Alternatives = ["removal"], Aliases = ["conc", "TSS", "SS", "suspended solids", "C"], Description = "What is still suspended, in place of the removal." };

    /// <summary>Whether every row of a table has a value in a column.</summary>
    public static bool IsFilled(Entry table, Field column)
    {
        int index = Array.IndexOf(table.Field.Columns, column);
        for (int row = 0; row < table.Rows.Count; row++)
        {
            if (table.Rows[row].Cells[index] is null)
            {
                return false;
            }
        }

        return true;
    }

    private static Field Share(string key, string title, string alternative) =>
        Field.Quantity(key, title, Measures.Percent) with { Least = 0, Most = 1, Alternatives = [alternative] };
}
