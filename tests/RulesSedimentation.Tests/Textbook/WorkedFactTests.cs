using RulesSedimentation.Designs;
using RulesSedimentation.Facts;
using RulesSedimentation.Tests.Physics;

namespace RulesSedimentation.Tests.Textbook;

/// <summary>The figures of the sources' worked examples, recomputed apart from this code, in the units of the JSON report.</summary>
public class WorkedFactTests
{
    [Theory]
    [InlineData("city-rectangular", "overflowRate", "average", 20.05)]
    [InlineData("city-rectangular", "detentionTime", "average", 4.189)]
    [InlineData("city-rectangular", "horizontalVelocity", "average", 0.002255)]
    [InlineData("city-rectangular", "weirLoading", "average", 681.8)]
    [InlineData("city-circular", "surfaceArea", null, 380.1)]
    [InlineData("city-circular", "overflowRate", "average", 19.73)]
    [InlineData("city-circular", "detentionTime", "average", 4.257)]
    [InlineData("city-circular", "weirLoading", "average", 108.5)]
    [InlineData("river-presedimentation", "settlingVelocity", null, 0.006882)]
    [InlineData("river-presedimentation", "lengthToDepth", null, 12.67)]
    [InlineData("river-presedimentation", "lengthToWidth", null, 7.6)]
    [InlineData("river-presedimentation", "detentionTime", "average", 0.3167)]
    [InlineData("river-presedimentation", "detentionTime", "maxDay", 0.2111)]
    [InlineData("river-presedimentation", "overflowRate", "average", 227.4)]
    [InlineData("river-presedimentation", "horizontalVelocity", "maxDay", 0.05)]
    [InlineData("river-presedimentation", "smallestParticleRemoved", "maxDay", 0.0757)]
    [InlineData("alternating-tanks", "overflowRate", "average", 26.39)]
    [InlineData("alternating-tanks", "detentionTime", "average", 1.91)]
    [InlineData("alternating-tanks", "horizontalVelocity", "average", 0.003491)]
    [InlineData("alternating-tanks", "weirLoading", "average", 211.1)]
    [InlineData("sand-removal", "settlingVelocity", null, 0.0003595)]
    [InlineData("sand-removal", "lengthToDepth", null, 16.28)]
    [InlineData("sand-removal", "widthToDepth", null, 3.256)]
    [InlineData("sand-removal", "horizontalVelocity", "average", 0.005842)]
    [InlineData("sand-removal", "hydraulicRadius", null, 2.416)]
    [InlineData("sand-removal", "reynolds", "average", 14070)]
    [InlineData("sand-removal", "froude", "average", 1.44e-6)]
    [InlineData("sand-removal", "weirLoading", "average", 312.5)]
    [InlineData("primary-20-mld", "overflowRate", "average", 39.68)]
    [InlineData("primary-20-mld", "overflowRate", "peakHour", 99.21)]
    [InlineData("primary-20-mld", "detentionTime", "average", 2.419)]
    [InlineData("primary-20-mld", "detentionTime", "peakHour", 0.9677)]
    [InlineData("primary-20-mld", "scourVelocity", null, 0.06263)]
    [InlineData("primary-20-mld", "horizontalVelocity", "peakHour", 0.01206)]
    [InlineData("primary-20-mld", "weirLoading", "average", 1667)]
    [InlineData("primary-20-mld", "bodRemoval", "average", 36.44)]
    [InlineData("primary-20-mld", "tssRemoval", "average", 58.48)]
    [InlineData("primary-20-mld", "bodRemoval", "peakHour", 25.91)]
    [InlineData("primary-20-mld", "tssRemoval", "peakHour", 45.98)]
    [InlineData("primary-10-mld", "detentionTime", "average", 2.1)]
    [InlineData("primary-10-mld", "horizontalVelocity", "peakHour", 0.006889)]
    [InlineData("primary-10-mld", "tssRemoval", "average", 56.91)]
    [InlineData("primary-10-mld", "tssRemoval", "peakHour", 43.61)]
    [InlineData("primary-shallow", "overflowRate", "peakHour", 89.93)]
    [InlineData("primary-shallow", "detentionTime", "average", 1.501)]
    [InlineData("primary-shallow", "horizontalVelocity", "average", 0.003858)]
    [InlineData("primary-shallow", "horizontalVelocity", "peakHour", 0.008681)]
    [InlineData("primary-shallow", "weirLoading", "average", 184.5)]
    [InlineData("secondary-50-mld", "overflowRate", "average", 19.59)]
    [InlineData("secondary-50-mld", "overflowRate", "peakHour", 44.09)]
    [InlineData("secondary-50-mld", "influentSolidsLoading", "average", 58.78)]
    [InlineData("secondary-50-mld", "influentSolidsLoading", "peakHour", 132.3)]
    [InlineData("secondary-50-mld", "weirLoading", "average", 279.2)]
    [InlineData("wide-shallow", "hydraulicRadius", null, 1.59)]
    [InlineData("wide-shallow", "reynolds", "average", 5111)]
    [InlineData("wide-shallow", "froude", "average", 6.675e-7)]
    [InlineData("tube-settler", "channelVelocity", "average", 0.001671)]
    [InlineData("tube-settler", "settlerReynolds", "average", 20.81)]
    [InlineData("tube-settler", "settlerFroude", "average", 2.277e-5)]
    [InlineData("tube-settler", "captureVelocity", "average", 0.000156)]
    [InlineData("plate-settler", "projectedArea", null, 2002)]
    [InlineData("plate-settler", "plateLoading", "average", 19.98)]
    [InlineData("final-clarifier", "influentSolidsLoading", "average", 142.1)]
    public void A_fact_is_within_half_a_percent(string example, string name, string? at, double expected)
    {
        Fact fact = FactCatalogue.Find(name)!;
        Design design = Shipped.Read(Shipped.Example("worked/" + example));

        Value value = FactValue.Of(new(design), fact, 0, new(at is null ? null : FlowFields.Case(at))).Value;

        Assert.True(value.IsKnown);
        Near.Equal(expected, fact.Measure.Json.FromSi(value.Number), 0.005);
    }
}
