using System.Text.Json.Nodes;
using RulesSedimentation.Checking;

namespace RulesSedimentation.Tests.Regional;

public class ShippedFilesTests
{
    private static readonly ILookup<string, (string Standard, JsonNode Declaration)> Questions = ShippedFiles.All
        .SelectMany(file => (file["attributes"]?.AsObject() ?? []).Select(attribute => (attribute.Key, Asked: (ShippedFiles.IdOf(file), attribute.Value!))))
        .ToLookup(pair => pair.Key, pair => pair.Asked);

    [Fact]
    public void EveryFileDeclaresASharedQuestionTheSameWay()
    {
        Assert.True(Questions["receivesWasteSludge"].Count() > 1);
        Assert.All(Questions, name => Assert.Single(name.Select(asked => asked.Declaration.ToJsonString()).Distinct()));
    }

    [Fact]
    public void NoQuestionHasTwoNames()
    {
        Assert.Distinct(Questions.Select(name => (string)name.First().Declaration["question"]!));
        Assert.Distinct(Questions.Select(name => name.Key.ToUpperInvariant()));
    }

    [Fact]
    public void AnsweringEveryStandardsQuestionsRaisesNoNearMissUnderAny()
    {
        Plant plant = Questions.Aggregate(
            Plant.Of("primary", "10000 m3/d").Circular("20 m").Tank("depth", "3.5 m"),
            (answered, name) => answered.Answer(name.Key, SomeAnswer(name.First().Declaration)));

        Assert.All(ShippedFiles.All, file => Assert.DoesNotContain(plant.Under(ShippedFiles.IdOf(file)).Findings, IsNearMiss));
        Assert.Contains(Plant.Of("primary", "10000 m3/d").Circular("20 m").Answer("sewerTyp", "separate").Under("kr-wastewater").Findings, IsNearMiss);
    }

    [Fact]
    public void TheManualListsEveryQuestionWithItsChoicesAndWhoAsksIt()
    {
        Dictionary<string, string[]> rows = ShippedFiles.RowsOf("attributes.md");

        Assert.Equal(Questions.Select(name => name.Key).Order(), rows.Keys.Order());
        Assert.All(Questions, name =>
        {
            JsonNode declaration = name.First().Declaration;
            Assert.Equal((string)declaration["question"]!, rows[name.Key][1]);
            Assert.All(declaration["choices"]?.AsArray() ?? [], choice => Assert.Contains($"`{choice}`", rows[name.Key][2], StringComparison.Ordinal));
            Assert.Equal(name.Select(asked => asked.Standard).Distinct().Order(), rows[name.Key][3].Split(", ").Order());
        });
    }

    [Fact]
    public void TheManualSaysHowCompleteEveryStandardIs()
    {
        Dictionary<string, string[]> rows = ShippedFiles.RowsOf("standards.md");

        Assert.Equal(ShippedFiles.All.Select(ShippedFiles.IdOf).Distinct().Order(), rows.Keys.Order());
        Assert.All(ShippedFiles.All, file =>
        {
            string[] row = rows[ShippedFiles.IdOf(file)];
            Assert.Equal((string)file["source"]!["seen"]!, row[3]);
            Assert.StartsWith(ShippedFiles.IsPartial(file) ? "Partial" : "Whole", row[4], StringComparison.Ordinal);
        });
    }

    [Fact]
    public void EveryRegionalFileSaysWhoIssuedItsTextAndWhereItWasRead()
    {
        Assert.NotEmpty(ShippedFiles.Regional);
        Assert.All(ShippedFiles.Regional, file => Assert.All(["issuer", "readAt", "seen", "transcription"], key => Assert.NotNull(file["source"]![key])));
    }

    private static bool IsNearMiss(Finding finding) => finding.Criterion.StartsWith("input/attribute-", StringComparison.Ordinal);

    private static string SomeAnswer(JsonNode declaration) => (string)declaration["type"]! switch
    {
        "yes-no" => "yes",
        "choice" => (string)declaration["choices"]![0]!,
        _ => (string?)declaration["unit"] is "slope" ? "1:1" : $"1 {declaration["unit"]}",
    };
}
