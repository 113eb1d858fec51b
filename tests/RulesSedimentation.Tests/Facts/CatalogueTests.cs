using RulesSedimentation.Facts;
using static RulesSedimentation.Tests.Samples;

namespace RulesSedimentation.Tests.Facts;

/// <summary>Each of two tanks takes 8,000 m3/d. The expected values were worked out apart from the code, from the formulas in docs/facts.md.</summary>
public class CatalogueTests
{
    private const string Plates = "'kind':'plates','plateCount':400,'plateWidth':'1.5 m'";
    private const string Round = "'kind':'round-tubes','area':'150 m2'";

    [Fact]
    public void Every_formula_has_the_dimension_of_its_fact_in_every_branch()
    {
        foreach (Term term in FactCatalogue.All.SelectMany(fact => fact.Tree()).Distinct())
        {
            if (term is Fact or Choice or Operation { Symbol: '+' or '-' })
            {
                Assert.All(term.Parts.Where(part => part is not NoValue), part => Assert.True(part.Dimension == term.Dimension, FormulaText.Symbols(term)));
            }
        }
    }

    [Theory]
    [InlineData("'shape':'square','length':'20 m','weir':'peripheral'", "weirLoading", 100)]
    [InlineData("'shape':'square','width':'20 m'", "overflowRate", 20)]
    [InlineData("'shape':'square','area':'400 m2','depth':'4 m'", "lengthToDepth", 5)]
    [InlineData("'shape':'circular','area':'314.159265 m2','weir':'peripheral'", "weirLoading", 127.324)]
    [InlineData("'shape':'rectangular','area':'200 m2','width':'5 m'", "lengthToWidth", 8)]
    [InlineData("'shape':'rectangular','area':'200 m2','depth':'10 ft 6 in'", "detentionTime", 1.92024)]
    [InlineData("'shape':'rectangular','length':'40 m','width':'12 m','depth':'4 m','channels':3", "hydraulicRadius", 4 / 3.0)]
    [InlineData("'shape':'rectangular','length':'40 m','width':'12 m','depth':'4 m','channels':3", "widthToDepth", 3)]
    public void Tanks_of_each_shape(string tank, string fact, double expected) => Assert.Equal(expected, Number(DesignText($"{{'count':2,{tank}}}"), fact), expected * 1e-5);

    [Theory]
    [InlineData(Plates, "projectedArea", 600)]
    [InlineData(Plates, "channelVelocity", 3.08642e-3)]
    [InlineData(Plates, "captureVelocity", 1.47916e-4)]
    [InlineData(Plates + ",'arrangement':'concurrent'", "captureVelocity", 1.61306e-4)]
    [InlineData(Plates + ",'arrangement':'crossflow'", "channelVelocity", 2.31481e-3)]
    [InlineData(Plates + ",'arrangement':'crossflow'", "captureVelocity", 1.54321e-4)]
    [InlineData(Plates, "settlerFroude", 3.88552e-5)]
    [InlineData(Round, "projectedArea", 2498.15)]
    [InlineData(Round, "settlerLoading", 53.3333)]
    [InlineData(Round, "channelVelocity", 7.41290e-4)]
    [InlineData(Round, "captureVelocity", 4.73682e-5)]
    [InlineData("'kind':'square-tubes','area':'150 m2'", "captureVelocity", 4.88485e-5)]
    [InlineData(Round, "settlerFroude", 4.48276e-6)]
    public void Settlers_in_each_arrangement(string settler, string fact, double expected) =>
        Assert.Equal(expected, Number(DesignText(more: $"'settler':{{'angle':'60 deg','spacing':'50 mm','thickness':'2 mm','length':'2 m',{settler}}}"), fact), expected * 1e-5);

    [Fact]
    public void Return_sludge_is_in_the_solids_loading_and_not_in_the_overflow_rate()
    {
        string design = DesignText(flow: "'average':'16000 m3/d','peakHour':'2 x','return':'50 %'", more: "'sludge':{'mlss':'3 g/L'}");

        Assert.Equal(80, Number(design, "overflowRate", at: "peakHour"), 1e-9);
        Assert.Equal(300, Number(design, "solidsLoading", at: "peakHour"), 1e-9);
        Assert.Equal(240, Number(design, "influentSolidsLoading", at: "peakHour"), 1e-9);
    }

    [Fact]
    public void A_flotation_recycle_is_in_the_hydraulic_facts_and_is_never_taken_for_zero()
    {
        Assert.Equal(50, Number(DesignText(more: "'flotation':{'recycle':'25 %'}"), "overflowRate"), 1e-9);
        Assert.Equal(["flotation.recycle"], FactOf(DesignText(more: "'type':'flotation'"), "overflowRate").Trace.Missing);
    }

    [Fact]
    public void A_fact_names_everything_that_it_lacks() =>
        Assert.Equal(["tanks[0].width", "tanks[0].depth", "temperature"], FactOf(DesignText("{'count':2,'shape':'rectangular'}"), "reynolds").Trace.Missing);

    [Theory]
    [InlineData("'particle':{'diameter':'1 mm','specificGravity':0.8,'scourConstant':0.05,'frictionFactor':0.025}", "scourVelocity")]
    [InlineData("'temperature':'20 C','particle':{'specificGravity':1}", "smallestParticleRemoved")]
    [InlineData("'settler':{'kind':'plates','arrangement':'concurrent','angle':'89 deg','spacing':'80 mm','length':'1 m','area':'100 m2'}", "captureVelocity")]
    public void A_formula_that_breaks_down_gives_no_number(string more, string fact) => Assert.Equal(Gap.Undefined, FactOf(DesignText(more: more), fact).Value.Gap);
}
