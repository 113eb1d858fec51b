namespace RulesSedimentation.Physics;

/// <summary>Where a tank's load of solids or BOD goes. The sludge flow is taken as too small to lessen the effluent.</summary>
/// <param name="Flow">In m3/s.</param>
/// <param name="InfluentConcentration">In kg/m3.</param>
/// <param name="Removal">The share removed.</param>
internal readonly record struct MassBalance(double Flow, double InfluentConcentration, double Removal)
{
    public double EffluentConcentration => InfluentConcentration * (1 - Removal);

    /// <summary>In kg/s.</summary>
    public double InfluentLoad => Flow * InfluentConcentration;

    /// <summary>In kg/s.</summary>
    public double EffluentLoad => Flow * EffluentConcentration;

    /// <summary>In kg/s. For suspended solids, the dry sludge produced.</summary>
    public double RemovedLoad => InfluentLoad * Removal;

    /// <summary>The wet sludge, in m3/s, when it is drawn off at a concentration of dry solids in kg/m3.</summary>
    public double SludgeFlow(double sludgeConcentration)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(sludgeConcentration);
        return RemovedLoad / sludgeConcentration;
    }
}
