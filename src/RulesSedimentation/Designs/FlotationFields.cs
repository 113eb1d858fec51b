using RulesSedimentation.Quantities;

namespace RulesSedimentation.Designs;

/// <summary>The dissolved-air system of a flotation tank.</summary>
internal static class FlotationFields
{
    public static readonly FieldGroup Group = new(FieldScope.Stage);

    public static readonly Field Pressure = Group.Add(Field.Quantity("flotation.pressure", "Saturator pressure", Measures.Pressure) with
    { Most = 5e6, Description = "Absolute, unless the unit says gauge." });

    public static readonly Field Recycle = Group.Add(FlowFields.Flow("flotation.recycle", "Flotation recycle") with
    { Description = "The pressurised recycle, as a flow or a share of the average. If absent, the whole flow is pressurised." });

    public static readonly Field SaturationFraction = Group.Add(Field.Quantity("flotation.saturationFraction", "Saturation fraction", Measures.Share) with
    { Most = 1, Description = "The fraction of saturation that the saturator reaches." });

    public static readonly Field AirSolubility = Group.Add(Field.Quantity("flotation.airSolubility", "Air solubility", Measures.GasSolubility) with
    { Most = 0.1, Description = "At one atmosphere and the water's temperature." });
}
