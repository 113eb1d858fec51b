using RulesSedimentation.Quantities;
using U = UnitsNet;

namespace RulesSedimentation.Tests.Quantities;

public class FactorTests
{
    public static TheoryData<string, double> Sizes => new()
    {
        { "ft", U.Length.FromFeet(7).Meters },
        { "in", U.Length.FromInches(7).Meters },
        { "yd", U.Length.FromYards(7).Meters },
        { "sf", U.Area.FromSquareFeet(7).SquareMeters },
        { "acre", U.Area.FromAcres(7).SquareMeters },
        { "ha", U.Area.FromHectares(7).SquareMeters },
        { "gal", U.Volume.FromUsGallons(7).CubicMeters },
        { "imp gal", U.Volume.FromImperialGallons(7).CubicMeters },
        { "cf", U.Volume.FromCubicFeet(7).CubicMeters },
        { "acre-ft", U.Volume.FromAcreFeet(7).CubicMeters },
        { "MG", U.Volume.FromMegausGallons(7).CubicMeters },
        { "MGD", U.VolumeFlow.FromMillionUsGallonsPerDay(7).CubicMetersPerSecond },
        { "gpm", U.VolumeFlow.FromUsGallonsPerMinute(7).CubicMetersPerSecond },
        { "cfm", U.VolumeFlow.FromCubicFeetPerMinute(7).CubicMetersPerSecond },
        { "MLD", U.VolumeFlow.FromMegalitersPerDay(7).CubicMetersPerSecond },
        { "fpm", U.Speed.FromFeetPerMinute(7).MetersPerSecond },
        { "lb", U.Mass.FromPounds(7).Kilograms },
        { "ppd", U.MassFlow.FromPoundsPerDay(7).KilogramsPerSecond },
        { "lb/ft3", U.Density.FromPoundsPerCubicFoot(7).KilogramsPerCubicMeter },
        { "psi", U.Pressure.FromPoundsForcePerSquareInch(7).Pascals },
        { "atm", U.Pressure.FromAtmospheres(7).Pascals },
        { "bar", U.Pressure.FromBars(7).Pascals },
        { "kgf/cm2", U.Pressure.FromKilogramsForcePerSquareCentimeter(7).Pascals },
        { "cSt", U.KinematicViscosity.FromCentistokes(7).SquareMetersPerSecond },
        { "cP", U.DynamicViscosity.FromCentipoise(7).PascalSeconds },
        { "deg", U.Angle.FromDegrees(7).Radians },
        { "rpm", U.RotationalSpeed.FromRevolutionsPerMinute(7).RevolutionsPerSecond },
        { "F", U.Temperature.FromDegreesFahrenheit(7).DegreesCelsius },
        { "K", U.Temperature.FromKelvins(7).DegreesCelsius },
    };

    // UnitsNet rounds some of its factors to seven figures; the spelling tests hold ours to twelve.
    [Theory]
    [MemberData(nameof(Sizes))]
    public void Seven_of_a_unit_agree_with_UnitsNet(string unit, double expected) =>
        Known.Close(expected, UnitParser.Parse(unit).Value.ToSi(7), unit, 1e-6);
}
