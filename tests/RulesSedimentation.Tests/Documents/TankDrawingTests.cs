using System.Xml.Linq;
using RulesSedimentation.Checking;
using RulesSedimentation.Quantities;
using RulesSedimentation.Reports;

namespace RulesSedimentation.Tests.Documents;

public class TankDrawingTests
{
    [Fact]
    public void A_plan_and_a_section_keep_the_tanks_proportions()
    {
        Svg[] views = Draw(""" "shape": "rectangular", "length": "40 m", "width": "5 m", "depth": "4 m", "floorSlope": "2 %" """);

        XElement outline = views[0].All("rect", Pen.Wall).Single();
        Assert.Equal(8, Svg.Number(outline, "width") / Svg.Number(outline, "height"), 0.02);
        (double X, double Y)[] wall = Svg.Points(views[1].All("polyline", Pen.Wall).Single());
        double perMetre = (wall[^1].X - wall[0].X) / 40;
        Assert.Equal(4, (wall[^2].Y - wall[^1].Y) / perMetre, 0.02);
        Assert.Equal(4.8, (wall.Max(point => point.Y) - wall[0].Y) / perMetre, 0.02);
        Assert.Contains("a fall of 0.8 m", views[1].Words);
        Assert.DoesNotContain("exaggerated", views[1].Words);
    }

    [Fact]
    public void A_shallow_section_is_exaggerated_by_the_factor_it_states()
    {
        Svg section = Draw(""" "shape": "rectangular", "length": "90 m", "width": "3 m", "depth": "2 m" """)[1];

        (double X, double Y)[] wall = Svg.Points(section.All("polyline", Pen.Wall).Single());
        Assert.Contains("exaggerated 5 times", section.Words);
        Assert.Equal(5 * 2 / 90.0, (wall[1].Y - wall[0].Y) / (wall[^1].X - wall[0].X), 0.001);
    }

    [Fact]
    public void A_circular_tank_has_its_feed_well_to_scale_and_its_floor_falls_over_the_radius()
    {
        Svg[] views = Draw(""" "shape": "circular", "diameter": "24 m", "depth": "4 m", "floorSlope": "1:12", "feedWellDiameter": "6 m", "weir": "peripheral" """);

        Assert.Equal(0.25, Svg.Number(views[0].All("circle", Pen.FeedWell).First(), "r") / Svg.Number(views[0].All("circle", Pen.Wall).Single(), "r"), 0.002);
        Assert.Contains("Peripheral weir, 75.4 m", views[0].Words);
        Assert.Contains("Floor slope 1:12, a fall of 1 m", views[1].Words);
    }

    [Fact]
    public void Launders_are_not_drawn_as_a_peripheral_weir() =>
        Assert.Contains("Weir, 120 m of crest; layout schematic", Draw(""" "shape": "circular", "diameter": "24 m", "weir": "launders", "weirLength": "120 m" """)[0].Words);

    [Fact]
    public void Standby_tanks_and_lanes_are_shown()
    {
        Svg plan = Draw(""" "shape": "rectangular", "standby": 2, "length": "40 m", "width": "12 m", "channels": 4 """, count: 12)[0];

        Assert.Equal(2, plan.All("rect", Pen.Standby).Count());
        Assert.Equal(10, plan.All("rect", Pen.Duty).Count());
        Assert.Contains("4 lanes, each 3 m wide", plan.Words);
    }

    [Fact]
    public void Counted_plates_cover_their_footprint()
    {
        // 100 plates, 2 m wide, at a horizontal pitch of 50 mm / sin 30 = 0.1 m.
        Svg[] views = Draw(
            """ "shape": "rectangular", "length": "20 m", "width": "4 m", "depth": "4 m" """,
            more: """, "settler": { "kind": "plates", "angle": "30 deg", "spacing": "50 mm", "length": "2 m", "plateCount": 100, "plateWidth": "2 m" }""");

        Assert.Contains("20 m2 (25 % of the plan)", views[0].Words);
        Assert.Equal(0.25, Svg.Number(views[0].All("rect", Pen.Thin).Single(), "width") / Svg.Number(views[0].All("rect", Pen.Wall).Single(), "width"), 0.002);
        Assert.Contains("30 deg, 1 m high", views[1].Words);
    }

    [Fact]
    public void What_is_not_given_is_not_drawn_even_where_the_standard_assumes_it()
    {
        CheckResult result = Sample.Check(
            Sample.Design("""{ "count": 2, "shape": "rectangular", "area": "250 m2" }"""), Sample.Only(""" "fact": "depth", "min": "3 m" """, """ "assume": { "depth": "4 m" }, """));

        var plan = new Svg(Assert.Single(Drawings.Of(result, UnitSystem.Si)).Svg);
        Assert.Empty(plan.All("rect", Pen.Wall));
        Assert.Contains("Plan area 250 m2. Not given: length, width.", plan.Words);
        Assert.Contains("there is no section", plan.Words);
    }

    [Fact]
    public void A_tank_too_long_to_draw_is_broken_and_says_so() =>
        Assert.Contains("its length is broken", Draw(""" "shape": "rectangular", "length": "400 m", "width": "2 m" """)[0].Words);

    [Fact]
    public void Dimensions_follow_the_readers_units() =>
        Assert.Contains("Length 131.2 ft", new Svg(Drawings.Of(Sample.Check(), UnitSystem.Us)[0].Svg).Words);

    [Fact]
    public void No_proportions_make_labels_collide_or_leave_the_picture()
    {
        var random = new Random(7);
        double Size(double least, double most) => Math.Round(least * Math.Pow(most / least, random.NextDouble()), 2);
        string Maybe(FormattableString member) => random.Next(5) == 0 ? "" : ", " + FormattableString.Invariant(member);
        for (int trial = 0; trial < 400; trial++)
        {
            (double span, double width, int count) = (Size(0.6, 490), Size(0.6, 900), (int)Size(1, 1000));
            string sides = random.Next(3) switch
            {
                0 => "\"shape\": \"rectangular\"" + Maybe($"\"length\": \"{span * 4} m\"") + Maybe($"\"width\": \"{width} m\"") + Maybe($"\"channels\": {(int)Size(1, Math.Min(1000, width * 1.8))}"),
                1 => "\"shape\": \"circular\"" + Maybe($"\"diameter\": \"{span} m\"") + Maybe($"\"feedWellDiameter\": \"{span / 4} m\""),
                _ => "\"shape\": \"square\"" + Maybe($"\"width\": \"{span} m\"") + Maybe($"\"weir\": \"peripheral\""),
            };
            string tank = sides + Maybe($"\"standby\": {random.Next(count)}") + Maybe($"\"depth\": \"{Size(0.05, 50)} m\"")
                + Maybe($"\"freeboard\": \"{Size(0.02, 20)} m\"") + Maybe($"\"floorSlope\": \"{Size(0.1, 900)} %\"");
            Assert.All(Draw(tank, count, units: trial % 2 == 0 ? UnitSystem.Si : UnitSystem.Us), view =>
            {
                view.AssertStandsAlone();
                view.AssertLabelsAreClear();
            });
        }
    }

    private static Svg[] Draw(string tank, int count = 2, string more = "", UnitSystem units = UnitSystem.Si) =>
        [.. Drawings.Of(Sample.Check(Sample.Design(FormattableString.Invariant($$"""{ "count": {{count}}, {{tank}} }"""), more)), units).Select(figure => new Svg(figure.Svg))];
}
