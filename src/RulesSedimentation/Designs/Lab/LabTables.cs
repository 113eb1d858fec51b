using System.Runtime.CompilerServices;
using RulesSedimentation.Physics;

namespace RulesSedimentation.Designs;

/// <summary>
/// Turns a table into its analysis. Variants of a design share their table, so the analysis is kept with the table,
/// for the last values that it was made with.
/// </summary>
internal static class LabTables
{
    private static readonly LabFault FinerFalls = new(
        null, "finer", "The cumulative curve falls: more is finer than this diameter than is finer than a larger one.", "Give the running total that is finer than each diameter, not the share of each class.");

    public static LabResult<SludgeSettling> BatchTests(Entry table) => Kept(table, 0, static (table, _) =>
        SludgeSettling.FromTests(Rows(table, cell => new BatchTest(cell(LabColumns.Concentration), cell(LabColumns.Velocity)))));

    public static LabResult<SizeDistribution> Sizes(Entry table) => Kept(table, 0, static (table, _) =>
    {
        if (LabColumns.IsFilled(table, LabColumns.Coarser))
        {
            return SizeDistribution.From(Rows(table, cell => new SizeFraction(cell(LabColumns.Diameter), cell(LabColumns.Coarser))));
        }

        LabResult<SizeDistribution> sizes = SizeDistribution.From(Rows(table, cell => new SizeFraction(cell(LabColumns.Diameter), Math.Max(0, Math.Round(1 - cell(LabColumns.Finer), 12)))));
        return sizes with { Faults = [.. sizes.Faults.Select(fault => fault.Field == "coarser" ? FinerFalls with { Row = fault.Row } : fault)] };
    });

    /// <summary>Null if the table has faults.</summary>
    public static VelocityDistribution? Velocities(Entry table, double specificGravity, double sphericity, double shapeFactor, double viscosity) =>
        Kept(table, (specificGravity, sphericity, shapeFactor, viscosity), static (table, of) => Sizes(table).Value?.Settling(of.specificGravity, of.sphericity, of.shapeFactor, of.viscosity));

    /// <summary>From the masses if there is a total to divide them by, else from the shares.</summary>
    public static LabResult<ColumnTest> Column(Entry table, double height, double? totalMass) => Kept(table, (height, totalMass), static (table, of) => of.totalMass is { } total
        ? ColumnTest.FromMasses(of.height, Rows(table, cell => new ColumnSample(cell(LabColumns.Time), cell(LabColumns.Mass))), total)
        : ColumnTest.FromShares(of.height, Rows(table, cell => new ColumnSample(cell(LabColumns.Time), cell(LabColumns.Collected)))));

    /// <summary>From the concentrations if there is a starting one to compare them with, else from the removals.</summary>
    public static LabResult<PortSampleTest> Ports(Entry table, double? initialConcentration) => Kept(table, initialConcentration, static (table, initial) => initial is { } start
        ? PortSampleTest.FromConcentrations(Rows(table, cell => new PortSample(cell(LabColumns.Depth), cell(LabColumns.Time), cell(LabColumns.PortConcentration))), start)
        : PortSampleTest.FromRemovals(Rows(table, cell => new PortSample(cell(LabColumns.Depth), cell(LabColumns.Time), cell(LabColumns.PortRemoval)))));

    public static LabResult<IsoRemovalTest> IsoRemoval(Entry table) => Kept(table, 0, static (table, _) =>
        IsoRemovalTest.From(Rows(table, cell => new IsoRemovalPoint(cell(LabColumns.Removal), cell(LabColumns.Time), cell(LabColumns.Depth)))));

    /// <summary>Whether a column's masses are what counts. A table that has shares too needs a total for that.</summary>
    public static bool UsesMasses(Design design) => UsesRawReadings(design, SettlingFields.ColumnSamples, LabColumns.Mass, LabColumns.Collected, SettlingFields.TotalMass);

    /// <summary>The same, for the concentrations of port samples.</summary>
    public static bool UsesConcentrations(Design design) =>
        UsesRawReadings(design, SettlingFields.PortSamples, LabColumns.PortConcentration, LabColumns.PortRemoval, SettlingFields.InitialConcentration);

    private static bool UsesRawReadings(Design design, Field table, Field raw, Field share, Field whole) =>
        design[table] is { } rows && (design[whole] is null ? !LabColumns.IsFilled(rows, share) : LabColumns.IsFilled(rows, raw));

    private static T[] Rows<T>(Entry table, Func<Func<Field, double>, T> read) =>
        [.. table.Rows.Select(row => read(column => row.Cells[Array.IndexOf(table.Field.Columns, column)]!.Number))];

    private static T Kept<TKey, T>(Entry table, TKey key, Func<Entry, TKey, T> make)
    {
        if (!Memo<TKey, T>.ByTable.TryGetValue(table, out Memo<TKey, T>? memo) || !EqualityComparer<TKey>.Default.Equals(memo.Key, key))
        {
            memo = new(key, make(table, key));
            Memo<TKey, T>.ByTable.AddOrUpdate(table, memo);
        }

        return memo.Value;
    }

    private sealed record Memo<TKey, T>(TKey Key, T Value)
    {
        public static readonly ConditionalWeakTable<Entry, Memo<TKey, T>> ByTable = [];
    }
}
