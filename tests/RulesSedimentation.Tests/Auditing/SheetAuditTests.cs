using System.Text.Json.Nodes;
using static RulesSedimentation.Tests.Auditing.Desk;

namespace RulesSedimentation.Tests.Auditing;

public class SheetAuditTests
{
    private const string Alternating = """
        id;name;service;shape;count;standby;equalized;Average flow (m3/d);Length (m);Width (m);Depth (m);Weir length (m);stated.detentionTime@average (h);stated.overflowRate@average (m/d)
        mill-lane;Mill Lane settling basins;clarification;rectangular;2;1;yes;3800;24;6;2,1;18;3,8;26,4
        """;

    [Fact]
    public void A_stated_column_with_a_decimal_comma_gives_what_the_design_file_gives()
    {
        using var folder = new TempFolder();
        string sheet = folder.Write("plants.csv", Alternating);

        var run = Sedcheck.Run("check", sheet, "--standard", Example("county"), "--format", "json");

        JsonNode finding = Assert.Single(Findings(run, "stated/detentionTime"));
        Assert.Equal(("warn", 3.8), ((string)finding["status"], (double)finding["stated"]));
        Assert.Contains("counting the standby tank", (string)finding["message"]);
        Assert.Equal(0, Sedcheck.Run("diff", sheet, Example("submitted"), "--standard", Example("county")).Exit);
    }

    [Fact]
    public void Each_row_states_for_its_own_tank_group_and_the_record_of_a_sheet_replays_with_its_bound_decisions()
    {
        using var desk = new Desk(Depth, Inlet, """{ "id": "baffle", "title": "Baffle", "clause": "4", "level": "shall", "require": { "baffled": true } }""");
        string record = desk.Folder.PathOf("record.json");
        string sheet = desk.Folder.Write("plants.csv", """
            id,Tank,service,shape,count,Average flow (MGD),Diameter (ft),Depth (ft),Floor slope,baffled,stated.surfaceArea (ft2)
            north,east,primary,circular,1,4,70,12.5,1:12,yes,3848
            north,west,primary,circular,1,4,60,12.5,1:12,yes,11310
            """);
        string hash = (string)Sedcheck.Run("review", sheet, "--standard", desk.Standard).Json["reviews"][0]["designSha256"];

        var run = Sedcheck.Run("check", sheet, "--standard", desk.Standard, "--variances", desk.WriteDecisions(Review(("designSha256", hash))), "--record", record, "--format", "json");

        Assert.Equal((0, "pass warn"), (run.Exit, StatusOf(run, "stated/surfaceArea")));
        Assert.Contains("using the diameter as the radius", run.Output);
        Assert.Equal((0, 0), (Sedcheck.Run("verify", record).Exit, Sedcheck.Run("diff", record, sheet).Exit));
    }
}
