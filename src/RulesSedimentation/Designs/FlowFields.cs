using RulesSedimentation.Quantities;

namespace RulesSedimentation.Designs;

/// <summary>The flows of the whole stage.</summary>
internal static class FlowFields
{
    public static readonly FieldGroup Group = new(FieldScope.Stage);

    public static readonly Field Minimum = Group.Add(Flow("flow.minimum", "Minimum flow", "Qmin", "min flow"));

    public static readonly Field Average = Group.Add(Flow("flow.average", "Average flow", "Qave", "Qavg", "avg flow", "average daily flow", "design average flow", "ADF") with
    { IsRequired = true, MayBeMultiple = false, Description = "The average flow to the whole stage, without return sludge." });

    public static readonly Field MaxMonth = Group.Add(Flow("flow.maxMonth", "Maximum month flow", "max month", "max month flow"));

    public static readonly Field MaxDay = Group.Add(Flow("flow.maxDay", "Maximum day flow", "max day", "maximum day", "max day flow", "maximum daily flow", "MDF"));

    public static readonly Field Peak2Hour = Group.Add(Flow("flow.peak2Hour", "Peak two-hour flow", "peak 2 hour flow", "2 hour peak flow"));

    public static readonly Field PeakHour = Group.Add(Flow("flow.peakHour", "Peak hour flow", "peak hourly flow", "Qpk", "Qpeak", "PHWW", "PHF"));

    public static readonly Field PeakInstant = Group.Add(Flow("flow.peakInstant", "Peak instantaneous flow", "peak instant flow"));

    public static readonly Field Return = Group.Add(Flow("flow.return", "Return sludge flow", "RAS", "RAS flow", "return flow") with { Least = 0 });

    public static readonly Field MaxReturn = Group.Add(Flow("flow.maxReturn", "Maximum return sludge flow", "max RAS", "max RAS flow", "max return flow") with { Least = 0 });

    public static readonly Field Equalized = Group.Add(Field.Flag("flow.equalized", "Flow is equalized") with
    { IsDeclaration = true, Aliases = ["equalized", "equalised"], Description = "Sets every flow case that is not given, except the returns, to the average." });

    /// <summary>The flow cases, from the lowest to the highest.</summary>
    public static readonly Field[] Cases = [Minimum, Average, MaxMonth, MaxDay, Peak2Hour, PeakHour, PeakInstant];

    public static Field? Case(string name) => Array.Find(Cases, flow => flow.Key.Equals(name, StringComparison.OrdinalIgnoreCase));

    public static Field Flow(string path, string title, params string[] aliases) => Field.Quantity(path, title, Measures.Flow) with
    { Most = 1000, MayBeMultiple = true, Aliases = aliases, Description = "A flow to the whole stage, or a multiple of the average such as \"2.5 x\" or \"65 %\"." };
}
